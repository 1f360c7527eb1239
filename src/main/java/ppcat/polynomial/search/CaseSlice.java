package ppcat.polynomial.search;

import java.io.Serializable;
import java.util.List;

/**
 * What one stretch of cases gave.
 *
 * @param cells how many cells of the box it covered
 * @param permutations the values of the parameters for each, if the order keeps them
 * @param forms the key of each one's canonical form, if the order finds classes
 */
record CaseSlice(long cells, CaseTally tally, List<long[]> permutations, List<long[]> forms)
    implements Serializable {}
