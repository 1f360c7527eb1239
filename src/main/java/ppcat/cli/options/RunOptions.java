package ppcat.cli.options;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;
import ppcat.base.Failure;
import ppcat.base.Parallel;
import ppcat.base.Texts;
import ppcat.base.cluster.ClusterRequest;
import ppcat.base.cluster.SparkLoader;
import ppcat.base.work.Runner;
import ppcat.base.work.ThreadRunner;
import ppcat.cli.session.Session;

/** The options of a command that may run for long: where it runs, and whether it asks first. */
public final class RunOptions {
  public static final double SECONDS_WITHOUT_ASKING = 3600;
  private static final double SECONDS_WORTH_TELLING = 60;
  private static final int MOST_THREADS = 1024;

  @Option(names = "--threads", paramLabel = "N", description = "Default: all cores.")
  @Nullable Integer threads;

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

  @Option(
      names = "--yes",
      description = "Starts without asking, however long or large the estimate.")
  boolean yes;

  /** The caller closes it. */
  public Runner runner(Session session) {
    if (cluster != null) {
      if (threads != null) {
        throw Failure.badInput(
            "--threads does not go with --cluster; limit a cluster's cores with --conf"
                + " spark.cores.max=N");
      }
      return SparkLoader.connect(ClusterRequest.of(cluster, sparkSettings), session::note);
    }
    if (!sparkSettings.isEmpty()) {
      throw Failure.badInput("--conf gives a setting to Spark, so it needs --cluster");
    }
    int count = threads == null ? Parallel.allCores() : threads;
    if (count < 1 || count > MOST_THREADS) {
      throw Failure.badInput("--threads must be from 1 to " + MOST_THREADS);
    }
    return new ThreadRunner(count);
  }

  /** Whether --cluster was given. */
  public boolean isOnCluster() {
    return cluster != null;
  }

  /** Whether --yes was given. */
  public boolean isAgreed() {
    return yes;
  }

  /** Fails unless the estimate is short, or the user agrees to it. */
  public void confirmTime(Session session, double seconds) {
    confirmTime(session, seconds, yes);
  }

  /** The same for work that is mostly over at once, whose estimate is told only if it is long. */
  public static void confirmIfLong(Session session, double seconds, boolean yes) {
    if (seconds > SECONDS_WORTH_TELLING) {
      session.tell("Estimate: up to " + Texts.duration(seconds) + ".");
    }
    confirmTime(session, seconds, yes);
  }

  /** The same for a command that has only --yes of these options. */
  public static void confirmTime(Session session, double seconds, boolean yes) {
    if (seconds > SECONDS_WITHOUT_ASKING) {
      confirm(session, "over an hour", yes);
    }
  }

  /** Fails unless the user agrees to a run whose estimate is this, such as "over an hour". */
  public void confirm(Session session, String estimate) {
    confirm(session, estimate, yes);
  }

  private static void confirm(Session session, String estimate, boolean yes) {
    if (!yes && !session.agrees("That is " + estimate + ". Start?")) {
      throw Failure.badInput(
          "not started, since the estimate is " + estimate + "; add --yes to start anyway");
    }
  }
}
