package ppcat.language.tree;

import java.io.Serializable;
import java.math.BigInteger;

/** An exact value in lowest terms, with a positive denominator; or {@link #UNDEFINED}. */
public record Fraction(BigInteger numerator, BigInteger denominator) implements Serializable {
  /** What a division by zero gives. It spreads through sums and products. */
  public static final Fraction UNDEFINED = new Fraction(BigInteger.ZERO, BigInteger.ZERO);

  /** In arithmetic on {@code long}, stands for a value that is long, a fraction or undefined. */
  public static final long NOT_SMALL = Long.MIN_VALUE;

  /** A small value has at most this many bits, so no sum of two overflows. */
  public static final int SMALL_BITS = 61;

  public static long smallSum(long x, long y) {
    return Math.abs(x + y) >> SMALL_BITS == 0 ? x + y : NOT_SMALL;
  }

  public static long smallProduct(long x, long y) {
    return Math.multiplyHigh(x, y) == (x * y) >> 63 ? smallSum(x * y, 0) : NOT_SMALL;
  }

  public static Fraction of(BigInteger integer) {
    return new Fraction(integer, BigInteger.ONE);
  }

  public static Fraction of(long integer) {
    return of(BigInteger.valueOf(integer));
  }

  public static Fraction of(BigInteger numerator, BigInteger denominator) {
    if (denominator.signum() == 0) {
      return UNDEFINED;
    }
    BigInteger common =
        denominator.equals(BigInteger.ONE) ? denominator : numerator.gcd(denominator);
    common = denominator.signum() < 0 ? common.negate() : common;
    return new Fraction(numerator.divide(common), denominator.divide(common));
  }

  public boolean isDefined() {
    return denominator.signum() != 0;
  }

  public boolean isInteger() {
    return denominator.equals(BigInteger.ONE);
  }

  public long bits() {
    return (long) numerator.abs().bitLength() + denominator.bitLength() - 1;
  }

  public Fraction add(Fraction other) {
    return of(
        numerator.multiply(other.denominator).add(other.numerator.multiply(denominator)),
        denominator.multiply(other.denominator));
  }

  public Fraction multiply(Fraction other) {
    return of(numerator.multiply(other.numerator), denominator.multiply(other.denominator));
  }

  public Fraction abs() {
    return new Fraction(numerator.abs(), denominator);
  }

  /** The greater of two, or the lesser. It is undefined if either is. */
  public Fraction extreme(Fraction other, boolean isGreater) {
    Fraction difference = add(other.negate());
    if (!difference.isDefined()) {
      return UNDEFINED;
    }
    return (difference.numerator.signum() > 0) == isGreater ? this : other;
  }

  public Fraction negate() {
    return new Fraction(numerator.negate(), denominator);
  }

  public Fraction reciprocal() {
    return isDefined() ? of(denominator, numerator) : UNDEFINED;
  }

  /** The value, or {@link #NOT_SMALL}. */
  public long small() {
    return isInteger() && bits() <= SMALL_BITS ? numerator.longValue() : NOT_SMALL;
  }

  public Fraction floor() {
    return isDefined()
        ? of(numerator.subtract(numerator.mod(denominator)).divide(denominator))
        : UNDEFINED;
  }

  public Fraction ceiling() {
    return negate().floor().negate();
  }

  /**
   * The least residue that is not negative, if the denominator has an inverse mod |modulus| ≠ 0.
   */
  public Fraction mod(BigInteger modulus) {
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
