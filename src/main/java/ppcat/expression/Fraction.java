package ppcat.expression;

import java.math.BigInteger;

/** An exact value in lowest terms, with a positive denominator; or {@link #UNDEFINED}. */
record Fraction(BigInteger numerator, BigInteger denominator) {
  /** What a division by zero gives. It spreads through sums and products. */
  static final Fraction UNDEFINED = new Fraction(BigInteger.ZERO, BigInteger.ZERO);

  static Fraction of(BigInteger integer) {
    return new Fraction(integer, BigInteger.ONE);
  }

  static Fraction of(BigInteger numerator, BigInteger denominator) {
    if (denominator.signum() == 0) {
      return UNDEFINED;
    }
    BigInteger common =
        denominator.equals(BigInteger.ONE) ? denominator : numerator.gcd(denominator);
    common = denominator.signum() < 0 ? common.negate() : common;
    return new Fraction(numerator.divide(common), denominator.divide(common));
  }

  boolean isDefined() {
    return denominator.signum() != 0;
  }

  boolean isInteger() {
    return denominator.equals(BigInteger.ONE);
  }

  long bits() {
    return (long) numerator.abs().bitLength() + denominator.bitLength() - 1;
  }

  Fraction add(Fraction other) {
    return of(
        numerator.multiply(other.denominator).add(other.numerator.multiply(denominator)),
        denominator.multiply(other.denominator));
  }

  Fraction multiply(Fraction other) {
    return of(numerator.multiply(other.numerator), denominator.multiply(other.denominator));
  }

  Fraction negate() {
    return new Fraction(numerator.negate(), denominator);
  }

  Fraction reciprocal() {
    return isDefined() ? of(denominator, numerator) : UNDEFINED;
  }

  @Override
  public String toString() {
    return bits() > 200 ? "a long number" : numerator + (isInteger() ? "" : "/" + denominator);
  }
}
