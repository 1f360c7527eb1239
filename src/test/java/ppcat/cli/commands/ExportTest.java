package ppcat.cli.commands;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.zip.GZIPInputStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import ppcat.Cli;
import ppcat.Fixtures;

class ExportTest {
  private final Cli cli = Fixtures.small();
  private final Path directory = Fixtures.directory();

  @Test
  void aSubsetHasTheChosenRowsAndColumns() {
    assertThat(
            cli.run("export", "--n", "2", "--where", "is_pp and a < 5 -- few", "--columns", "B, a")
                .ok())
        .isEqualTo("b,a\n15,3\n66,4\n");
    assertThat(cli.run("export", "--sql", "select count(*) Total from orbit;").ok())
        .isEqualTo("total\n188\n");
  }

  @Test
  void rowsComeInOrderAtEveryDepthAndAcrossCharacteristics() {
    assertRowsInOrder(3, Fixtures.smallPrimes());
  }

  @Tag("large")
  @Test
  void rowsOfLargerFieldsComeInOrder() {
    assertRowsInOrder(5, Fixtures.primes());
  }

  private void assertRowsInOrder(int largestN, Cli primes) {
    String where = "cond1 and n <= " + largestN;
    for (Cli each : new Cli[] {Fixtures.deep(), primes}) {
      assertThat(
              each.run("export", "--where", where, "--columns", "p,n,a,b")
                  .ok()
                  .lines()
                  .skip(1)
                  .toList())
          .isEqualTo(
              each.rows(
                  "select p, n, a, b from trinomial where " + where + " order by p, n, a, b"));
    }
  }

  @Test
  void elementsAreSpelledInTheirOwnFields() {
    assertThat(
            cli.run(
                    "export",
                    "--where",
                    "a = 4 and b = 2",
                    "--columns",
                    "a,a_log,b",
                    "--elements",
                    "power")
                .ok())
        .isEqualTo("a,a_log,b\ng^2,2,g^4\ng^28,28,g^40\n");
    assertThat(
            cli.run(
                    "export",
                    "--elements",
                    "poly",
                    "--sql",
                    "select a x, count(*) a from pair where n = 2 and a = 7 group by pair.a")
                .ok())
        .isEqualTo("x,a\n2*g + 1,80\n");
  }

  @Test
  void anElementWhoseFieldIsUnclearIsNeverGuessedAt() {
    String mixed =
        "select x.p, x.n, y.a from pair x, pair y where x.n = 1 and y.n < 3 and y.a = 4 limit 1";
    for (String sql : new String[] {"select a from pair where a = 4 limit 1", mixed}) {
      Cli.Result result = cli.run("export", "--elements", "power", "--sql", sql);
      assertThat(result.ok()).endsWith("4\n").doesNotContain("g");
      assertThat(result.err()).contains("shown as codes");
      assertThat(cli.run("export", "--format", "gap", "--sql", sql).fails(2))
          .contains("each element's field");
    }
  }

  @Test
  void aFormulaIsDisarmedUnlessVerbatim() {
    assertThat(cli.run("export", "--sql", "select '=1+1' x, -1 y").ok())
        .isEqualTo("x,y\n'=1+1,-1\n");
    assertThat(cli.run("export", "--verbatim", "--sql", "select '=1+1' x").ok())
        .isEqualTo("x\n=1+1\n");
  }

  @Test
  void theFormatFollowsTheExtensionAndGzCompresses() throws IOException {
    Path file = directory.resolve("rows.jsonl.gz");
    assertThat(cli.run("export", "--sql", "select 1 x", "--out", file.toString()).ok()).isEmpty();
    try (InputStream in = new GZIPInputStream(Files.newInputStream(file))) {
      assertThat(new String(in.readAllBytes(), UTF_8)).isEqualTo("{\"x\":1}\n");
    }
  }

  @Test
  void aFailureLeavesTheOldFileWholeAndNothingBesideIt() throws IOException {
    Path file = Files.writeString(directory.resolve("rows.csv"), "precious");
    cli.run("export", "--sql", "select 1 / (70 - a) from pair", "--out", file.toString()).fails(2);
    assertThat(file).hasContent("precious");
    assertThat(directory.toFile().list()).hasSize(1);
  }

  @Test
  void anImpossibleTargetIsRefused() {
    assertThat(cli.run("export", "--out", directory + "/none/x.csv").fails(2))
        .contains("no directory");
    assertThat(cli.run("export", "--out", directory.toString()).fails(2))
        .contains("is a directory");
    assertThat(cli.run("export", "--out", cli.file().toString()).fails(2)).contains("catalogue");
    assertThat(cli.run("export", "--out", "/proc/x.csv").fails(3))
        .contains("cannot write /proc/x.csv");
  }

  @Test
  void aLinkToTheCatalogueIsNoTargetEither() throws IOException {
    Cli copy = Fixtures.copy(cli);
    Path link = Files.createSymbolicLink(directory.resolve("rows.csv"), copy.file());
    assertThat(copy.run("export", "--out", link.toString()).fails(2)).contains("catalogue");
    copy.run("status").ok();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "--where | true) or (true | closes nothing",
        "--where | true; select 1 | one SQL statement",
        "--where | is_p | did you mean is_pp",
        "--columns | a,(select 1) | no column '(select'",
        "--columns | a_lg | did you mean a_log",
        "--sql | select 1 | does not go with",
        "--p | 5 | generate --p 5 --n 1",
        "--format | xml | none of table"
      })
  void badOptionsAreRefused(String option, String value, String cause) {
    assertThat(cli.run("export", "--n", "1", option, value).fails(2)).contains(cause);
  }
}
