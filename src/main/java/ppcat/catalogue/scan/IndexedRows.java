package ppcat.catalogue.scan;

import java.math.BigInteger;
import java.util.Iterator;
import java.util.List;
import ppcat.field.FieldId;

/** The stored tables, through their indexes. Rows are as in {@link ppcat.census.Rows}. */
public interface IndexedRows {
  /** The rows of pair with this a and a b in a range, in the order of b. */
  Iterator<long[]> pairs(FieldId id, long aCode, long firstBCode, long lastBCode);

  /** The rows of pair with the known p, n, is_pp, predicted and cond1. */
  Iterator<long[]> pairsByVerdict(PartialRow verdict);

  /** The rows of orbit with the known p, n, is_pp, predicted and cond1. */
  Iterator<long[]> orbitsByVerdict(PartialRow verdict);

  /**
   * The same rows in order, in parts that several threads may read at once if there are several.
   */
  List<Iterable<long[]>> orbitsByVerdictInParts(PartialRow verdict);

  /** How many rows {@link #orbitsByVerdict} would give. */
  long countOrbits(PartialRow verdict);

  /** How many rows {@link #pairsByVerdict} would give. */
  long countPairs(PartialRow verdict);

  /** The pairs that the table field has on record as decided. */
  BigInteger pairsDecided(FieldId id);
}
