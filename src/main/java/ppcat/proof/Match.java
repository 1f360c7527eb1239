package ppcat.proof;

import java.util.List;

/**
 * How a derived value compares with a printed one.
 *
 * @param factor derived = factor · printed, or 1 if the verdict is {@link Verdict#FAILS}
 */
record Match(Verdict verdict, Fraction factor) {
  /**
   * Tries equality, then the opposite sign, then powers of the units.
   *
   * @param units polynomials that the case assumes to be nonzero
   * @param relations polynomials that the paper, at this point, says are zero
   */
  static Match of(
      Fraction derived, Fraction printed, List<Polynomial> units, List<Polynomial> relations) {
    Polynomial left = derived.numerator().times(printed.denominator());
    Polynomial right = printed.numerator().times(derived.denominator());
    if (!relations.isEmpty()) {
      if (derived.denominator().times(printed.denominator()).modulo(relations).isZero()) {
        throw new ArithmeticException("division by zero");
      }
      left = left.modulo(relations);
      right = right.modulo(relations);
    }
    Fraction one = Fraction.of(left.constant(1));
    if (left.equals(right)) {
      return new Match(Verdict.EXACT, one);
    }
    if (left.equals(right.negate())) {
      return new Match(Verdict.UP_TO_SIGN, one.negate());
    }
    Fraction factor = one;
    for (Polynomial unit : units) {
      Polynomial.Stripped above = left.strip(unit);
      Polynomial.Stripped below = right.strip(unit);
      factor = factor.times(Fraction.of(unit).power(above.multiplicity() - below.multiplicity()));
      left = above.rest();
      right = below.rest();
    }
    if (left.equals(right) || left.equals(right.negate())) {
      return new Match(Verdict.UP_TO_UNIT, left.equals(right) ? factor : factor.negate());
    }
    return new Match(Verdict.FAILS, one);
  }
}
