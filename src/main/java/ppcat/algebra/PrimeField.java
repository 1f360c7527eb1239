package ppcat.algebra;

import java.math.BigInteger;
import java.util.SplittableRandom;

/**
 * F_p or F_{p²} without tables, for any prime that fits an {@code int}. The handle of u + v√m is u
 * + v·2³², where m is the least nonsquare. So an element of F_p is its own handle in both fields.
 */
public final class PrimeField implements FiniteField {
  private static final long LOW_HALF = (1L << 32) - 1;

  private final long p;

  /** About 2⁶⁴/p. */
  private final long reciprocal;

  /** 0 in F_p. */
  private final long nonsquare;

  public PrimeField(int p) {
    this(p, 0);
  }

  private PrimeField(long p, long nonsquare) {
    this.p = p;
    this.nonsquare = nonsquare;
    reciprocal = Long.divideUnsigned(-1, p);
  }

  /** F_{p²}, for an odd p. */
  public static PrimeField quadratic(int p) {
    PrimeField base = new PrimeField(p);
    long nonsquare = 2;
    while (base.power(nonsquare, BigInteger.valueOf(p / 2)) == 1) {
      nonsquare++;
    }
    return new PrimeField(p, nonsquare);
  }

  /** The u of u + v√m for 0, and the v for 1. */
  public static long coordinate(long x, int index) {
    return index == 0 ? x & LOW_HALF : x >>> 32;
  }

  @Override
  public int p() {
    return (int) p;
  }

  @Override
  public int degree() {
    return nonsquare == 0 ? 1 : 2;
  }

  @Override
  public long add(long x, long y) {
    long sum = x + y;
    return lessP(sum & LOW_HALF) | lessP(sum >>> 32) << 32;
  }

  @Override
  public long multiply(long x, long y) {
    if (nonsquare == 0) {
      return residue(x * y);
    }
    long u = x & LOW_HALF;
    long v = x >>> 32;
    long s = y & LOW_HALF;
    long t = y >>> 32;
    return residue(u * s + residue(v * t) * nonsquare) | residue(u * t + v * s) << 32;
  }

  @Override
  public void addMultiple(long[] target, int offset, long[] source, int length, long factor) {
    if (nonsquare != 0) {
      FiniteField.super.addMultiple(target, offset, source, length, factor);
    } else if (p == 2) {
      for (int i = 0; i < length; i++) {
        target[offset + i] ^= source[i] & factor;
      }
    } else {
      for (int i = 0; i < length; i++) {
        target[offset + i] = residue(target[offset + i] + source[i] * factor);
      }
    }
  }

  @Override
  public long negate(long x) {
    return lessP(p - (x & LOW_HALF)) | lessP(p - (x >>> 32)) << 32;
  }

  @Override
  public long inverse(long x) {
    if (x <= 1) {
      return x;
    } else if (x >= p) {
      long conjugate = (x & LOW_HALF) | negate(x >>> 32) << 32;
      return multiply(conjugate, inverse(multiply(x, conjugate)));
    }
    // p = (p/x)·x + p mod x, so 1/x = −(p/x)/(p mod x).
    return residue((p - p / x) * inverse(p % x));
  }

  @Override
  public long constant(long integer) {
    return Math.floorMod(integer, p);
  }

  @Override
  public long random(SplittableRandom random) {
    return random.nextLong(p) | (nonsquare == 0 ? 0 : random.nextLong(p) << 32);
  }

  /** Barrett's reduction. For a number below 2⁶³ the quotient is at most one too small. */
  private long residue(long number) {
    return lessP(number - Math.multiplyHigh(number, reciprocal) * p);
  }

  private long lessP(long number) {
    long less = number - p;
    return less + (less >> 63 & p);
  }
}
