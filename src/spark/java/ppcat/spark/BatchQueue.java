package ppcat.spark;

import java.io.Serializable;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Objects;
import java.util.PrimitiveIterator;
import java.util.concurrent.Future;
import java.util.function.Consumer;
import java.util.stream.LongStream;
import org.jspecify.annotations.Nullable;
import ppcat.base.Cancellation;
import ppcat.base.ExitCode;
import ppcat.base.Failure;
import ppcat.base.work.WorkOrder;

/**
 * Keeps a few batches for each core on the cluster, and gives their slices' results in order. Each
 * batch is a job of its own, and a new one is sent whenever the oldest is taken. So no executor
 * waits for the end of a round, and the driver holds only a few results for each core.
 */
final class BatchQueue<R extends Serializable> implements AutoCloseable {
  /** A batch has no job until it is sent. */
  private record Pending(Batch batch, @Nullable Future<List<BatchResult>> job) {}

  private static final int BATCHES_PER_CORE = 4;
  private static final double SECONDS_PER_BATCH = 4;
  private static final double BYTES_PER_BATCH = 1 << 19;
  private static final int MOST_SLICES_PER_BATCH = 4096;

  /** On a large cluster batches are longer, so that the driver has no more than this to start. */
  private static final double BATCHES_PER_SECOND = 50;

  /** A batch is at most this many times the last, since a few slices say little about the next. */
  private static final int MOST_GROWTH = 8;

  private final SparkDriver driver;
  private final WorkOrder<R> order;
  private final PrimitiveIterator.OfLong numbers;
  private final Consumer<String> slowKernel;
  private final Deque<Long> unsent = new ArrayDeque<>();
  private final List<Pending> pending = new ArrayList<>();
  private final Deque<Object> results = new ArrayDeque<>();
  private @Nullable RuntimeException fault;
  private int slicesPerBatch = 1;

  /** The consumer gets the reason whenever an executor could not use vectors. */
  BatchQueue(
      SparkDriver driver, WorkOrder<R> order, LongStream numbers, Consumer<String> slowKernel) {
    this.driver = driver;
    this.order = order;
    this.numbers = numbers.iterator();
    this.slowKernel = slowKernel;
  }

  boolean hasNext() {
    return !results.isEmpty()
        || fault != null
        || !pending.isEmpty()
        || !unsent.isEmpty()
        || numbers.hasNext();
  }

  /** Waits for the next slice. If that failed, this throws what it threw. */
  @SuppressWarnings("unchecked") // The results are those of the order.
  R next() {
    Cancellation.poll();
    while (results.isEmpty()) {
      if (fault instanceof Failure failure && failure.exitCode() == ExitCode.ENVIRONMENT) {
        throw driver.onExecutor(failure);
      }
      if (fault != null) {
        throw fault;
      }
      takeOldest();
    }
    return (R) results.remove();
  }

  /** Drops the batches that nobody will wait for. */
  @Override
  public void close() {
    for (Pending each : pending) {
      if (each.job() != null) {
        each.job().cancel(true);
      }
    }
    pending.clear();
  }

  private void takeOldest() {
    int cores = Math.max(1, driver.cores());
    fillWindow(cores);
    BatchResult result = driver.await(Objects.requireNonNull(pending.get(0).job()));
    Batch batch = pending.remove(0).batch();
    results.addAll(result.unpack());
    fault = result.fault();
    if (result.whyNoVectors() != null) {
      slowKernel.accept(result.whyNoVectors());
    }
    if (fault == null) {
      resize(result, cores);
      keepRest(0, batch, result.slices());
    }
  }

  /** Batches shrink towards the end of the work, so that all cores finish together. */
  private Batch nextBatch(int cores) {
    int shares = 2 * cores;
    while (unsent.size() < shares * slicesPerBatch && numbers.hasNext()) {
      unsent.add(numbers.nextLong());
    }
    int size = Math.max(1, Math.min(slicesPerBatch, unsent.size() / shares));
    return new Batch(
        order, LongStream.generate(unsent::remove).limit(size).toArray(), 3 * targetSeconds(cores));
  }

  private static double targetSeconds(int cores) {
    return Math.max(SECONDS_PER_BATCH, cores / BATCHES_PER_SECOND);
  }

  private void resize(BatchResult result, int cores) {
    double seconds = targetSeconds(cores);
    double factor = Math.min(seconds / result.seconds(), BYTES_PER_BATCH / result.packed().length);
    double slices = result.slices() * Math.min(MOST_GROWTH, factor);
    slicesPerBatch = (int) Math.max(1, Math.min(MOST_SLICES_PER_BATCH, slices));
  }

  /** Sends the oldest batches that are not on the cluster yet, cut to the size that suits now. */
  private void fillWindow(int cores) {
    for (int i = 0; i < BATCHES_PER_CORE * cores; i++) {
      if (i == pending.size()) {
        if (unsent.isEmpty() && !numbers.hasNext()) {
          return;
        }
        pending.add(new Pending(nextBatch(cores), null));
      }
      if (pending.get(i).job() == null) {
        Batch whole = pending.get(i).batch();
        Batch first = whole.part(0, Math.min(slicesPerBatch, whole.size()));
        pending.set(i, new Pending(first, driver.submit(first)));
        keepRest(i + 1, whole, first.size());
      }
    }
  }

  private void keepRest(int place, Batch batch, int from) {
    if (from < batch.size()) {
      pending.add(place, new Pending(batch.part(from, batch.size()), null));
    }
  }
}
