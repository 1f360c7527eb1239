package ppcat.conjecture;

import java.util.Arrays;
import java.util.BitSet;
import java.util.function.LongFunction;
import java.util.stream.LongStream;
import ppcat.catalogue.StoredRows;
import ppcat.catalogue.model.ClassIndex;
import ppcat.catalogue.model.Depth;
import ppcat.catalogue.model.StoredField;
import ppcat.trinomial.Column;

/** The permutations of a field as the catalogue has them, ready for any thread to look up. */
final class Permutations {
  private final LongFunction<long[]> partners;

  private Permutations(LongFunction<long[]> partners) {
    this.partners = partners;
  }

  static Permutations of(StoredField field, StoredRows stored) {
    return field.depth() == Depth.PAIRS ? fromPairs(field, stored) : fromOrbits(field, stored);
  }

  /** The logs of the b that make a permutation with this a, in ascending order. */
  long[] with(long aLog) {
    return partners.apply(aLog);
  }

  private static Permutations fromPairs(StoredField field, StoredRows stored) {
    int units = Math.toIntExact(field.id().units());
    BitSet[] byA = new BitSet[units];
    Arrays.setAll(byA, aLog -> new BitSet());
    stored.forEachPermutingPair(
        field.id(),
        row ->
            byA[Math.floorMod(row[Column.A_LOG.index()], units)].set(
                Math.floorMod(row[Column.B_LOG.index()], units)));
    return new Permutations(aLog -> byA[(int) aLog].stream().asLongStream().toArray());
  }

  private static Permutations fromOrbits(StoredField field, StoredRows stored) {
    ClassIndex index = ClassIndex.byA(field.trinomials());
    stored.forEachPermutingOrbit(field.id(), index::add);
    return new Permutations(
        aLog -> {
          LongStream.Builder bLogs = LongStream.builder();
          index.forEachPartner(aLog, (bLog, orbit) -> bLogs.add(bLog));
          long[] sorted = bLogs.build().toArray();
          Arrays.sort(sorted);
          return sorted;
        });
  }
}
