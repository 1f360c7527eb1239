package ppcat.cli.shell;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.zip.GZIPInputStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import ppcat.Cli;
import ppcat.Fixtures;
import ppcat.cli.session.Terminals;
import ppcat.language.text.Dialect;

/** The shell on piped input. */
class ScriptTest {
  private final Cli cli = Fixtures.small();
  private final Path directory = Fixtures.directory();

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      value = {
        ".check --n 1 --poly X^3(1 + aX^2) + X a = 1 | .check --n 1 --poly 'X^3(1 + aX^2) + X' a ="
            + " 1",
        ".check --poly aX^3 -a = 1 --n 1 | .check --poly 'aX^3' '-a = 1' --n 1",
        ".check a = 1 --poly a X - X^q --n 1 | .check a = 1 --poly 'a X - X^q' --n 1",
        ".explain --poly X^5 + g X^q --n 1 | .explain --poly 'X^5 + g X^q' --n 1"
      })
  void aPolynomialNeedsNoQuotes(String bare, String quoted) {
    Cli.Result expected = cli.pipe(quoted);
    assertThat(expected.out()).isNotEmpty();
    assertThat(cli.pipe(bare).out()).isEqualTo(expected.out());
  }

  @Test
  void aScriptLeavesWithoutAQuestion() {
    Terminals refusing =
        new Terminals() {
          @Override
          public Optional<String> ask(String question) {
            return Optional.of("n");
          }
        };
    assertThat(new Cli(cli.db(), refusing).pipe("create table t (x int);\n.quit\nselect 1;").ok())
        .isEmpty();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      value = {
        "select 'a;b' x /* ; */; | x\\na;b\\n",
        "select 1 x; -- note | x\\n1\\n",
        "select 1 x; select 2 y; | x\\n1\\ny\\n2\\n",
        ";\\nselect 1 x;; | x\\n1\\n",
        "select 1 != 2 x, '!!' y; | x,y\\ntrue,!!\\n",
        "select 'a\\\\b' x, '\\\\' y; | x,y\\na\\\\b,\\\\\\n",
        "select 'a\"b,c' w, 'it''s' x, '' y, null z; | w,x,y,z\\n\"a\"\"b,c\",it's,\"\",\\n",
        "select\\n  1 x -- one; two\\n\\n; | x\\n1\\n",
        "select 1 x | x\\n1\\n",
        "select '\\n.quit\\n' x, $$;'$$ \"y;\"; | x,y;\\n\"'\\n.quit\\n\",;'\\n",
        "/* a /* nested; */ comment\\n*/\\n.mode\\n-- it's over | csv\\n",
        "select '{fn now()}' x;\\r\\nQUIT\\r\\nselect 2; | x\\n{fn now()}\\n",
        "select 1 x; exit; select 2; | x\\n1\\n",
        ".mode\u00a0jsonl -- it's a comment\\nselect 1 x; | {\"x\":1}\\n",
        "\u00a0.maxrows 7; /* few */\\n.maxrows --what now\\n.timer # off | 7\\noff\\n",
        ".export\u00a0--n 1 --where 'a=1 and b=1' --columns n; -- it's all | n\\n1\\n",
        ".query --format jsonl select 'a  b' x; | {\"x\":\"a  b\"}\\n",
        ".export --n 2 --where 'is_pp and a = 3' --columns a,b | a,b\\n3,15\\n",
        ".elements poly\\nselect a from pair where n = 2 and a = 7 and b = 1; | a\\n2*g + 1\\n"
      })
  void aScriptPrintsItsResultsAndNothingElse(String script, String expected) {
    Cli.Result result = cli.pipe(".mode csv\n" + script.translateEscapes());
    assertThat(result.ok()).isEqualTo(expected.translateEscapes());
    assertThat(result.err()).isEmpty();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      value = {
        "select nothing; | unknown column nothing",
        "select top from field; | top is a keyword of SQL",
        "select n, value from field; | needs double quotes: \"value\"",
        "create table t (order int); | order is a keyword of SQL",
        "alter table pair add check (a > 0); | read-only",
        "merge into pair using field on true when matched then delete; | read-only",
        ".stauts | did you mean .status?",
        "status | needs a dot: .status",
        "ppcat generate --n 1; | needs a dot: .generate --n 1",
        "explain --n 2 g g | needs a dot: .explain --n 2 g g",
        "select 3 z\\n.help | waiting for its semicolon, and has not been run: select 3 z",
        ".classify --n 1 - | holds this script",
        ".read - | holds this script",
        ".mode xml | none of table",
        ".schema pears | no table pears",
        ".save | write this as .save FILE",
        ".read absent.sql | no file absent.sql",
        ".export --where 'open | never closed",
        ".examples 99 | numbered from 1",
        ".maxrows -1 | positive whole number",
        ".scanlimit 10\\nselect sum(a) from trinomial; | the limit is 10;",
        ".audit --n 3 | `.generate --n 3`"
      })
  void aScriptStopsAtItsFirstErrorWhichGoesToStandardError(String fault, String cause) {
    Cli.Result result =
        cli.pipe(".mode csv\nselect 1 x;\n" + fault.translateEscapes() + "\nselect 2 y;\n");
    assertThat(result.fails(2)).contains(cause, "stopped at line");
    assertThat(result.out()).isEqualTo("x\n1\n");
  }

  @Test
  void aDisagreementSetsTheExitCodeButDoesNotStopTheScript() {
    Cli.Result result = cli.pipe(".check --n 2 a^q = -a\nselect 'after';");
    assertThat(result.code()).isEqualTo(1);
    assertThat(result.out()).contains("  .explain --p 3 --n 2 ", "after");
  }

  @Test
  void readOutputAndTimerWork() throws IOException {
    Path script =
        Files.write(
            directory.resolve("my script.sql"),
            "\ufeffselect 'é' x;\r\n".getBytes(StandardCharsets.UTF_16LE));
    Path out = directory.resolve("out.csv");
    Cli.Result result =
        cli.pipe(
            ".mode csv\n.output "
                + out
                + "\n.read '"
                + script
                + "'\n.output\n.timer on\nselect 2 y;");
    assertThat(result.ok()).isEqualTo("y\n2\n");
    assertThat(Files.readString(out)).isEqualTo("x\né\n");
    assertThat(result.err()).matches("time: \\d+\\.\\d+ s\n");
  }

  @Test
  void aScriptThatReadsItselfIsStopped() throws IOException {
    Path script = directory.resolve("loop.sql");
    Files.writeString(script, ".read " + script);
    assertThat(cli.pipe(".read " + script).fails(2)).contains("read itself");
  }

  @Test
  void helpAndSchemaDescribeEverything() {
    assertThat(cli.pipe("help").ok()).contains(DotCommands.names());
    assertThat(cli.pipe("help export").ok()).startsWith("Usage: .export");
    assertThat(cli.pipe(".schema").ok())
        .contains("trinomial", "never taken from the theorem", "gf_mul(p, n, x, y)");
    assertThat(cli.pipe(".schema ORBIT").ok())
        .contains("is_pp", "The number of pairs in the orbit")
        .doesNotContain("modulus");
  }

  @Test
  void anotherPlaceOpensEmptyAndSeesWhatGenerateAdds() {
    String count = "select count(*) c from trinomial;\n";
    Cli.Result result =
        cli.pipe(
            ".mode csv\n" + count + ".generate --n 1\n" + count + ".generate --n 2\n" + count,
            "--db",
            directory + "/new");
    assertThat(result.ok().lines().filter(line -> line.matches("\\d+")))
        .containsExactly("0", "64", "6464");
    assertThat(result.err()).contains("the catalogue is empty; fill it with `.generate`");
  }

  @Tag("large")
  @Test
  void theFirstRunGeneratesAndThenEveryExampleButTheLastRuns() {
    Cli fresh = new Cli(directory.resolve("catalogue"));
    assertThat(fresh.pipe(".mode csv\nselect sum(pairs) s from field;").ok())
        .isEqualTo("s\n536448\n");
    int examples = Example.all().size();
    assertThat(examples).isGreaterThanOrEqualTo(12);
    for (int i = 1; i < examples; i++) {
      assertExampleRuns(fresh, i);
    }
  }

  @Test
  void theQuickExamplesRun() {
    for (int i : List.of(1, 2, 9, 10, 11)) {
      assertExampleRuns(Fixtures.standard(), i);
    }
  }

  private static void assertExampleRuns(Cli catalogue, int number) {
    Cli.Result result = catalogue.pipe(".examples " + number);
    assertThat(result.ok().lines().count()).as(result.err()).isGreaterThan(2);
    assertThat(result.err()).doesNotContain("note:");
  }

  @Tag("large")
  @Test
  void theLastExampleRuns() {
    // The example would add n = 5, which the shared catalogue has.
    assertExampleRuns(Fixtures.copy(Fixtures.usual()), Example.all().size());
    assertThat(Fixtures.usual().rows("select depth, orbits, permutations from field where n = 5"))
        .containsExactly("orbits,1434826,29280");
  }

  @Test
  void sqlsOwnExplainIsNoCommand() {
    assertThat(cli.pipe("explain -- the plan\nselect 1;").ok()).containsIgnoringCase("select");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "--n 2 -g | 6",
        "--n 2 -- -g | 6",
        "-g --n 2 | 6",
        "--n 2 g -- 1 | 4",
        "--n 2 g -- the generator's code | 3",
        "--n\u00a02 g\u00a0+ 1; # one more | 4",
        "--n 2 'g + 1' -- ok | 4"
      })
  void aFormulaNeedsNoQuotes(String arguments, String code) {
    assertThat(cli.pipe(".mode csv\n.calc " + arguments).ok()).contains("\ncode," + code + "\n");
  }

  @Test
  void everyNotationOfCalcReadsBack() {
    for (String element : List.of("(g^5 + 1)^q", "0", "-1")) {
      String notations = cli.pipe(".mode tsv\n.calc --n 3 " + element).ok();
      assertThat(notations).hasLineCount(7);
      for (String line : notations.lines().skip(1).toList()) {
        assertThat(cli.pipe(".mode tsv\n.calc --n 3 " + line.split("\t", -1)[1]).ok())
            .isEqualTo(notations);
      }
    }
  }

  @Test
  void searchTakesAPolynomialThatBeginsWithAMinus() {
    assertThat(cli.pipe(".mode csv\n.search --n 1 -X^3 + aX -- linearised").ok())
        .contains("\n3,1,3,8,4\n");
  }

  @Test
  void outputFollowsTheExtensionUnlessTheModeWasSet() throws IOException {
    String script =
        ".output %1$s/a.csv\n"
            + "select 1 x, 2 y;\n"
            + ".output %1$s/b.jsonl.gz\n"
            + "select 'a longer row, which the next .output replaces' x;\n"
            + ".output %1$s/b.jsonl.gz\n"
            + "select 1 x;\n"
            + ".output\n"
            + ".mode\n"
            + ".mode tsv\n"
            + ".output %1$s/c.csv\n"
            + "select 1 x, 2 y;";
    Cli.Result result = cli.pipe(script.formatted(directory));
    assertThat(result.ok()).isEqualTo("table\n");
    assertThat(directory.resolve("a.csv")).hasContent("x,y\n1,2");
    try (InputStream in =
        new GZIPInputStream(Files.newInputStream(directory.resolve("b.jsonl.gz")))) {
      assertThat(in).hasContent("{\"x\":1}");
    }
    cli.pipe(".output %s/once.jsonl.gz\nselect 1 x;".formatted(directory)).ok();
    assertThat(directory.resolve("b.jsonl.gz"))
        .hasSameBinaryContentAs(directory.resolve("once.jsonl.gz"));
    assertThat(directory.resolve("c.csv")).hasContent("x\ty\n1\t2");
    assertThat(result.err()).contains("will be written as tsv");
  }

  @Test
  void aViewWhoseTableIsGoneIsNotSaved() {
    Path file = directory.resolve("work.sql");
    String script =
        "create table t (x int); create view v as select (select max(x) from t) m; drop table t;\n"
            + ".save "
            + file;
    assertThat(cli.pipe(script).fails(2)).contains("the view V no longer works");
    assertThat(file).doesNotExist();
  }

  @Test
  void theTopicsOfHelpFitTheScreenAndNameEveryFunction() {
    assertThat(cli.pipe(".help elements").ok()).contains(".elements", "--modulus");
    assertThat(cli.pipe(".help conditions").ok()).contains(Dialect.CONDITION.functions());
    assertThat(cli.pipe(".help elements\n.help conditions").ok().lines())
        .allMatch(line -> line.length() <= 80);
    assertThat(cli.pipe(".tables").ok())
        .contains("trinomial", "field", "orbit")
        .doesNotContain("cond1_value");
  }

  @Test
  void aValueWithSpacesNeedsQuotesOnlyBeforeThePolynomial() {
    assertThat(cli.pipe(".mode csv\n.search --n 1 aX + bX^3 --given a != b --let c = a + b").ok())
        .endsWith("3,1,3,56,32\n");
    assertThat(cli.pipe(".search --n 1 --given a != b aX + bX^3").fails(2))
        .contains("needs quotes, as in --given 'a ...'");
    assertThat(cli.pipe(".search --n 1 --let c=a + b X^3 + cX").err()).contains("needs quotes");
    assertThat(cli.pipe(".search --n 1 --given a=b aX + bX^3").err())
        .doesNotContain("needs quotes");
  }
}
