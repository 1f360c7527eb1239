package ppcat.search.additive;

import java.util.Arrays;
import ppcat.algebra.LogField;

/**
 * A subspace V of a field over F_p, with the additive polynomial P whose roots are its members. Two
 * elements lie in one coset of V exactly when P has the same value at both. Immutable.
 */
public final class Subspace {
  private final LogField field;
  private final long p;
  private final long[] basis;

  /** The log of P's coefficient of X^{p^i}, at i. */
  private final long[] coefficients;

  private Subspace(LogField field, long[] basis, long[] coefficients) {
    this.field = field;
    p = field.spec().p();
    this.basis = basis;
    this.coefficients = coefficients;
  }

  /** The span of the elements with these logs. */
  public static Subspace spannedBy(long[] logs, LogField field) {
    Subspace span = new Subspace(field, new long[0], new long[] {LogField.ONE});
    for (long log : logs) {
      span = span.with(log);
    }
    return span;
  }

  public long size() {
    long size = 1;
    for (int i = 0; i < basis.length; i++) {
      size *= p;
    }
    return size;
  }

  /** A name for the coset of an element: the log of P there, which is that of 0 just on V. */
  public long cosetOf(long log) {
    long sum = LogField.ZERO;
    long exponent = 1;
    for (long coefficient : coefficients) {
      if (coefficient != LogField.ZERO) {
        long power = exponent == 1 ? log : field.power(log, exponent);
        sum = field.add(sum, field.multiply(coefficient, power));
      }
      exponent *= p;
    }
    return sum;
  }

  /** The logs of a basis of a subspace that has just one member in each coset. */
  public long[] complement() {
    Subspace whole = this;
    for (long log = 0; log < field.spec().degree(); log++) {
      whole = whole.with(log);
    }
    return Arrays.copyOfRange(whole.basis, basis.length, whole.basis.length);
  }

  /** With a new element v, the polynomial becomes P^p − P(v)^{p−1}·P. */
  private Subspace with(long log) {
    long value = cosetOf(log);
    if (value == LogField.ZERO) {
      return this;
    }
    long factor = field.negate(field.power(value, p - 1));
    long[] next = new long[coefficients.length + 1];
    next[0] = LogField.ZERO;
    for (int i = 0; i < coefficients.length; i++) {
      next[i] = field.add(next[i], field.multiply(factor, coefficients[i]));
      next[i + 1] = field.power(coefficients[i], p);
    }
    long[] longer = Arrays.copyOf(basis, basis.length + 1);
    longer[basis.length] = log;
    return new Subspace(field, longer, next);
  }
}
