package ppcat.catalogue.generate;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import ppcat.Cli;
import ppcat.Fixtures;
import ppcat.base.Cancellation;
import ppcat.base.Progress;
import ppcat.base.work.Checkpoint;
import ppcat.base.work.ThreadRunner;
import ppcat.catalogue.census.CensusMethod;
import ppcat.catalogue.census.Depth;
import ppcat.catalogue.census.Family;
import ppcat.catalogue.census.GenerationTask;
import ppcat.catalogue.census.Slice;
import ppcat.catalogue.census.SliceSample;
import ppcat.catalogue.file.CataloguePath;
import ppcat.field.FieldId;
import ppcat.trinomial.Trinomials;

class CheckpointTest {
  private static final String ORBITS = "select * from orbit where n = 8 order by a_log, b_log";
  private static final String FIELD =
      "select pairs, permutations, stored_orbits from field where n = 8";

  private final Cli cli = new Cli(Fixtures.directory().resolve("catalogue"));
  private final Path saved = Path.of(cli.db() + ".p3n8.checkpoint");

  private static Forecast census(int n) {
    GenerationTask order =
        GenerationTask.of(Trinomials.paper(new FieldId(3, n)), Depth.CENSUS, CensusMethod.WILLIAMS);
    return new Forecast(
        order, order.prepare().slices(), 0, 0, 0, 0, new SliceSample(List.of(), List.of(), 0));
  }

  /** Stops a census of n = 8 as Ctrl-C would, after five slices. */
  private void interrupt() {
    Cancellation cancellation = new Cancellation();
    Progress stopper =
        new Progress() {
          private int slices;

          @Override
          public void advance(double units) {
            if (++slices == 5) {
              cancellation.cancel();
            }
          }
        };
    Generator generator =
        new Generator(
            new CataloguePath(cli.db().toString(), true, false),
            Family.paper(),
            new ThreadRunner(2),
            Long.MAX_VALUE,
            stopper,
            note -> {});

    assertThatThrownBy(() -> cancellation.govern(() -> generator.run(census(8))))
        .hasMessage("interrupted");
  }

  @Test
  void aResumedCensusRedoesDamagedSlicesAndEqualsAnUninterruptedOne() throws IOException {
    interrupt();
    assertThat(cli.db().getParent().toFile().list())
        .containsExactly(saved.getFileName().toString());
    List<String> lines = Files.readAllLines(saved);
    lines.set(2, lines.get(2).replaceFirst(" 1 1 ", " 0 0 "));
    lines.set(5, lines.get(5).substring(0, 100));
    Files.writeString(saved, String.join("\n", lines));

    Cli.Result resumed = cli.run("generate", "--n", "8");

    assertThat(resumed.err()).contains("from 3 finished slices", "ignoring 2 lines");
    assertThat(cli.rows(ORBITS)).isEqualTo(Fixtures.deep().rows(ORBITS));
    assertThat(cli.rows(FIELD)).isEqualTo(Fixtures.deep().rows(FIELD));
    assertThat(saved).doesNotExist();
  }

  /** Windows refuses to rename onto an open file, and every system onto a directory. */
  @Test
  void aCatalogueThatCannotBeReplacedKeepsTheFinishedWork() {
    Progress blocker =
        new Progress() {
          @Override
          public void advance(double units) {
            cli.file().resolve("in the way").toFile().mkdirs();
          }
        };
    Generator generator =
        new Generator(
            new CataloguePath(cli.db().toString(), true, false),
            Family.paper(),
            new ThreadRunner(1),
            Long.MAX_VALUE,
            blocker,
            note -> {});
    assertThatThrownBy(() -> generator.run(census(1)))
        .hasMessageContainingAll("catalogue-finished.mv.db", "Close the programs");
    assertThat(
            new Cli(cli.db().resolveSibling("catalogue-finished")).rows("select pairs from field"))
        .containsExactly("64");
  }

  @Test
  void aRunThatPassesItsOrbitsUnaskedStopsCleanlyAndCanGoOn() {
    Generator generator =
        new Generator(
            new CataloguePath(cli.db().toString(), true, false),
            Family.paper(),
            new ThreadRunner(2),
            100,
            Progress.NONE,
            note -> {});
    assertThatThrownBy(() -> generator.run(census(8)))
        .hasMessageContainingAll("over 100 orbits", "--yes");
    assertThat(cli.db().getParent().toFile().list())
        .containsExactly(saved.getFileName().toString());
    assertThat(cli.run("generate", "--n", "8", "--yes").err()).contains("resuming");
    assertThat(cli.rows(ORBITS)).isEqualTo(Fixtures.deep().rows(ORBITS));
  }

  @Test
  void aCheckpointOfTheFirstReleaseIsRedoneWithANote() throws IOException {
    Files.copy(Path.of("src/test/resources/formats/1.p3n8.checkpoint"), saved);
    assertThat(cli.run("generate", "--n", "8").err()).contains("another release", "done again");
    assertThat(cli.rows(ORBITS)).isEqualTo(Fixtures.deep().rows(ORBITS));
  }

  @Test
  void aSliceComesBackAsItWasSavedButNotForOtherWork() {
    Slice slice =
        GenerationTask.of(Trinomials.paper(new FieldId(5, 2)), Depth.CENSUS, CensusMethod.CIRCLE)
            .prepare()
            .run(0);
    assertThat(slice.rows()).isNotEmpty();
    try (Checkpoint checkpoint = new Checkpoint(saved, "this work")) {
      checkpoint.save("0", SliceText.of(slice));
    }
    try (Checkpoint same = new Checkpoint(saved, "this work");
        Checkpoint other = new Checkpoint(saved, "other work")) {
      assertThat(SliceText.parse(0, same.load("0").orElseThrow()))
          .usingRecursiveComparison()
          .isEqualTo(slice);
      assertThat(other.load("0")).isEmpty();
    }
  }
}
