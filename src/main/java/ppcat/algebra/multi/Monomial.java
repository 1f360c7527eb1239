package ppcat.algebra.multi;

import java.util.stream.IntStream;
import ppcat.algebra.WorkBudget;

/**
 * A product of powers of numbered variables, packed into two words so that multiplying is adding.
 *
 * <p>From the top, the words hold the exponent of the {@link #HELPER}, the degree in the other
 * variables, and their exponents from variable 0 on. The top bit of each entry is a guard, which
 * stays 0. Monomials are ordered by the helper's exponent, and then by degree and reverse
 * lexicographically, with variable 0 as the least.
 */
public record Monomial(long high, long low) implements Comparable<Monomial> {
  public static final int VARIABLES = 16;
  public static final int HIGHEST_EXPONENT = 63;
  public static final Monomial ONE = new Monomial(0, 0);

  private static final int BITS = 7;
  private static final int IN_HIGH = 7;
  private static final int DEGREE_SHIFT = BITS * IN_HIGH;
  private static final int HELPER_SHIFT = DEGREE_SHIFT + 8;
  private static final long EXPONENTS_IN_HIGH = (1L << DEGREE_SHIFT) - 1;
  private static final long LOW_GUARDS = 0x4081020408102040L;
  private static final long HIGH_GUARDS =
      (LOW_GUARDS & EXPONENTS_IN_HIGH) | 1L << (HELPER_SHIFT - 1) | 1L << 62;

  /** One more variable, which is greater than any product of the others and so is eliminated. */
  static final Monomial HELPER = new Monomial(1L << HELPER_SHIFT, 0);

  public static Monomial of(int variable) {
    return of(variable, 1);
  }

  public static Monomial of(int variable, long exponent) {
    if (variable >= VARIABLES) {
      throw new WorkBudget.Exhausted("it needs over " + VARIABLES + " variables");
    }
    requireNoOverflow(0, exponent > HIGHEST_EXPONENT ? LOW_GUARDS : 0);
    long entry = exponent << shift(variable);
    long degree = exponent << DEGREE_SHIFT;
    return variable < IN_HIGH ? new Monomial(degree | entry, 0) : new Monomial(degree, entry);
  }

  public int exponent(int variable) {
    return (int) ((variable < IN_HIGH ? high : low) >>> shift(variable)) & HIGHEST_EXPONENT;
  }

  int helperExponent() {
    return (int) (high >>> HELPER_SHIFT);
  }

  /** The variables that occur in it. */
  public IntStream variables() {
    return IntStream.range(0, VARIABLES).filter(variable -> exponent(variable) > 0);
  }

  /** The helper counts too. */
  public int degree() {
    return (int) (high >>> DEGREE_SHIFT & 0xff) + helperExponent();
  }

  public Monomial times(Monomial other) {
    requireNoOverflow(high + other.high, low + other.low);
    return new Monomial(high + other.high, low + other.low);
  }

  /** The divisor must divide it. */
  public Monomial over(Monomial divisor) {
    return new Monomial(high - divisor.high, low - divisor.low);
  }

  public boolean divides(Monomial multiple) {
    return divides(high, low, multiple.high, multiple.low);
  }

  public Monomial gcd(Monomial other) {
    long leastHigh = least(high, other.high, LOW_GUARDS) & EXPONENTS_IN_HIGH;
    long leastLow = least(low, other.low, LOW_GUARDS);
    long degree = 0;
    for (int shift = 0; shift < Long.SIZE - 1; shift += BITS) {
      degree += (leastHigh >>> shift & HIGHEST_EXPONENT) + (leastLow >>> shift & HIGHEST_EXPONENT);
    }
    long helper = Math.min(high >>> HELPER_SHIFT, other.high >>> HELPER_SHIFT);
    return new Monomial((helper << HELPER_SHIFT) | (degree << DEGREE_SHIFT) | leastHigh, leastLow);
  }

  Monomial lcm(Monomial other) {
    return over(gcd(other)).times(other);
  }

  @Override
  public int compareTo(Monomial other) {
    return compare(high, low, other.high, other.low);
  }

  @Override
  public boolean equals(Object other) {
    return other instanceof Monomial that && high == that.high && low == that.low;
  }

  @Override
  public int hashCode() {
    return (int) (((high * 0x9e3779b97f4a7c15L + low) * 0x9e3779b97f4a7c15L) >>> 32);
  }

  static int compare(long high, long low, long otherHigh, long otherLow) {
    return high == otherHigh
        ? Long.compare(otherLow, low)
        : Long.compare(high ^ EXPONENTS_IN_HIGH, otherHigh ^ EXPONENTS_IN_HIGH);
  }

  /** A difference borrows from a guard just where the divisor's exponent is the greater. */
  static boolean divides(long high, long low, long multipleHigh, long multipleLow) {
    return (((multipleHigh - high) & HIGH_GUARDS) | ((multipleLow - low) & LOW_GUARDS)) == 0;
  }

  /** The words may be those of many products, joined by "or". */
  static void requireNoOverflow(long high, long low) {
    if (((high & HIGH_GUARDS) | (low & LOW_GUARDS)) != 0) {
      throw new WorkBudget.Exhausted("an exponent grows beyond " + HIGHEST_EXPONENT);
    }
  }

  /** The lesser of each pair of entries. */
  private static long least(long x, long y, long guards) {
    long xIsNoLess = ((x | guards) - (y & ~guards)) & guards;
    long fromY = xIsNoLess - (xIsNoLess >>> (BITS - 1));
    return (y & fromY) | (x & ~fromY & ~guards);
  }

  private static int shift(int variable) {
    return BITS * ((variable < IN_HIGH ? IN_HIGH : VARIABLES) - 1 - variable);
  }
}
