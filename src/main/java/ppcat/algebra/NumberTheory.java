package ppcat.algebra;

import java.math.BigInteger;
import java.util.stream.LongStream;

/** Divisors, multiples and prime factors of whole numbers. */
public final class NumberTheory {
  private NumberTheory() {}

  /** The greatest common divisor of numbers that are not negative, where gcd(0, 0) = 0. */
  public static long gcd(long x, long y) {
    long larger = x;
    long smaller = y;
    while (smaller != 0) {
      long rest = larger % smaller;
      larger = smaller;
      smaller = rest;
    }
    return larger;
  }

  /** The least common multiple of positive numbers, which must fit a long. */
  public static long lcm(long x, long y) {
    return Math.multiplyExact(x / gcd(x, y), y);
  }

  /** The least common multiple, which is not negative, and is 0 if either number is. */
  public static BigInteger lcm(BigInteger x, BigInteger y) {
    return x.signum() == 0 ? x : x.divide(x.gcd(y)).multiply(y).abs();
  }

  /** The greatest divisor of a positive number that is prime to another. */
  public static BigInteger primeTo(BigInteger number, BigInteger other) {
    BigInteger common = number.gcd(other);
    return common.equals(BigInteger.ONE) ? number : primeTo(number.divide(common), common);
  }

  /** The least prime factor of a number above 1, by trial division. */
  public static long leastFactor(long number) {
    for (long factor = 2; factor * factor <= number; factor++) {
      if (number % factor == 0) {
        return factor;
      }
    }
    return number;
  }

  /** The prime factors of a positive number, ascending, each as often as it divides. */
  public static LongStream primeFactors(long number) {
    return LongStream.iterate(number, rest -> rest > 1, rest -> rest / leastFactor(rest))
        .map(NumberTheory::leastFactor);
  }

  /** The least generator of the units mod a prime. */
  static int leastPrimitiveRoot(int p) {
    BigInteger prime = BigInteger.valueOf(p);
    for (int root = 1; ; root++) {
      BigInteger base = BigInteger.valueOf(root);
      if (primeFactors(p - 1L)
          .mapToObj(factor -> base.modPow(BigInteger.valueOf((p - 1) / factor), prime))
          .noneMatch(BigInteger.ONE::equals)) {
        return root;
      }
    }
  }
}
