package ppcat.algebra.multi;

import java.math.BigInteger;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import ppcat.algebra.FiniteField;

/**
 * A growing list of nonzero terms in descending order: the inside of a {@link Polynomial}, and the
 * working space of its arithmetic. Over a field a coefficient is a handle. Over the integers, where
 * the field is null, it is a BigInteger. Methods take one in both forms, and ignore the other.
 */
final class Terms {
  private static final BigInteger[] NO_INTEGERS = {};

  final @Nullable FiniteField field;
  long[] high;
  long[] low;
  long[] handles;
  BigInteger[] integers;
  int size;

  Terms(@Nullable FiniteField field, int capacity) {
    this.field = field;
    high = new long[capacity];
    low = new long[capacity];
    handles = new long[capacity];
    integers = field == null ? new BigInteger[capacity] : NO_INTEGERS;
  }

  Monomial monomial(int index) {
    return new Monomial(high[index], low[index]);
  }

  BigInteger integer(int index) {
    return field == null ? integers[index] : BigInteger.ONE;
  }

  /** The monomial must be less than all that are there. A coefficient 0 adds nothing. */
  void append(Monomial monomial, long handle, BigInteger integer) {
    reserve(size + 1);
    put(monomial.high(), monomial.low(), handle, integer);
  }

  void append(Terms from, int index) {
    reserve(size + 1);
    put(from.high[index], from.low[index], from.handles[index], from.integer(index));
  }

  /**
   * Becomes scale·f + c·m·g, where f's terms count from an index on. The scale is 1 over a field,
   * and c is not 0.
   */
  void setSum(Terms f, int from, BigInteger scale, Terms g, Monomial m, long handle, BigInteger c) {
    size = 0;
    reserve(f.size - from + g.size);
    FiniteField finite = field;
    long allHigh = 0;
    long allLow = 0;
    int i = from;
    for (int j = 0; j < g.size; j++) {
      long productHigh = g.high[j] + m.high();
      long productLow = g.low[j] + m.low();
      allHigh |= productHigh;
      allLow |= productLow;
      for (;
          i < f.size && Monomial.compare(f.high[i], f.low[i], productHigh, productLow) > 0;
          i++) {
        copy(f, i, scale);
      }
      boolean meets = i < f.size && f.high[i] == productHigh && f.low[i] == productLow;
      if (finite == null) {
        BigInteger product = times(g.integers[j], c);
        put(
            productHigh,
            productLow,
            0,
            meets ? product.add(times(f.integers[i++], scale)) : product);
      } else {
        long product = finite.multiply(g.handles[j], handle);
        put(productHigh, productLow, meets ? finite.add(product, f.handles[i++]) : product, c);
      }
    }
    for (; i < f.size; i++) {
      copy(f, i, scale);
    }
    Monomial.requireNoOverflow(allHigh, allLow);
  }

  /**
   * Becomes f, from an index on, less the multiple of g that takes the term at that index away.
   * Over the integers f is first multiplied so that no fraction arises; this returns the factor.
   */
  BigInteger setCancelled(Terms f, int index, Terms g) {
    Monomial shift = f.monomial(index).over(g.monomial(0));
    if (field != null) {
      long ratio = field.multiply(f.handles[index], field.inverse(g.handles[0]));
      setSum(f, index, BigInteger.ONE, g, shift, field.negate(ratio), BigInteger.ONE);
      return BigInteger.ONE;
    }
    BigInteger common = g.integers[0].gcd(f.integers[index]);
    BigInteger scale = g.integers[0].divide(common);
    setSum(f, index, scale, g, shift, 0, f.integers[index].divide(common).negate());
    return scale;
  }

  /** Scales every coefficient, over the integers. */
  void multiply(BigInteger factor) {
    for (int i = 0; i < size; i++) {
      integers[i] = times(integers[i], factor);
    }
  }

  /** What going through these terms once costs, in steps. */
  long cost() {
    return field != null || size == 0 ? size : size * (8L + integers[0].bitLength() / 16);
  }

  private static BigInteger times(BigInteger x, BigInteger factor) {
    return factor.equals(BigInteger.ONE) ? x : x.multiply(factor);
  }

  private void copy(Terms f, int index, BigInteger scale) {
    high[size] = f.high[index];
    low[size] = f.low[index];
    if (field == null) {
      integers[size++] = times(f.integers[index], scale);
    } else {
      handles[size++] = f.handles[index];
    }
  }

  private void put(long monomialHigh, long monomialLow, long handle, BigInteger integer) {
    high[size] = monomialHigh;
    low[size] = monomialLow;
    if (field == null) {
      integers[size] = integer;
      size += integer.signum() == 0 ? 0 : 1;
    } else {
      handles[size] = handle;
      size += handle == 0 ? 0 : 1;
    }
  }

  private void reserve(int capacity) {
    if (capacity > high.length) {
      high = Arrays.copyOf(high, 2 * capacity);
      low = Arrays.copyOf(low, 2 * capacity);
      handles = Arrays.copyOf(handles, 2 * capacity);
      integers = field == null ? Arrays.copyOf(integers, 2 * capacity) : integers;
    }
  }
}
