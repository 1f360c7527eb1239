package ppcat.algebra.multi;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import ppcat.algebra.FiniteField;
import ppcat.algebra.PrimeField;
import ppcat.algebra.WorkBudget;
import ppcat.base.Cancellation;

/**
 * A polynomial in numbered variables, over a finite field or over the integers. Its terms descend
 * in the order of {@link Monomial}. Immutable. An operation whose result would be too large throws
 * {@link WorkBudget.Exhausted}.
 */
public final class Polynomial {
  /** By degree, and then by the number of terms. */
  public static final Comparator<Polynomial> SHORTEST_FIRST =
      Comparator.comparingInt(Polynomial::degree).thenComparingInt(Polynomial::size);

  private static final int MOST_TERMS_OF_A_PRODUCT = 1 << 15;

  final Terms terms;

  /** The polynomial takes the terms over, so nothing may change them. */
  Polynomial(Terms terms) {
    this.terms = terms;
  }

  /**
   * The zero over F_p, or for p = 0 over the integers. Other polynomials there are made from it.
   */
  public static Polynomial zero(int p) {
    return new Polynomial(new Terms(p == 0 ? null : new PrimeField(p), 0));
  }

  /** 0 for the integers. */
  public int p() {
    return terms.field == null ? 0 : terms.field.p();
  }

  public Polynomial constant(long integer) {
    return term(BigInteger.valueOf(integer), Monomial.ONE);
  }

  public Polynomial variable(int number) {
    return term(BigInteger.ONE, Monomial.of(number));
  }

  public Polynomial term(BigInteger coefficient, Monomial monomial) {
    return term(handleIn(terms.field, coefficient), coefficient, monomial);
  }

  /** One term, over a field. */
  public Polynomial term(long handle, Monomial monomial) {
    return term(handle, BigInteger.ONE, monomial);
  }

  public int size() {
    return terms.size;
  }

  public Monomial monomial(int index) {
    return terms.monomial(index);
  }

  /** A coefficient as an integer; over F_p, the one that is nearest to 0. */
  public BigInteger coefficient(int index) {
    long residue = terms.handles[index];
    return p() == 0
        ? terms.integers[index]
        : BigInteger.valueOf(2 * residue > p() ? residue - p() : residue);
  }

  /** A coefficient over a field, as its handle. */
  public long handle(int index) {
    return terms.handles[index];
  }

  public boolean isZero() {
    return terms.size == 0;
  }

  public boolean isConstant() {
    return degree() == 0;
  }

  /** 0 for any constant. */
  public int degree() {
    return isZero() ? 0 : monomial(0).degree();
  }

  /** A bit for each variable that occurs. */
  public int variables() {
    long high = 0;
    long low = 0;
    for (int i = 0; i < terms.size; i++) {
      high |= terms.high[i];
      low |= terms.low[i];
    }
    return new Monomial(high, low).variables().map(variable -> 1 << variable).sum();
  }

  public Polynomial add(Polynomial other) {
    return addMultiple(other, constant(1), 0);
  }

  public Polynomial subtract(Polynomial other) {
    return addMultiple(other, constant(-1), 0);
  }

  public Polynomial negate() {
    return constant(0).subtract(this);
  }

  public Polynomial multiply(Polynomial other) {
    if (other.size() > size()) {
      return other.multiply(this);
    }
    Polynomial product = constant(0);
    for (int i = 0; i < other.size(); i++) {
      product = product.addMultiple(this, other, i);
      if (product.size() > MOST_TERMS_OF_A_PRODUCT) {
        throw new WorkBudget.Exhausted("a polynomial has too many terms");
      } else if (i % 64 == 63) {
        Cancellation.poll();
      }
    }
    return product;
  }

  public Polynomial power(long exponent) {
    if (exponent <= 1) {
      return exponent == 0 ? constant(1) : this;
    }
    Polynomial half = power(exponent / 2);
    return half.multiply(half).multiply(power(exponent % 2));
  }

  /** The quotient, or null if the divisor, which is not 0, does not divide it. */
  public @Nullable Polynomial over(Polynomial divisor) {
    if (!isZero() && !divisor.monomial(divisor.size() - 1).divides(monomial(size() - 1))) {
      return null;
    }
    Terms quotient = new Terms(terms.field, 1);
    for (Polynomial rest = this; !rest.isZero(); ) {
      BigInteger[] ratio = rest.terms.integer(0).divideAndRemainder(divisor.terms.integer(0));
      if (!divisor.monomial(0).divides(rest.monomial(0)) || ratio[1].signum() != 0) {
        return null;
      }
      FiniteField field = terms.field;
      long handle =
          field == null ? 0 : field.multiply(rest.handle(0), field.inverse(divisor.handle(0)));
      Polynomial next = term(handle, ratio[0], rest.monomial(0).over(divisor.monomial(0)));
      quotient.append(next.terms, 0);
      rest = rest.addMultiple(divisor, next.negate(), 0);
    }
    return new Polynomial(quotient);
  }

  /** The positive gcd of its coefficients; over a field, and for 0, it is 1. */
  public BigInteger content() {
    BigInteger content = isZero() ? BigInteger.ONE : terms.integer(0).abs();
    for (int i = 1; i < size() && !content.equals(BigInteger.ONE); i++) {
      content = content.gcd(terms.integer(i));
    }
    return content;
  }

