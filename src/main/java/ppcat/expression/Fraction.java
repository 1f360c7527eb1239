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

  /** The value as {@link SmallIntegers} has it. */
  long small() {
    return isInteger() && bits() <= SmallIntegers.MOST_BITS
        ? numerator.longValue()
        : SmallIntegers.NOT_SMALL;
  }

  Fraction floor() {
    return isDefined()
        ? of(numerator.subtract(numerator.mod(denominator)).divide(denominator))
        : UNDEFINED;
  }

  Fraction ceiling() {
    return negate().floor().negate();
  }

  /**
   * The least residue that is not negative, if the denominator has an inverse mod |modulus| ≠ 0.
   */
  Fraction mod(BigInteger modulus) {
    BigInteger m = modulus.abs();
    if (!isDefined() || m.signum() == 0 || !denominator.gcd(m).equals(BigInteger.ONE)) {
      return UNDEFINED;
    }
    return of((isInteger() ? numerator : numerator.multiply(denominator.modInverse(m))).mod(m));
  }

  @Override
  public String toString() {
    return bits() > 200 ? "a long number" : numerator + (isInteger() ? "" : "/" + denominator);
  }
}
