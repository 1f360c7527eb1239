package ppcat.base.work;

import java.io.Serializable;
import java.util.function.Consumer;
import java.util.function.LongPredicate;
import java.util.function.Supplier;
import java.util.stream.LongStream;
import ppcat.base.Parallel;

/** Runs slices on threads of this process. */
public record ThreadRunner(int threads) implements Runner {
  @Override
  public <R extends Serializable> void run(
      WorkOrder<R> order, LongStream numbers, Consumer<R> results) {
    run(order.prepare(), numbers, results);
  }

  /** The work is prepared once, so that its tables serve every stretch. */
  @Override
  public <R extends Serializable> SliceFeed<R> feed(
      WorkOrder<R> order, long slices, LongPredicate wanted) {
    Work<R> work = order.prepare();
    return (from, to, results) -> run(work, LongStream.range(from, to).filter(wanted), results);
  }

  private <R extends Serializable> void run(Work<R> work, LongStream numbers, Consumer<R> results) {
    try (Parallel<R> workers = new Parallel<>(threads, results)) {
      numbers.forEachOrdered(number -> workers.submit(() -> work.run(number)));
      workers.finish();
    }
  }

  @Override
  public <R extends Serializable> R runOnly(WorkOrder<R> order, Supplier<R> here) {
    return here.get();
  }

  @Override
  public int cores() {
    return Math.min(threads, Parallel.allCores());
  }
}
