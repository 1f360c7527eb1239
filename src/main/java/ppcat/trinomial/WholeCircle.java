package ppcat.trinomial;

import java.util.Arrays;
import ppcat.field.Field;
import ppcat.field.Subfield;

/**
 * The {@link Circle} test for a pair that is likely to go all the way round, in a field whose
 * tables do not fit the processor's cache. Each step there waits for memory several times in turn.
 * Here one step is taken for a whole block of points before the next, so that the waits overlap.
 *
 * <p>It follows y = 1 + a·x^{s₁} + b·x^{s₂} by the coordinates Tr(θy) and Tr(gθy), where Tr(θ) = 0.
 * They are linear in y, and their ratio names its direction. Not thread-safe.
 */
final class WholeCircle {
  private static final int BLOCK = 512;

  private final Field field;
  private final Subfield sub;
  private final int points;
  private final long theta;
  private final long aStep;
  private final long bStep;

  /** The directions, indexed by {@link #ratio}. */
  private final int[] directions;

  private final long[] seen;
  private final int[] first = new int[BLOCK];
  private final int[] second = new int[BLOCK];
  private final int[] term = new int[BLOCK];

  WholeCircle(Trinomials trinomials) {
    field = trinomials.field();
    sub = field.subfield();
    points = field.q() + 1;
    theta = field.id().p() == 2 ? Field.ONE : points / 2;
    aStep = field.power(field.q() - 1, trinomials.s1());
    bStep = field.power(field.q() - 1, trinomials.s2());
    seen = new long[points / Long.SIZE + 1];
    directions = new int[points];
    for (int direction = 0; direction < points; direction++) {
      long turned = field.multiply(theta, direction);
      directions[ratio(field.traceIndex(turned), field.traceIndex(field.multiply(turned, 1)))] =
          direction;
    }
  }

  boolean permutes(long aLog, long bLog) {
    Arrays.fill(seen, 0);
    for (int start = 0; start < points; start += BLOCK) {
      int count = Math.min(BLOCK, points - start);
      long aTerm = field.multiply(aLog, field.power(aStep, start));
      long bTerm = field.multiply(bLog, field.power(bStep, start));
      coordinate(first, count, theta, aTerm, bTerm);
      coordinate(second, count, field.multiply(theta, 1), aTerm, bTerm);
      for (int i = 0; i < count; i++) {
        if (first[i] == Subfield.ZERO && second[i] == Subfield.ZERO) {
          return false;
        }
        term[i] = ratio(first[i], second[i]);
      }
      for (int i = 0; i < count; i++) {
        term[i] = directions[term[i]];
      }
      for (int i = 0; i < count; i++) {
        int image = start + i + term[i] - points;
        image += (image >> 31) & points;
        if ((seen[image / Long.SIZE] >>> image & 1) != 0) {
          return false;
        }
        seen[image / Long.SIZE] |= 1L << image;
      }
    }
    return true;
  }

  /** Fills a block with the index of Tr(factor·y), from the two terms at its first point. */
  private void coordinate(int[] sums, int count, long factor, long aTerm, long bTerm) {
    traces(sums, count, field.multiply(factor, aTerm), aStep);
    traces(term, count, field.multiply(factor, bTerm), bStep);
    for (int i = 0; i < count; i++) {
      sums[i] = sub.add(sums[i], term[i]);
    }
    int constant = field.traceIndex(factor);
    if (constant != Subfield.ZERO) {
      for (int i = 0; i < count; i++) {
        sums[i] = sub.add(sums[i], constant);
      }
    }
  }

  private void traces(int[] block, int count, long from, long step) {
    long x = from;
    for (int i = 0; i < count; i++, x = field.multiply(x, step)) {
      block[i] = field.traceIndex(x);
    }
  }

  /** A number from 0 to q for each ratio of two coordinates, not both zero. */
  private int ratio(int over, int under) {
    return under == Subfield.ZERO ? points - 1 : sub.divide(over, under) + 1;
  }
}
