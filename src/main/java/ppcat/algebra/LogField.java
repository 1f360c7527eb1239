package ppcat.algebra;

import ppcat.field.Field;

/**
 * Arithmetic in a finite field of any degree. An element is its <em>log</em>: its exponent to base
 * g, the root of the Conway polynomial, or {@link #ZERO}. Every {@code long} here is a log unless
 * its name says otherwise. Immutable; no operation allocates, or checks its arguments.
 */
public interface LogField {
  long ZERO = Field.ZERO;
  long ONE = Field.ONE;

  /** A supported field, whose tables are shared, and kept while memory allows. */
  static LogField of(FieldSpec spec) {
    if (LazyField.suits(spec)) {
      return new LazyField(spec);
    }
    return spec.degree() % 2 == 0 && spec.size() > TableField.LARGEST_IN_CACHE
        ? new PlaneField(spec, Field.of(spec.p(), spec.degree() / 2))
        : TableField.of(spec);
  }

  FieldSpec spec();

  /** The number of nonzero elements, which is the modulus of logs. */
  long units();

  /** The coefficients of x as a polynomial in g, read as digits to base p. */
  long code(long x);

  long log(long code);

  /** The integer, taken mod p. */
  long constant(long integer);

  long add(long x, long y);

  default long subtract(long x, long y) {
    return add(x, negate(y));
  }

  default long negate(long x) {
    return spec().p() == 2 ? x : multiply(x, units() / 2);
  }

  default long multiply(long x, long y) {
    return (x | y) < 0 ? ZERO : Residues.add(x, y, units());
  }

  /** x/y, where y is not zero. */
  default long divide(long x, long y) {
    return multiply(x, y == ONE ? ONE : units() - y);
  }

  /** The exponent is from 0 to 2⁴², and 0⁰ is 1. */
  default long power(long x, long exponent) {
    if (x == ZERO) {
      return exponent == 0 ? ONE : ZERO;
    }
    return Residues.multiply(x, exponent, units());
  }
}
