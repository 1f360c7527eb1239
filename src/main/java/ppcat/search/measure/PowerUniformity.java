package ppcat.search.measure;

import java.util.Arrays;
import java.util.stream.IntStream;
import ppcat.algebra.LogField;
import ppcat.algebra.Residues;
import ppcat.algebra.TableField;
import ppcat.base.Cancellation;

/**
 * The uniformity of X^r, for which u = 1 will do. If x solves (x + 1)^r − x^r = v, then x^p solves
 * it for v^p. So one x of each set of conjugates is enough, and conjugate v have as many solutions.
 */
final class PowerUniformity {
  private final TableField field;

  /** At 1 + the log of an element, the number of its set of conjugates. The element 0 has 0. */
  private final int[] setOf;

  /** For each set: the log of one member x, the log of x + 1, and how many members it has. */
  private final int[] members;

  private final int[] successors;
  private final int[] sizes;

  /** For each set, the x whose v is in it. */
  private final int[] solutions;

  PowerUniformity(TableField field) {
    this.field = field;
    setOf = new int[(int) field.units() + 1];
    IntStream.Builder firsts = IntStream.builder().add((int) LogField.ZERO);
    for (int first = 0, sets = 1; first < field.units(); first++) {
      if (setOf[first + 1] == 0) {
        Cancellation.poll();
        for (long x = first; setOf[(int) x + 1] == 0; x = field.power(x, field.spec().p())) {
          setOf[(int) x + 1] = sets;
        }
        firsts.add(first);
        sets++;
      }
    }
    members = firsts.build().toArray();
    successors = IntStream.of(members).map(x -> (int) field.add(x, LogField.ONE)).toArray();
    sizes = new int[members.length];
    for (int set : setOf) {
      sizes[set]++;
    }
    solutions = new int[members.length];
  }

  /** The exponent is from 1 to the number of units. */
  int of(long r) {
    Arrays.fill(solutions, 0);
    long units = field.units();
    long ratio = (r << Integer.SIZE) / units;
    for (int set = 0; set < members.length; set++) {
      long v =
          field.subtract(
              power(successors[set], r, ratio, units), power(members[set], r, ratio, units));
      solutions[setOf[(int) v + 1]] += sizes[set];
    }
    int most = 0;
    for (int set = 0; set < members.length; set++) {
      if (solutions[set] > most * (long) sizes[set]) {
        most = solutions[set] / sizes[set];
      }
    }
    return most;
  }

  /**
   * The log of an r-th power, without a division: the ratio is 2³²·r/units, which gives the
   * quotient or one less.
   */
  private static long power(long log, long r, long ratio, long units) {
    long rest = log * r - ((log * ratio) >> Integer.SIZE) * units;
    return log == LogField.ZERO ? log : Residues.add(rest, 0, units);
  }
}
