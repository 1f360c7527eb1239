package ppcat.prove.fixed.curve;

/** The steps of a proof that a test can drop, to show that each one is needed. */
public enum ProofStep {
  /** φ puts 1/x and 1/y for x and y on the circle. */
  TWIST,
  /** The roots of h are sought before anything cancels. */
  ROOTS,
  /** A factor counts as absolutely irreducible only once that is certified. */
  CERTIFICATE,
  /** The fields below the bound are decided directly. */
  SMALL_FIELDS
}
