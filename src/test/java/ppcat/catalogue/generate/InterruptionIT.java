package ppcat.catalogue.generate;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Random;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import ppcat.Cli;
import ppcat.Fixtures;
import ppcat.Processes;

@Tag("large")
class InterruptionIT {
  private static final String CONTENTS =
      "select p, n, depth, pairs, orbits, permutations, stored_orbits from field; select * from"
          + " orbit order by p, n, a_log, b_log; select count(*), sum(a * disc0 + b) from pair";

  private final Cli cli = Fixtures.copy(Fixtures.made("--n 1"));

  /** Every caller ends its fields with one that takes minutes, so a signal finds it at work. */
  private Processes.Running generate(String javaOption, String fields) {
    String[] arguments = ("generate --yes --threads 2 " + fields).split(" ");
    return Processes.start(Processes.jar(cli.db(), javaOption, arguments), "");
  }

  private Path beside(String suffix) {
    return Path.of(cli.db() + suffix);
  }

  @Test
  void afterKillsAtRandomMomentsTheCatalogueIsSoundAndTheResultIsThatOfOneRun() throws IOException {
    Random random = new Random(9);
    for (int round = 0; round < 5; round++) {
      try (Processes.Running run = generate("-Xmx512m", "--p 2 --n 1..4,9,13")) {
        // The estimate is printed under the lock, just before the work.
        run.await("estimate", () -> Processes.read(run.err()).contains("Estimate"));
        // The pause only spreads the kills. What is asserted holds at every moment.
        Processes.pause(random.nextInt(1600));
        kill(run);
      }
      cli.run("audit").ok();
    }
    cli.generate("--p 2 --n 1..4,9");
    assertThat(cli.rows(CONTENTS))
        .isEqualTo(Fixtures.made("--n 1", "--p 2 --n 1..4,9").rows(CONTENTS));
    Files.deleteIfExists(beside(".p2n13.checkpoint"));
    assertThatTheNextRunLeavesASoundCatalogueAndNoDraft();
  }

  @Test
  void aSieveThatFallsBackToWordsSaysWhyAndAKillInItLosesNothing() throws IOException {
    byte[] before = Files.readAllBytes(cli.file());
    try (Processes.Running run = generate("-Dppcat.vector=false", "--n 11")) {
      run.await("checkpoint", () -> Files.exists(beside(".p3n11.checkpoint")));
      assertThat(kill(run).err().lines().limit(2))
          .anyMatch(line -> line.matches(".*64-bit words.*ppcat.vector is false"));
    }
    assertThat(cli.file()).hasBinaryContent(before);
    Files.delete(beside(".p3n11.checkpoint"));
    assertThatTheNextRunLeavesASoundCatalogueAndNoDraft();
  }

  private static Cli.Result kill(Processes.Running run) {
    run.process().destroyForcibly();
    Cli.Result result = run.result();
    assertThat(result.code()).as(result.err()).isEqualTo(137);
    return result;
  }

  private void assertThatTheNextRunLeavesASoundCatalogueAndNoDraft() {
    cli.generate("--p 5 --n 1").run("audit").ok();
    assertThat(cli.db().getParent().toFile().list())
        .containsExactlyInAnyOrder("copy.mv.db", "copy.lock");
  }

  @Test
  void aSecondGenerateIsRefusedAndAnInterruptKeepsWhatWasFinished() throws IOException {
    try (Processes.Running run = generate("-Dppcat.secondsToCleanUp=300", "--n 2,11")) {
      Path checkpoint = beside(".p3n11.checkpoint");
      run.await("finished slice", () -> checkpoint.toFile().length() > 0);
      assertThat(beside(".ppcat-draft.mv.db")).exists();
      assertThat(cli.run("generate", "--n", "3").fails(3)).contains("another generate");
      // A process that was started in the background ignores SIGINT, and SIGTERM takes the same
      // path.
      run.process().toHandle().destroy();
      assertThat(run.result().code()).isEqualTo(143);
      assertThat(cli.rows("select n from field")).containsExactly("1", "2");
      assertThat(Files.size(checkpoint)).isPositive();
      assertThat(beside(".ppcat-draft.mv.db")).doesNotExist();
    }
  }
}
