package ppcat.catalogue.census;

import java.util.ArrayList;
import java.util.List;
import ppcat.base.work.PairGrid;
import ppcat.base.work.Work;
import ppcat.field.Field;
import ppcat.trinomial.PairValues;
import ppcat.trinomial.Trinomials;

/**
 * Depth pairs: a row for every pair, each decided on its own with no symmetry assumed. The last
 * slices add the orbits, whose pairs are not counted again.
 */
public final class PairWork implements Work<Slice> {
  private final Trinomials trinomials;
  private final PairGrid grid;
  private final OrbitWork orbits;

  PairWork(Trinomials trinomials) {
    this.trinomials = trinomials;
    long units = trinomials.id().units();
    grid = new PairGrid(units, units, OrbitWork.ROWS_PER_SLICE);
    orbits = new OrbitWork(trinomials);
  }

  @Override
  public long slices() {
    return grid.cells() + orbits.slices();
  }

  @Override
  public Slice run(long number) {
    if (number >= grid.cells()) {
      List<long[]> rows = orbits.run(number - grid.cells()).rows();
      return new Slice(number, Tally.NONE.withStoredOrbits(rows.size()), rows);
    }
    PairGrid.Cell cell = grid.cell(number);
    Field field = trinomials.field();
    PairValues values = new PairValues(trinomials);
    List<long[]> rows = new ArrayList<>();
    for (long aCode = cell.fromA() + 1; aCode <= cell.toA(); aCode++) {
      long aLog = field.log(aCode);
      for (long bCode = cell.fromB() + 1; bCode <= cell.toB(); bCode++) {
        rows.add(Rows.pair(values.at(aLog, field.log(bCode))));
      }
    }
    return new Slice(number, Tally.of(rows), rows);
  }
}
