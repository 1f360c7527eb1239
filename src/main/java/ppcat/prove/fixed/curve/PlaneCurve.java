package ppcat.prove.fixed.curve;

import java.util.Optional;
import java.util.stream.IntStream;
import ppcat.algebra.FiniteField;
import ppcat.algebra.Univariate;

/**
 * A polynomial in x and y that has one degree in both. It is packed into one variable by putting
 * x^stride for y, so the stride must exceed the degree of every product that is formed.
 */
public record PlaneCurve(Univariate packed, int stride) {
  /** (P(x)Q(y) − P(y)Q(x))/(x − y), whose points off the diagonal are the collisions of P/Q. */
  static PlaneCurve ofCollisions(RationalMap map) {
    FiniteField field = map.field();
    int d = map.degree();
    long[] terms = new long[d * d];
    for (int j = 0; j < d; j++) {
      // At y^j, x times this row is the dividend's row plus the row before.
      Univariate row =
          map.numerator()
              .times(map.denominator().get(j))
              .subtract(map.denominator().times(map.numerator().get(j)));
      for (int i = 0; i < d; i++) {
        long before = j > 0 && i + 1 < d ? terms[i + 1 + d * (j - 1)] : 0;
        terms[i + d * j] = field.add(row.get(i + 1), before);
      }
    }
    return new PlaneCurve(new Univariate(field, terms).monic(), d);
  }

  /** The degree in y. */
  public int degree() {
    return packed.degree() / stride;
  }

  /** The coefficient of x^i·y^j. */
  public long get(int i, int j) {
    return i < 0 || i >= stride ? 0 : packed.get(i + stride * j);
  }

  /** The polynomial in y that is left at this x. */
  Univariate fibre(long x) {
    FiniteField field = packed.field();
    return Univariate.of(
        field, degree() + 1, j -> Univariate.of(field, stride, i -> get(i, j)).at(x));
  }

  /** The curve with 1/x and 1/y for x and y, made monic. */
  PlaneCurve twisted() {
    int e = degree();
    return with(
        Univariate.of(packed.field(), stride * (e + 1), k -> get(e - k % stride, e - k / stride))
            .monic());
  }

  /** The curve with each coefficient raised to p^times. */
  PlaneCurve frobenius(int times) {
    return with(packed.map(packed.field(), x -> packed.field().frobenius(x, times)));
  }

  /** The quotient, or empty unless the division is exact. */
  Optional<PlaneCurve> divide(PlaneCurve divisor) {
    PlaneCurve quotient = with(packed.divide(divisor.packed));
    // If no power of x reaches the stride, the packed product is the true one.
    return quotient.degreeInX() + divisor.degreeInX() < stride
            && divisor.packed.multiply(quotient.packed).equals(packed)
        ? Optional.of(quotient)
        : Optional.empty();
  }

  PlaneCurve with(Univariate other) {
    return new PlaneCurve(other, stride);
  }

  private int degreeInX() {
    return IntStream.rangeClosed(0, packed.degree())
        .filter(k -> packed.get(k) != 0)
        .map(k -> k % stride)
        .max()
        .orElse(0);
  }
}
