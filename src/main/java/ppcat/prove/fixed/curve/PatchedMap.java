package ppcat.prove.fixed.curve;

import java.math.BigInteger;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import ppcat.algebra.ConwayField;
import ppcat.algebra.ExtensionField;
import ppcat.algebra.FiniteField;
import ppcat.algebra.NumberTheory;
import ppcat.algebra.Univariate;
import ppcat.base.Cancellation;

/**
 * A map of the circle μ or of F_q. It is a rational function, except at the finitely many points
 * where a divisor in the user's text vanishes.
 *
 * @param field holds the coefficients
 */
public record PatchedMap(
    ConwayField field, boolean isOnCircle, RationalMap map, List<Patch> patches) {
  /**
   * The map at the roots of one irreducible polynomial.
   *
   * @param present the n for which those lie in the domain
   */
  public record Patch(Univariate points, RationalMap value, Periodic present) {}

  /** The n for which the roots of an irreducible polynomial lie on the circle, or in F_q. */
  public static Periodic rootsIn(Univariate irreducible, boolean isOnCircle) {
    FiniteField field = irreducible.field();
    Univariate root = Univariate.x(field).mod(irreducible);
    BigInteger p = BigInteger.valueOf(field.p());
    Univariate power = root;
    BitSet inside = new BitSet();
    int period = field.degree() * irreducible.degree();
    for (int n = 1; n <= period; n++) {
      Cancellation.poll();
      power = power.power(p, irreducible);
      inside.set(
          n,
          isOnCircle
              ? root.multiply(power).mod(irreducible).equals(new Univariate(field, 1))
              : power.equals(root));
    }
    return Periodic.of(period, inside::get);
  }

  /** The number of points that the patches can cover. */
  public int patchedPoints() {
    return patches.stream().mapToInt(patch -> patch.points.degree()).sum();
  }

  /**
   * The n for which the patched points take the values that the rational function leaves to them.
   * On the line ∞ counts as such a point, with the value ∞.
   */
  Periodic fillsTheGaps() {
    List<Univariate> gaps = patches.stream().map(patch -> values(patch.points, map)).toList();
    List<Univariate> taken =
        patches.stream().map(patch -> values(patch.points, patch.value)).toList();
    Univariate one = new Univariate(field, 1);
    Univariate atInfinity = isOnCircle ? one : values(Univariate.x(field), map.conjugate(0));
    return Periodic.of(
        patches.stream().mapToLong(patch -> patch.present.period()).reduce(1, NumberTheory::lcm),
        n -> product(gaps, n, atInfinity).equals(product(taken, n, one)));
  }

  /** A first factor, times those of the patches that are present. */
  private Univariate product(List<Univariate> factors, int n, Univariate first) {
    return IntStream.range(0, patches.size())
        .filter(i -> patches.get(i).present.has(n))
        .mapToObj(factors::get)
        .reduce(first, Univariate::multiply);
  }

  /** The monic polynomial whose roots are a function's finite values at these points. */
  private Univariate values(Univariate points, RationalMap function) {
    ExtensionField.Root root = ExtensionField.Root.of(field, points);
    FiniteField larger = root.field();
    Univariate product = new Univariate(larger, 1);
    long divisor = function.denominator().over(larger).at(root.value());
    if (divisor != 0) {
      long value =
          larger.multiply(
              function.numerator().over(larger).at(root.value()), larger.inverse(divisor));
      for (int i = 0; i < points.degree(); i++, value = larger.frobenius(value, field.degree())) {
        product = product.multiply(new Univariate(larger, larger.negate(value), 1));
      }
    }
    return product.over(field);
  }
}
