package ppcat.search;

/** What is found of the polynomial for one choice of its parameters. */
public enum CaseVerdict {
  /** The polynomial permutes, or has whatever other property was asked. */
  MATCHES,
  FAILS,
  /** A coefficient, an exponent or a value of the polynomial does not exist. */
  UNDEFINED;

  public static CaseVerdict of(boolean matches) {
    return matches ? MATCHES : FAILS;
  }
}
