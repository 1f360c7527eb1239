package ppcat.polynomial.search;

import java.util.List;
import ppcat.expression.ParsedCases;
import ppcat.work.Work;
import ppcat.work.WorkOrder;
import ppcat.work.WorkspacePool;

/**
 * The order to decide every case of a polynomial in one field.
 *
 * @param sides those of the {@link CaseBox}
 * @param keepsPermutations whether a slice hands back the parameters of each permutation
 * @param findsClasses whether it hands back the {@link CanonicalForm} of each
 */
record CaseOrder(
    FieldCases field,
    List<Long> sides,
    long cellsPerSlice,
    boolean keepsPermutations,
    boolean findsClasses)
    implements WorkOrder<CaseSlice> {
  long cells() {
    return new CaseBox(sides).cells();
  }

  long slices() {
    return (cells() + cellsPerSlice - 1) / cellsPerSlice;
  }

  CaseOrder withCellsPerSlice(long cells) {
    return new CaseOrder(field, sides, cells, keepsPermutations, findsClasses);
  }

  @Override
  public Work<CaseSlice> prepare() {
    ParsedCases cases = field.narrow(ParsedCases.of(field.texts()));
    // A walker remembers its constants, which may have taken long to work out.
    WorkspacePool<CaseWalker> walkers =
        new WorkspacePool<>(1 << 20, () -> new CaseWalker(this, cases));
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
