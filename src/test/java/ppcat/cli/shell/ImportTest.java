package ppcat.cli.shell;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import ppcat.Cli;
import ppcat.Fixtures;
import ppcat.base.Failure;
import ppcat.base.TableColumn;
import ppcat.catalogue.file.Catalogue;
import ppcat.catalogue.file.CataloguePath;
import ppcat.catalogue.query.OwnTable;
import ppcat.catalogue.query.SchemaDictionary;

/** The ways to fill a table of one's own: .import, --into and query --import. */
class ImportTest {
  private static final String PAIRS = "name,a,b,weight\nx,g^1,g^78,1.5\ny,1,2,10\n";

  private static Path file(String text) throws IOException {
    return Files.writeString(Fixtures.directory().resolve("input.csv"), text);
  }

  private static Cli.Result shell(String script) {
    return Fixtures.small().pipe(".mode csv\n.elements power\n" + script);
  }

  @Test
  void importedPairsAreElementsAndJoinWithTheCatalogue() throws IOException {
    Cli.Result result =
        shell(
            """
            .import --n 2 '%s' Mine
            select * from mine;
            select name, m.b, is_pp from mine m join trinomial using (p, n, a, b) order by weight;
            """
                .formatted(file(PAIRS)));
    assertThat(result.ok().lines())
        .containsExactly(
            "name,weight,p,n,a,b,a_log,b_log",
            "x,1.5,3,2,g^1,g^78,1,78",
            "y,10,3,2,g^0,g^40,0,40",
            "name,b,is_pp",
            "x,g^78,true",
            "y,g^40,false");
    assertThat(result.err()).contains("mine has 2 rows", "until the shell ends");
  }

  @Test
  void aColumnOfBothTablesGetsAHint() throws IOException {
    String script = ".import --n 2 '%s' t\nselect b from t join pair using (n, a, b)";
    assertThat(shell(script.formatted(file(PAIRS))).fails(2)).contains("as in TABLE.b");
  }

  @Test
  void tablesAndSchemaKnowTheTable() throws IOException {
    assertThat(
            shell(".import --n 2 '%s' order\n.tables\n.schema order".formatted(file(PAIRS))).ok())
        .containsPattern("\"order\" +Your own table")
        .containsPattern("name +text")
        .containsPattern(" b +bigint +An element");
  }

  @ParameterizedTest
  @ValueSource(strings = {"select", "x\"; drop table pair; --", "public.pair", "é ?", "{0} $1"})
  void oddNamesAndCellsStayText(String name) throws IOException {
    String quoted = '"' + name.replace("\"", "\"\"") + '"';
    Path file = file(quoted + ",k\n" + quoted + ",1\n");
    assertThat(
            shell(
                    ".import '%s' '%s'\nselect k from %s where %3$s = '%2$s'; select count(*) c from pair;"
                        .formatted(file, name, quoted))
                .ok())
        .isEqualTo("k\n1\nc\n6464\n");
  }

  @ParameterizedTest
  @ValueSource(strings = {"pair", "Trinomial", "DISAGREEMENT", "pair_by_code"})
  void noTableTakesANameOfTheCatalogue(String name) throws IOException {
    for (String command :
        List.of(
            ".import '" + file(PAIRS) + "' " + name,
            ".classify --n 2 '" + file(PAIRS) + "' --into " + name,
            ".search --q 3 --into " + name + " aX")) {
      assertThat(shell(command).fails(2)).contains("belongs to the catalogue");
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        ".import --n 2 'FILE' t | line 3",
        ".classify --n 2 'FILE' --into t | line 3",
        "create table t (x int);\\n.import 'FILE' T | drop table t;",
        ".classify --n 2 'FILE' --into t --out t.csv | do not go together"
      })
  void badInputIsRefusedWithItsCause(String script, String cause) throws IOException {
    String path = file("a,b\n1,2\n1,g^\n").toString();
    assertThat(shell(script.replace("\\n", "\n").replace("FILE", path)).fails(2)).contains(cause);
  }

  /** The failure comes after several thousand rows, some of which have been committed. */
  @Test
  void aFailureLeavesNoHalfTable() {
    OwnTable table = new OwnTable("t", List.of(new TableColumn("x", TableColumn.CellType.INTEGER)));
    try (Catalogue catalogue = Catalogue.empty(new CataloguePath("none", true, false))) {
      assertThatThrownBy(
              () ->
                  table.fill(
                      catalogue,
                      note -> {},
                      rows -> {
                        for (long x = 0; x < 3500; x++) {
                          rows.accept(new Object[] {x});
                        }
                        throw Failure.interrupted();
                      }))
          .isInstanceOf(Failure.class);
      assertThat(SchemaDictionary.of(catalogue).tableNames()).doesNotContain("t");
      assertThat(table.fill(catalogue, note -> {}, rows -> rows.accept(new Object[] {7L}))).isOne();
    }
  }

