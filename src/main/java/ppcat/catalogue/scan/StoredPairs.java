package ppcat.catalogue.scan;

import java.util.Collections;
import java.util.Iterator;
import java.util.PrimitiveIterator;
import ppcat.field.FieldId;
import ppcat.trinomial.Column;

/** Rows read from the table pair. */
abstract class StoredPairs implements PairCursor {
  private Iterator<long[]> batch = Collections.emptyIterator();
  private long[] row = {};

  static PairCursor none() {
    return listed(Collections.emptyIterator());
  }

  static PairCursor listed(Iterator<long[]> rows) {
    return new StoredPairs() {
      @Override
      boolean hasBatch() {
        return rows.hasNext();
      }

      @Override
      Iterator<long[]> nextBatch() {
        return rows;
      }
    };
  }

  static PairCursor box(IndexedRows store, FieldId id, Intervals aCodes, Intervals bCodes) {
    PrimitiveIterator.OfLong as = aCodes.iterator();
    return new StoredPairs() {
      private long a;
      private int bRange;

      @Override
      boolean hasBatch() {
        return !bCodes.isEmpty() && (bRange > 0 || as.hasNext());
      }

      @Override
      Iterator<long[]> nextBatch() {
        a = bRange == 0 ? as.nextLong() : a;
        Iterator<long[]> rows = store.pairs(id, a, bCodes.first(bRange), bCodes.last(bRange));
        bRange = (bRange + 1) % bCodes.ranges();
        return rows;
      }
    };
  }

  abstract boolean hasBatch();

  abstract Iterator<long[]> nextBatch();

  @Override
  public boolean next() {
    while (!batch.hasNext()) {
      if (!hasBatch()) {
        return false;
      }
      batch = nextBatch();
    }
    row = batch.next();
    return true;
  }

  @Override
  public long get(Column column) {
    return row[column.index()];
  }
}
