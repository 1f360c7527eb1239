package ppcat.catalogue.keep;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import ppcat.Cli;
import ppcat.Fixtures;
import ppcat.catalogue.file.CataloguePath;
import ppcat.catalogue.file.WriteLock;

class KeepTest {
  private static final String HOU = " --p 2 --list --orbits 'X^4(1 + aX^{q-1} + bX^{3(q-1)})'";
  private static final String ATLAS =
      "prove --p 2 --for 'r in 1..5' --for '1 \\le s < t \\le 4' 'X^r(1 + X^{s(q-1)} +"
          + " X^{t(q-1)})'";

  private final Cli cli = Fixtures.copy(Fixtures.small());

  @Test
  void theSameQuestionAddsOnlyTheMissingFields() {
    cli.line("search --n 2..3 --keep hou" + HOU).ok();
    List<String> first = cli.rows("select n, kept_at, seconds from kept_run");
    Cli.Result more = cli.line("search --verbose --n 2..4 --keep hou" + HOU.replace(" + ", "+"));
    assertThat(more.err()).contains("has 2 of the 3 already", "at most 65,025 cases");
    assertThat(cli.rows("select n, kept_at, seconds from kept_run"))
        .startsWith(first.toArray(String[]::new))
        .hasSize(3);
    assertThat(cli.rows("select name, p, n, size, cases, matches from kept_run"))
        .contains("hou,2,4,256,65025,85");
    assertThat(cli.line("search --verbose --n 2..4 --keep hou" + HOU).err())
        .contains("nothing to run")
        .doesNotContain("Deciding");
    assertThat(cli.db().getParent().toFile().list())
        .containsExactlyInAnyOrder("copy.mv.db", "copy.lock");
  }

  @ParameterizedTest
  @CsvSource({"csv, code", "latex, power", "json, poly"})
  void aKeptTablePrintsAsItsCommandDoesInACopyOfTheFile(String format, String elements) {
    String options = " --format " + format;
    cli.line("search --n 2..3 --keep hou" + HOU).ok();
    cli.line(ATLAS + " --keep atlas").ok();
    Cli copy = Fixtures.copy(cli);
    assertThat(copy.line("query 'select * from hou' --elements " + elements + options).ok())
        .isEqualTo(cli.line("search --n 2..3 --elements " + elements + options + HOU).ok());
    assertThat(copy.line("query 'select * from atlas'" + options).ok())
        .isEqualTo(cli.line(ATLAS + options).ok());
  }

  @Test
  void aFormulaStaysOneThroughOwnTablesViewsAndScripts() {
    Path saved = cli.db().resolveSibling("saved.sql");
    String make =
        ".search --q 4 --list --into t X^7\n"
            + "create view v as select polynomial, 'X^2' as words from t;\n"
            + ".save "
            + saved
            + "\n";
    cli.pipe(make, "shell").ok();
    assertThat(cli.pipe(".read " + saved + "\n.mode latex\nselect * from v;\n", "shell").ok())
        .contains("$X^7$ & X\\textasciicircum{}2");
  }

  @ParameterizedTest
  @CsvSource({"total", "see above", "n/a", "Xu", "max", "2020-11-12", "007", "size = large"})
  void plainTextBesideFormulasStaysText(String text) {
    String script =
        """
        .search --q 4 --list --into t X^7
        create view v as select polynomial from t union all select '%s';
        .mode latex
        select * from v;
        """;
    assertThat(cli.pipe(script.formatted(text), "shell").ok().lines())
        .contains("$X^7$ \\\\", text + " \\\\");
  }

  @Test
  void aFieldWithNoMatchOrNoCaseHasItsRow() {
    cli.line("search --p 2 --n 1..2 --list --keep t 'X^3 + 0X^{(1/3 mod (q+1))(q-1)}'").ok();
    assertThat(cli.rows("select count(*) from t")).containsExactly("0");
    assertThat(cli.rows("select n, cases, matches from kept_run"))
        .containsExactly("1,0,0", "2,1,0");
  }

