package ppcat.language.tree;

import java.math.BigInteger;
import org.jspecify.annotations.Nullable;
import ppcat.algebra.NumberTheory;

/** The values of the {@link Builtin} functions of integers, exact and on {@code long}. */
final class IntegerFunctions {
  private static final long MOST_BITS_IN_A_BINOMIAL = 1 << 17;

  private IntegerFunctions() {}

  static long gcd(long x, long y) {
    return NumberTheory.gcd(Math.abs(x), Math.abs(y));
  }

  static long lcm(long x, long y) {
    return x == 0 ? 0 : Math.abs(Fraction.smallProduct(x / gcd(x, y), y));
  }

  static @Nullable BigInteger digitSum(BigInteger number, BigInteger base) {
    if (number.signum() < 0 || base.compareTo(BigInteger.TWO) < 0) {
      return null;
    }
    BigInteger sum = BigInteger.ZERO;
    for (BigInteger rest = number; rest.signum() > 0; rest = rest.divide(base)) {
      sum = sum.add(rest.mod(base));
    }
    return sum;
  }

  static long digitSum(long number, long base) {
    if (number < 0 || base < 2) {
      return Fraction.NOT_SMALL;
    }
    return number == 0 ? 0 : number % base + digitSum(number / base, base);
  }

  /** How often the base divides the number. */
  static @Nullable BigInteger valuation(BigInteger number, BigInteger base) {
    if (number.signum() == 0 || base.compareTo(BigInteger.TWO) < 0) {
      return null;
    }
    long count = 0;
    for (BigInteger rest = number; rest.mod(base).signum() == 0; rest = rest.divide(base)) {
      count++;
    }
    return BigInteger.valueOf(count);
  }

  static long valuation(long number, long base) {
    if (number == 0 || base < 2) {
      return Fraction.NOT_SMALL;
    }
    return number % base == 0 ? 1 + valuation(number / base, base) : 0;
  }

  /**
   * k(k − 1)…(k − i + 1)/i!, for a negative k too; and 0 for a negative i.
   *
   * @throws ArithmeticException if that is too long
   */
  static BigInteger binomial(BigInteger k, BigInteger i) {
    BigInteger factors = k.signum() >= 0 ? i.min(k.subtract(i)) : i;
    if (factors.signum() < 0) {
      return BigInteger.ZERO;
    }
    BigInteger result = BigInteger.ONE;
    for (long j = 0; j < factors.longValueExact(); j++) {
      result = result.multiply(k.subtract(BigInteger.valueOf(j))).divide(BigInteger.valueOf(j + 1));
      if (result.bitLength() + j > MOST_BITS_IN_A_BINOMIAL) {
        throw new ArithmeticException();
      }
    }
    return result;
  }
}
