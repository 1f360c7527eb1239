package ppcat.catalogue.census.cover;

import java.util.Arrays;
import java.util.BitSet;
import java.util.function.LongConsumer;
import java.util.stream.Stream;
import ppcat.base.Bits;
import ppcat.base.Cancellation;
import ppcat.field.Field;
import ppcat.field.FieldId;
import ppcat.field.Subfield;
import ppcat.trinomial.Trinomials;

/**
 * A sieve for every family and characteristic. For one a, it strikes each b at which a
 * <em>pivot</em> point of the circle collides with another, or another is a root. It rests on
 * neither the theorem nor the discriminant. docs/methods/sieves.md has the derivation. Not
 * thread-safe.
 *
 * <p>Point t has the image c_t + direction(b − P_t). Seen from the pivot's P, each other point
 * strikes at most one b on each line, or else one whole line. So q² table look-ups strike about
 * half of the plane, and a few pivots leave little for the circle test.
 *
 * <p>Two bitmaps of q² bits take turns. {@link #struck} is the work of one pivot, in coordinates
 * about its P. {@link #alive} is what all pivots so far have left, in the coordinates of b itself.
 */
public final class CoveringSieve {
  /** Multiplying eight bytes of 0 or 1 by this gathers them, in order, in the top byte. */
  private static final long GATHER = 0x0102040810204080L;

  private final Trinomials trinomials;
  private final CoverTables tables;
  private final Field field;
  private final Subfield sub;
  private final int period;

  /** The words in q bits. */
  private final int words;

  /** Bit X + 1 of row Y + 1 says that b = X + Y·g is left. The 1 makes room for zero, at −1. */
  private final long[][] alive;

  /**
   * Bit Y mod 64 of [Y / 64][slope] says that b − P = k^Y·(k^slope + g) is struck. A line is
   * written a word to each array, so that a row of {@link #alive} reads just one array.
   */
  private final long[][] struck;

  /** One line's strikes, a byte each. They land at an index that is not yet reduced mod q − 1. */
  private final byte[] line;

  /** The log of P_t. */
  private final long[] roots;

  /**
   * For each point that strikes single b: where it reads {@link CoverTables#yOfPower}, and what it
   * adds.
   */
  private final int[] reads;

  private final int[] adds;
  private final BitSet wholeLines = new BitSet();

  /** The index of X − X(P) at X + 1. */
  private final int[] xFromPivot;

  private int strikers;

  public CoveringSieve(Trinomials trinomials, CoverTables tables) {
    this.trinomials = trinomials;
    this.tables = tables;
    field = tables.field;
    sub = field.subfield();
    period = tables.period;
    int q = field.q();
    words = (q + Long.SIZE - 1) / Long.SIZE;
    alive = new long[q][words];
    struck = new long[words][period];
    line = new byte[tables.noStrike + 2 * period];
    roots = new long[q + 1];
    reads = new int[q + 1];
    adds = new int[q + 1];
    xFromPivot = new int[q];
  }

  /** The memory that one sieve takes. */
  public static long bytes(FieldId id) {
    return (id.units() + 1) / 4 + 128L * id.q();
  }

  /** Starts on a new a, with every nonzero b left, and returns how many those are. */
  public long start(long aLog) {
    for (int t = 0; t < roots.length; t++) {
      long first = field.onePlus(field.multiply(aLog, power(t, trinomials.s1())));
      roots[t] = field.negate(field.divide(first, power(t, trinomials.s2())));
    }
    for (long[] row : alive) {
      Arrays.fill(row, -1);
      row[words - 1] = -1L >>> -field.q();
    }
    alive[0][0] &= ~1L;
    return Stream.of(alive).mapToLong(CoveringSieve::count).sum();
  }

  /** Strikes with one point of the circle as the pivot, and returns how many b are left. */
  public long strikeWith(int pivot) {
    if (!aim(pivot)) {
      Stream.of(alive).forEach(row -> Arrays.fill(row, 0));
      return 0;
    }
    for (int slope = 0; slope < period; slope++) {
      Cancellation.poll();
      strikeLine(slope);
    }
    int pivotX = tables.x(roots[pivot]);
    int pivotY = tables.y(roots[pivot]);
    Arrays.setAll(xFromPivot, column -> sub.subtract(column - 1, pivotX));
    // The two axes through P have no slope. Their 2q points are left to the other pivots.
    long left = count(alive[pivotY + 1]);
    for (int y = 0; y < period; y++) {
      left += clearStruck(alive[sub.add(y, pivotY) + 1], y);
    }
    return left;
  }

