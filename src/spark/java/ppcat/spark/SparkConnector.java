package ppcat.spark;

import java.net.InetAddress;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;
import org.apache.spark.SparkConf;
import ppcat.base.Failure;
import ppcat.base.cluster.ClusterConnector;
import ppcat.base.cluster.ClusterRequest;
import ppcat.base.work.Runner;
import ppcat.catalogue.census.williams.KernelChoice;

/** Chooses Spark's settings, and makes this process a driver. */
public final class SparkConnector implements ClusterConnector {
  private static final String LOG_SETTINGS = "log4j2.configurationFile";
  private static final String EXECUTOR_OPTIONS = "spark.executor.extraJavaOptions";

  /** Spark refuses to start with a smaller heap. */
  private static final long LEAST_HEAP = 450L << 20;

  @Override
  public Runner connect(ClusterRequest request, List<Path> jars, Consumer<String> notes) {
    if (Runtime.getRuntime().maxMemory() < LEAST_HEAP) {
      throw Failure.environment(
          "Spark's driver needs 450 MB of memory; allow more with PPCAT_JAVA_OPTS=-Xmx1g");
    }
    if (System.getProperty(LOG_SETTINGS) == null) {
      System.setProperty(
          LOG_SETTINGS, String.valueOf(SparkConnector.class.getResource("log4j2.properties")));
    }
    return new SparkRunner(SparkDriver.start(request, () -> settings(request, jars)), notes);
  }

  private static SparkConf settings(ClusterRequest request, List<Path> jars) {
    SparkConf settings = new SparkConf().setMaster(request.url());
    request.settings().forEach(settings::set);
    settings
        .setIfMissing("spark.app.name", "ppcat")
        .setIfMissing("spark.ui.enabled", "false")
        // A task is tried again each time that its worker is lost.
        .setIfMissing("spark.task.maxFailures", "8")
        // Each task is a job, and by default the driver remembers a thousand of those.
        .setIfMissing("spark.ui.retainedJobs", "100")
        .setIfMissing("spark.ui.retainedStages", "100")
        // The launcher's choices. The user's replace them, since Java refuses two collectors.
        .setIfMissing(
            EXECUTOR_OPTIONS,
            "-XX:+IgnoreUnrecognizedVMOptions -XX:+UseParallelGC -XX:+UseTransparentHugePages"
                + " -XX:MaxNewSize=96m -XX:CompileThresholdScaling=4");
    settings.set(
        EXECUTOR_OPTIONS,
        "--add-modules=" + KernelChoice.VECTOR_MODULE + " " + settings.get(EXECUTOR_OPTIONS));
    if (request.staysOnThisMachine() && !settings.contains("spark.driver.bindAddress")) {
      // The driver listens at this address. Spark would choose one that the network can reach.
      settings.setIfMissing("spark.driver.host", InetAddress.getLoopbackAddress().getHostAddress());
    }
    if (request.isLocal()) {
      // Should Spark's own part of a task run out of memory, the task fails and ppcat lives on.
      settings.setIfMissing("spark.executor.killOnFatalError.depth", "0");
    } else {
      StringBuilder all = new StringBuilder(settings.get("spark.jars", ""));
      jars.forEach(jar -> all.append(',').append(jar.toUri().toString().replace(",", "%2C")));
      settings.set("spark.jars", all.toString());
    }
    return settings;
  }
}
