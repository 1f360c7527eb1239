package ppcat.prove.fixed.curve;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import ppcat.algebra.ConwayField;
import ppcat.algebra.Factoring;
import ppcat.algebra.FieldSpec;
import ppcat.algebra.FiniteField;
import ppcat.algebra.Univariate;

/**
 * An irreducible factor of a map's curve over the field of its coefficients. It is the product of
 * some conjugate components, which φ fixes for the same n.
 *
 * @param count the number of those components
 * @param fixed the n for which φ fixes them
 * @param component one of them, over a field in which it was seen to have a simple point
 * @param isByPatterns whether its fibres certified it, rather than a branch
 * @param fibres those that certified it, or the one with the branch
 */
public record CurveFactor(
    PlaneCurve product,
    int count,
    Periodic fixed,
    PlaneCurve component,
    boolean isByPatterns,
    List<CurveFactor.Fibre> fibres) {
  /** The largest field whose logarithms are listed, only to print a component. */
  private static final int LARGEST_LISTED = 1 << 14;

  /** The degrees of the irreducible factors that the curve has over a field, at one x in it. */
  public record Fibre(ConwayField field, long x, List<Integer> degrees) {}

  /** The degree of each component, in x and in y. */
  public int degree() {
    return product.degree() / count;
  }

  /** The degree over F_p of the field with the simple point. */
  public int pointDegree() {
    return component.packed().field().degree();
  }

  /** A component over the least field that holds it and the map; empty if that field is large. */
  public Optional<PlaneCurve> inItsLeastField() {
    ConwayField base = (ConwayField) product.packed().field();
    FieldSpec spec = new FieldSpec(base.p(), base.degree() * count);
    if (spec.size() > LARGEST_LISTED) {
      return Optional.empty();
    }
    ConwayField least = new ConwayField(spec.p(), spec.degree());
    FiniteField found = component.packed().field();
    int[] conway = spec.modulus();
    Univariate modulus = Univariate.of(found, conway.length, i -> found.constant(conway[i]));
    long root = found.negate(Factoring.split(modulus, 1, new SplittableRandom(1)).get(0).get(0));
    Map<Long, Long> handles = new HashMap<>(Map.of(0L, 0L));
    for (long log = 0, x = 1; log < spec.size() - 1; log++, x = found.multiply(x, root)) {
      handles.put(x, ConwayField.ofLog(log));
    }
    PlaneCurve image =
        component.with(component.packed().map(least, x -> Objects.requireNonNull(handles.get(x))));
    // Another root of the modulus gives a conjugate over F_p, which may belong to another factor.
    PlaneCurve whole = product.with(least.from(base, product.packed()));
    return IntStream.range(0, base.degree())
        .mapToObj(image::frobenius)
        .filter(each -> whole.divide(each).isPresent())
        .findFirst();
  }
}
