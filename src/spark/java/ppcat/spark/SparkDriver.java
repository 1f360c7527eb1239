package ppcat.spark;

import java.util.List;
import java.util.Objects;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Supplier;
import org.apache.spark.SparkConf;
import org.apache.spark.TaskContext;
import org.apache.spark.api.java.JavaSparkContext;
import org.apache.spark.status.api.v1.ExecutorSummary;
import ppcat.base.Cancellation;
import ppcat.base.Elapsed;
import ppcat.base.Failure;
import ppcat.base.Texts;
import ppcat.base.cluster.ClusterRequest;
import scala.jdk.javaapi.CollectionConverters;

/**
 * This process's connection to a cluster. Spark itself would wait for ever for an executor, and
 * knows nothing of Ctrl-C in the shell. So every wait here watches for both, and every fault of the
 * cluster becomes a {@link Failure}.
 */
final class SparkDriver implements AutoCloseable {
  private static final long POLL_MILLISECONDS = 50;

  /** Executors start together. When none has come for this long, the count is good to forecast. */
  private static final double SECONDS_TO_SETTLE = 1;

  private static final int SECONDS_TO_REGISTER = 40;
  private static final int SECONDS_TO_STOP = 10;

  private final ClusterRequest request;
  private final JavaSparkContext spark;
  private Elapsed withoutExecutor;

  private SparkDriver(ClusterRequest request, JavaSparkContext spark, Elapsed began) {
    this.request = request;
    this.spark = spark;
    withoutExecutor = began;
  }

  /** Returns once there is an executor. */
  static SparkDriver start(ClusterRequest request, Supplier<SparkConf> settings) {
    Elapsed began = Elapsed.fromNow();
    SparkDriver driver = new SparkDriver(request, register(request, settings), began);
    try {
      driver.awaitExecutors();
    } catch (RuntimeException e) {
      driver.close();
      throw e;
    }
    return driver;
  }

  /** The cores of the executors that there are now. */
  int cores() {
    return CollectionConverters.asJava(spark.sc().statusStore().executorList(true)).stream()
        .mapToInt(ExecutorSummary::totalCores)
        .sum();
  }

  /** Starts a job of one task. Spark gives one result for it, however often it runs the task. */
  Future<List<BatchResult>> submit(Batch batch) {
    // Spark finds classes through the thread's loader.
    Thread thread = Thread.currentThread();
    ClassLoader before = thread.getContextClassLoader();
    thread.setContextClassLoader(SparkDriver.class.getClassLoader());
    try {
      return spark.parallelize(List.of(0), 1).map(unused -> runAsTask(batch)).collectAsync();
    } catch (IllegalStateException stopped) {
      throw failed(stopped);
    } finally {
      thread.setContextClassLoader(before);
    }
  }

  /** Runs a batch on an executor. Once Spark kills the task, the slices stop at their next poll. */
  private static BatchResult runAsTask(Batch batch) {
    return new Cancellation(TaskContext.get()::isInterrupted).govern(batch::run);
  }

  BatchResult await(Future<List<BatchResult>> job) {
    withoutExecutor = Elapsed.fromNow();
    try {
      return Cancellation.current().await(job, this::checkExecutors).get(0);
    } catch (ExecutionException e) {
      throw failed(causeOf(e));
    }
  }

  /** An executor's failure, with the way to give that executor more memory. */
  Failure onExecutor(Failure failure) {
    String advice =
        request.isLocal()
            ? "A local executor has ppcat's own memory; allow more with PPCAT_JAVA_OPTS=-Xmx8g,"
                + " or use fewer cores"
            : "An executor's memory is set with --conf spark.executor.memory=8g";
    return Failure.environment("on an executor, " + failure.getMessage() + "\n" + advice);
  }

  /** A cluster that has gone silent does not hold up the end of the command. */
  @Override
  public void close() {
    inBackground(
            () -> {
              spark.close();
              return true;
            })
        .completeOnTimeout(false, SECONDS_TO_STOP, TimeUnit.SECONDS)
        .exceptionally(alreadyBroken -> false)
        .join();
  }

