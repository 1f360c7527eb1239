package ppcat.expression;

import java.util.Arrays;
import java.util.OptionalLong;
import ppcat.field.Field;

/** A polynomial of low degree over F_{q²}, with just the arithmetic that a modulus needs. */
final class DensePolynomial {
  private final Field field;

  /** The coefficients' logs from the constant term up, with no zero at the top. */
  private final long[] logs;

  DensePolynomial(Field field, long... logs) {
    int length = logs.length;
    while (length > 0 && logs[length - 1] == Field.ZERO) {
      length--;
    }
    this.field = field;
    this.logs = Arrays.copyOf(logs, length);
  }

  /** −1 for the zero polynomial. */
  int degree() {
    return logs.length - 1;
  }

  DensePolynomial add(DensePolynomial other) {
    long[] sum = new long[Math.max(logs.length, other.logs.length)];
    Arrays.setAll(sum, i -> field.add(coefficient(i), other.coefficient(i)));
    return new DensePolynomial(field, sum);
  }

  DensePolynomial times(long log) {
    return new DensePolynomial(
        field, Arrays.stream(logs).map(each -> field.multiply(each, log)).toArray());
  }

  DensePolynomial times(DensePolynomial other) {
    long[] product = new long[logs.length + other.logs.length];
    Arrays.fill(product, Field.ZERO);
    for (int i = 0; i < logs.length; i++) {
      for (int j = 0; j < other.logs.length; j++) {
        product[i + j] = field.add(product[i + j], field.multiply(logs[i], other.logs[j]));
      }
    }
    return new DensePolynomial(field, product);
  }

  /**
   * The least log of a root, or nothing if this is reducible over F_p. The polynomial must have
   * degree 2n and coefficients in F_p, so it is irreducible just if a root has 2n conjugates.
   */
  OptionalLong leastRootIfIrreducible() {
    long root = someRoot();
    long least = root;
    long conjugate = field.frobenius(root);
    int conjugates = 1;
    for (; conjugate != root; conjugate = field.frobenius(conjugate), conjugates++) {
      least = Math.min(least, conjugate);
    }
    return conjugates == degree() ? OptionalLong.of(least) : OptionalLong.empty();
  }

  /**
   * A root by Berlekamp's trace method, or zero if it finds none. Two elements differ in the trace
   * to F_p of g^j·x for some j below 2n. So fixing each such trace in turn leaves a single root.
   */
  private long someRoot() {
    DensePolynomial[] frobenius = new DensePolynomial[degree()];
    frobenius[0] = new DensePolynomial(field, Field.ZERO, Field.ONE);
    for (int i = 1; i < frobenius.length; i++) {
      frobenius[i] = new DensePolynomial(field, Field.ONE);
      for (int k = 0; k < field.id().p(); k++) {
        frobenius[i] = frobenius[i].times(frobenius[i - 1]).remainder(this);
      }
    }
    DensePolynomial factor = this;
    for (int j = 0; j < degree() && factor.degree() > 1; j++) {
      DensePolynomial trace = new DensePolynomial(field);
      long multiplier = j;
      for (DensePolynomial power : frobenius) {
        trace = trace.add(power.times(multiplier));
        multiplier = field.frobenius(multiplier);
      }
      factor = factor.partWhereConstant(trace);
    }
    return factor.degree() == 1
        ? field.negate(field.divide(factor.logs[0], factor.logs[1]))
        : Field.ZERO;
  }

  /** A factor on whose roots the trace takes a single value, or this if there is none. */
  private DensePolynomial partWhereConstant(DensePolynomial trace) {
    for (int value = 0; value < field.id().p(); value++) {
      DensePolynomial common = gcd(trace.add(new DensePolynomial(field, field.constant(value))));
      if (common.degree() > 0) {
        return common;
      }
    }
    return this;
  }

  private DensePolynomial gcd(DensePolynomial other) {
    return other.degree() < 0 ? this : other.gcd(remainder(other));
  }

  private DensePolynomial remainder(DensePolynomial divisor) {
    long[] rest = logs.clone();
    int top = divisor.degree();
    for (int shift = degree() - top; shift >= 0; shift--) {
      long quotient = field.divide(rest[shift + top], divisor.logs[top]);
      for (int i = 0; i <= top; i++) {
        rest[shift + i] =
            field.subtract(rest[shift + i], field.multiply(quotient, divisor.logs[i]));
      }
    }
    return new DensePolynomial(field, rest);
  }

  private long coefficient(int power) {
    return power < logs.length ? logs[power] : Field.ZERO;
  }

  @Override
  public String toString() {
    return field.id() + ": " + Arrays.toString(logs);
  }
}
