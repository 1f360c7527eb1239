package ppcat.cluster;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import ppcat.Processes;

/** A real Spark master and its one-core workers, as processes on 127.0.0.1. */
public final class StandaloneCluster implements AutoCloseable {
  public static final String HOST = "127.0.0.1";

  /** Where the build puts Spark. */
  public static final Path SPARK_HOME = Path.of("target/spark").toAbsolutePath();

  private final Path directory;
  private final String url;
  private final Process master;
  private final List<Process> workers = new ArrayList<>();

  /** Starts a master with no workers. Logs and working files go into the directory. */
  public StandaloneCluster(Path directory) {
    this.directory = directory;
    int port = freePort();
    url = "spark://" + HOST + ":" + port;
    master = start("master", "master.Master", "--port", String.valueOf(port));
    Runtime.getRuntime().addShutdownHook(new Thread(this::close));
    awaitInMastersLog("I have been elected leader", 1);
  }

  public String url() {
    return url;
  }

  /** Returns once the master knows them. */
  public void addWorkers(int count) {
    for (int i = 0; i < count; i++) {
      String name = "worker" + workers.size();
      String work = directory.resolve(name).toString();
      workers.add(
          start(name, "worker.Worker", "--cores", "1", "--memory", "1g", "--work-dir", work, url));
    }
    awaitInMastersLog("Registering worker", workers.size());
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

  /** A port on which nothing listens. */
  public static int freePort() {
    try (ServerSocket socket = new ServerSocket(0, 1, InetAddress.getByName(HOST))) {
      return socket.getLocalPort();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private Process start(String name, String mainClass, String... arguments) {
    List<String> command =
        new ArrayList<>(
            List.of(
                Processes.JAVA,
                "-Xmx256m",
                "-XX:+UseSerialGC",
                "-XX:TieredStopAtLevel=1",
                "-Dspark.master.rest.enabled=false",
                "-cp",
                SPARK_HOME.resolve("jars") + "/*",
                "org.apache.spark.deploy." + mainClass,
                "--host",
                HOST,
                "--webui-port",
                String.valueOf(freePort())));
    command.addAll(List.of(arguments));
    ProcessBuilder builder =
        new ProcessBuilder(command)
            .redirectErrorStream(true)
            .redirectOutput(directory.resolve(name + ".log").toFile());
    builder
        .environment()
        .putAll(
            Map.of(
                "JAVA_HOME", System.getProperty("java.home"),
                "SPARK_HOME", SPARK_HOME.toString(),
                "SPARK_SCALA_VERSION", "2.13",
                "SPARK_LOCAL_IP", HOST,
                "SPARK_LOCAL_DIRS", directory.toString()));
    try {
      return builder.start();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private void awaitInMastersLog(String text, int times) {
    Path log = directory.resolve("master.log");
    if (!Processes.eventually(
        () -> read(log).lines().filter(line -> line.contains(text)).count() >= times)) {
      close();
      throw new IllegalStateException("the master never said '" + text + "':\n" + read(log));
    }
  }

  private static void kill(Process process) {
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
