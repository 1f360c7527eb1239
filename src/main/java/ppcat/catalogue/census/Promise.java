package ppcat.catalogue.census;

/**
 * Which orbits a field's rows are sure to include. A query may take its answer from the stored
 * orbits only where the promise covers every pair that it wants.
 */
public enum Promise {
  /** The orbits that permute, or meet cond1 or alt_cond1. Every method keeps these. */
  PERMUTATIONS,
  /** The orbits of {@link #PERMUTATIONS}, and all with disc_squares = 0. */
  WILLIAMS_SURVIVORS,
  EVERY_ORBIT;

  /** The promise of a row of the table field. An unknown method promises the least. */
  public static Promise recorded(Depth depth, String method) {
    return depth != Depth.CENSUS
        ? EVERY_ORBIT
        : CensusMethod.recordedAs(method).map(CensusMethod::promise).orElse(PERMUTATIONS);
  }
}
