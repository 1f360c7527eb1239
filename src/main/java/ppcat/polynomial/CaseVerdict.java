package ppcat.polynomial;

/** What the decider says of the polynomial for one choice of its parameters. */
public enum CaseVerdict {
  PERMUTES,
  COLLIDES,
  /** A coefficient, an exponent or a value of the polynomial does not exist. */
  UNDEFINED;

  static CaseVerdict of(boolean permutes) {
    return permutes ? PERMUTES : COLLIDES;
  }
}
