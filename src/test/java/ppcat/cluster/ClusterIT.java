package ppcat.cluster;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.CompletableFuture;
import java.util.function.BooleanSupplier;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.MethodOrderer;
import org.junit.jupiter.api.Order;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestMethodOrder;
import ppcat.Cli;
import ppcat.Fixtures;
import ppcat.Processes;

/** One standalone cluster, which has no worker, then two, and then one. */
@TestMethodOrder(MethodOrderer.OrderAnnotation.class)
class ClusterIT {
  private static StandaloneCluster cluster;

  private final Cli cli = new Cli(Fixtures.directory().resolve("catalogue"));

  @BeforeAll
  static void startMaster() {
    cluster = new StandaloneCluster(Fixtures.directory());
  }

  @AfterAll
  static void stopCluster() {
    cluster.close();
  }

  @Test
  @Order(1)
  void aClusterWithNoWorkersIsAnErrorAndChangesNothing() {
    String wait = ClusterRequest.WAIT_SETTING + "=2";
    assertThat(
            Processes.run(driver("generate", "--cluster", cluster.url(), "--conf", wait), "")
                .fails(3))
        .contains("has had no executor", cluster.url())
        .hasLineCount(2);
    assertThat(cli.db().getParent()).isEmptyDirectory();
  }

  @Test
  @Order(2)
  void aCensusBegunOnThreadsSurvivesALostWorkerAndHasTheFingerprintOfALocalRun()
      throws IOException {
    Path checkpoint = Path.of(cli.db() + ".p3n10.checkpoint");
    Process onThreads = driver("generate", "--n", "10", "--threads", "1").start();
    await(() -> checkpoint.toFile().length() > 1000);
    Processes.end(onThreads.destroyForcibly());

    cluster.addWorkers(2);
    ProcessBuilder resuming = driver("generate", "--n", "10", "--cluster", cluster.url());
    long fromThreads = Files.size(checkpoint);
    CompletableFuture<Cli.Result> running =
        CompletableFuture.supplyAsync(() -> Processes.run(resuming, ""));
    await(
        () ->
            running.isDone()
                || (checkpoint.toFile().length() > fromThreads
                    && cluster.executorLog(0).contains("Finished task")
                    && cluster.executorLog(1).contains("Finished task")));
    cluster.killWorker(0);
    assertThat(checkpoint).as("the census is still going on").exists();
    // This copy is what a driver killed now would leave.
    Cli abandoned = new Cli(Fixtures.directory().resolve("catalogue"));
    Files.copy(checkpoint, Path.of(abandoned.db() + ".p3n10.checkpoint"));

    Cli.Result result = running.join();
    assertThat(result.ok()).contains("0 disagreements");
    assertThat(result.err())
        .as("no line of Spark's, and no note that an executor has no vectors")
        .matches("Generating [^\n]*\nnote: resuming [^\n]*\n");
    assertThat(cluster.executorLog(1)).containsOnlyOnce("Setting up FieldOrder");
    String local = fingerprint(Fixtures.made("--n 10"));
    assertThat(fingerprint(cli)).isEqualTo(local);

    assertThat(abandoned.run("generate", "--n", "10").err()).contains("resuming");
    assertThat(fingerprint(abandoned)).isEqualTo(local);
  }

  @Test
  @Order(3)
  void aSearchInTheShellListsOnTheClusterWhatItListsOnThreads() {
    String search = ".search --n 1..3 --list --classes aX + bX^q + X^{2q-1}";
    String script = ".mode csv\n" + search;
    assertThat(Processes.run(driver("shell"), script + " --cluster " + cluster.url() + "\n").ok())
        .contains("\n3,3,")
        .isEqualTo(cli.pipe(script, "shell").ok());
    assertThat(cluster.executorLog(1)).contains("Setting up CaseOrder");
  }

  private ProcessBuilder driver(String... arguments) {
    ProcessBuilder builder = Processes.jar(cli.db(), "-Xmx1g", arguments);
    // The launcher gives this too. Without it Java 24 and newer warn about Spark.
    builder.command().add(1, "-Dsun.misc.unsafe.memory.access=allow");
    builder.environment().remove("SPARK_HOME");
    builder.environment().put("SPARK_LOCAL_IP", StandaloneCluster.HOST);
    return builder;
  }

  static String fingerprint(Cli catalogue) {
    String[] row =
        catalogue.run("status", "--fingerprint", "--format", "csv").ok().strip().split(",", -1);
    assertThat(row[row.length - 1]).matches("[0-9a-f]{64}");
    return row[row.length - 1];
  }

  private static void await(BooleanSupplier condition) {
    assertThat(Processes.eventually(condition)).isTrue();
  }
}
