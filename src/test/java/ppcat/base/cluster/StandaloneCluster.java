package ppcat.base.cluster;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import ppcat.Processes;

/** A real Spark master and its one-core workers, as processes on 127.0.0.1. */
public final class StandaloneCluster implements AutoCloseable {
  public static final String HOST = "127.0.0.1";

  /** Where the build puts Spark. */
  public static final Path SPARK_HOME = Path.of("target/spark").toAbsolutePath();

  private static final String JARS = SPARK_HOME.resolve("jars") + "/*";
  private static final Pattern URL = Pattern.compile("Starting Spark master at (\\S+)");

  private final Path directory;
  private final String url;
  private final Processes.Running master;
  private final List<Processes.Running> workers = new ArrayList<>();

  /** Starts a master with no workers. Working files go into the directory. */
  public StandaloneCluster(Path directory) {
    this.directory = directory;
    master = start("master.Master", Map.of(), "--port", "0");
    Runtime.getRuntime().addShutdownHook(new Thread(this::close));
    master.await("leader", () -> read(master.err()).contains("I have been elected leader"));
    url = URL.matcher(read(master.err())).results().findFirst().orElseThrow().group(1);
  }

  public String url() {
    return url;
  }

  /** Returns once the master knows them. */
  public void addWorkers(int count) {
    for (int i = 0; i < count; i++) {
      addWorker(Map.of());
    }
  }

  /**
   * Adds a worker whose executor finishes one task, and then logs "Stalled in a task" and does no
   * more.
   */
  public void addStallingWorker() {
    String source = "src/test/spark/ppcat/base/cluster/StallingPlugin.java";
    String classes = directory.resolve("plugin").toString();
    String javac = Path.of(Processes.JAVA).resolveSibling("javac").toString();
    Processes.run(new ProcessBuilder(javac, "-proc:none", "-cp", JARS, "-d", classes, source), "")
        .ok();
    // An executor inherits its worker's environment.
    addWorker(
        Map.of(
            "SPARK_DIST_CLASSPATH",
            classes,
            "JAVA_TOOL_OPTIONS",
            "-Dspark.plugins=ppcat.base.cluster.StallingPlugin"));
  }

  private void addWorker(Map<String, String> environment) {
    String work = directory.resolve("worker" + workers.size()).toString();
    String[] arguments = {"--cores", "1", "--memory", "1g", "--work-dir", work, url};
    Processes.Running worker = start("worker.Worker", environment, arguments);
    workers.add(worker);
    worker.await(
        "registration or loss of the master",
        () ->
            read(worker.err()).contains("Successfully registered") || !master.process().isAlive());
    assertThat(master.process().isAlive()).as(read(master.err())).isTrue();
  }

  /** Kills a worker and its executor without warning, as a power cut would. */
  public void killWorker(int number) {
    kill(workers.get(number));
  }

  /** The log of the latest executor on a worker; empty if there has been none. */
  public String executorLog(int worker) {
    try (Stream<Path> applications = Files.list(directory.resolve("worker" + worker))) {
      Path latest = applications.max(Path::compareTo).orElse(null);
      if (latest == null) {
        return "";
      }
      try (Stream<Path> executors = Files.list(latest)) {
        return executors.findFirst().map(executor -> read(executor.resolve("stderr"))).orElse("");
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  @Override
  public void close() {
    workers.forEach(StandaloneCluster::kill);
    kill(master);
  }

  private Processes.Running start(
      String mainClass, Map<String, String> environment, String... arguments) {
    List<String> command =
        new ArrayList<>(
            List.of(
                Processes.JAVA,
                "-Xmx256m",
                "-XX:+UseSerialGC",
                "-XX:TieredStopAtLevel=1",
                "-Dspark.master.rest.enabled=false",
                "-cp",
                JARS,
                "org.apache.spark.deploy." + mainClass,
                "--host",
                HOST,
                "--webui-port",
                "0"));
    command.addAll(List.of(arguments));
    ProcessBuilder builder = new ProcessBuilder(command);
    builder
        .environment()
        .putAll(
            Map.of(
                "JAVA_HOME", System.getProperty("java.home"),
                "SPARK_HOME", SPARK_HOME.toString(),
                "SPARK_SCALA_VERSION", "2.13",
                "SPARK_LOCAL_IP", HOST,
                "SPARK_LOCAL_DIRS", directory.toString()));
    builder.environment().putAll(environment);
    return Processes.start(builder, "");
  }

  private static void kill(Processes.Running running) {
    Process process = running.process();
    if (process.isAlive()) {
      List<ProcessHandle> executors = process.descendants().toList();
      process.destroyForcibly().onExit().join();
      executors.forEach(ProcessHandle::destroyForcibly);
    }
  }

  private static String read(Path log) {
    try {
      return Files.exists(log) ? Files.readString(log, ISO_8859_1) : "";
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
