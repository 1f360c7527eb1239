package ppcat.catalogue.audit;

import java.util.Arrays;
import java.util.BitSet;
import java.util.HashSet;
import java.util.Set;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import ppcat.catalogue.census.Rows;
import ppcat.field.FieldId;
import ppcat.field.SlowField;
import ppcat.trinomial.Column;
import ppcat.trinomial.Trinomials;

/**
 * Every column of a pair once more, on the slow field and by the plainest method. It shares no
 * arithmetic with what made the catalogue. Every number here is a code. Immutable.
 */
final class SlowRows {
  /** The definition takes q² steps for a permutation, so larger fields go by the circle. */
  private static final int MOST_ELEMENTS_BY_DEFINITION = 1 << 16;

  /** Stands for a stored logarithm that is wrong. Finding the right one would take q² steps. */
  static final long SOME_OTHER_LOG = -1;

  private final Trinomials trinomials;
  private final FieldId id;
  private final SlowField f;

  /** g^i for every i, or empty where the circle decides. */
  private final long[] elements;

  /** g^{t(q−1)} for t from 0 to q. */
  private final long[] circle;

  private final @Nullable SlowDiscriminant discriminant;

  SlowRows(Trinomials trinomials, SlowField field) {
    this.trinomials = trinomials;
    id = trinomials.id();
    f = field;
    elements = powers(f, f.generator(), decidesByDefinition(id) ? (int) id.units() : 0);
    circle = powers(f, f.power(f.generator(), id.q() - 1), id.q() + 1);
    discriminant = trinomials.hasDiscriminant() ? new SlowDiscriminant(f, circle) : null;
  }

  static boolean decidesByDefinition(FieldId id) {
    return id.units() < MOST_ELEMENTS_BY_DEFINITION;
  }

  static long[] powers(SlowField field, long base, int count) {
    long[] powers = new long[count];
    for (int i = 0; i < count; i++) {
      powers[i] = i == 0 ? 1 : field.multiply(powers[i - 1], base);
    }
    return powers;
  }

  /** What a well-formed stored row should be, given its a and b. */
  long[] recompute(long[] stored) {
    long a = stored[Column.A.index()];
    long b = stored[Column.B.index()];
    long[] row = new long[stored.length];
    Arrays.fill(row, Column.NULL);
    row[Column.P.index()] = id.p();
    row[Column.N.index()] = id.n();
    row[Column.A.index()] = a;
    row[Column.B.index()] = b;
    row[Column.A_LOG.index()] = confirmed(stored[Column.A_LOG.index()], a);
    row[Column.B_LOG.index()] = confirmed(stored[Column.B_LOG.index()], b);
    set(row, Column.IS_PP, elements.length > 0 ? permutesField(a, b) : permutesCircle(a, b));
    set(row, Column.HAS_ROOT, hasRoot(a, b));
    if (trinomials.ofPaper()) {
      conditions(a, b, row);
    }
    if (discriminant != null) {
      System.arraycopy(discriminant.coefficients(a, b), 0, row, Column.DISC0.index(), 5);
      System.arraycopy(discriminant.counts(a, b), 0, row, Column.DISC_NONSQUARES.index(), 3);
      long t = f.multiply(f.multiply(a, a), b);
      int caseOfNonsquares = id.n() % 2 == 0 ? 2 : 3;
      int first = f.power(a, id.units() / 2) == 1 ? 1 : caseOfNonsquares;
      row[Column.PROOF_CASE.index()] = 10L * first + (f.conjugate(t) == t ? 2 : 1);
    }
    if (Rows.isOrbit(row)) {
      row[Rows.SIZE] = orbitSize(stored[Column.A_LOG.index()], stored[Column.B_LOG.index()]);
    }
    return row;
  }

  private long confirmed(long log, long code) {
    return f.power(f.generator(), log) == code ? log : SOME_OTHER_LOG;
  }

  /** 1 + a·X^{s₁(q−1)} + b·X^{s₂(q−1)} at X = g^i, where X^{q−1} is point i of the circle. */
  private long factor(long a, long b, long i) {
    long first = f.multiply(a, circle[(int) (i * trinomials.s1() % circle.length)]);
    long second = f.multiply(b, circle[(int) (i * trinomials.s2() % circle.length)]);
    return f.add(1, f.add(first, second));
  }

  private boolean permutesField(long a, long b) {
    BitSet taken = new BitSet(elements.length + 1);
    taken.set(0);
    for (int i = 0; i < elements.length; i++) {
      int value = (int) f.multiply(elements[i], factor(a, b, i));
      if (taken.get(value)) {
        return false;
      }
      taken.set(value);
    }
    return true;
  }

  private boolean permutesCircle(long a, long b) {
    Set<Long> taken = new HashSet<>(Set.of(0L));
    for (int t = 0; t < circle.length; t++) {
      if (!taken.add(f.multiply(circle[t], f.power(factor(a, b, t), id.q() - 1)))) {
        return false;
      }
    }
    return true;
  }

  private boolean hasRoot(long a, long b) {
    return IntStream.range(0, circle.length).anyMatch(t -> factor(a, b, t) == 0);
  }

  /** Writes the conditions of Theorem 1.1 into the row. */
  private void conditions(long a, long b, long[] row) {
    long normA = f.norm(a);
    long normB = f.norm(b);
    long ratio = f.divide(normB, normA);
    long first;
    long second;
    if (id.p() == 2) {
      first = f.add(f.multiply(b, f.add(1, f.add(normA, normB))), f.power(a, 2L * id.q()));
      second = normB == 1 ? f.add(1, f.divide(1, normA)) : ratio;
    } else {
      first = f.subtract(f.conjugate(f.multiply(a, b)), f.multiply(a, f.subtract(normB, normA)));
      second = f.subtract(1, id.p() == 3 ? ratio : f.multiply(f.constant(4), ratio));
    }
    boolean cond2 = id.p() == 2 ? f.absoluteTrace(second) == 0 : f.character(second) == 1;
    boolean predicted = first == 0 && cond2;
    if (id.p() > 3) {
      boolean alt1 = f.add(f.power(a, id.q() - 1), f.multiply(f.constant(3), b)) == 0;
      boolean alt2 = f.character(f.multiply(f.constant(-3), second)) == 1;
      set(row, Column.ALT_COND1, alt1);
      set(row, Column.ALT_COND2, alt2);
      predicted |= alt1 && alt2;
    }
    row[Column.COND1_VALUE.index()] = first;
    row[Column.COND2_VALUE.index()] = second;
    set(row, Column.COND1, first == 0);
    set(row, Column.COND2, cond2);
    set(row, Column.PREDICTED, predicted);
  }

  /** The size of the group over the number of its members that fix the pair, by trying each. */
  private long orbitSize(long aLog, long bLog) {
    long units = id.units();
    long aStep = (long) trinomials.s1() * (id.q() - 1);
    long bStep = (long) trinomials.s2() * (id.q() - 1);
    long a = aLog;
    long b = bLog;
    long fixing = 0;
    for (int i = 0; i < 2 * id.n(); i++, a = a * id.p() % units, b = b * id.p() % units) {
      for (int t = 0; t < circle.length; t++, a = (a + aStep) % units, b = (b + bStep) % units) {
        fixing += a == aLog && b == bLog ? 1 : 0;
      }
    }
    return 2L * id.n() * circle.length / fixing;
  }

  private static void set(long[] row, Column column, boolean value) {
    row[column.index()] = value ? 1 : 0;
  }
}
