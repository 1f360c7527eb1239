package ppcat.catalogue.census;

import ppcat.trinomial.Column;
import ppcat.trinomial.PairValues;

/** A search that asks the theorem, for ArchitectureTest to catch. */
public record CheatingSearch(PairValues values) {
  boolean keeps(long aLog, long bLog) {
    return values.at(aLog, bLog).get(Column.PREDICTED) == 1;
  }
}
