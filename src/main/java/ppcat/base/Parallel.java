package ppcat.base;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.Stream;

/**
 * Runs tasks on worker threads and hands their results to one consumer, on the submitting thread
 * and in the order submitted. Only a few results wait at a time, so memory stays bounded.
 */
public final class Parallel<T> implements AutoCloseable {
  private static final int WAITING_PER_THREAD = 4;

  private final ExecutorService pool;
  private final Deque<Future<T>> pending = new ArrayDeque<>();
  private final int window;
  private final Cancellation cancellation;
  private final Consumer<T> consumer;

  public Parallel(int threads, Consumer<T> consumer) {
    this.pool = Executors.newFixedThreadPool(threads, Parallel::daemon);
    this.window = WAITING_PER_THREAD * threads;
    cancellation = Cancellation.current().part();
    this.consumer = consumer;
  }

  /** Runs some tasks. Each is one unit of a stage of progress, which this ends. */
  public static <T> void runStage(
      Stream<Supplier<T>> tasks, int threads, Progress progress, Consumer<T> consumer) {
    Consumer<T> counted = consumer.andThen(result -> progress.advance(1));
    try (Parallel<T> workers = new Parallel<>(threads, counted)) {
      tasks.forEachOrdered(workers::submit);
      workers.finish();
    } finally {
      progress.finish();
    }
  }

  public static int allCores() {
    return Runtime.getRuntime().availableProcessors();
  }

  /** Queues a task, first consuming results if too many are waiting. */
  public void submit(Supplier<T> task) {
    pending.add(pool.submit(() -> cancellation.govern(task)));
    if (pending.size() >= window) {
      consumeOldest();
    }
  }

  /** Consumes every result still to come. */
  public void finish() {
    while (!pending.isEmpty()) {
      consumeOldest();
    }
  }

  /** Drops the tasks that have not begun. Those that have end at their next poll. */
  @Override
  public void close() {
    cancellation.cancel();
    pending.forEach(result -> result.cancel(false));
    pool.shutdown();
  }

  private void consumeOldest() {
    try {
      consumer.accept(cancellation.await(pending.remove(), () -> {}));
    } catch (ExecutionException e) {
      if (e.getCause() instanceof Error error) {
        throw error;
      }
      throw e.getCause() instanceof RuntimeException cause ? cause : new IllegalStateException(e);
    }
  }

  private static Thread daemon(Runnable work) {
    Thread thread = new Thread(work, "ppcat-worker");
    thread.setDaemon(true);
    return thread;
  }
}