  @Test
  void classifyKeepsTheRowsThatItWouldPrint() throws IOException {
    String classify = ".classify --n 2 '" + file(PAIRS) + "'";
    assertThat(shell(classify + " --into c\nselect * from c").ok())
        .isEqualTo(shell(classify).ok())
        .contains("x,1.5,3,2,g^1,g^78,true");
  }

  @ParameterizedTest
  @ValueSource(strings = {"", "--classes", "--list", "--list --classes"})
  void searchKeepsTheRowsThatItWouldPrint(String options) {
    String search = ".search --q 3,4 " + options + " %s --for 'k in 1..2' aX^k + X^q\n";
    assertThat(shell(search.formatted("--into s") + "select * from s").ok())
        .isEqualTo(shell(search.formatted("")).ok())
        .contains("\n3,1,", "\n2,2,");
  }

  @Test
  void parametersThatDifferOnlyInCaseGetANote() {
    Cli.Result result =
        shell(".search --q 3 --list --into s aX + A X^q\nselect a, a_2 from s limit 1");
    assertThat(result.ok()).isEqualTo("a,a_2\ng^0,g^1\n");
    assertThat(result.err()).contains("column A from an earlier one, so it becomes a_2");
  }

  @Test
  void intoOutsideTheShellNamesTheWayThatWorks() {
    assertThat(Fixtures.small().run("search", "--q", "3", "--into", "s", "aX").fails(2))
        .contains("query --import");
  }

  /** The scan limit leaves room for a row or two for each pair, and so for no scan. */
  @Test
  void tenThousandPairsJoinWithACensusWithoutAScan() throws IOException {
    Cli cli = Fixtures.deep();
    List<String> permutations =
        cli.rows("select a, b from trinomial where n = 8 and is_pp limit 40");
    List<String> lines = new ArrayList<>(List.of("a,b"));
    lines.addAll(permutations);
    Random random = new Random(8);
    while (lines.size() <= 10_000) {
      lines.add(random.nextInt(1, 43_046_721) + "," + random.nextInt(1, 43_046_721));
    }
    String join = " from t join trinomial using (p, n, a, b) ";
    Cli.Result result =
        cli.run(
            "query",
            "--n=8",
            "--import=t=" + file(String.join("\n", lines)),
            "--scan-limit=20000",
            "--format=csv",
            "select count(*) c" + join + "; select t.a, t.b" + join + "where is_pp order by 1, 2");
    assertThat(result.ok()).isEqualTo("c\n10000\na,b\n" + String.join("\n", permutations) + "\n");
  }

  @Test
  void theScanLimitCountsImportedRows() throws IOException {
    assertThat(
            Fixtures.small()
                .run(
                    "query",
                    "--import=t=" + file("x\n" + "1\n".repeat(2000)),
                    "select max(r.x * s.x * t.x) from t r, t s, t")
                .fails(2))
        .contains("on course to scan");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "infinity.csv | select max(ratio) from t where ratio < 'Infinity' | 10.5",
        "infinity.csv | select q from t order by ratio desc limit 1 | 9",
        "decimal-comma.tsv | select max(share) from t | 10.25"
      })
  void infinityAndADecimalCommaAreNumbers(String file, String sql, String value) {
    assertThat(
            Fixtures.small()
                .pipe(".mode csv\n.import src/test/resources/cases/" + file + " t\n" + sql)
                .ok())
        .endsWith("\n" + value + "\n");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '#',
      value = {
        "-Inf 9 10 # 10",
        "1,5 9 10 # 10",
        "1.234 9 10 # 10",
        "1,234 9 10 # 9",
        "1,5 1.234 9 # 9",
        "inf info 9 # info"
      })
  void betweenBarsOnlySureNumbersAreNumbers(String cells, String greatest) throws IOException {
    Path file =
        Files.writeString(
            Fixtures.directory().resolve("bars.txt"),
            "k|x\n1|" + cells.replace(" ", "\n1|") + "\n");
    String out =
        Fixtures.small().pipe(".mode csv\n.import " + file + " t\nselect max(x) from t").ok();
    assertThat(out).matches("(?s).*\n" + greatest + "(\\.0*)?\n");
  }
}
