package ppcat.catalogue.keep;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.zip.GZIPInputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import ppcat.Cli;
import ppcat.Fixtures;

/** A kept table gains fields, and says which ones it lacks. */
class ExtendingTest {
  private static final String HOU = " --p 2 --list --orbits 'X^4(1 + aX^{q-1} + bX^{3(q-1)})'";

  private final Cli cli = Fixtures.copy(Fixtures.small());

  @ParameterizedTest
  @ValueSource(strings = {"search 'aX + X^q'", "search --list 'aX + X^q'", "check --poly X^5 true"})
  void namingTheUsualFieldOrNotIsTheSameQuestion(String command) {
    String over = " --over 'F_{q^2}'";
    for (String[] ways : new String[][] {{"", over}, {over, ""}}) {
      cli.line(command + " --keep t --replace --n 2" + ways[0]);
      Cli.Result whole = cli.line(command + " --format csv --n 2,1" + ways[0]);
      assertThat(cli.line(command + " --keep t --n 1..2" + ways[1]).code()).isEqualTo(whole.code());
      assertThat(cli.rows("select * from t"))
          .containsExactlyInAnyOrderElementsOf(whole.out().lines().skip(1).toList());
    }
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "search X^7",
        "search --list X^7",
        "check --poly X^7 true",
        "check --poly 'X^{1/(q-2)}' true"
      })
  void aFieldWithNoCaseIsAdded(String command) {
    String question = command + " --keep t --given 'p = 3' --q ";
    cli.line(question + "3").ok();
    cli.line(question + "2").ok();
    assertThat(cli.rows("select p, cases from kept_run")).containsExactly("3,1", "2,0");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      value = {"F_{2^m}; 2 3 4 5", "F_{2^{2m+1}}; 5 7 9 11"})
  void aWiderRangeOfTheFieldsParameterAddsFields(String field, String degrees) {
    String search = "search --keep t --over '%s' --for 'm in %s' X^3";
    cli.line(search.formatted(field, "2..3")).ok();
    assertThat(cli.line(search.formatted(field, "2..5")).err()).contains("has 2 of the 4 already");
    assertThat(cli.rows("select n from t")).containsExactly(degrees.split(" "));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "--over 'F_{2^{(m-3)^2+1}}'",
        "--over 'F_{2^{gcd(m, 2)}}'",
        "--over 'F_{2^{0m+2}}'",
        "--for 'k in 1..2' --over 'F_{2^{mk}}'",
        "--n 1"
      })
  void aWiderRangeThatMayAddCasesToAKeptFieldIsAnotherQuestion(String fields) {
    String search = "search --keep t --for 'm in 1..%s' " + fields + " X^m";
    cli.line(search.formatted(2)).ok();
    assertThat(cli.line(search.formatted(4)).fails(2)).contains("another question");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          select count(*) from listed where n = 7 | listed was never searched for n = 7; it was searched for p = 2, n = 2..3
          select count(*) from listed where n in (3, 4) | never searched for n = 4;
          select count(*) from listed where p = 3 and n = 2 | never searched for p = 3, n = 2;
          select count(*) from listed where n > 3 | has no such field
          select * from (select n as k from listed) where k = 4 | never searched for n = 4;
          select * from listed l join (values 2, 5) v (n) on l.n = v.n | never searched for n = 5;
          select * from counted where q in (9, 27) | never searched for q = 27;
          select * from checked where n = 3 | never searched for n = 3;
          select * from ranged where size in (16, 32) | never searched for size = 32;
          select * from proved where p = 3 | never searched for p = 3; it was searched for p = 2
          select * from listed |
          select * from listed where n = 3 and a = 0 |
          select * from listed where n >= 3 |
          select * from ranged where size = 8 |
          select * from proved where p = 2 |
          select * from queried where n = 9 |
          """)
  void aQueryAboutAFieldThatWasNeverSearchedSaysSo(String sql, String note) throws IOException {
    Cli.Result result = ofTheLastRelease().run("query", sql);
    result.ok();
    if (note == null) {
      assertThat(result.err()).isEmpty();
    } else {
      assertThat(result.err()).contains(note);
    }
  }

  @Test
  void aQueryMayNameAFieldByItsParameter() {
    cli.line("search --list --keep t --over 'F_{2^m}' --for 'm in 2..3' X^2").ok();
    assertThat(cli.run("query", "select * from t where m <= 3 and m > 1").err()).isEmpty();
    assertThat(cli.run("query", "select * from t where m in (3, 4)").err())
        .contains("t has no row with m = 4; it was searched for p = 2, n = 2..3");
  }

  @Test
  void theLastReleasesTablesAreWhole() throws IOException {
    Cli old = ofTheLastRelease();
    String[][] commands = {
      {"listed", "search --n 2..3" + HOU},
      {"counted", "search --n 1..2 'aX + X^q'"},
      {"ranged", "search --over 'F_{2^m}' --for 'm in 2..4' X^3"},
      {"checked", "check --n 1..2 --poly X^5 true"},
      {"proved", "prove --p 2 --for 'r in 1..3' 'X^r(1 + X^{q-1} + X^{3(q-1)})'"}
    };
    for (String[] kept : commands) {
      assertThat(old.line("query --format csv 'select * from " + kept[0] + "'").ok())
          .isEqualTo(cli.line(kept[1] + " --format csv").out());
      assertThat(old.line(kept[1] + " --keep " + kept[0]).err()).contains("nothing to run");
    }
    assertThat(old.rows("select n, middle = 4.5, pairs from queried")).containsExactly("1,true,64");
    assertThat(old.rows("select * from notes")).containsExactly("1,it's é");
    assertThat(old.rows("select count(*) from kept_run")).containsExactly("12");
  }

  @Test
  void theLastReleasesTablesGrow() throws IOException {
    Cli old = ofTheLastRelease();
    assertThat(old.line("search --n 2..4 --keep listed" + HOU).err()).contains("has 2 of the 3");
    old.line("search --over 'F_{2^m}' --for 'm in 2..5' --keep ranged X^3").ok();
    old.line("keep --drop notes").ok();
    assertThat(old.line("query --format csv --elements power 'select * from listed'").ok())
        .isEqualTo(cli.line("search --format csv --elements power --n 2..4" + HOU).ok());
    assertThat(old.rows("select size, permutations from ranged"))
        .containsExactly("4,0", "8,1", "16,0", "32,1");
    old.generate("--n 2").run("audit").ok();
  }

  /**
   * Release 0.4.0 wrote this file, with the commands in its kept_run. It must never be made again.
   */
  private static Cli ofTheLastRelease() throws IOException {
    Cli old = new Cli(Fixtures.directory().resolve("old"));
    try (InputStream in =
        new GZIPInputStream(
            Files.newInputStream(Path.of("src/test/resources/formats/1.kept.mv.db.gz")))) {
      Files.copy(in, old.file());
    }
    return old;
  }
}
