package ppcat.search.additive;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.LongUnaryOperator;
import ppcat.algebra.Dependencies;
import ppcat.algebra.LogField;
import ppcat.algebra.PrimeField;
import ppcat.algebra.WorkBudget;

/**
 * The translations of some variables, as a space over F_p with a generator for each variable and
 * each g^i below the field's degree. A <em>shift</em> is an additive map from that space to the
 * field, held as the log of its value at each generator. One thread uses it.
 */
final class ShiftSpace {
  final long[] zero;

  private final LogField field;
  private final int degree;

  /** The shifts that must be 0, and those for which {@link #solutions} were found. */
  private final List<long[]> constraints = new ArrayList<>();

  private long[][] solved = {{}};

  /** A basis of the translations that meet the constraints, by their factors on the generators. */
  private List<long[]> solutions = List.of();

  ShiftSpace(LogField field, int variables) {
    this.field = field;
    degree = field.spec().degree();
    zero = new long[variables * degree];
    Arrays.fill(zero, LogField.ZERO);
  }

  /** The shift of a variable itself. */
  long[] ofVariable(int index) {
    long[] shift = zero.clone();
    for (int i = 0; i < degree; i++) {
      shift[index * degree + i] = i;
    }
    return shift;
  }

  boolean isZero(long[] shift) {
    return Arrays.equals(shift, zero);
  }

  /** The function must be additive. */
  long[] map(long[] shift, LongUnaryOperator function) {
    long[] image = new long[shift.length];
    Arrays.setAll(image, i -> function.applyAsLong(shift[i]));
    return image;
  }

  long[] plus(long[] shift, long[] other) {
    long[] sum = new long[shift.length];
    Arrays.setAll(sum, i -> field.add(shift[i], other[i]));
    return sum;
  }

  void dropConstraints() {
    constraints.clear();
  }

  void constrain(long[] shift) {
    if (!isZero(shift) && constraints.stream().noneMatch(each -> Arrays.equals(each, shift))) {
      constraints.add(shift);
    }
  }

  /** Solves the constraints, and returns false if they are those that were solved last. */
  boolean solve() {
    long[][] all = constraints.toArray(long[][]::new);
    if (Arrays.deepEquals(all, solved)) {
      return false;
    }
    solved = all;
    solutions = new ArrayList<>();
    int p = field.spec().p();
    Dependencies dependencies =
        new Dependencies(new PrimeField(p), all.length * degree, WorkBudget.unlimited());
    for (int generator = 0; generator < zero.length; generator++) {
      long[] digits = new long[all.length * degree];
      for (int i = 0; i < all.length; i++) {
        long code = field.code(all[i][generator]);
        for (int place = i * degree; code != 0; place++, code /= p) {
          digits[place] = code % p;
        }
      }
      long[] factors = dependencies.add(digits);
      if (factors != null) {
        solutions.add(factors);
      }
    }
    return true;
  }

  /** The values that a shift takes on the solutions. */
  Subspace imageOf(long[] shift) {
    long[] logs = new long[solutions.size()];
    Arrays.fill(logs, LogField.ZERO);
    for (int i = 0; i < logs.length; i++) {
      long[] factors = solutions.get(i);
      for (int j = 0; j < factors.length; j++) {
        logs[i] = field.add(logs[i], field.multiply(field.constant(factors[j]), shift[j]));
      }
    }
    return Subspace.spannedBy(logs, field);
  }
}
