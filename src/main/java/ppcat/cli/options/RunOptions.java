package ppcat.cli.options;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import ppcat.base.Failure;
import ppcat.base.cluster.ClusterRequest;
import ppcat.base.cluster.SparkLoader;
import ppcat.base.work.Runner;
import ppcat.base.work.ThreadRunner;
import ppcat.cli.session.Session;

/** The options of a command that may run for long: where it runs, and whether it asks first. */
public final class RunOptions {
  @Mixin ThreadsOption threads = new ThreadsOption();

  @Option(
      names = "--cluster",
      paramLabel = "URL",
      description = "Runs on Apache Spark, with a master such as spark://host:7077.")
  @Nullable String cluster;

  @Option(
      names = "--conf",
      paramLabel = "KEY=VALUE",
      description = "A setting of Spark's, for --cluster. May be repeated.")
  List<String> sparkSettings = new ArrayList<>();

  @Mixin public YesOption yes = new YesOption();

  /** The caller closes the runner. */
  public Runner runner(Session session) {
    if (cluster != null) {
      if (threads.given != null) {
        throw Failure.badInput(
            "--threads does not go with --cluster; limit a cluster's cores with --conf"
                + " spark.cores.max=N");
      }
      return SparkLoader.connect(ClusterRequest.of(cluster, sparkSettings), session::note);
    }
    if (!sparkSettings.isEmpty()) {
      throw Failure.badInput("--conf gives a setting to Spark, so it needs --cluster");
    }
    return new ThreadRunner(threads.count());
  }

  /** The threads for work that stays in this process. */
  public int localThreads() {
    return threads.count();
  }

  /** Whether --cluster was given. */
  public boolean isOnCluster() {
    return cluster != null;
  }
}
