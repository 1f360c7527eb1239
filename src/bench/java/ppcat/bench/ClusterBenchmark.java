package ppcat.bench;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import ppcat.base.cluster.StandaloneCluster;

/**
 * Times {@code generate --n N} on two threads, and on two one-core workers of a standalone cluster.
 * The master and the workers are up before the clock starts; the driver's and the executors' start
 * is timed. Run it from the project's directory, with N as its argument.
 */
public final class ClusterBenchmark {
  private ClusterBenchmark() {}

  public static void main(String[] args) throws IOException {
    if (args.length != 1 || !args[0].matches("\\d{1,2}")) {
      System.err.println("usage: ClusterBenchmark N");
      System.exit(2);
    }
    Path scratch = Files.createTempDirectory("ppcat-bench");
    Stopwatch watch = new Stopwatch(scratch);
    try {
      watch.output("./ppcat --version && SPARK_HOME= src/spark/prepare");
      String generate = "./ppcat generate --yes --n " + args[0];
      double threads = watch.seconds(generate + " --db $S/threads --threads 2", "0 disagreements");
      double workers;
      try (StandaloneCluster cluster = new StandaloneCluster(scratch)) {
        cluster.addWorkers(2);
        workers =
            watch.seconds(
                "SPARK_HOME= SPARK_LOCAL_IP=%s %s --db $S/workers --cluster %s"
                    .formatted(StandaloneCluster.HOST, generate, cluster.url()),
                "0 disagreements");
      }
      if (!fingerprint(watch, "threads").equals(fingerprint(watch, "workers"))) {
        throw new IllegalStateException("the two runs have different fingerprints");
      }
      System.out.printf(
          Locale.ROOT,
          "generate --n %s: %.1f s on two threads, %.1f s on two one-core workers, %.2f times as"
              + " long%n",
          args[0],
          threads,
          workers,
          workers / threads);
    } finally {
      watch.output("rm -r \"$S\"");
    }
  }

  private static String fingerprint(Stopwatch watch, String catalogue) {
    return watch.output(
        "./ppcat status --fingerprint --format csv --db $S/%s 2>&1 | grep -oE '[0-9a-f]{64}'"
            .formatted(catalogue));
  }
}
