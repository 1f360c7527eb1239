package ppcat.algebra;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.SplittableRandom;

/**
 * K[t]/(m) for an irreducible m, for one thread. An element of K keeps its handle. Any other has
 * its coefficients as the digits of its handle; or where those would not fit, a serial number.
 */
public final class ExtensionField implements FiniteField {
  /** About the bytes that a remembered element takes, times five. */
  private static final int STEPS_TO_REMEMBER = 1000;

  private final FiniteField base;
  private final WorkBudget budget;
  private final Univariate modulus;
  private final long radix;
  private final boolean isPacked;
  private final List<Univariate> numbered = new ArrayList<>();
  private final Map<Univariate, Long> numbers = new HashMap<>();

  /**
   * The base's handles must lie below its size. The budget bounds the elements that are numbered.
   */
  public ExtensionField(FiniteField base, Univariate modulus, WorkBudget budget) {
    this.base = base;
    this.budget = budget;
    this.modulus = modulus;
    radix = base.size().longValueExact();
    isPacked = base.size().pow(modulus.degree()).bitLength() < Long.SIZE;
  }

  /** A root of an irreducible polynomial, in the least field that has one. */
  public record Root(FiniteField field, long value) {
    public static Root of(ConwayField base, Univariate irreducible) {
      if (irreducible.degree() == 1) {
        return new Root(base, base.negate(irreducible.monic().get(0)));
      }
      ExtensionField field = new ExtensionField(base, irreducible, WorkBudget.unlimited());
      return new Root(field, field.handle(Univariate.x(base)));
    }

    /** Whether the field keeps every element that it has met, so that long work fills memory. */
    public boolean growsWithUse() {
      return field instanceof ExtensionField extension && !extension.isPacked;
    }
  }

  @Override
  public int p() {
    return base.p();
  }

  @Override
  public int degree() {
    return base.degree() * modulus.degree();
  }

  @Override
  public long add(long x, long y) {
    return x == 0 || y == 0 ? x + y : handle(element(x).add(element(y)));
  }

  @Override
  public long multiply(long x, long y) {
    return x <= 1 || y <= 1 ? x * y : handle(element(x).multiply(element(y)).mod(modulus));
  }

  @Override
  public long power(long x, BigInteger exponent) {
    return handle(element(x).power(exponent, modulus));
  }

  @Override
  public long inverse(long x) {
    return handle(element(x).inverse(modulus));
  }

  @Override
  public long constant(long integer) {
    return base.constant(integer);
  }

  @Override
  public long random(SplittableRandom random) {
    return handle(Univariate.random(base, modulus.degree(), random));
  }

  /** The element as a polynomial in t. */
  public Univariate element(long handle) {
    if (!isPacked && handle >= radix) {
      return numbered.get((int) (handle - radix));
    }
    long[] digits = new long[modulus.degree()];
    long rest = handle;
    for (int i = 0; rest > 0; i++, rest /= radix) {
      digits[i] = rest % radix;
    }
    return new Univariate(base, digits);
  }

  private long handle(Univariate element) {
    if (!isPacked && element.degree() > 0) {
      if (numbers.putIfAbsent(element, radix + numbered.size()) == null) {
        numbered.add(element);
        budget.spend(STEPS_TO_REMEMBER);
      }
      return Objects.requireNonNull(numbers.get(element));
    }
    long handle = 0;
    for (int i = element.degree(); i >= 0; i--) {
      handle = handle * radix + element.get(i);
    }
    return handle;
  }
}
