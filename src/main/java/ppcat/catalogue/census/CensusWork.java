package ppcat.catalogue.census;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.LongConsumer;
import ppcat.base.work.PairGrid;
import ppcat.base.work.Work;
import ppcat.base.work.WorkspacePool;
import ppcat.trinomial.Orbit;
import ppcat.trinomial.Orbits;
import ppcat.trinomial.PairValues;
import ppcat.trinomial.Theorem;
import ppcat.trinomial.Trinomials;

/**
 * Depth census: every pair is decided, and few orbits are stored. A search finds those that may
 * permute, and knows nothing of the theorem. The solutions of the theorem's first conditions are
 * found apart. Each orbit of either kind is then decided on the circle.
 */
final class CensusWork implements Work<Slice> {
  private final Trinomials trinomials;
  private final Orbits orbits;
  private final OrbitSearch search;
  private final Representatives representatives;
  private final PairGrid grid;
  private final WorkspacePool<PairValues> calculators;

  CensusWork(Trinomials trinomials, OrbitSearch search) {
    this.trinomials = trinomials;
    this.search = search;
    orbits = new Orbits(trinomials);
    representatives = new Representatives(orbits);
    calculators = new WorkspacePool<>(24L * trinomials.id().q(), () -> new PairValues(trinomials));
    grid = new PairGrid(representatives.count(), orbits.scaling().bLimit(), search.pairsPerSlice());
  }

  @Override
  public long slices() {
    return grid.cells();
  }

  @Override
  public Slice run(long number) {
    PairGrid.Cell cell = grid.cell(number);

    List<long[]> rows = new ArrayList<>();
    BigInteger pairs = BigInteger.ZERO;
    for (long a = cell.fromA(); a < cell.toA(); a++) {
      long aLog = representatives.aLog(a);
      if (orbits.cycleLength(aLog) == 0) {
        continue;
      }
      SortedMap<Long, Long> sizes = new TreeMap<>();
      LongConsumer keep = keeper(aLog, cell, sizes);
      pairs = pairs.add(search.run(aLog, cell.fromB(), cell.toB(), keep));
      if (trinomials.ofPaper()) {
        new Theorem(trinomials.field()).solveFirstConditions(aLog, keep);
      }
      rows.addAll(
          calculators.use(
              values ->
                  sizes.entrySet().stream()
                      .map(orbit -> Rows.orbit(values.at(aLog, orbit.getKey()), orbit.getValue()))
                      .toList()));
    }
    return new Slice(number, Tally.of(rows).withPairs(pairs), rows);
  }

  /** An orbit belongs to the cell that holds its representative. */
  private LongConsumer keeper(long aLog, PairGrid.Cell cell, SortedMap<Long, Long> sizes) {
    return bLog -> {
      Orbit orbit = orbits.of(aLog, bLog);
      if (orbit.bLog() >= cell.fromB() && orbit.bLog() < cell.toB()) {
        sizes.put(orbit.bLog(), orbit.size());
      }
    };
  }
}
