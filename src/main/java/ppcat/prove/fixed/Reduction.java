package ppcat.prove.fixed;

import java.util.List;
import java.util.SortedSet;
import ppcat.algebra.ConwayField;
import ppcat.algebra.NumberTheory;
import ppcat.algebra.Univariate;
import ppcat.language.tree.Node;
import ppcat.language.tree.Rewriter;
import ppcat.prove.QExponent;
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
 * @param irregular the n for which the reduction may not hold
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
