package ppcat.search.measure;

import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import ppcat.algebra.Interpolation;
import ppcat.algebra.LogField;
import ppcat.language.eval.Measure;
import ppcat.language.eval.Term;
import ppcat.language.tree.Builtin;
import ppcat.language.tree.Node;
import ppcat.search.CasePolynomial;
import ppcat.search.ReducedPolynomial;

/**
 * degree(E) and algebraic_degree(E), from the terms of the reduced polynomial. Those of 0 are 0.
 */
record Degrees(Node.Call call, CasePolynomial f) implements Measure {
  private static final double MOST_STEPS_TO_INTERPOLATE = 4e9;

  @Override
  public long upTo(long bound) {
    if (!f.decider().load()) {
      return Term.UNDEFINED;
    }
    int p = f.domain().p();
    return exponents()
        .map(exponent -> call.function() == Builtin.DEGREE ? exponent : digitSum(exponent, p))
        .max()
        .orElse(0);
  }

  /** Whether a polynomial multiplies out to an additive one and a constant. */
  static boolean isAffine(CasePolynomial f) {
    int p = f.domain().p();
    return f.reduced()
        .filter(terms -> exponentsOf(terms).allMatch(exponent -> digitSum(exponent, p) <= 1))
        .isPresent();
  }

  private static LongStream exponentsOf(ReducedPolynomial terms) {
    return IntStream.range(0, terms.terms()).mapToLong(terms::exponent);
  }

  /** What does not multiply out is interpolated from its values. */
  private LongStream exponents() {
    Optional<ReducedPolynomial> terms = f.reduced();
    if (terms.isPresent()) {
      return exponentsOf(terms.get());
    } else if (f.field().units() >= 1 << 22
        || Interpolation.steps(f.field()) > MOST_STEPS_TO_INTERPOLATE) {
      throw call.error(
          "for %s this has too many terms to multiply out or to interpolate".formatted(f.domain()));
    }
    long[] logs = Interpolation.coefficients(f.field(), f::valueAt);
    return LongStream.range(0, logs.length)
        .filter(exponent -> logs[(int) exponent] != LogField.ZERO);
  }

  private static long digitSum(long number, int p) {
    return number == 0 ? 0 : number % p + digitSum(number / p, p);
  }
}
