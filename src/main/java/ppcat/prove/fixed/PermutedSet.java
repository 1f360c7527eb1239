package ppcat.prove.fixed;

/** What an expression is asked to permute. */
enum PermutedSet {
  /** F_{q²}, which comes down to a map of the circle. */
  PLANE,
  /** The circle μ of the (q + 1)-th roots of unity. */
  CIRCLE,
  /** F_q. */
  LINE
}
