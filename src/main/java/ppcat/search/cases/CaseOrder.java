package ppcat.search.cases;

import java.util.List;
import ppcat.base.work.Work;
import ppcat.base.work.WorkOrder;
import ppcat.base.work.WorkspacePool;
import ppcat.language.ParsedCases;

/**
 * The order to decide every case of a polynomial in one field.
 *
 * @param sides the sides of the {@link CaseBox}: one for each parameter that does not move, and
 *     then the number of parts into which the orbits of the moving ones are cut
 */
public record CaseOrder(
    FieldCases field, SearchRequest request, List<Long> sides, long cellsPerSlice)
    implements WorkOrder<CaseSlice> {
  /** About what a walker's tables take, in a field of modest size. */
  private static final long BYTES_OF_A_WALKER = 1 << 20;

  long cells() {
    return new CaseBox(sides).cells();
  }

  long slices() {
    return (cells() + cellsPerSlice - 1) / cellsPerSlice;
  }

  CaseOrder withCellsPerSlice(long cells) {
    return new CaseOrder(field, request, sides, cells);
  }

  @Override
  public Work<CaseSlice> prepare() {
    ParsedCases cases = field.narrow(ParsedCases.of(field.texts()));
    // A walker remembers its constants, which may have taken long to work out.
    WorkspacePool<CaseWalker> walkers =
        new WorkspacePool<>(BYTES_OF_A_WALKER, () -> new CaseWalker(this, cases));
    return new Work<>() {
      @Override
      public long slices() {
        return CaseOrder.this.slices();
      }

      @Override
      public CaseSlice run(long number) {
        long first = number * cellsPerSlice;
        return walkers.use(walker -> walker.walk(first, Math.min(cells(), first + cellsPerSlice)));
      }
    };
  }
}
