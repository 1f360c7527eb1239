package ppcat.prove.fixed.curve;

/**
 * An irreducible factor of a map's curve over the field of its coefficients. It is the product of
 * some conjugate components, which φ fixes for the same n.
 *
 * @param count the number of those components
 * @param fixed the n for which φ fixes them
 * @param pointDegree the degree over F_p of a field in which a component was seen to have a simple
 *     point
 * @param isByPatterns whether its fibres certified it, rather than a branch
 */
public record CurveFactor(
    PlaneCurve product, int count, Periodic fixed, int pointDegree, boolean isByPatterns) {
  /** The degree of each component, in x and in y. */
  public int degree() {
    return product.degree() / count;
  }
}
