package ppcat.generate;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.BufferedReader;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Random;
import org.junit.jupiter.api.Test;
import ppcat.Cli;
import ppcat.Fixtures;
import ppcat.Processes;

class InterruptionIT {
  private static final String CONTENTS =
      "select p, n, depth, pairs, orbits, permutations, stored_orbits from field; select * from"
          + " orbit order by p, n, a_log, b_log; select count(*), sum(a * disc0 + b) from pair";

  private final Cli cli = Fixtures.copy(Fixtures.made("--n 1"));

  private Process start(String... options) throws IOException {
    Process process =
        Processes.jar(cli.db(), "-Xmx512m", options).redirectErrorStream(true).start();
    // The estimate is printed under the lock, just before the work.
    assertThat(Processes.eventually(() -> !process.isAlive() || hasSpoken(process))).isTrue();
    return process;
  }

  private static boolean hasSpoken(Process process) {
    try {
      return process.getInputStream().available() > 0;
    } catch (IOException e) {
      throw new IllegalStateException(e);
    }
  }

  @Test
  void afterKillsAtRandomMomentsTheCatalogueIsSoundAndTheResultIsThatOfOneRun() throws IOException {
    Random random = new Random(9);
    int killed = 0;
    for (int round = 0; round < 5; round++) {
      Process process = start("generate", "--p", "2", "--n", "1..4,9");
      Processes.pause(random.nextInt(1600));
      killed += process.isAlive() ? 1 : 0;
      Processes.end(process.destroyForcibly());
      cli.run("audit").ok();
    }
    assertThat(killed).isPositive();
    cli.generate("--p 2 --n 1..4,9");
    assertThat(cli.rows(CONTENTS))
        .isEqualTo(Fixtures.made("--n 1", "--p 2 --n 1..4,9").rows(CONTENTS));
    cli.run("audit").ok();
    assertThat(cli.db().getParent().toFile().list())
        .containsExactlyInAnyOrder("copy.mv.db", "copy.lock");
  }

  @Test
  void aSieveThatFallsBackToWordsSaysWhy() throws IOException {
    Process process =
        Processes.jar(cli.db(), "-Dppcat.vector=false", "generate", "--n", "10", "--yes").start();
    try (BufferedReader notes = process.errorReader(UTF_8)) {
      assertThat(notes.lines().limit(2))
          .anyMatch(line -> line.matches(".*64-bit words.*ppcat.vector is false"));
    } finally {
      Processes.end(process.destroyForcibly());
    }
  }

  @Test
  void aSecondGenerateIsRefusedAndAnInterruptKeepsWhatWasFinished() throws IOException {
    Process process = start("generate", "--n", "2,10");
    try {
      Path checkpoint = Path.of(cli.db() + ".p3n10.checkpoint");
      assertThat(Processes.eventually(() -> checkpoint.toFile().length() > 0)).isTrue();
      assertThat(Path.of(cli.db() + ".ppcat-draft.mv.db")).exists();
      assertThat(cli.run("generate", "--n", "3").fails(3)).contains("another generate");
      // A process that was started in the background ignores SIGINT, and SIGTERM takes the same
      // path.
      process.toHandle().destroy();
      assertThat(Processes.end(process)).isEqualTo(143);
      assertThat(cli.rows("select n from field")).containsExactly("1", "2");
      assertThat(Files.size(checkpoint)).isPositive();
      assertThat(Path.of(cli.db() + ".ppcat-draft.mv.db")).doesNotExist();
    } finally {
      process.destroyForcibly();
    }
  }
}
