package ppcat.algebra;

import java.util.SplittableRandom;

/** A field that ppcat has tables for. A handle is the element's log plus one. */
public final class ConwayField implements FiniteField {
  /** Tables up to this size are quick to build, and stay in the processor's cache. */
  public static final long QUICK_SIZE = 1 << 17;

  private final LogField logs;
  private final long units;

  public ConwayField(int p, int degree) {
    logs = LogField.of(new FieldSpec(p, degree));
    units = logs.units();
  }

  public LogField logs() {
    return logs;
  }

  /** The handle of the element with this log, which may be {@link LogField#ZERO}. */
  public static long ofLog(long log) {
    return log + 1;
  }

  /** The log of the element with this handle. */
  public static long toLog(long handle) {
    return handle - 1;
  }

  /** The handle of g, the root of the Conway polynomial. */
  public long generator() {
    return ofLog(1 % units);
  }

  /**
   * The handle here of another field's element, which must lie in both. Conway's generators fit
   * together.
   */
  public long from(ConwayField other, long x) {
    long common = NumberTheory.gcd(units, other.units);
    return x == 0 ? 0 : ofLog(toLog(x) / (other.units / common) * (units / common));
  }

  /** A polynomial over another field, with each coefficient carried into this one. */
  public Univariate from(ConwayField other, Univariate f) {
    return f.map(this, x -> from(other, x));
  }

  /** The degree of the least field that holds the element. */
  public int degreeOf(long x) {
    int degree = 1;
    while (frobenius(x, degree) != x) {
      degree++;
    }
    return degree;
  }

  /** The degree of the least field that holds all the coefficients. */
  public int degreeOf(Univariate f) {
    long degree = 1;
    for (int i = 0; i <= f.degree() && degree < degree(); i++) {
      degree = NumberTheory.lcm(degree, degreeOf(f.get(i)));
    }
    return (int) degree;
  }

  @Override
  public int p() {
    return logs.spec().p();
  }

  @Override
  public int degree() {
    return logs.spec().degree();
  }

  @Override
  public long add(long x, long y) {
    return x == 0 || y == 0 ? x + y : ofLog(logs.add(toLog(x), toLog(y)));
  }

  @Override
  public long multiply(long x, long y) {
    return x == 0 || y == 0 ? 0 : ofLog(Residues.add(toLog(x), toLog(y), units));
  }

  @Override
  public void addMultiple(long[] target, int offset, long[] source, int length, long factor) {
    if (units > 1) {
      FiniteField.super.addMultiple(target, offset, source, length, factor);
      return;
    }
    // In F_2 a sum is an exclusive or.
    for (int i = 0; factor != 0 && i < length; i++) {
      target[offset + i] ^= source[i];
    }
  }

  @Override
  public long negate(long x) {
    return ofLog(logs.negate(toLog(x)));
  }

  @Override
  public long inverse(long x) {
    return x == 1 ? 1 : ofLog(units - toLog(x));
  }

  @Override
  public long frobenius(long x, int times) {
    return x <= 1 ? x : ofLog(logs.power(toLog(x), new FieldSpec(p(), times % degree()).size()));
  }

  @Override
  public long constant(long integer) {
    return ofLog(logs.constant(integer));
  }

  @Override
  public long random(SplittableRandom random) {
    return random.nextLong(units + 1);
  }
}
