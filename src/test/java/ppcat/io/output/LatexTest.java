package ppcat.io.output;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import ppcat.Cli;
import ppcat.Fixtures;
import ppcat.Pdflatex;

class LatexTest {
  private final Cli cli = Fixtures.small();

  @Test
  void aTableNamesItsPreambleAndDefinesItsLetters() {
    assertThat(cli.line("search --q 2,3 --list --format latex 'λ_1 X^5'").ok())
        .startsWith("% Preamble: \\usepackage{amsmath,amssymb}\n\\begin{tabular}{rrrrr}")
        .contains(
            "$p$ & $n$ & $q$ & $\\lambda_1$ & polynomial \\\\",
            "\n3 & 1 & 3 & 3 & $g X^5$ \\\\",
            "Under $\\lambda_1$, the number",
            "$g$ is a root of the Conway polynomial",
            "$x^{2} + x + 1$ for $\\mathbb{F}_{4}$; $x^{2} + 2x + 2$ for $\\mathbb{F}_{9}$.");
    assertThat(cli.line("check --q 8 --format latex --poly aX^2 'a != 0'").ok())
        .contains("& permutes only & condition only &", "\n2 & 3 & 8 & 63 &")
        .doesNotContain("$g$");
    assertThat(cli.line("prove --p 2 --for 'a in F_4' --format latex aX").ok())
        .contains("$\\mathrm{Z}(m)$ is the root");
  }

  @Test
  void aUsersOwnPAndNMayHoldAnything() {
    String sql = "select 'x' p, 2 n union all select '3', null union all select '3', 50";
    assertThat(cli.run("query", "--format", "latex", sql).ok())
        .contains("\nx & 2 &  \\\\", "\n3 &  &  \\\\", "\n3 & 50 & 717897987691852588770249 \\\\");
    assertThat(cli.run("query", "--format", "latex", "--verbatim", sql).ok())
        .contains("\np & n \\\\");
  }

  @Test
  void standaloneMeansLatexAndGoesWithNoOtherFormat() {
    assertThat(cli.line("search --q 4 --standalone X^7").ok())
        .startsWith("\\documentclass")
        .endsWith("\\end{document}\n");
    Cli.Result refused = cli.line("search --q 4 --standalone --format csv X^7");
    assertThat(refused.fails(2)).contains("--standalone is for LaTeX");
    assertThat(refused.out()).isEmpty();
  }

  @Test
  void suggestStatesItsConjectureWithEveryLetterDefined() {
    assertThat(cli.line("suggest --q 3,9 --format latex --let 's = q' 'aX + X^s'").ok())
        .contains(
            "\\begin{conjecture}",
            "Let $q = p^n$ with $p = 3$, and let $f(X) = a X + X^q$, where $a \\in"
                + " \\mathbb{F}_{q^2}^*$.\nThen $f$ permutes $\\mathbb{F}_{q^2}$ if and only if $",
            "learnt this from $q \\in \\{3, 9");
    assertThat(cli.line("suggest --p 2 --format latex X^3+X^{q+2}").ok())
        .contains("\\begin{theorem}")
        .doesNotContain("conjecture");
  }

  @Tag("large")
  @ParameterizedTest
  @ValueSource(
      strings = {
        "search --q 4,8 'aX^7 + X'",
        "search --q 3,4 --list --for 'Alpha in mu' 'Alpha X'",
        "search --q 9 --list --elements poly 'aX + bX^q' --given 'b in F_q'",
        "check --q 8 --poly aX^2 'a != 0'",
        "known --q 64 'X(1 + X^{2(q-1)} + X^{4(q-1)})'",
        "suggest --q 9,27 --confirm 81 'X + aX^{q(q-1)+1} + bX^{2(q-1)+1}'",
        "suggest --p 2 --n 3..6 --over F_q --property apn --for 'k in 1..3' 'X^{2^k+1}'",
        "prove --p 2 --for 'r in 1..4' --for 'a in F_4' 'X^r(1 + aX^{3(q-1)} + X^{7(q-1)})'",
        "export --n 1",
        "query 'select * from field'",
        "status",
        "proof --case 1.2",
        "proof --show 4.16",
        "proof --show 6.15",
        "proof --show A1"
      })
  void eachKindOfOutputCompiles(String command) {
    Pdflatex.assertCompiles(cli.line(command + " --standalone").out());
  }

  @Tag("large")
  @ParameterizedTest
  @ValueSource(
      strings = {"search --q 2,3 --list aX^5", "suggest --q 3,9 'aX + X^q'", "proof --show 4.16"})
  void aFragmentNeedsOnlyThePreambleThatItNames(String command) {
    Pdflatex.assertFragmentCompiles(cli.line(command + " --format latex").ok());
  }

  @Tag("large")
  @Test
  void aDocumentTakesAnyText() {
    String sql =
        IntStream.range(1, 0x400 / 8)
            .mapToObj(
                row ->
                    IntStream.range(8 * row, 8 * row + 8)
                        .mapToObj(c -> "char(" + c + ")")
                        .collect(Collectors.joining(" || ", "(", ")")))
            .collect(Collectors.joining(", ", "values ", ""));
    Pdflatex.assertCompiles(cli.run("query", "--standalone", sql).ok());
  }
}
