package ppcat.catalogue.scan;

import java.math.BigInteger;
import java.util.Iterator;
import java.util.function.Supplier;
import ppcat.trinomial.Column;

/** The rows of several cursors in turn. Each is opened when it is reached. */
final class ChainedPairs implements PairCursor {
  private final Iterator<Supplier<PairCursor>> cursors;
  private PairCursor current = StoredPairs.none();

  ChainedPairs(Iterator<Supplier<PairCursor>> cursors) {
    this.cursors = cursors;
  }

  @Override
  public boolean next() {
    while (!current.next()) {
      if (!cursors.hasNext()) {
        return false;
      }
      current = cursors.next().get();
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
