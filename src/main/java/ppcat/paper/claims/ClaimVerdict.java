package ppcat.paper.claims;

import java.util.Locale;

/** How a derived result compares with the printed one, from best to worst. */
public enum ClaimVerdict {
  /** The derived and the printed value are equal, or the stated fact holds. */
  EXACT,
  /** One value is the negative of the other. */
  UP_TO_SIGN,
  /** The values differ by factors that the case assumes to be nonzero. */
  UP_TO_UNIT,
  /** The values are equal only after a reduction that the paper does not state. */
  AFTER_REDUCTION,
  /** None of the above. */
  FAILS;

  /** The name in lower case, as output shows it. */
  public String label() {
    return name().toLowerCase(Locale.ROOT);
  }
}
