package ppcat.prove.fixed.curve;

import java.util.OptionalInt;
import java.util.function.UnaryOperator;
import ppcat.algebra.FiniteField;
import ppcat.algebra.Univariate;
import ppcat.base.Failure;

/** A quotient of polynomials, which is put in lowest terms with a monic denominator. */
public record RationalMap(Univariate numerator, Univariate denominator) {
  /** The highest degree of a map whose curve is factored. */
  public static final int HIGHEST_DEGREE = 64;

  /** On the way to a map, where much may still cancel. */
  private static final int HIGHEST_DEGREE_ON_THE_WAY = 1024;

  public RationalMap {
    if (denominator.degree() > 0) {
      Univariate common = numerator.gcd(denominator);
      numerator = numerator.divide(common);
      denominator = denominator.divide(common);
    }
    numerator = numerator.times(numerator.field().inverse(denominator.get(denominator.degree())));
    denominator = denominator.monic();
    checkDegree(Math.max(numerator.degree(), denominator.degree()));
  }

  /** c·x^k, where k may be negative. */
  public static RationalMap monomial(FiniteField field, long coefficient, long exponent) {
    checkDegree(Math.abs(exponent));
    int up = (int) Math.max(exponent, 0);
    int down = (int) Math.max(-exponent, 0);
    return new RationalMap(
        Univariate.of(field, up + 1, i -> i == up ? coefficient : 0),
        Univariate.of(field, down + 1, i -> i == down ? 1 : 0));
  }

  public FiniteField field() {
    return numerator.field();
  }

  public int degree() {
    return Math.max(numerator.degree(), denominator.degree());
  }

  public boolean isZero() {
    return numerator.isZero();
  }

  /** The k for which this is x^k, if there is one. */
  public OptionalInt exponent() {
    int k = numerator.degree() - denominator.degree();
    return !isZero() && equals(monomial(field(), 1, k)) ? OptionalInt.of(k) : OptionalInt.empty();
  }

  public RationalMap add(RationalMap other) {
    Univariate common = denominator.gcd(other.denominator);
    Univariate mine = other.denominator.divide(common);
    return new RationalMap(
        numerator.multiply(mine).add(other.numerator.multiply(denominator.divide(common))),
        denominator.multiply(mine));
  }

  public RationalMap multiply(RationalMap other) {
    return new RationalMap(
        numerator.multiply(other.numerator), denominator.multiply(other.denominator));
  }

  /** The reciprocal of a map that is not 0. */
  public RationalMap reciprocal() {
    return new RationalMap(denominator, numerator);
  }

  /** The map's q-th power on the circle: 1/x for x, and each coefficient raised to p^times. */
  public RationalMap conjugate(int times) {
    int d = degree();
    return withEach(
        f -> Univariate.of(field(), d + 1, i -> field().frobenius(f.get(d - i), times)));
  }

  /** The map with x for x^p as often as possible, which changes no verdict. */
  public RationalMap separable() {
    int p = field().p();
    return degree() > 0 && wronskian().isZero()
        ? withEach(f -> Univariate.of(field(), degree() / p + 1, i -> f.get(i * p))).separable()
        : this;
  }

  /** P′Q − PQ′, the numerator of the derivative. */
  Univariate wronskian() {
    return numerator
        .derivative()
        .multiply(denominator)
        .subtract(numerator.multiply(denominator.derivative()));
  }

  RationalMap withEach(UnaryOperator<Univariate> change) {
    return new RationalMap(change.apply(numerator), change.apply(denominator));
  }

  private static void checkDegree(long degree) {
    if (degree > HIGHEST_DEGREE_ON_THE_WAY) {
      throw Failure.badInput(
          "multiplied out, the map passes degree %s, and prove takes degrees up to %s"
              .formatted(HIGHEST_DEGREE_ON_THE_WAY, HIGHEST_DEGREE));
    }
  }
}
