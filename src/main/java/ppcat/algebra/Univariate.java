package ppcat.algebra;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.function.IntToLongFunction;
import java.util.function.LongUnaryOperator;
import org.jspecify.annotations.Nullable;
import ppcat.base.Cancellation;

/** A polynomial in one variable, with its coefficients as handles. Immutable. */
public final class Univariate {
  private final FiniteField field;

  /** The coefficients, from the constant term up. The last is not zero. */
  private final long[] terms;

  /** Takes over the coefficients, which run from the constant term up. */
  public Univariate(FiniteField field, long... terms) {
    int length = terms.length;
    while (length > 0 && terms[length - 1] == 0) {
      length--;
    }
    this.field = field;
    this.terms = length == terms.length ? terms : Arrays.copyOf(terms, length);
  }

  public static Univariate x(FiniteField field) {
    return new Univariate(field, 0, 1);
  }

  public static Univariate random(FiniteField field, int length, SplittableRandom random) {
    return of(field, length, i -> field.random(random));
  }

  public static Univariate of(FiniteField field, int length, IntToLongFunction coefficient) {
    long[] terms = new long[length];
    Arrays.setAll(terms, coefficient);
    return new Univariate(field, terms);
  }

  public FiniteField field() {
    return field;
  }

  /** The degree, which is −1 for 0. */
  public int degree() {
    return terms.length - 1;
  }

  public boolean isZero() {
    return terms.length == 0;
  }

  /** The coefficient of any power. */
  public long get(int power) {
    return power >= 0 && power < terms.length ? terms[power] : 0;
  }

  public long[] toArray(int length) {
    return Arrays.copyOf(terms, length);
  }

  public long at(long x) {
    long value = 0;
    for (int i = degree(); i >= 0; i--) {
      value = field.add(field.multiply(value, x), terms[i]);
    }
    return value;
  }

  public Univariate map(FiniteField target, LongUnaryOperator image) {
    return of(target, terms.length, i -> image.applyAsLong(terms[i]));
  }

  /** This polynomial over an extension of its field, which keeps the handles. */
  public Univariate over(FiniteField extension) {
    return new Univariate(extension, terms);
  }

  public Univariate times(long factor) {
    return factor == 1 ? this : map(field, x -> field.multiply(x, factor));
  }

  public Univariate monic() {
    return isZero() ? this : times(field.inverse(get(degree())));
  }

  public Univariate derivative() {
    return of(
        field, Math.max(0, degree()), i -> field.multiply(get(i + 1), field.constant(i + 1L)));
  }

  public Univariate add(Univariate other) {
    return addMultiple(other, 1);
  }

  public Univariate subtract(Univariate other) {
    return addMultiple(other, field.negate(1));
  }

  Univariate addMultiple(Univariate other, long factor) {
    long[] sum = toArray(Math.max(terms.length, other.terms.length));
    field.addMultiple(sum, 0, other.terms, other.terms.length, factor);
    return new Univariate(field, sum);
  }

  public Univariate multiply(Univariate other) {
    return multiply(other, Integer.MAX_VALUE);
  }

  /** The product as power series, of which so many terms are wanted. */
  public Univariate multiply(Univariate other, int length) {
    long[] product = new long[Math.max(0, Math.min(length, terms.length + other.degree()))];
    for (int i = 0; i < Math.min(terms.length, product.length); i++) {
      int fitting = Math.min(other.terms.length, product.length - i);
      field.addMultiple(product, i, other.terms, fitting, terms[i]);
    }
    return new Univariate(field, product);
  }

  /** The quotient, whatever the remainder. */
  public Univariate divide(Univariate divisor) {
    long[] quotient = new long[Math.max(0, terms.length - divisor.degree())];
    reduce(divisor, quotient);
    return new Univariate(field, quotient);
  }

  public Univariate mod(@Nullable Univariate divisor) {
    return divisor == null || degree() < divisor.degree() ? this : reduce(divisor, null);
  }

  public boolean isMultipleOf(Univariate divisor) {
    return mod(divisor).isZero();
  }

  /** The monic greatest common divisor. */
  public Univariate gcd(Univariate other) {
    Univariate larger = this;
    for (Univariate smaller = other; !smaller.isZero(); ) {
      Univariate rest = larger.mod(smaller);
      larger = smaller;
      smaller = rest;
    }
    return larger.monic();
  }

  /** The inverse by Euclid's algorithm, for a modulus that is prime to this polynomial. */
  public Univariate inverse(Univariate modulus) {
    // Each remainder is its factor times this, mod the modulus.
    Univariate[] remainders = {modulus, this};
    Univariate[] factors = {new Univariate(field), new Univariate(field, 1)};
    while (remainders[1].degree() > 0) {
      Univariate quotient = remainders[0].divide(remainders[1]);
      remainders = new Univariate[] {remainders[1], remainders[0].mod(remainders[1])};
      factors = new Univariate[] {factors[1], factors[0].subtract(quotient.multiply(factors[1]))};
    }
    return factors[1].times(field.inverse(remainders[1].get(0)));
  }

  /** A power, reduced by the modulus, if there is one. */
  public Univariate power(BigInteger exponent, @Nullable Univariate modulus) {
    Univariate result = new Univariate(field, 1);
    for (int bit = exponent.bitLength() - 1; bit >= 0; bit--) {
      Cancellation.poll();
      result = result.multiply(result).mod(modulus);
      result = exponent.testBit(bit) ? multiply(result).mod(modulus) : result;
    }
    return result;
  }

  /** Long division. It returns the remainder, and fills the quotient in if that is wanted. */
  private Univariate reduce(Univariate divisor, long @Nullable [] quotient) {
    long[] rest = terms.clone();
    int degree = divisor.degree();
    long scale = field.inverse(divisor.get(degree));
    for (int i = degree() - degree; i >= 0; i--) {
      long factor = field.multiply(rest[i + degree], scale);
      field.addMultiple(rest, i, divisor.terms, degree + 1, field.negate(factor));
      if (quotient != null) {
        quotient[i] = factor;
      }
    }
    return new Univariate(field, rest);
  }

  /** Compares the handles alone, so both polynomials must be over one field. */
  @Override
  public boolean equals(Object other) {
    return other instanceof Univariate that && Arrays.equals(terms, that.terms);
  }

  @Override
  public int hashCode() {
    return Arrays.hashCode(terms);
  }
}
