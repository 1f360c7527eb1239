package ppcat.base.cluster;

import java.util.concurrent.Semaphore;
import org.apache.spark.api.plugin.DriverPlugin;
import org.apache.spark.api.plugin.ExecutorPlugin;
import org.apache.spark.api.plugin.SparkPlugin;

/**
 * Lets an executor run one task, and holds the next for ever. The tests' class path has no Spark,
 * so StandaloneCluster compiles this.
 */
public final class StallingPlugin implements SparkPlugin, ExecutorPlugin {
  private final Semaphore tasks = new Semaphore(1);

  @Override
  public DriverPlugin driverPlugin() {
    return null;
  }

  @Override
  public ExecutorPlugin executorPlugin() {
    return this;
  }

  @Override
  public void onTaskStart() {
    if (!tasks.tryAcquire()) {
      System.err.println("Stalled in a task");
      tasks.acquireUninterruptibly();
    }
  }
}