  @SuppressWarnings("FutureReturnValueIgnored") // Nobody is left to wait for a late start.
  private static JavaSparkContext register(ClusterRequest request, Supplier<SparkConf> settings) {
    Elapsed waited = Elapsed.fromNow();
    CompletableFuture<JavaSparkContext> starting =
        inBackground(() -> new JavaSparkContext(settings.get()));
    int patience = Math.max(SECONDS_TO_REGISTER, request.waitSeconds());
    Runnable checkPatience =
        () -> {
          if (!request.isLocal() && waited.seconds() > patience) {
            throw request.silentMaster("nothing after " + patience + " s");
          }
        };
    try {
      return Cancellation.current().await(starting, checkPatience);
    } catch (Failure givenUp) {
      // Should it start after all, it must not keep the cluster's cores.
      starting.thenAccept(JavaSparkContext::close);
      throw givenUp;
    } catch (ExecutionException e) {
      throw cannotStart(request, causeOf(e));
    }
  }

  private static Failure cannotStart(ClusterRequest request, Throwable cause) {
    if (cause instanceof LinkageError broken) {
      throw broken;
    }
    return cause instanceof IllegalArgumentException && !request.settings().isEmpty()
        ? Failure.badInput("Spark refuses a setting of --conf: " + firstLine(cause))
        : Failure.environment("Spark cannot start on " + request.url() + ": " + firstLine(cause));
  }

  private void awaitExecutors() {
    int known = 0;
    Elapsed unchanged = Elapsed.fromNow();
    while (known == 0 || (!request.isLocal() && unchanged.seconds() < SECONDS_TO_SETTLE)) {
      Cancellation.poll();
      LockSupport.parkNanos(TimeUnit.MILLISECONDS.toNanos(POLL_MILLISECONDS));
      int cores = checkExecutors();
      if (cores != known) {
        known = cores;
        unchanged = Elapsed.fromNow();
      }
    }
  }

  /** Returns the executors' cores, and fails if there has been no executor for too long. */
  private int checkExecutors() {
    if (spark.sc().isStopped()) {
      throw Failure.environment(
          "the cluster at %s has dropped ppcat; its master's and its workers' logs say why"
              .formatted(request.url()));
    }
    int cores = cores();
    if (cores > 0) {
      withoutExecutor = Elapsed.fromNow();
    } else if (withoutExecutor.seconds() > request.waitSeconds()) {
      throw Failure.environment(
          ("the cluster at %s has had no executor for ppcat for %d s; check that it has workers"
                  + " with free cores and memory, and that they can reach this machine\n"
                  + "To wait longer, add --conf %s=600")
              .formatted(request.url(), request.waitSeconds(), ClusterRequest.WAIT_SETTING));
    }
    return cores;
  }

  private Failure failed(Throwable cause) {
    if (request.isLocal() && Failure.isOutOfMemory(cause)) {
      return onExecutor(Batch.outOfMemory());
    }
    return Failure.environment("the cluster at " + request.url() + " failed: " + firstLine(cause));
  }

  /** Runs a step on a new thread, from which Spark's threads inherit the class loader. */
  private static <T> CompletableFuture<T> inBackground(Supplier<T> work) {
    return CompletableFuture.supplyAsync(
        work,
        task -> {
          Thread thread = new Thread(task, "ppcat-spark");
          thread.setDaemon(true);
          thread.setContextClassLoader(SparkDriver.class.getClassLoader());
          thread.start();
        });
  }

  private static String firstLine(Throwable error) {
    String text = error.getMessage() == null ? error.toString() : error.getMessage();
    return Texts.excerpt(text.lines().findFirst().orElse(""), 400);
  }

  private static Throwable causeOf(ExecutionException e) {
    return Objects.requireNonNullElse(e.getCause(), e);
  }
}
