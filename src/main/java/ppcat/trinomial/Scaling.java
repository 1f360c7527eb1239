package ppcat.trinomial;

import java.math.BigInteger;

/**
 * The classes of pairs under (a, b) → (a·ω^{s₁}, b·ω^{s₂}) for ω on the circle, which is (3.1) and
 * keeps PP status. A class has exactly one pair with log a below {@link #aLimit} and log b below
 * {@link #bLimit}, and that is its least. Immutable.
 */
public final class Scaling {
  private final long units;
  private final int points;
  private final int s2;
  private final long aLimit;
  private final long bLimit;

  /** ω = g^{t(q−1)} with this t raises log a by exactly {@link #aLimit}. */
  private final long unitStep;

  /**
   * The scalings of these trinomials.
   *
   * @param trinomials the field and the exponents
   */
  public Scaling(Trinomials trinomials) {
    int q = trinomials.id().q();
    units = trinomials.id().units();
    points = q + 1;
    s2 = trinomials.s2();
    long aGap = gcd(trinomials.s1(), points);
    long aPlaces = points / aGap;
    aLimit = (q - 1) * aGap;
    // The ω that fix a are the powers of the one with t = aPlaces.
    bLimit = (q - 1) * gcd(s2 * aPlaces, points);
    unitStep =
        BigInteger.valueOf(trinomials.s1() / aGap)
            .modInverse(BigInteger.valueOf(aPlaces))
            .longValue();
  }

  /**
   * Scaling moves log a by the multiples of this. It is q − 1 for the paper's family.
   *
   * @return that step
   */
  public long aLimit() {
    return aLimit;
  }

  /**
   * Scaling that fixes a moves log b by the multiples of this. It is q² − 1 for the paper's.
   *
   * @return that step
   */
  public long bLimit() {
    return bLimit;
  }

  /** {@return the number of pairs in each class} */
  public long classSize() {
    return (units / aLimit) * (units / bLimit);
  }

  /**
   * {@return log a of the least pair in a class with this a}
   *
   * @param aLog the log of a
   * @throws IllegalArgumentException if a is zero, or no log of the field
   */
  public long leastALog(long aLog) {
    Logs.checkNonzero("aLog", aLog, units);
    return aLog % aLimit;
  }

  /**
   * {@return log b of the least pair in the class of (a, b)}
   *
   * @param aLog the log of a
   * @param bLog the log of b
   * @throws IllegalArgumentException if a or b is zero, or no log of the field
   */
  public long leastBLog(long aLog, long bLog) {
    Logs.checkPair(aLog, bLog, units);
    return Math.floorMod(bLog - bShift(aLog), bLimit);
  }

  /**
   * {@return the inverse of {@link #leastBLog}: the smallest log b that goes with this a in the
   * class} The others are larger by multiples of {@link #bLimit}.
   *
   * @param aLog the log of a
   * @param leastBLog log b of the least pair in the class
   * @throws IllegalArgumentException if a or b is zero, or no log of the field
   */
  public long firstBLog(long aLog, long leastBLog) {
    Logs.checkPair(aLog, leastBLog, units);
    return (leastBLog + bShift(aLog)) % bLimit;
  }

  /** What log b gains while log a is scaled from its least value up to this one. */
  private long bShift(long aLog) {
    long t = aLog / aLimit * unitStep % points;
    return t * s2 % points * (points - 2);
  }

  private static long gcd(long x, long y) {
    return y == 0 ? x : gcd(y, x % y);
  }
}
