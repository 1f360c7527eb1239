package ppcat.search.cases;

/** All that a search makes of one choice of the parameters. */
public enum CaseOutcome {
  LEFT_OUT("it does not meet --given"),
  UNDEFINED("its polynomial is undefined"),
  NEITHER("it is no match"),
  CONDITION_ONLY("it is no match, and meets the condition"),
  PROPERTY_ONLY("it is a match, and fails the condition"),
  /** A match that meets the condition, or any match if there is no condition. */
  BOTH("it is a match");

  final String words;

  CaseOutcome(String words) {
    this.words = words;
  }

  static CaseOutcome of(boolean matches, boolean meetsCondition) {
    return matches
        ? (meetsCondition ? BOTH : PROPERTY_ONLY)
        : (meetsCondition ? CONDITION_ONLY : NEITHER);
  }

  boolean matches() {
    return this == BOTH || this == PROPERTY_ONLY;
  }

  boolean meetsCondition() {
    return this == BOTH || this == CONDITION_ONLY;
  }
}