  /** Monic over a field. Over the integers it is divided by its content, and leads with a plus. */
  public Polynomial normalised() {
    if (isZero()) {
      return this;
    }
    FiniteField field = terms.field;
    long inverse = field == null ? 0 : field.inverse(handle(0));
    BigInteger divisor = terms.integer(0).signum() < 0 ? content().negate() : content();
    Terms scaled = new Terms(field, size());
    for (int i = 0; i < size(); i++) {
      long handle = field == null ? 0 : field.multiply(handle(i), inverse);
      scaled.append(monomial(i), handle, field == null ? coefficient(i).divide(divisor) : divisor);
    }
    return new Polynomial(scaled);
  }

  /** The greatest monomial that divides it, which must not be 0. */
  public Monomial commonMonomial() {
    Monomial common = monomial(size() - 1);
    for (int i = 0; i < size() && common.degree() > 0; i++) {
      common = common.gcd(monomial(i));
    }
    return common;
  }

  /** The quotient by a monomial that divides every term. */
  public Polynomial over(Monomial divisor) {
    Terms quotient = new Terms(terms.field, size());
    for (int i = 0; i < size(); i++) {
      quotient.append(monomial(i).over(divisor), handle(i), terms.integer(i));
    }
    return new Polynomial(quotient);
  }

  /** The coefficients of the powers of one variable, from the constant term up. 0 has none. */
  public List<Polynomial> coefficients(int variable) {
    List<Terms> byPower = new ArrayList<>();
    for (int i = 0; i < size(); i++) {
      int power = monomial(i).exponent(variable);
      while (byPower.size() <= power) {
        byPower.add(new Terms(terms.field, 1));
      }
      Monomial rest = monomial(i).over(Monomial.of(variable, power));
      byPower.get(power).append(rest, handle(i), terms.integer(i));
    }
    return byPower.stream().map(Polynomial::new).toList();
  }

  /** The polynomial with an image in place of each variable, all at once. */
  public Polynomial substitute(IntFunction<Polynomial> images) {
    int variables = variables();
    if (variables == 0) {
      return this;
    }
    int first = Integer.numberOfTrailingZeros(variables);
    List<Polynomial> coefficients = coefficients(first);
    Polynomial value = constant(0);
    for (int i = coefficients.size() - 1; i >= 0; i--) {
      value = value.multiply(images.apply(first)).add(coefficients.get(i).substitute(images));
    }
    return value;
  }

  /** The image in a field of characteristic p, from the integers or F_p. */
  public Polynomial in(FiniteField field) {
    Terms image = new Terms(field, size());
    for (int i = 0; i < size(); i++) {
      long handle = p() == 0 ? handleIn(field, coefficient(i)) : field.constant(handle(i));
      image.append(monomial(i), handle, BigInteger.ONE);
    }
    return new Polynomial(image);
  }

  @Override
  public boolean equals(Object other) {
    return other instanceof Polynomial that
        && size() == that.size()
        && Arrays.equals(terms.high, 0, size(), that.terms.high, 0, size())
        && Arrays.equals(terms.low, 0, size(), that.terms.low, 0, size())
        && IntStream.range(0, size()).allMatch(i -> coefficient(i).equals(that.coefficient(i)));
  }

  @Override
  public int hashCode() {
    return isZero() ? 0 : 31 * monomial(0).hashCode() + size();
  }

  /** The text that Singular and PARI/GP read, with v0, v1, … as the variables. */
  @Override
  public String toString() {
    StringBuilder text = new StringBuilder(isZero() ? "0" : "");
    for (int i = 0; i < size(); i++) {
      Monomial monomial = monomial(i);
      List<String> factors = new ArrayList<>();
      if (monomial.degree() == 0 || !coefficient(i).abs().equals(BigInteger.ONE)) {
        factors.add(coefficient(i).abs().toString());
      }
      monomial
          .variables()
          .forEach(
              v ->
                  factors.add(
                      "v" + v + (monomial.exponent(v) > 1 ? "^" + monomial.exponent(v) : "")));
      text.append(coefficient(i).signum() < 0 ? "-" : i > 0 ? "+" : "");
      text.append(String.join("*", factors));
    }
    return text.toString();
  }

  /** This plus g times one term of another polynomial. */
  private Polynomial addMultiple(Polynomial g, Polynomial factors, int index) {
    Terms sum = new Terms(terms.field, size() + g.size());
    Monomial shift = factors.monomial(index);
    sum.setSum(
        terms,
        0,
        BigInteger.ONE,
        g.terms,
        shift,
        factors.handle(index),
        factors.terms.integer(index));
    return new Polynomial(sum);
  }

  private Polynomial term(long handle, BigInteger integer, Monomial monomial) {
    Terms one = new Terms(terms.field, 1);
    one.append(monomial, handle, integer);
    return new Polynomial(one);
  }

  private static long handleIn(@Nullable FiniteField field, BigInteger integer) {
    if (field == null) {
      return 0;
    }
    boolean isSmall = integer.bitLength() < Long.SIZE;
    return field.constant(
        (isSmall ? integer : integer.mod(BigInteger.valueOf(field.p()))).longValue());
  }
}
