package ppcat.algebra;

import java.math.BigInteger;
import java.util.SplittableRandom;

/**
 * A finite field whose elements are <em>handles</em>: 0 is zero, 1 is one, and the others mean what
 * the field says. Equal elements have equal handles.
 */
public interface FiniteField {
  int p();

  /** The degree over F_p. */
  int degree();

  long add(long x, long y);

  long multiply(long x, long y);

  /** The integer, taken mod p. */
  long constant(long integer);

  long random(SplittableRandom random);

  default BigInteger size() {
    return BigInteger.valueOf(p()).pow(degree());
  }

  default long negate(long x) {
    return multiply(x, constant(-1));
  }

  /** The inverse of an element that is not zero. */
  default long inverse(long x) {
    return power(x, size().subtract(BigInteger.TWO));
  }

  default long power(long x, BigInteger exponent) {
    long result = 1;
    for (int bit = exponent.bitLength() - 1; bit >= 0; bit--) {
      result = multiply(result, result);
      result = exponent.testBit(bit) ? multiply(result, x) : result;
    }
    return result;
  }

  /** x to the power p^times. */
  default long frobenius(long x, int times) {
    return x <= 1 ? x : power(x, BigInteger.valueOf(p()).pow(times));
  }

  /** Adds a multiple of the source's first entries to the target's, from an offset on. */
  default void addMultiple(long[] target, int offset, long[] source, int length, long factor) {
    for (int i = 0; factor != 0 && i < length; i++) {
      if (source[i] != 0) {
        target[offset + i] = add(target[offset + i], multiply(source[i], factor));
      }
    }
  }
}
