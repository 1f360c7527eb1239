package ppcat.polynomial;

/** What the decider says of the polynomial for one choice of its parameters. */
public enum CaseVerdict {
  PERMUTES,
  COLLIDES,
  /** A coefficient, an exponent or a value of the polynomial does not exist. */
  UNDEFINED,
  /** Only from a trial for an estimate, which stops once a long walk looks like a permutation. */
  UNFINISHED;

  static CaseVerdict of(boolean permutes) {
    return permutes ? PERMUTES : COLLIDES;
  }

  static CaseVerdict ofWalk(long repeat) {
    return repeat == ImageWalk.UNFINISHED ? UNFINISHED : of(repeat == ImageWalk.NO_REPEAT);
  }
}
