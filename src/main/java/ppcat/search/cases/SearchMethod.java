package ppcat.search.cases;

/** How a search gets from the cases to their verdicts. The results are the same. */
public enum SearchMethod {
  /** Every case is decided, one at a time. */
  PLAIN,
  /** Every case, with the sieve but no symmetry. */
  SIEVE,
  /** One case of each orbit, with the sieve. */
  ORBITS
}
