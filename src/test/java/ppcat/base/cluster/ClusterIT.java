package ppcat.base.cluster;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.MethodOrderer;
import org.junit.jupiter.api.Order;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestMethodOrder;
import ppcat.Cli;
import ppcat.Fixtures;
import ppcat.Processes;

/** One standalone cluster, which has no worker, then one, and then another in its place. */
@Tag("large")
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
            Processes.run(driver(cli, "generate", "--cluster", cluster.url(), "--conf", wait), "")
                .fails(3))
        .contains("has had no executor", cluster.url())
        .hasLineCount(2);
    assertThat(cli.db().getParent()).isEmptyDirectory();
  }

  @Test
  @Order(2)
  void aCensusBegunOnThreadsSurvivesALostWorkerAndHasTheFingerprintOfALocalRun()
      throws IOException {
    Cli local = new Cli(Fixtures.directory().resolve("catalogue"));
    Path ofThreads = keepCheckpoint(local);
    Processes.run(driver(local, "generate", "--n", "10"), "").ok();

    Path ofCluster = keepCheckpoint(cli);
    leaveUnfinished(ofThreads, 0.4, cli);
    cluster.addStallingWorker();
    String wait = ClusterRequest.WAIT_SETTING + "=600";
    Cli.Result result;
    try (Processes.Running onCluster =
        Processes.start(
            driver(cli, "generate", "--n", "10", "--cluster", cluster.url(), "--conf", wait), "")) {
      // The first worker stalls and the second comes later, so the census cannot end before the
      // kill.
      onCluster.await("stalled task", () -> cluster.executorLog(0).contains("Stalled in a task"));
      assertThat(cluster.executorLog(0)).contains("Finished task");
      cluster.killWorker(0);
      assertThat(checkpoint(cli)).as("the census is still going on").exists();
      cluster.addWorkers(1);
      result = onCluster.result();
    }
    assertThat(result.ok()).contains("0 disagreements");
    assertThat(result.err())
        .as("no line of Spark's, and no note that an executor has no vectors")
        .matches("Generating [^\n]*\nnote: resuming [^\n]*\n");
    assertThat(cluster.executorLog(1)).containsOnlyOnce("Setting up GenerationTask");
    assertThat(fingerprint(cli)).isEqualTo(fingerprint(local));

    Cli back = new Cli(Fixtures.directory().resolve("catalogue"));
    leaveUnfinished(ofCluster, 0.95, back);
    assertThat(Processes.run(driver(back, "generate", "--n", "10"), "").err()).contains("resuming");
    assertThat(fingerprint(back)).isEqualTo(fingerprint(local));
  }

  @Test
  @Order(3)
  void aSearchListsOnTheClusterWhatItListsOnThreads() {
    String search = "search --n 1..3 --list --classes --format csv aX+bX^q+X^{2q-1}";
    ProcessBuilder onCluster = driver(cli, (search + " --cluster " + cluster.url()).split(" "));
    assertThat(Processes.run(onCluster, "").ok())
        .contains("\n3,3,")
        .isEqualTo(cli.run(search.split(" ")).ok());
    assertThat(cluster.executorLog(1)).contains("Setting up CaseOrder");
  }

  @Test
  void soItDoesOverFieldsThatParametersChoose() {
    String search =
        "search --over F_{2^{mk}} --for 1<=m<=3 --for 2<=k<=3 --list --format csv X^{2^m}+aX";
    ProcessBuilder onCluster = driver(cli, (search + " --cluster " + cluster.url()).split(" "));
    assertThat(Processes.run(onCluster, "").ok())
        .contains("\n2,9,512,")
        .isEqualTo(cli.run(search.split(" ")).ok());
  }

  @Test
  void conditionsAreFoundOnTheClusterAsOnThreads() {
    String prove = "prove --p 2,5 --for 1<=r<=3 --format csv X^r(1+aX^{q-1})";
    ProcessBuilder onCluster = driver(cli, (prove + " --cluster " + cluster.url()).split(" "));
    assertThat(Processes.run(onCluster, "").ok())
        .contains("a^{q+1} != 1,proved")
        .isEqualTo(cli.run(prove.split(" ")).ok());
  }

  private static Path checkpoint(Cli catalogue) {
    return Path.of(catalogue.db() + ".p3n10.checkpoint");
  }

  /** A second name for the checkpoint of a run to come, which outlasts the run. */
  private static Path keepCheckpoint(Cli catalogue) throws IOException {
    Files.createFile(checkpoint(catalogue));
    return Files.createLink(catalogue.db().resolveSibling("kept"), checkpoint(catalogue));
  }

  /** Gives a catalogue the first lines of a checkpoint, as a killed run would. */
  private static void leaveUnfinished(Path whole, double share, Cli catalogue) throws IOException {
    String text = Files.readString(whole);
    int end = text.lastIndexOf('\n', (int) (share * text.length()));
    Files.writeString(checkpoint(catalogue), text.substring(0, end));
  }

  static ProcessBuilder driver(Cli catalogue, String... arguments) {
    ProcessBuilder builder = Processes.jar(catalogue.db(), "-Xmx1g", arguments);
    // The launcher gives this too. Without it Java 24 and newer warn about Spark.
    builder.command().add(1, "-Dsun.misc.unsafe.memory.access=allow");
    builder.environment().remove("SPARK_HOME");
    builder.environment().remove("SPARK_LOCAL_IP");
    return builder;
  }

  static String fingerprint(Cli catalogue) {
    String[] row =
        catalogue.run("status", "--fingerprint", "--format", "csv").ok().strip().split(",", -1);
    assertThat(row[row.length - 1]).matches("[0-9a-f]{64}");
    return row[row.length - 1];
  }
}
