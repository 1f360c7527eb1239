package ppcat.prove.fixed;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import ppcat.base.work.Work;
import ppcat.base.work.WorkOrder;
import ppcat.base.work.WorkspacePool;

/** The order to prove every case of a question, a few to a slice. */
record ProofOrder(ProofQuestion question, int largestChecked, boolean withCertificate)
    implements WorkOrder<ArrayList<ProofRow>> {
  static final int ROWS_PER_SLICE = 16;

  private static final long BYTES_OF_A_PROVER = 1 << 24;

  static long slices(int rows) {
    return (rows + ROWS_PER_SLICE - 1L) / ROWS_PER_SLICE;
  }

  @Override
  public Work<ArrayList<ProofRow>> prepare() {
    List<long[]> choices = new ClosedCases(question).choices();
    WorkspacePool<Prover> provers =
        new WorkspacePool<>(BYTES_OF_A_PROVER, () -> new Prover(question));
    return new Work<>() {
      @Override
      public long slices() {
        return ProofOrder.slices(choices.size());
      }

      @Override
      @SuppressWarnings("NonApiType") // A List need not be Serializable.
      public ArrayList<ProofRow> run(long number) {
        int first = (int) number * ROWS_PER_SLICE;
        List<long[]> own = choices.subList(first, Math.min(choices.size(), first + ROWS_PER_SLICE));
        return provers.use(
            prover ->
                own.stream()
                    .map(
                        choice ->
                            prover.row(
                                choice, prover.prove(choice, largestChecked), withCertificate))
                    .collect(Collectors.toCollection(ArrayList::new)));
      }
    };
  }
}
