package ppcat.catalogue.keep;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import ppcat.Cli;
import ppcat.Fixtures;
import ppcat.Processes;

/** Stops the jar at seeded states. What it has got to by then varies, and must not matter. */
class KilledSearchIT {
  private static final String EAGER = "-Dppcat.secondsToCheckpoint=0";

  @Tag("large")
  @ParameterizedTest
  @CsvSource(
      delimiter = '#',
      value = {
        "17 # search|--over|F_q|--p|2|--n|12..16|--for|i in 2..q-2|x^i + ax",
        "17 # search|--p|2|--n|3..7|--list|X^4(1 + aX^{q-1} + bX^{3(q-1)})",
        "16 # prove|--p|2,3|--for|r in 1..9|--for|1 \\le s < t \\le 8|X^r(1 + X^{s(q-1)} +"
            + " X^{t(q-1)})"
      })
  void killedRunsEndWithTheRowsOfAWholeOne(int kills, String question) {
    List<String> arguments =
        Stream.concat(Stream.of(question.split("\\|")), Stream.of("--keep", "t")).toList();
    Cli whole = Fixtures.copy(Fixtures.small());
    whole.run(arguments.toArray(String[]::new)).ok();
    String field = question.startsWith("prove") ? "p" : "n";
    String sizes = "select %1$s, count(*) from t group by %1$s".formatted(field);
    Random random = new Random(kills);
    for (int killed = 0, run = 0; killed < kills; ) {
      Cli cli = Fixtures.copy(Fixtures.small());
      while (killed < kills && isKilled(cli, arguments, 1 + run++ % 3, random)) {
        killed++;
        List<String> kept = cli.rows("select " + field + " from kept_run");
        if (!kept.isEmpty()) {
          assertThat(cli.rows(sizes))
              .isEqualTo(
                  whole.rows(sizes).stream()
                      .filter(row -> kept.contains(row.split(",")[0]))
                      .toList());
        }
      }
      cli.run(arguments.toArray(String[]::new)).ok();
      assertThat(cli.rows("select * from t")).isEqualTo(whole.rows("select * from t"));
      assertThat(checkpointBytes(cli)).isZero();
    }
  }

  @Test
  @Tag("large")
  void ctrlCPrintsTheFinishedFields() throws IOException {
    Cli cli = new Cli(Fixtures.directory().resolve("none"));
    ProcessBuilder builder =
        Processes.jar(
            cli.db(),
            EAGER,
            "search",
            "--yes",
            "--format",
            "csv",
            "--q",
            "2,256",
            "--plain",
            "X + aX^q + bX^3");
    builder.command().add(1, "-Dppcat.secondsToCleanUp=200");
    try (Processes.Running running = Processes.start(builder, "")) {
      // The first field has a slice or two, of 2 kB at most.
      running.await("slices of the second field", () -> checkpointBytes(cli) > 20_000);
      running.process().toHandle().destroy();
      Cli.Result result = running.result();
      assertThat(result.err()).contains("interrupted", "the same command resumes");
      assertThat(result.out().lines()).hasSize(2).last().asString().startsWith("2,1,2,9,");
    }
  }

  /** Runs a search, and kills it once its checkpoint has grown, or once it has begun to store. */
  private static boolean isKilled(Cli cli, List<String> arguments, int threads, Random random) {
    ProcessBuilder builder =
        Processes.jar(
            cli.db(),
            EAGER,
            Stream.concat(arguments.stream(), Stream.of("--threads", "" + threads))
                .toArray(String[]::new));
    builder.command().add(1, "-Dppcat.secondsBetweenStores=" + random.nextInt(2));
    long enough = checkpointBytes(cli) + 1 + random.nextInt(40_000);
    File draft = new File(cli.db() + ".ppcat-draft.mv.db");
    draft.delete();
    boolean waitsForADraft = random.nextInt(3) == 0;
    try (Processes.Running running = Processes.start(builder, "")) {
      Processes.poll(
          () ->
              !running.process().isAlive()
                  || (waitsForADraft ? draft.exists() : checkpointBytes(cli) >= enough),
          isReached -> isReached);
      Processes.pause(random.nextInt(waitsForADraft ? 1000 : 20));
      running.process().destroyForcibly();
      int code = running.result().code();
      assertThat(code).as(Processes.read(running.err())).isIn(0, 137);
      return code != 0;
    }
  }

  private static long checkpointBytes(Cli cli) {
    return Stream.of(cli.db().getParent().toFile().listFiles())
        .filter(file -> file.getName().endsWith(".checkpoint"))
        .mapToLong(File::length)
        .sum();
  }
}
