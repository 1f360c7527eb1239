package ppcat.paper.claims;

import java.util.List;
import ppcat.algebra.multi.F3Polynomial;
import ppcat.algebra.multi.F3RationalFunction;

/**
 * How a derived value compares with a printed one.
 *
 * @param factor derived = factor · printed, or 1 if the verdict is {@link ClaimVerdict#FAILS}
 */
record PrintMatch(ClaimVerdict verdict, F3RationalFunction factor) {
  /**
   * Tries equality, then the opposite sign, then powers of the units.
   *
   * @param units polynomials that the case assumes to be nonzero
   * @param relations polynomials that the paper, at this point, says are zero
   */
  static PrintMatch of(
      F3RationalFunction derived,
      F3RationalFunction printed,
      List<F3Polynomial> units,
      List<F3Polynomial> relations) {
    F3Polynomial left = derived.numerator().times(printed.denominator());
    F3Polynomial right = printed.numerator().times(derived.denominator());
    if (!relations.isEmpty()) {
      if (derived.denominator().times(printed.denominator()).modulo(relations).isZero()) {
        throw new ArithmeticException("division by zero");
      }
      left = left.modulo(relations);
      right = right.modulo(relations);
    }
    F3RationalFunction one = F3RationalFunction.of(left.constant(1));
    if (left.equals(right)) {
      return new PrintMatch(ClaimVerdict.EXACT, one);
    }
    if (left.equals(right.negate())) {
      return new PrintMatch(ClaimVerdict.UP_TO_SIGN, one.negate());
    }
    F3RationalFunction factor = one;
    for (F3Polynomial unit : units) {
      F3Polynomial.Stripped above = left.strip(unit);
      F3Polynomial.Stripped below = right.strip(unit);
      factor =
          factor.times(
              F3RationalFunction.of(unit).power(above.multiplicity() - below.multiplicity()));
      left = above.rest();
      right = below.rest();
    }
    if (left.equals(right) || left.equals(right.negate())) {
      return new PrintMatch(ClaimVerdict.UP_TO_UNIT, left.equals(right) ? factor : factor.negate());
    }
    return new PrintMatch(ClaimVerdict.FAILS, one);
  }
}