  public boolean isLeft(long bLog) {
    int column = tables.x(bLog) + 1;
    return (alive[tables.y(bLog) + 1][column / Long.SIZE] >>> column & 1) != 0;
  }

  /** Reports the log of each b that is left. */
  public void forEachLeft(LongConsumer bLogs) {
    for (int row = 0; row < alive.length; row++) {
      Cancellation.poll();
      for (int word = 0; word < words; word++) {
        for (long bits = alive[row][word]; bits != 0; bits &= bits - 1) {
          bLogs.accept(
              tables.log(word * Long.SIZE + Long.numberOfTrailingZeros(bits) - 1, row - 1));
        }
      }
    }
  }

  /**
   * Works out what each point strikes. With D = P_t − P and e = c_pivot − c_t, on the line b − P =
   * k^l·g^j that is the l with k^l = Y(D·g^{−e−j}) / Y(g^{−e}). False if every b is struck.
   */
  private boolean aim(int pivot) {
    int directions = field.q() + 1;
    strikers = 0;
    wholeLines.clear();
    for (int t = 0; t < directions; t++) {
      long distance = field.subtract(roots[t], roots[pivot]);
      // c_t = t + direction(x^{s₂}), and a step round the circle turns the direction by −2.
      int e = Math.floorMod((pivot - t) * (1 - 2L * trinomials.s2()), directions);
      if (t == pivot || (distance == Field.ZERO && e != 0)) {
        continue;
      } else if (distance == Field.ZERO) {
        return false;
      } else if (e == 0) {
        wholeLines.set(field.direction(distance));
        continue;
      }
      // The table is read at q + 1 − j, which is k·g^{−j}, so one k is taken off here.
      long turned = field.divide(distance, e);
      reads[strikers] = field.direction(turned);
      adds[strikers++] =
          Math.floorMod(field.scale(turned) - 1 - tables.y(field.divide(Field.ONE, e)), period);
    }
    return true;
  }

  private void strikeLine(int slope) {
    int direction = tables.directionOfSlope[slope];
    if (wholeLines.get(direction)) {
      Stream.of(struck).forEach(block -> block[slope] = -1);
      return;
    }
    int[] yOfPower = tables.yOfPower;
    int back = field.q() + 1 - direction;
    // The index of Y is l plus this.
    int toY = yOfPower[direction];
    Arrays.fill(line, 0, tables.noStrike, (byte) 0);
    for (int i = 0; i < strikers; i++) {
      line[yOfPower[reads[i] + back] + adds[i] + toY] = 1;
    }
    for (int word = 0; word < words; word++) {
      long bits = 0;
      for (int part = 0; part < Long.BYTES; part++) {
        int at = word * Long.SIZE + part * Long.BYTES;
        long eight =
            Bits.word(line, at) | Bits.word(line, at + period) | Bits.word(line, at + 2 * period);
        bits |= ((eight * GATHER) >>> 56) << (part * Byte.SIZE);
      }
      struck[word][slope] = bits;
    }
  }

  /** Clears the struck b of the row with Y − Y(P) = k^y, and returns how many b it has left. */
  private int clearStruck(long[] row, int y) {
    long[] block = struck[y / Long.SIZE];
    int left = 0;
    for (int word = 0; word < row.length; word++) {
      long cleared = 0;
      for (long bits = row[word]; bits != 0; bits &= bits - 1) {
        int bit = Long.numberOfTrailingZeros(bits);
        int x = xFromPivot[word * Long.SIZE + bit];
        if (x >= 0) {
          int slope = x - y;
          cleared |= (block[slope + (slope >> 31 & period)] >>> y & 1) << bit;
        }
      }
      row[word] &= ~cleared;
      left += Long.bitCount(row[word]);
    }
    return left;
  }

  /** The log of x^exponent at point t. */
  private long power(int t, int exponent) {
    return (long) field.direction((long) t * exponent) * period;
  }

  private static long count(long[] row) {
    long count = 0;
    for (long word : row) {
      count += Long.bitCount(word);
    }
    return count;
  }
}
