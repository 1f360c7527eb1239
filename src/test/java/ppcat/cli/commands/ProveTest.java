package ppcat.cli.commands;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import ppcat.Cli;
import ppcat.Fixtures;

class ProveTest {
  private static final String GUPTA_SHARMA = "'X^5 + X^{q+4} + X^{5q}'";

  private final Cli cli = new Cli(Fixtures.directory().resolve("none"));

  static Stream<String> reference() {
    return Fixtures.reference("proved.tsv").stream();
  }

  static Stream<String> someOfTheReference() {
    List<String> all = Fixtures.reference("proved.tsv");
    return IntStream.range(0, all.size())
        .filter(i -> i % 8 == 0 || i > all.size() - 6)
        .mapToObj(all::get);
  }

  @ParameterizedTest
  @MethodSource("someOfTheReference")
  void aReferenceRowGivesItsAnswerAndPassesCheck(String line) {
    String[] cells = line.split("\t", -1);
    String options =
        "--p "
            + cells[0]
            + (cells[1].isEmpty() ? "" : " --over " + cells[1])
            + (cells[2].isEmpty() ? "" : " --property '" + cells[2] + "'");
    String[] row = rows(options + " '" + cells[3] + "'").get(0);
    assertThat(Arrays.copyOfRange(row, 3, 6)).containsExactly(cells[4], cells[5], cells[6]);
    String degrees = Integer.parseInt(cells[0]) > 3 ? "1..3" : "1..8";
    cli.line("check %s --n %s --poly '%s' '%s'".formatted(options, degrees, row[1], row[2])).ok();
  }

  @Tag("large")
  @ParameterizedTest
  @MethodSource("reference")
  void soDoesEveryRow(String line) {
    aReferenceRowGivesItsAnswerAndPassesCheck(line);
  }

  @Test
  void sixtyNineOfTheTrinomialsPermuteInfinitelyOften() {
    assertThat(
            rows(
                "--p 2 --for 'r in 1..12' --for '1 \\le s < t \\le 10' 'X^r(1 + X^{s(q-1)} +"
                    + " X^{t(q-1)})'"))
        .hasSize(540)
        .filteredOn(row -> !row[7].isEmpty())
        .hasSize(69);
  }

  @Tag("large")
  @Test
  void soDo135OfThePentanomials() {
    assertThat(
            rows(
                "--p 2 --for 'r in 1..12' --for '1 \\le s < t < u < v \\le 10' 'X^r(1 + X^{s(q-1)}"
                    + " + X^{t(q-1)} + X^{u(q-1)} + X^{v(q-1)})'"))
        .hasSize(2520)
        .filteredOn(row -> !row[9].isEmpty())
        .hasSize(135);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '#',
      quoteCharacter = '"',
      textBlock =
          """
          --p 2 'X + X^q + X^{10q-9}' # n <= 6
          --p 2 --over F_q 'X^28 + X^10 + X' # n != 0 (mod 3)
          --p 2 --over F_{2^n} 'X^{2^n-2}' # n != 1
          --p 2 'f(x) = x^5 + x^{2^n+4} + conj(x)^5 \\\\in F_{q^2}[x]' # n = 2 (mod 4)
          --p 2 --let 's = 1/4 mod (q+1)' --let 'h(y) = 1 + y^s + y^{3s}' 'X h(X^{q-1})' # n != 0 (mod 3)
          --p 3 'X^{(q^3-1)/(q-1) - 1 - q}' # true
          --p 3 'X + trace(X) + 1' # false
          --p 2 --over F_q 'sum(i in 0..2: X^{2^i})' # n != 0 (mod 3)
          --p 2 --over F_q 'Z(8) X' # n = 0 (mod 3)
          --p 2 'X/2' # false
          --p 2 'X^{q-1} + Z(4) X^{q^2-1}' # false
          """)
  void aPolynomialIsTakenHoweverItIsWritten(String arguments, String condition) {
    assertThat(rows(arguments.replace("\\\\", "\\")).get(0)[2]).isEqualTo(condition);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '#',
      quoteCharacter = '"',
      textBlock =
          """
          'gX + X^q' # another element for each n # search
          'X^{(q+1)/2} + X' # a polynomial in q with whole coefficients # search
          'X^2 + X^q' # the degrees r = 1 and r = 2 # search
          'X + X^q + X^{40q-39}' # has degree 78 # search
          '(X + X^q)^{1000000}' # passes degree # search
          --for 'k in 1..n' 'X^k' # this set depends on n # search
          --for 'k in 1..3' --given 'k < n' X^k # --given depends on n # search
          --for 's in 1..50' 'X + X^q + X^{s(q-1)+1}' # for p = 3, s = 34 # search
          --over F_{q^3} 'X + X^q' # over F_q or F_{q^2} # search
          --property apn X^3 # only an `and` of permutes # search
          'nX + X^q' # polynomial in q # search
          """)
  void whatItCannotTakeIsRefusedWithACommandThatServes(
      String arguments, String cause, String other) {
    Cli.Result result = cli.line("prove " + arguments);
    assertThat(result.fails(2)).contains(cause, "ppcat " + other);
    assertThat(result.out()).isEmpty();
  }

  /** The row for s = 34 is refused, so an echo that waited for the rows would never come. */
  @Test
  void theEchoComesBeforeTheRowsAreMade() {
    String rows = "prove --for 's in 1..50' --poly 'X + X^q + X^{s(q-1)+1}'";
    assertThat(cli.line(rows).fails(2)).startsWith("polynomial: ").contains("s = 34");
    assertThat(cli.line(rows + " 'n is even'").fails(2)).startsWith("polynomial: ");
  }

  @Test
  void proveAndProofPointToEachOther() {
    assertThat(cli.line("prove --case 1.2").fails(2)).contains("`ppcat proof`");
    assertThat(cli.line("proof --p 2 " + GUPTA_SHARMA).fails(2)).contains("`ppcat prove`");
    assertThat(cli.line("proof " + GUPTA_SHARMA).fails(2)).contains("`ppcat prove`");
  }

  @Test
  void elementsAreWrittenInTheirLeastField() {
    assertThat(rows("--p 2 --for 'a in F_4' 'aX + X^{3q-2}'"))
        .extracting(row -> row[1] + ": " + row[2])
        .containsExactly(
            "0: X^{3q-2}",
            "1: X + X^{3q-2}",
            "Z(4): Z(4)*X + X^{3q-2}",
            "Z(4)^2: Z(4)^2*X + X^{3q-2}");
  }

  @Test
  void theShellKeepsRowsInATable() {
    String script =
        ".mode csv\n"
            + ".prove --p 2 --into t --for 'r in 1..5' X^r\n"
            + "select r from t where period = 2;\n";
    assertThat(cli.pipe(script, "shell", "--db", Fixtures.small().db().toString()).ok().lines())
        .containsExactly("r", "5");
  }

  @Test
  void suggestGivesTheProvedCondition() {
    assertThat(cli.line("suggest --p 2 --n 1..4 'X + X^q + X^{10q-9}'").ok())
        .contains("Proved: n <= 6", "ppcat prove --p 2")
        .doesNotContain("no proof");
  }

  private List<String[]> rows(String arguments) {
    return cli.line("prove --format tsv --verbatim " + arguments)
        .ok()
        .lines()
        .skip(1)
        .map(line -> line.split("\t", -1))
        .toList();
  }
}
