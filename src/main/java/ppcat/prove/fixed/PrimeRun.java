package ppcat.prove.fixed;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Optional;
import java.util.Queue;
import java.util.function.DoubleConsumer;
import java.util.function.LongPredicate;
import org.jspecify.annotations.Nullable;
import ppcat.base.Elapsed;
import ppcat.base.Progress;
import ppcat.base.work.Runner;
import ppcat.base.work.SliceFeed;

/** Takes the rows of one characteristic from a runner, some slices at a time. */
final class PrimeRun {
  private static final int SLICES_PER_CORE_AT_A_TIME = 64;

  private final ProofOrder order;
  private final int rows;
  private final Runner runner;
  private final Queue<ProofRow> ready = new ArrayDeque<>();
  private @Nullable SliceFeed<ArrayList<ProofRow>> feed;
  private long taken;
  private double seconds;

  PrimeRun(ProofOrder order, int rows, Runner runner) {
    this.order = order;
    this.rows = rows;
    this.runner = runner;
  }

  int rows() {
    return rows;
  }

  ProofRun.Finished finished() {
    return new ProofRun.Finished(order.question().p(), rows, seconds);
  }

  /** The bar is cleared after each stretch, to make way for rows. */
  Optional<ProofRow> next(Progress progress) {
    long slices = ProofOrder.slices(rows);
    if (ready.isEmpty() && taken < slices) {
      if (feed == null) {
        feed = runner.feed(order, slices);
        progress.start("p = " + order.question().p(), rows, "cases");
      }
      Elapsed elapsed = Elapsed.fromNow();
      LongPredicate wasFinished = runner.finished(order);
      try {
        feed.take(
            taken,
            Math.min(slices, taken + (long) SLICES_PER_CORE_AT_A_TIME * runner.cores()),
            slice -> {
              ready.addAll(slice);
              DoubleConsumer count = wasFinished.test(taken++) ? progress::skip : progress::advance;
              count.accept(slice.size());
            });
      } finally {
        progress.finish();
      }
      seconds += elapsed.seconds();
    }
    return Optional.ofNullable(ready.poll());
  }
}
