package ppcat.catalogue.census;

import java.util.ArrayList;
import java.util.List;
import ppcat.base.work.PairGrid;
import ppcat.base.work.Work;
import ppcat.trinomial.Orbits;
import ppcat.trinomial.PairValues;
import ppcat.trinomial.Trinomials;

/** Depth orbits: a row for every orbit, decided by its representative. */
public final class OrbitWork implements Work<Slice> {
  static final int ROWS_PER_SLICE = 4096;

  private final Trinomials trinomials;
  private final Orbits orbits;
  private final PairGrid grid;

  OrbitWork(Trinomials trinomials) {
    this.trinomials = trinomials;
    orbits = new Orbits(trinomials);
    grid = new PairGrid(orbits.scaling().aLimit(), orbits.scaling().bLimit(), ROWS_PER_SLICE);
  }

  @Override
  public long slices() {
    return grid.cells();
  }

  @Override
  public Slice run(long number) {
    PairGrid.Cell cell = grid.cell(number);
    PairValues values = new PairValues(trinomials);
    List<long[]> rows = new ArrayList<>();
    for (long aLog = cell.fromA(); aLog < cell.toA(); aLog++) {
      orbits.forEach(
          aLog,
          cell.fromB(),
          cell.toB(),
          (a, b, size) -> rows.add(Rows.orbit(values.at(a, b), size)));
    }
    return new Slice(number, Tally.of(rows), rows);
  }
}
