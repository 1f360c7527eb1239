package ppcat.catalogue.scan;

import java.math.BigInteger;
import java.util.Iterator;
import ppcat.field.FieldId;
import ppcat.trinomial.Column;

/**
 * Rows that need no computing: those of the table pair, or those that {@link PairCounts} has added
 * up.
 */
final class StoredPairs implements PairCursor {
  private final Iterator<long[]> rows;
  private final BigInteger pairsEach;
  private long[] row = {};

  StoredPairs(Iterator<long[]> rows) {
    this(rows, BigInteger.ONE);
  }

  StoredPairs(Iterator<long[]> rows, BigInteger pairsEach) {
    this.rows = rows;
    this.pairsEach = pairsEach;
  }

  /** Every pair of a box, with one search of the index for each a and each range of b. */
  static PairCursor box(IndexedRows store, FieldId id, Intervals aCodes, Intervals bCodes) {
    return new ChainedPairs(
        aCodes.iterator(),
        a ->
            ChainedPairs.of(
                bCodes.ranges(),
                i -> new StoredPairs(store.pairs(id, a, bCodes.first(i), bCodes.last(i)))));
  }

  @Override
  public boolean next() {
    boolean found = rows.hasNext();
    row = found ? rows.next() : row;
    return found;
  }

  @Override
  public long get(Column column) {
    return row[column.index()];
  }

  @Override
  public BigInteger pairs() {
    return pairsEach;
  }
}
