package ppcat.catalogue.generate;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import ppcat.Cli;
import ppcat.Fixtures;
import ppcat.base.Failure;
import ppcat.base.Progress;
import ppcat.base.work.ThreadRunner;
import ppcat.catalogue.census.Depth;
import ppcat.catalogue.census.Family;
import ppcat.catalogue.file.CataloguePath;
import ppcat.catalogue.file.WriteLock;
import ppcat.cli.session.Terminals;
import ppcat.field.FieldId;
import ppcat.io.output.rows.Screen;
import ppcat.trinomial.Trinomials;

class GenerateTest {
  private final Path directory = Fixtures.directory();
  private final Cli cli = new Cli(directory.resolve("catalogue"));

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "--n 0 | n starts at 1",
        "--n -1 | n starts at 1",
        "--n 5..2 | write 2..5",
        "--n 99 | at most 13",
        "--n 1..99999999999 | takes forms like",
        "--n three | takes forms like",
        "--p 9 | not a prime",
        "--p 1009 | below 1000",
        "--p 24..28 | no prime",
        "--n 5 --depth pairs | use --depth orbits",
        "--n 7 --depth orbits | use --depth census",
        "--depth deep | none of census, orbits, pairs",
        "--threads 0 | --threads must be",
        "--family 1 | two exponents",
        "--family 1,a | unknown name 'a'",
        "--family 1,q^q^q^q | too large",
        "--family -1/2,1/2 | exponent -1/2 has no meaning for p = 3, n = 1",
        "--dept census | did you mean --depth"
      })
  void badInputIsRefusedBeforeAnythingIsWritten(String options, String cause) {
    assertThat(cli.run(("generate " + options).split(" ")).fails(2)).contains(cause);
    assertThat(directory).isEmptyDirectory();
  }

  @ParameterizedTest
  @CsvSource({"3,3,pairs", "2,5,pairs", "3,4,orbits", "3,5,orbits", "3,6,census", "997,1,census"})
  void theDefaultDepthGoesBySize(int p, int n, String depth) {
    assertThat(FieldJob.of(Trinomials.paper(new FieldId(p, n)), Optional.empty()).depth())
        .hasToString(depth);
  }

  @Test
  void aFieldIsDeepenedWithoutTouchingTheOthersAndNeverMadeShallower() throws IOException {
    cli.generate("--n 1..3 --depth census");
    List<String> others =
        cli.rows("select * from field where n <> 2; select * from orbit where n <> 2");
    cli.generate("--n 2 --depth orbits").generate("--n 2");
    assertThat(cli.rows("select depth from field")).containsExactly("census", "pairs", "census");
    assertThat(cli.rows("select * from field where n <> 2; select * from orbit where n <> 2"))
        .isEqualTo(others);
    cli.run("audit").ok();
    byte[] before = Files.readAllBytes(cli.file());
    assertThat(cli.run("generate", "--n", "2", "--depth", "census").ok())
        .contains("already there at depth pairs");
    assertThat(cli.file()).hasBinaryContent(before);
  }

  @Test
  void theRowsDoNotDependOnTheNumberOfThreads() {
    cli.generate("--n 1..2 --threads 7");
    for (String table : List.of("pair", "orbit")) {
      assertThat(cli.rows("select * from " + table))
          .isEqualTo(Fixtures.small().rows("select * from " + table));
    }
  }

  @Test
  void aSecondGenerateIsToldOfTheLockWhileQueriesGoOn() {
    cli.generate("--n 1");
    try (WriteLock lock = WriteLock.take(new CataloguePath(cli.db().toString(), true, false))) {
      assertThat(lock).isNotNull();
      assertThat(cli.run("generate", "--n", "2").fails(3)).contains("another generate");
      assertThat(cli.rows("select count(*) from trinomial")).containsExactly("64");
    }
  }

  @Test
  void aCatalogueHoldsOneFamily() {
    cli.generate("--n 1 --family 1,2").generate("--n 2").generate("--p 2 --n 1 --family q+2,4/2");
    assertThat(cli.rows("select permutations from field")).containsExactly("0", "0", "60");
    assertThat(
            cli.rows(
                "select count(predicted), count(cond1_value), count(disc0), count(proof_case),"
                    + " count(has_root) from trinomial"))
        .containsExactly("0,0,0,0,6473");
    assertThat(cli.run("generate", "--family", "q,2").fails(2))
        .contains("holds the family 1,2", "--db " + cli.db() + "-q_2");
  }

  @ParameterizedTest
  @ValueSource(strings = {"-1,2", "(q,2)", "q^3,q+3", "2q+1,-2q"})
  void thePapersFamilyIsRecognisedInAnySpelling(String family) {
    cli.generate("--n 1 --family " + family);
    assertThat(cli.rows("select family, (select count(predicted) from pair) from catalogue"))
        .containsExactly("\"q,2\",64");
  }

  @Test
  void anExponentNeedsAMeaningOnlyInTheFieldsAskedFor() {
    cli.generate("--p 2 --n 2 --family 1,2^(n/2)").generate("--p 2 --n 4 --family 1,2^{n/2}");
    assertThat(cli.rows("select permutations from field where n = 2")).containsExactly("5");
    assertThat(cli.run("generate", "--p", "2", "--n", "3").fails(2))
        .contains("it is 3/2 for p = 2, n = 3");
  }

  @Test
  void aRangeSkipsTheFieldsWhereTheFamilyIsUndefined() {
    Cli.Result result = cli.run("generate", "--p", "2", "--n", "1..3", "--family", "1,2^(n/2)");
    assertThat(result.ok()).hasLineCount(1);
    assertThat(result.err()).contains("skipping p = 2, n = 1", "skipping p = 2, n = 3");
    assertThat(cli.rows("select n, permutations from field")).containsExactly("2,5");
  }

  @Tag("large")
  @Test
  void aCensusThatWouldStoreTooManyOrbitsNeedsConsent() {
    assertThat(cli.run("generate", "--family", "0,0", "--n", "5", "--threads", "1").fails(2))
        .containsPattern("[\\d,]{6,} MB of disk")
        .contains("over 50,000,000 stored orbits", "--yes");
    assertThat(cli.file()).doesNotExist();
  }

  @Test
  void aRunThatPassesItsLimitOfOrbitsStopsAndKeepsTheCatalogue() throws IOException {
    cli.generate("--n 1 --family 0,0");
    byte[] before = Files.readAllBytes(cli.file());
    Family family = Family.parse("0,0");
    FieldJob job = FieldJob.of(family.over(new FieldId(3, 2)), Optional.of(Depth.CENSUS));
    Generator generator =
        new Generator(
            new CataloguePath(cli.db().toString(), true, false),
            family,
            new ThreadRunner(1),
            100,
            Progress.NONE,
            note -> {});
    assertThatThrownBy(() -> generator.run(Forecast.of(List.of(job), 1).get(0)))
        .isInstanceOf(Failure.class)
        .hasMessageContaining("--yes");
    assertThat(cli.file()).hasBinaryContent(before);
  }

  @Tag("large")
  @Test
  void aRunOfOverAnHourNeedsConsent() {
    Terminals declining =
        new Terminals() {
          @Override
          public Optional<String> ask(String question) {
            return Optional.of("no");
          }
        };
    assertThat(new Cli(cli.db(), declining).run("generate", "--p", "2", "--n", "17").fails(2))
        .contains("Estimate", "not started", "--yes");
    assertThat(cli.file()).doesNotExist();
  }

  @Test
  void progressShowsOnATerminalAndNowhereElse() {
    Terminals terminal =
        new Terminals() {
          @Override
          public Screen error() {
            return new Screen(80, false, false);
          }
        };
    assertThat(new Cli(cli.db(), terminal).run("generate", "--n", "1").err())
        .containsPattern("\r.*%.*pairs/s.*left");
    assertThat(cli.run("generate", "--n", "2").err()).doesNotContain("\r");
  }
}
