package ppcat.search;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import ppcat.algebra.LogField;
import ppcat.algebra.NumberTheory;

/**
 * Tests whether a {@link ShortSum} whose coefficients lie in a subfield permutes its ℓ cosets. One
 * thread uses it.
 *
 * <p>The sum commutes with the Frobenius map x ↦ x^m of that subfield, so it takes each cycle of t
 * ↦ mt on the cosets onto one that is no longer. Hence it permutes the cosets exactly when it
 * permutes the cycles, and one point of each is enough.
 */
final class CycleTest {
  /** The first few sums of a search do not pay for a table. */
  private static final int SUMS_WORTH_A_TABLE = 64;

  private final LogField field;
  private final long units;
  private final long[] exponents;
  private final long[] coefficientLogs;

  private final List<Cycles> tables = new ArrayList<>();

  private long sums;
  private Cycles cycles = new Cycles(1, 1);

  /** The gcd of the coefficients' logs, which settles their subfield. */
  private long commonLog = -1;

  private long subfieldSize;

  /** The arrays are the sum's own, which it fills anew for each case. */
  CycleTest(LogField field, long[] exponents, long[] coefficientLogs) {
    this.field = field;
    units = field.units();
    this.exponents = exponents;
    this.coefficientLogs = coefficientLogs;
  }

  /** Hears that a term before the last has changed. */
  void forgetHead() {
    cycles.headsKnown = 0;
  }

  /** Takes up the present sum, and returns whether its Frobenius map moves any coset. */
  boolean serves(int terms, long length) {
    if (length > ImageWalk.MOST_MARKS || ++sums < SUMS_WORTH_A_TABLE) {
      return false;
    }
    long common = 0;
    for (int i = 0; i < terms; i++) {
      common = NumberTheory.gcd(common, coefficientLogs[i]);
    }
    if (common != commonLog) {
      commonLog = common;
      subfieldSize = field.spec().p();
      while (field.power(common, subfieldSize) != common) {
        subfieldSize *= field.spec().p();
      }
    }
    if (subfieldSize > units) {
      return false;
    } else if (!cycles.areFor(length, subfieldSize)) {
      cycles = cyclesFor((int) length);
      forgetHead();
    }
    return cycles.points.length < length;
  }

  private Cycles cyclesFor(int length) {
    for (Cycles table : tables) {
      if (table.areFor(length, subfieldSize)) {
        return table;
      }
    }
    tables.add(new Cycles(length, subfieldSize));
    return tables.get(tables.size() - 1);
  }

  boolean permutes(int terms) {
    Cycles table = cycles;
    for (int place = 0; place < table.points.length; place++) {
      int point = table.points[place];
      if (place == table.headsKnown) {
        long head = LogField.ZERO;
        for (int i = 0; i < terms - 1; i++) {
          head = field.add(head, term(i, point));
        }
        table.headLogs[table.headsKnown++] = head;
      }
      long log = field.add(table.headLogs[place], term(terms - 1, point));
      if (log == LogField.ZERO) {
        return false;
      }
      int image = table.cycleOf[(int) (log % table.cycleOf.length)];
      if (table.marks[image] == sums) {
        return false;
      }
      table.marks[image] = sums;
    }
    return true;
  }

  private long term(int index, int pointLog) {
    return (coefficientLogs[index] + pointLog * exponents[index]) % units;
  }

  /** The cycles of t ↦ mt mod ℓ. Short ones come first: they are few, so they collide soonest. */
  private static final class Cycles {
    /** For each log mod ℓ, the number of its cycle. */
    final int[] cycleOf;

    /** For each cycle: a point, the last sum that reached it, and the head's log at its point. */
    final int[] points;

    final long[] marks;
    final long[] headLogs;
    final long multiplier;
    int headsKnown;

    Cycles(int length, long multiplier) {
      this.multiplier = multiplier;
      List<int[]> all = new ArrayList<>();
      boolean[] isSeen = new boolean[length];
      int[] cycle = new int[Long.SIZE];
      for (int first = 0; first < length; first++) {
        int size = 0;
        for (int t = first; !isSeen[t]; t = (int) (t * multiplier % length)) {
          isSeen[t] = true;
          cycle[size++] = t;
        }
        if (size > 0) {
          all.add(Arrays.copyOf(cycle, size));
        }
      }
      all.sort(Comparator.comparingInt(each -> each.length));
      points = all.stream().mapToInt(each -> each[0]).toArray();
      marks = new long[points.length];
      headLogs = new long[points.length];
      cycleOf = new int[length];
      for (int number = 0; number < points.length; number++) {
        for (int t : all.get(number)) {
          cycleOf[t] = number;
        }
      }
    }

    boolean areFor(long length, long m) {
      return cycleOf.length == length && multiplier == m;
    }
  }
}
