package ppcat.algebra;

import java.util.SplittableRandom;
import ppcat.base.Residues;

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

  /** The same element here, from a field in which it lies too. Conway's generators fit together. */
  public long from(ConwayField other, long x) {
    long common = Residues.gcd(units, other.units);
    return x == 0 ? 0 : (x - 1) / (other.units / common) * (units / common) + 1;
  }

  /** The same for each coefficient. */
  public Univariate from(ConwayField other, Univariate f) {
    return f.map(this, x -> from(other, x));
  }

  /** That of the least field that holds the element. */
  public int degreeOf(long x) {
    int degree = 1;
    while (frobenius(x, degree) != x) {
      degree++;
    }
    return degree;
  }

  /** That of the least field that holds all the coefficients. */
  public int degreeOf(Univariate f) {
    long degree = 1;
    for (int i = 0; i <= f.degree() && degree < degree(); i++) {
      long own = degreeOf(f.get(i));
      degree *= own / Residues.gcd(degree, own);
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
    return x == 0 || y == 0 ? x + y : logs.add(x - 1, y - 1) + 1;
  }

  @Override
  public long multiply(long x, long y) {
    return x == 0 || y == 0 ? 0 : Residues.add(x - 1, y - 1, units) + 1;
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
    return logs.negate(x - 1) + 1;
  }

  @Override
  public long inverse(long x) {
    return x == 1 ? 1 : units + 2 - x;
  }

  @Override
  public long frobenius(long x, int times) {
    return x <= 1 ? x : logs.power(x - 1, new FieldSpec(p(), times % degree()).size()) + 1;
  }

  @Override
  public long constant(long integer) {
    return logs.constant(integer) + 1;
  }

  @Override
  public long random(SplittableRandom random) {
    return random.nextLong(units + 1);
  }
}
