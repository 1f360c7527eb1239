package ppcat.search.check;

/** Where check's verdicts come from, with the words for its cases. */
public enum VerdictSource {
  /** Pairs are ordered by their codes. */
  CATALOGUE("pair", "smallest"),
  /** Cases are ordered as the search meets them. */
  SEARCH("case", "first");

  public final String noun;
  final String earliest;

  VerdictSource(String noun, String earliest) {
    this.noun = noun;
    this.earliest = earliest;
  }
}
