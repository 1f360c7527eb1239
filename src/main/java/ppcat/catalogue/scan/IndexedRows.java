package ppcat.catalogue.scan;

import java.math.BigInteger;
import java.util.Iterator;
import java.util.List;
import ppcat.field.FieldId;

/** The stored tables, through their indexes. Rows are as in {@link ppcat.catalogue.census.Rows}. */
public interface IndexedRows {
  /** The index of pair or of orbit on is_pp, predicted, cond1, n and p. */
  enum VerdictIndex {
    PAIR_BY_VERDICT,
    ORBIT_BY_VERDICT
  }

  /** The rows of pair with this a and a b in a range, in the order of b. */
  Iterator<long[]> pairs(FieldId id, long aCode, long firstBCode, long lastBCode);

  /** The rows with the known values in the index's columns. */
  Iterator<long[]> find(VerdictIndex index, PartialRow verdict);

  /** How many rows {@link #find} would give. */
  long count(VerdictIndex index, PartialRow verdict);

  /** What it finds in orbit, in order, in parts that several threads may read at once. */
  List<Iterable<long[]>> orbitsInParts(PartialRow verdict);

  /** The pairs that the table field has on record as decided. */
  BigInteger pairsDecided(FieldId id);
}
