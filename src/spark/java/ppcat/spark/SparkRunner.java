package ppcat.spark;

import java.io.Serializable;
import java.util.function.Consumer;
import java.util.function.LongPredicate;
import java.util.stream.LongStream;
import ppcat.base.work.Runner;
import ppcat.base.work.SliceFeed;
import ppcat.base.work.WorkOrder;

/** Runs slices on Spark's executors. */
final class SparkRunner implements Runner {
  private final SparkDriver driver;
  private final Consumer<String> notes;
  private boolean toldOfKernel;

  SparkRunner(SparkDriver driver, Consumer<String> notes) {
    this.driver = driver;
    this.notes = notes;
  }

  @Override
  public <R extends Serializable> void run(
      WorkOrder<R> order, LongStream numbers, Consumer<R> results) {
    try (BatchQueue<R> queue = new BatchQueue<>(driver, order, numbers, this::tellOfKernel)) {
      while (queue.hasNext()) {
        results.accept(queue.next());
      }
    }
  }

  /** The executors work ahead between the calls. What is never asked for ends with the runner. */
  @Override
  public <R extends Serializable> SliceFeed<R> feed(
      WorkOrder<R> order, long slices, LongPredicate wanted) {
    BatchQueue<R> queue =
        new BatchQueue<>(
            driver, order, LongStream.range(0, slices).filter(wanted), this::tellOfKernel);
    return (from, to, results) ->
        LongStream.range(from, to).filter(wanted).forEach(number -> results.accept(queue.next()));
  }

  @Override
  public int cores() {
    return Math.max(1, driver.cores());
  }

  @Override
  public void close() {
    driver.close();
  }

  private void tellOfKernel(String reason) {
    if (!toldOfKernel) {
      notes.accept(
          "an executor runs the sieve on 64-bit words, which is slower than on vectors: " + reason);
    }
    toldOfKernel = true;
  }
}
