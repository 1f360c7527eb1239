package ppcat.algebra.multi;

import cc.redberry.rings.Rational;
import cc.redberry.rings.Rings;
import cc.redberry.rings.poly.multivar.MultivariatePolynomialZp64;
import java.util.List;
import java.util.Map;

/** A rational function over F₃, in lowest terms and with a monic denominator. */
public record F3RationalFunction(F3Polynomial numerator, F3Polynomial denominator) {
  public static F3RationalFunction of(F3Polynomial polynomial) {
    return new F3RationalFunction(polynomial, polynomial.constant(1));
  }

  public static F3RationalFunction of(F3Polynomial numerator, F3Polynomial denominator) {
    if (denominator.isZero()) {
      throw new ArithmeticException("division by zero");
    }
    if (denominator.isConstant()) {
      // 1 and −1 are their own inverses.
      return of(numerator.times(denominator));
    }
    return numerator
        .over(denominator)
        .map(F3RationalFunction::of)
        .orElseGet(() -> cancel(numerator, denominator));
  }

  /** Rings' rationals cancel the common factor, but leave either sign in the denominator. */
  private static F3RationalFunction cancel(F3Polynomial numerator, F3Polynomial denominator) {
    Rational<MultivariatePolynomialZp64> lowest =
        new Rational<>(
            Rings.MultivariateRing(numerator.copy()), numerator.copy(), denominator.copy());
    long sign = lowest.denominator().lc();
    return new F3RationalFunction(
        new F3Polynomial(lowest.numerator().clone().multiply(sign)),
        new F3Polynomial(lowest.denominator().clone().multiply(sign)));
  }

  /** The numerator, provided that there is no denominator. */
  public F3Polynomial polynomial() {
    if (!denominator.isConstant()) {
      throw new ArithmeticException("a quotient is not exact");
    }
    return numerator;
  }

  public F3RationalFunction plus(F3RationalFunction other) {
    return of(
        numerator.times(other.denominator).plus(other.numerator.times(denominator)),
        denominator.times(other.denominator));
  }

  public F3RationalFunction negate() {
    return new F3RationalFunction(numerator.negate(), denominator);
  }

  public F3RationalFunction times(F3RationalFunction other) {
    return of(numerator.times(other.numerator), denominator.times(other.denominator));
  }

  public F3RationalFunction over(F3RationalFunction other) {
    return of(numerator.times(other.denominator), denominator.times(other.numerator));
  }

  public F3RationalFunction power(int exponent) {
    return exponent >= 0
        ? new F3RationalFunction(numerator.power(exponent), denominator.power(exponent))
        : of(numerator.constant(1)).over(power(-exponent));
  }

  /** Puts values for variables, all at once. */
  public F3RationalFunction substitute(Map<Integer, F3RationalFunction> values) {
    List<Map.Entry<Integer, F3RationalFunction>> list = List.copyOf(values.entrySet());
    return horner(numerator, list).over(horner(denominator, list));
  }

  private static F3RationalFunction horner(
      F3Polynomial polynomial, List<Map.Entry<Integer, F3RationalFunction>> values) {
    if (values.isEmpty() || polynomial.isConstant()) {
      return of(polynomial);
    }
    int variable = values.get(0).getKey();
    F3RationalFunction sum = of(polynomial.constant(0));
    for (int exponent = polynomial.degree(variable); exponent >= 0; exponent--) {
      F3Polynomial coefficient = polynomial.coefficient(variable, exponent);
      sum =
          sum.times(values.get(0).getValue())
              .plus(horner(coefficient, values.subList(1, values.size())));
    }
    return sum;
  }
}
