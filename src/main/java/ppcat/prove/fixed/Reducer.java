package ppcat.prove.fixed;

import java.util.ArrayList;
import java.util.List;
import ppcat.algebra.ConwayField;
import ppcat.algebra.Factoring;
import ppcat.algebra.Univariate;
import ppcat.language.tree.Node;
import ppcat.prove.NoValue;
import ppcat.prove.fixed.curve.PatchedMap;
import ppcat.prove.fixed.curve.Periodic;
import ppcat.prove.fixed.curve.RationalMap;

/** Finds the {@link Reduction} of one expression, for the n of one class. */
final class Reducer {
  private final Node expression;
  private final PermutedSet set;
  private final ConwayField field;
  private final int conjugation;
  private final long v;
  private final boolean isPlane;
  private final SymbolicEvaluator evaluator;

  /** −f(0) on the plane, and 0 on the circle and the line. */
  private final GradedSum shift;

  /** The expression plus the shift, at the points where no divisor vanishes. */
  private final GradedSum generic;

  private final long r;
  private final List<PatchedMap.Patch> patches = new ArrayList<>();
  private final List<Univariate> voids = new ArrayList<>();

  /** Throws {@link NoValue} if the expression has no value for the n of this class. */
  Reducer(Node expression, PermutedSet set, ConwayField field, int conjugation) {
    this.expression = expression;
    this.set = set;
    this.field = field;
    this.conjugation = conjugation;
    v = set == PermutedSet.LINE ? 1 : Reduction.denominator(expression, field.p());
    isPlane = set == PermutedSet.PLANE;
    evaluator = new SymbolicEvaluator(field, set, conjugation, v);
    try {
      shift = isPlane ? evaluator.negate(evaluator.atZero(expression)) : GradedSum.ZERO;
      generic = evaluator.at(expression, null).add(shift);
    } catch (NoValue undefined) {
      throw new NoValue(evaluator.irregular);
    }
    r = generic.parts().isEmpty() ? (isPlane ? 1 : 0) : generic.onlyTerm(expression).getKey();
  }

  Reduction reduce() {
    RationalMap h = hOf(generic);
    RationalMap map = mapOf(h);
    if (map.separable().degree() > RationalMap.HIGHEST_DEGREE) {
      throw expression.error(
          "the map has degree %s, and prove takes degrees up to %s"
              .formatted(map.separable().degree(), RationalMap.HIGHEST_DEGREE));
    }
    List<Univariate> special =
        evaluator.divisors.stream()
            .flatMap(each -> Factoring.irreducibles(each).stream())
            .distinct()
            .toList();
    special.forEach(this::addPatchOrVoid);
    List<Univariate> roots =
        new ArrayList<>(isPlane && !h.isZero() ? Factoring.irreducibles(h.numerator()) : List.of());
    roots.removeAll(special);
    if (isPlane && r == 0 && field.p() == 2) {
      // Only for q = 2 is 0 prime to q − 1.
      evaluator.irregular.add(1);
    }
    return new Reduction(
        set,
        conjugation,
        r,
        v,
        !shift.parts().isEmpty(),
        h,
        roots,
        voids,
        new PatchedMap(field, set != PermutedSet.LINE, map, patches),
        evaluator.irregular);
  }

  /** Evaluates the expression at the roots of an irreducible factor of a divisor. */
  private void addPatchOrVoid(Univariate points) {
    Periodic present =
        PatchedMap.rootsIn(points, set != PermutedSet.LINE)
            .and(Reduction.classOf(field, conjugation));
    if (present.isEmpty()) {
      return;
    }
    try {
      RationalMap value = hOf(evaluator.at(expression, points).add(shift));
      if (isPlane && value.numerator().isMultipleOf(points)) {
        voids.add(points);
      } else {
        patches.add(new PatchedMap.Patch(points, mapOf(value), present));
      }
    } catch (NoValue undefined) {
      voids.add(points);
    }
  }

  /** The h of x^r·h(z). A sum of any other form is refused. */
  private RationalMap hOf(GradedSum sum) {
    if (!sum.parts().isEmpty() && sum.onlyTerm(expression).getKey() != r) {
      throw expression.error(GradedSum.differentDegrees(r, sum.parts().firstKey()));
    }
    return sum.parts().getOrDefault(r, RationalMap.monomial(field, 0, 0));
  }

  /** The map that must permute: (x^r·h)^{q−1} on the plane, and otherwise h itself. */
  private RationalMap mapOf(RationalMap h) {
    if (!isPlane || h.isZero()) {
      return h;
    }
    GradedSum conjugate = evaluator.conjugate(GradedSum.of(r, h));
    return conjugate.onlyTerm(expression).getValue().multiply(h.reciprocal());
  }
}
