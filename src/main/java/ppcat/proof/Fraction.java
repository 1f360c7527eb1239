package ppcat.proof;

import java.util.List;
import java.util.Map;

/** A rational function over F₃, in lowest terms and with a monic denominator. */
record Fraction(Polynomial numerator, Polynomial denominator) {
  static Fraction of(Polynomial polynomial) {
    return new Fraction(polynomial, polynomial.constant(1));
  }

  static Fraction of(Polynomial numerator, Polynomial denominator) {
    if (denominator.isZero()) {
      throw new ArithmeticException("division by zero");
    }
    if (denominator.isConstant()) {
      // 1 and −1 are their own inverses.
      return of(numerator.times(denominator));
    }
    return numerator
        .over(denominator)
        .map(Fraction::of)
        .orElseGet(() -> cancel(numerator, denominator));
  }

  private static Fraction cancel(Polynomial numerator, Polynomial denominator) {
    Polynomial sign = denominator.constant(denominator.monomials().get(0).coefficient);
    Polynomial common = numerator.gcd(denominator).times(sign);
    return new Fraction(
        numerator.over(common).orElseThrow(), denominator.over(common).orElseThrow());
  }

  /** The numerator, provided that there is no denominator. */
  Polynomial polynomial() {
    if (!denominator.isConstant()) {
      throw new ArithmeticException("a quotient is not exact");
    }
    return numerator;
  }

  Fraction plus(Fraction other) {
    return of(
        numerator.times(other.denominator).plus(other.numerator.times(denominator)),
        denominator.times(other.denominator));
  }

  Fraction negate() {
    return new Fraction(numerator.negate(), denominator);
  }

  Fraction times(Fraction other) {
    return of(numerator.times(other.numerator), denominator.times(other.denominator));
  }

  Fraction over(Fraction other) {
    return of(numerator.times(other.denominator), denominator.times(other.numerator));
  }

  Fraction power(int exponent) {
    return exponent >= 0
        ? new Fraction(numerator.power(exponent), denominator.power(exponent))
        : of(numerator.constant(1)).over(power(-exponent));
  }

  /** Puts values for variables, all at once. */
  Fraction substitute(Map<Integer, Fraction> values) {
    List<Map.Entry<Integer, Fraction>> list = List.copyOf(values.entrySet());
    return horner(numerator, list).over(horner(denominator, list));
  }

  private static Fraction horner(Polynomial polynomial, List<Map.Entry<Integer, Fraction>> values) {
    if (values.isEmpty() || polynomial.isConstant()) {
      return of(polynomial);
    }
    int variable = values.get(0).getKey();
    Fraction sum = of(polynomial.constant(0));
    for (int exponent = polynomial.degree(variable); exponent >= 0; exponent--) {
      Polynomial coefficient = polynomial.coefficient(variable, exponent);
      sum =
          sum.times(values.get(0).getValue())
              .plus(horner(coefficient, values.subList(1, values.size())));
    }
    return sum;
  }
}
