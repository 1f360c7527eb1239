package ppcat.catalogue.scan;

import java.math.BigInteger;
import java.util.Collections;
import java.util.PrimitiveIterator;
import java.util.function.IntFunction;
import java.util.function.LongFunction;
import ppcat.trinomial.Column;

/** The rows of one cursor for each of some numbers, in turn. Each is opened when it is reached. */
final class ChainedPairs implements PairCursor {
  private final PrimitiveIterator.OfLong numbers;
  private final LongFunction<PairCursor> open;
  private PairCursor current = new StoredPairs(Collections.emptyIterator());

  ChainedPairs(PrimitiveIterator.OfLong numbers, LongFunction<PairCursor> open) {
    this.numbers = numbers;
    this.open = open;
  }

  /** Chains the cursors for the numbers from 0 to one below the count. */
  static PairCursor of(int count, IntFunction<PairCursor> open) {
    return count == 1
        ? open.apply(0)
        : new ChainedPairs(Intervals.range(0, count - 1).iterator(), i -> open.apply((int) i));
  }

  @Override
  public boolean next() {
    while (!current.next()) {
      if (!numbers.hasNext()) {
        return false;
      }
      current = open.apply(numbers.nextLong());
    }
    return true;
  }

  @Override
  public long get(Column column) {
    return current.get(column);
  }

  @Override
  public BigInteger pairs() {
    return current.pairs();
  }
}
