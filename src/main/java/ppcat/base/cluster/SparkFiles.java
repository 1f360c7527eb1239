package ppcat.base.cluster;

import java.io.IOException;
import java.lang.ProcessBuilder.Redirect;
import java.net.URISyntaxException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.ExecutionException;
import java.util.stream.Stream;
import ppcat.base.Cancellation;
import ppcat.base.Failure;

/**
 * The jars of a run on a cluster. The runner is spark/ppcat-spark.jar beside ppcat's jar. Spark is
 * in $SPARK_HOME/jars, or else in spark/jars there.
 */
record SparkFiles(Path ppcat, Path runner, List<Path> spark) {
  /** Under the launcher, this first builds or fetches what is missing. A bare jar cannot. */
  static SparkFiles find() {
    Path ppcat = ownJar();
    Path beside = ppcat.resolveSibling("spark");
    String chosen = System.getenv().getOrDefault("SPARK_HOME", "");
    Path sparkHome = chosen.isEmpty() ? beside : Path.of(chosen).toAbsolutePath();
    if (!chosen.isEmpty() && !holdsSpark(sparkHome)) {
      throw Failure.environment(
          "SPARK_HOME is %s, which has no jars/spark-core_2.13-*.jar; set it to an installation of Spark 4, or unset it"
              .formatted(chosen));
    }
    String project = System.getProperty("ppcat.home", "");
    if (!project.isEmpty()) {
      prepare(Path.of(project), chosen.isEmpty() ? "" : sparkHome.toString());
    }
    Path runner = beside.resolve("ppcat-spark.jar");
    if (!Files.isRegularFile(runner) || !holdsSpark(sparkHome)) {
      throw Failure.environment(
          "--cluster needs Spark and ppcat's runner for it, which are not in this jar; use the"
              + " launcher ./ppcat, or copy the directory target/spark that it makes to "
              + beside);
    }
    return new SparkFiles(ppcat, runner, jars(sparkHome));
  }

  private static void prepare(Path project, String sparkHome) {
    Path script = project.resolve("src/spark/prepare");
    ProcessBuilder builder =
        new ProcessBuilder("bash", script.toString())
            .redirectOutput(Redirect.DISCARD)
            .redirectError(Redirect.INHERIT);
    builder.environment().put("SPARK_HOME", sparkHome);
    try {
      Process process = builder.start();
      try {
        Cancellation.current().await(process.onExit(), () -> {});
      } finally {
        process.descendants().forEach(ProcessHandle::destroy);
        process.destroy();
      }
      if (process.exitValue() != 0) {
        throw Failure.environment(
            sparkHome.isEmpty()
                ? "cannot get Spark through Maven, whose output is above; check the network, or set"
                    + " SPARK_HOME to an installation of Spark 4"
                : "cannot compile ppcat's runner against the Spark in SPARK_HOME; the cause is"
                    + " above, and it needs a JDK and Spark 4");
      }
    } catch (IOException e) {
      throw Failure.environment("cannot run " + script, e);
    } catch (ExecutionException e) {
      throw new IllegalStateException(e);
    }
  }

  private static boolean holdsSpark(Path home) {
    return Files.isDirectory(home.resolve("jars"))
        && jars(home).stream()
            .anyMatch(jar -> jar.getFileName().toString().startsWith("spark-core_2.13-"));
  }

  private static List<Path> jars(Path home) {
    try (Stream<Path> files = Files.list(home.resolve("jars"))) {
      return files.filter(file -> file.toString().endsWith(".jar")).sorted().toList();
    } catch (IOException e) {
      throw Failure.environment("cannot read " + home.resolve("jars"), e);
    }
  }

  private static Path ownJar() {
    try {
      return Path.of(SparkFiles.class.getProtectionDomain().getCodeSource().getLocation().toURI());
    } catch (URISyntaxException e) {
      throw new IllegalStateException(e);
    }
  }
}
