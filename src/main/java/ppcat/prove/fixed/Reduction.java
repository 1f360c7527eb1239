package ppcat.prove.fixed;

import java.util.ArrayList;
import java.util.List;
import java.util.SortedSet;
import java.util.function.UnaryOperator;
import ppcat.algebra.ConwayField;
import ppcat.algebra.Factoring;
import ppcat.algebra.NumberTheory;
import ppcat.algebra.Univariate;
import ppcat.language.tree.Node;
import ppcat.language.tree.Rewriter;
import ppcat.prove.fixed.curve.PatchedMap;
import ppcat.prove.fixed.curve.Periodic;
import ppcat.prove.fixed.curve.RationalMap;

/**
 * The map that settles whether an expression permutes a set, for the n of one class.
 *
 * <p>On F_{q²} the expression is f(0) + x^r·h(z), where z^v = x^{q−1}. It permutes just when r is
 * prime to q − 1, h has no root on the circle, and z^{vr}·h(z)^{q−1} permutes the circle. On the
 * circle or the line it is the map h itself, at x = z^v.
 *
 * @param conjugation for these n, the q-th power of a coefficient is its power p^conjugation
 * @param roots the irreducible factors of h that no patch covers
 * @param voids the points that a patch would cover, but where the expression is undefined, or on
 *     the plane equal to f(0)
 * @param irregular the n for which all this may not hold
 */
record Reduction(
    PermutedSet set,
    int conjugation,
    long r,
    long v,
    boolean hasConstantTerm,
    RationalMap h,
    List<Univariate> roots,
    List<Univariate> voids,
    PatchedMap map,
    SortedSet<Integer> irregular) {
  /** Throws {@link NoValue} if the expression has none for these n. */
  static Reduction of(Node expression, PermutedSet set, ConwayField field, int conjugation) {
    long v = set == PermutedSet.LINE ? 1 : denominator(expression, field.p());
    SymbolicEvaluator evaluator = new SymbolicEvaluator(field, set, conjugation, v);
    boolean isPlane = set == PermutedSet.PLANE;
    GradedSum shift = isPlane ? evaluator.negate(evaluator.atZero(expression)) : GradedSum.ZERO;
    GradedSum generic = evaluator.at(expression, null).add(shift);
    long r = generic.parts().isEmpty() ? (isPlane ? 1 : 0) : generic.onlyTerm(expression).getKey();
    RationalMap zero = RationalMap.monomial(field, 0, 0);
    RationalMap h = generic.parts().getOrDefault(r, zero);
    UnaryOperator<RationalMap> mapOf =
        value ->
            !isPlane || value.isZero()
                ? value
                : evaluator
                    .conjugate(GradedSum.of(r, value))
                    .onlyTerm(expression)
                    .getValue()
                    .multiply(value.reciprocal());
    RationalMap map = mapOf.apply(h);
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
    List<PatchedMap.Patch> patches = new ArrayList<>();
    List<Univariate> voids = new ArrayList<>();
    for (Univariate points : special) {
      Periodic present =
          PatchedMap.rootsIn(points, set != PermutedSet.LINE).and(classOf(field, conjugation));
      if (present.isEmpty()) {
        continue;
      }
      try {
        GradedSum there = evaluator.at(expression, points).add(shift);
        if (!there.parts().isEmpty() && there.onlyTerm(expression).getKey() != r) {
          throw expression.error(GradedSum.differentDegrees(r, there.parts().firstKey()));
        }
        RationalMap value = there.parts().getOrDefault(r, zero);
        if (isPlane && value.numerator().isMultipleOf(points)) {
          throw new NoValue();
        }
        patches.add(new PatchedMap.Patch(points, mapOf.apply(value), present));
      } catch (NoValue undefined) {
        voids.add(points);
      }
    }
    List<Univariate> roots =
        new ArrayList<>(isPlane && !h.isZero() ? Factoring.irreducibles(h.numerator()) : List.of());
    roots.removeAll(special);
    if (isPlane && r == 0 && field.p() == 2) {
      // Only there is 0 prime to q − 1.
      evaluator.irregular.add(1);
    }
    PatchedMap patched = new PatchedMap(field, set != PermutedSet.LINE, map, patches);
    return new Reduction(
        set,
        conjugation,
        r,
        v,
        !shift.parts().isEmpty(),
        h,
        roots,
        voids,
        patched,
        evaluator.irregular);
  }

  /** The common denominator of the fractions mod q + 1 in a closed form. */
  static long denominator(Node tree, int p) {
    return Rewriter.parts(tree, Node.Remainder.class).stream()
        .mapToLong(residue -> QExponent.of(residue, p).denominator())
        .reduce(1, NumberTheory::lcm);
  }

  /** The n for which the q-th power of each element of a field is its power p^conjugation. */
  static Periodic classOf(ConwayField field, int conjugation) {
    return Periodic.of(field.degree(), n -> n % field.degree() == conjugation);
  }

  /** The n for which r is prime to q − 1, or all if that is not needed. */
  Periodic coprime() {
    if (set != PermutedSet.PLANE) {
      return Periodic.ALWAYS;
    }
    return r == 0 ? Periodic.NEVER : Periodic.primeTo(r, map.field().p(), -1);
  }

  /** The n for which some of these points lie in the domain. */
  Periodic meeting(List<Univariate> points) {
    return points.stream()
        .map(each -> PatchedMap.rootsIn(each, map.isOnCircle()))
        .reduce(Periodic.NEVER, Periodic::or);
  }
}
