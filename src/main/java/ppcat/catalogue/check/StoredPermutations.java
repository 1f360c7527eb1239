package ppcat.catalogue.check;

import java.util.Arrays;
import java.util.BitSet;
import java.util.function.LongFunction;
import java.util.stream.LongStream;
import ppcat.catalogue.census.ClassIndex;
import ppcat.catalogue.census.Depth;
import ppcat.catalogue.file.StoredRows;
import ppcat.catalogue.scan.StoredField;
import ppcat.trinomial.Column;

/** The permutations of a field as the catalogue has them, ready for any thread to look up. */
record StoredPermutations(LongFunction<long[]> partners) {
  static StoredPermutations of(StoredField field, StoredRows stored) {
    return field.depth() == Depth.PAIRS ? fromPairs(field, stored) : fromOrbits(field, stored);
  }

  /** The logs of the b that make a permutation with this a, in ascending order. */
  long[] with(long aLog) {
    return partners.apply(aLog);
  }

  private static StoredPermutations fromPairs(StoredField field, StoredRows stored) {
    int units = Math.toIntExact(field.id().units());
    BitSet[] byA = new BitSet[units];
    Arrays.setAll(byA, aLog -> new BitSet());
    stored.forEachPermutingPair(
        field.id(),
        row ->
            byA[Math.floorMod(row[Column.A_LOG.index()], units)].set(
                Math.floorMod(row[Column.B_LOG.index()], units)));
    return new StoredPermutations(aLog -> byA[(int) aLog].stream().asLongStream().toArray());
  }

  private static StoredPermutations fromOrbits(StoredField field, StoredRows stored) {
    ClassIndex index = ClassIndex.byA(field.trinomials());
    stored.forEachPermutingOrbit(field.id(), index::add);
    return new StoredPermutations(
        aLog -> {
          LongStream.Builder bLogs = LongStream.builder();
          index.forEachPartner(aLog, (bLog, orbit) -> bLogs.add(bLog));
          long[] sorted = bLogs.build().toArray();
          Arrays.sort(sorted);
          return sorted;
        });
  }
}
