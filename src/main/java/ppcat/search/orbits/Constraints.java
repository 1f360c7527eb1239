package ppcat.search.orbits;

import java.util.Arrays;
import java.util.function.Predicate;
import ppcat.algebra.Domain;
import ppcat.algebra.FieldSpec;
import ppcat.algebra.Residues;
import ppcat.language.eval.TermCompiler;

/**
 * The linear forms that {@link Weights} works with, and what it has required of them so far. A form
 * has a coefficient mod N for the λ of each parameter that moves, and then for each X or bound
 * element.
 */
final class Constraints {
  /** The weight of a value that is always 0 or undefined, and so has every weight. */
  static final long[] ANY = {};

  final long[] zero;
  private final long units;
  private final Domain domain;
  private final Predicate<SymmetryRule> heeds;
  private final Translations solutions;
  private int unknownsInUse;

  /** x ↦ x^{p^i} fixes every constant so far, exactly when this divides i. */
  private int frobeniusStep = 1;

  Constraints(TermCompiler compiler, int parameters, int others, Predicate<SymmetryRule> heeds) {
    this.heeds = heeds;
    domain = compiler.domain();
    units = compiler.field().units();
    zero = new long[parameters + others];
    solutions = Translations.all(zero.length, units);
    unknownsInUse = parameters;
  }

  @SuppressWarnings({"ReferenceEquality", "ArrayEquals"})
  static boolean isAny(long[] weight) {
    return weight == ANY;
  }

  long[] unit(int index) {
    long[] weight = zero.clone();
    weight[index] = 1 % units;
    return weight;
  }

  /**
   * A λ of its own for an X or a bound element. Once they run out, that variable stays as it is.
   */
  long[] fresh() {
    return unknownsInUse < zero.length ? unit(unknownsInUse++) : zero;
  }

  long[] plus(long[] x, long[] y) {
    if (isAny(x) || isAny(y)) {
      return ANY;
    }
    long[] sum = x.clone();
    Translations.addMultiple(sum, y, 1, units);
    return sum;
  }

  /** The weight of a power. A power of 0 may be 1. */
  long[] times(long[] weight, long exponent) {
    return isAny(weight) ? zero : Translations.times(weight, Math.floorMod(exponent, units), units);
  }

  /** Requires two weights to be equal, and returns what they then are. */
  long[] equal(SymmetryRule rule, long[] x, long[] y) {
    if (isAny(x) || isAny(y)) {
      return isAny(x) ? y : x;
    }
    if (!Arrays.equals(x, y) && heeds.test(rule)) {
      solutions.constrain(plus(x, times(y, -1)));
    }
    return x;
  }

  /** Requires g^weight to be a root of unity of this order. */
  void hasOrder(SymmetryRule rule, long[] weight, long order) {
    equal(rule, times(weight, order), zero);
  }

  /** Requires Frobenius to fix the element with this log. */
  void fix(long log) {
    int step = frobeniusStep;
    while (domain.degree() % step != 0
        || Residues.multiply(log, new FieldSpec(domain.p(), step).size(), units) != log) {
      step += frobeniusStep;
    }
    frobeniusStep = heeds.test(SymmetryRule.CONSTANT) ? step : frobeniusStep;
  }

  /** Rules out Frobenius, for a constant whose value is not known here. */
  void fixEverything() {
    frobeniusStep = domain.degree();
  }

  Symmetry symmetry(int parameters) {
    long multiplier = new FieldSpec(domain.p(), frobeniusStep).size() % units;
    return new Symmetry(
        new Level(0, parameters, solutions, zero.length, units),
        multiplier,
        domain.degree() / frobeniusStep);
  }
}