  @Test
  void anotherQuestionIsRefusedUnlessItReplaces() {
    cli.line("search --n 1 --keep t X^3").ok();
    assertThat(cli.line("search --verbose --n 1 --keep t X^5").fails(2))
        .contains("another question", "--replace")
        .doesNotContain("Deciding");
    assertThat(cli.line("search --n 1 --list --keep t X^3").fails(2)).contains("another question");
    cli.line("search --n 2 --keep t --replace X^5").ok();
    assertThat(cli.rows("select n, command from kept_run"))
        .containsExactly("2,ppcat search --n 2 'X^5'");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "pair",
        "KEPT_RUN",
        "pair_by_code",
        "select",
        "a b",
        "t;drop table field",
        "1t",
        "é",
        ""
      })
  void aNameThatWillNotDoIsRefusedBeforeAnyWork(String name) {
    assertThat(cli.run("search", "--verbose", "--keep", name, "X").fails(2))
        .doesNotContain("Deciding");
  }

  @Test
  void aRefutationStaysOneOnceItIsKept() {
    String check = "check --keep c --poly 'X^5' --n %s true";
    assertThat(cli.line(check.formatted("2")).code()).isOne();
    assertThat(cli.line(check.formatted("1")).code()).isZero();
    assertThat(cli.line(check.formatted("1..3")).code()).isOne();
    assertThat(cli.rows("select n, condition_only from c")).containsExactly("2,1", "1,0", "3,0");
  }

  @Test
  void aQueryKeepsItsTypesItsElementsAndItsText() {
    String query =
        "select p, n, a, 0.5e0 as d, date '2020-01-02' as \"x\"\"; {0} ?\", array[1, 2] as l, null"
            + " as z, 'it''s' as s, count(*) from pair where is_pp and n = 2 group by p, n, a";
    cli.run("keep", "mine", query).ok();
    assertThat(cli.run("query", "--elements", "power", "select * from mine").ok())
        .isEqualTo(cli.run("query", "--elements", "power", query).ok())
        .contains("g^");
    assertThat(cli.run("keep", "mine", "select 1").fails(2)).contains("--replace");
    assertThat(cli.run("keep", "other", "drop table mine").fails(2)).contains("read-only");
    assertThat(cli.rows("select name, p, cases from kept_run")).containsExactly("mine,,");
    cli.line("keep --drop mine").ok();
    assertThat(cli.rows("select * from kept_run")).isEmpty();
    assertThat(cli.line("keep --drop mine").fails(2)).contains("no kept table");
    assertThat(cli.line("keep --drop field").fails(2)).contains("belongs to the catalogue");
  }

  @Test
  void keptTablesLastThroughGenerateAndSqlCannotChangeThem() {
    cli.line("search --n 1 --keep t X^3").ok();
    cli.generate("--p 2 --n 1");
    for (String change :
        List.of(
            "delete from t",
            "drop table t",
            "delete from kept_run",
            "insert into t select * from t")) {
      assertThat(cli.run("query", change).fails(2)).as(change).contains("read-only");
    }
    assertThat(cli.rows("select permutations from t")).containsExactly("1");
    assertThat(cli.run("status").ok()).contains("Kept tables: t.");
    assertThat(cli.pipe(".tables\n.schema kept_run\n", "shell").ok())
        .contains("Kept from search", "When it was stored");
  }

  @Test
  void anOwnTableCanBeKeptAndHidesAKeptOne() {
    String script =
        """
        .mode csv
        create table t as select 1 as x;
        create table kept_run as select 5 as x;
        .keep t
        insert into t values (2);
        select sum(t.x + k.x) as hidden from t, kept_run k;
        drop table t;
        select x as kept from t;
        """;
    assertThat(cli.pipe(script, "shell").ok().lines()).containsExactly("hidden", "13", "kept", "1");
  }

  @Test
  @Tag("large")
  void aMissingDefaultCatalogueIsMadeFirstButANamedOneIsNot() {
    Cli fresh = new Cli(Fixtures.directory().resolve("new"));
    fresh.line("search --n 1 --keep t X^3 --db " + fresh.db()).ok();
    assertThat(fresh.rows("select (select count(*) from field), count(*) from t"))
        .containsExactly("0,1");
    Cli usual = new Cli(Fixtures.directory().resolve("usual"));
    usual.line("search --n 1 --keep t X^3").ok();
    assertThat(usual.rows("select n from field")).containsExactly("1", "2", "3");
  }

  @Test
  @SuppressWarnings("try")
  void whileTheLockIsHeldTheWorkStaysInItsCheckpoint() {
    String search = "search --n 2..3 --keep hou" + HOU;
    try (WriteLock lock = WriteLock.take(new CataloguePath(cli.db().toString(), true, false))) {
      assertThat(cli.line(search).fails(3))
          .contains("holds the lock", "run the same command again");
    }
    assertThat(cli.line(search).err()).contains("resuming");
    assertThat(cli.rows("select sum(orbit_size) from hou")).containsExactly("32");
  }
}
