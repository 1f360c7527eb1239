package ppcat.cli.commands;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import ppcat.Cli;
import ppcat.Fixtures;

/** Published results, typed as they are printed, and the parts of the language that they need. */
class PapersTest {
  private final Cli cli = new Cli(Fixtures.directory().resolve("none"));

  static Stream<String> papers() {
    return Fixtures.reference("papers.tsv").stream();
  }

  @ParameterizedTest
  @MethodSource("papers")
  void eachGivesItsCounts(String line) {
    String[] cells = line.split("\t");
    Cli.Result result = cli.line("check --format csv " + cells[1]);
    assertThat(result.code()).as(result.err()).isLessThan(2);
    assertThat(
            result
                .out()
                .lines()
                .skip(1)
                .map(
                    row ->
                        row.replaceFirst(
                            ".*,(\\d+),(\\d+),(\\d+),(\\d+),exhaustive", "$1/$2/$3/$4")))
        .containsExactly(cells[2].split(" "));
  }

  /** Each is held over F_7 and F_9, for X^5. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '#',
      quoteCharacter = '"',
      textBlock =
          """
          max(k in -2..3: k^2 - k) = 6 and min(k in {4, 2}: k) = 2 and \\max_{1 \\le k < 4} k = 3 and max(2, 3) = 3 #
          not max(k in 1..0: k) >= 0 and not max(k in 1..0: k) < 0 #
          abs(1 - q) = q - 1 and |-1/2| = 1/2 and 2\\lvert -3 \\rvert = 6 and \\left|2 - 5\\right| = 3 and |F| = q #
          weight(q - 1) = n(p - 1) and weight(7, 2) = 3 #
          sum(y in F: chi(y)) = 0 and sum(y in F: \\chi(y^2 - 1)) = -1 and χ(p) = 0 and chi(g) = -1 #
          permutes(X(2 + chi(X))) = (chi(3) = 1 and p > 3) #
          q \\geq 5 is odd and not q > 9 is odd and X^3 - X^2 has a nonzero root in F_q and X^2 has no nonzero root in F #
          Σ_{i=1}^{3} i = 6 and g is primitive in F_q^* #
          X^{1/5} = X^{1/5 mod (q-1)} and f(X^{5^{-1}}) = X and X^{2^nq+1} = X^{2^n q + 1} #
          permutation and not (apn and planar) and 1-to-1 and (if complete then true else not 2-to-1) #
          X^{h(2)} = f and h(2) > 4 and h(g) = g^2 + 1 # --let 'h(k) = k^2 + 1'
          h(p) = 1 and h(p + 1) = 2 # --let 'h(k) = k^2 + 1'
          G(2, g) = g^2 and G(q, X) = X # --let 'G(k, y) = y^k'
          all(y in F: sum(z in F: D(y, z)) = q) # --let 'D(a, b) = count(y in F: f(y+a) - f(y) = b)'
          all(k in 1..3: S(k) = k(k+1)/2) # --let 'S(m) = sum(k in 1..m: k)'
          V(0) = q # --let 'V(a) = values(f + a)'
          P(0) and not P(-f) and W # --let 'P(a) = permutes(f + a + X - X)' --let 'W = permutation'
          """)
  void eachNotationMeansWhatItSays(String condition, String options) {
    Cli.Result result =
        cli.line(
            "check --over F_q --q 7,9 --poly X^5 %s '%s'"
                .formatted(options == null ? "" : options, condition));
    assertThat(result.ok()).contains("is necessary");
  }

  /** Over F_7, where X^5 permutes. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '#',
      quoteCharacter = '"',
      textBlock =
          """
          --for 'a, b, s in {1}' 'abs(X^5)'
          '\\chi X^5 + \\chi(X - X)'
          --for '\\chi in F_q^*' '\\chi(X^5)'
          --let 'degree = 5' --let 'weight = 1' --let 'bent = 1' --given 'bent = 1' 'weight(X^degree)'
          --for 'a in F_q^*' --given 'apn = 0' 'aX^5'
          --for 'F in 1..3' --given '|F - 2| = 0' 'X^{F+3}'
          'Σ_1 X^5'
          """)
  void aNewNameGivesWayToTheUsers(String arguments) {
    assertThat(cli.line("search --format csv --over F_q --q 7 " + arguments).ok())
        .containsPattern("7,1,7,7,([16]),\\1\n");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '#',
      quoteCharacter = '"',
      textBlock =
          """
          --q 8 X^{1/3} # 1/5 mod (q^2-1)
          --q 8 --over F_q X^{(q+1)/2} # 1/5 mod (q-1), and
          --q 8 --let 'B(b) = count(y in F: y^2 = c)' X # unknown name 'c'
          --q 8 --let 'D(a, b) = a + b' X^{D(1)} # too few arguments for D
          --q 8 --property o-polinomial X # one of the words
          --q 8 --property 'uniformity(f, X) = 1' X # X has a meaning only
          --q 8 --let 'V = values(f)' --for 'k in 1..V' X^k # f is the polynomial
          --q 8 X^{2^2n} # inside the exponent
          """)
  void aSlipIsNamed(String arguments, String message) {
    assertThat(cli.line("search " + arguments).fails(2)).contains(message);
  }

  @Test
  void planarHasItsOwnMeaningForEvenQAndSaysSo() {
    Cli.Result even = cli.line("search --format csv --q 8 --over F_q --property planar aX^2");
    assertThat(even.ok()).endsWith(",7,7\n");
    assertThat(even.err()).contains("note: for p = 2, planar means");
    assertThat(cli.line("search --q 9 --over F_q --property planar aX^2").err())
        .doesNotContain("note:");
  }

  @Test
  void aCounterexampleWithNewNotationCanBeExplained() {
    String report =
        cli.line(
                "check --q 8 --over F_q --let 'W(u) = sum(y in F: (-1)^{Tr(f(y) + uy)})' --property"
                    + " 'max(u in F: abs(W(u))) = 4' --poly X^{1/3} false")
            .out();
    String command =
        report
            .substring(report.indexOf("ppcat explain") + "ppcat ".length())
            .lines()
            .findFirst()
            .orElseThrow();
    assertThat(cli.line(command).ok()).contains("Property: holds");
  }
}
