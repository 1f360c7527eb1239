package ppcat.search.additive;

/** The reasons for which {@link Shifts} limits a translation. Tests drop each, to show its need. */
enum ShiftRule {
  /** All factors of a product but one must stay the same. */
  COFACTORS,
  /**
   * The remaining factor must stay the same too, if the others have X, or if its shift matters and
   * they are not known.
   */
  FACTOR,
  /** The base of a power must stay the same, unless the exponent is a power of p. */
  POWER,
  /** A negative power is undefined at 0, even if it is a power of p elsewhere. */
  POLE,
  /** The argument of a trace must stay in the larger field. */
  TRACE,
  /** A parameter must stay in its set, and no set may change. */
  SET,
  /** A measure or a root test has its own X, which does not move. */
  OWN_X,
  /** The operands of anything else must stay the same. */
  OTHER
}
