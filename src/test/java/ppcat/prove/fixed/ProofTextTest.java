package ppcat.prove.fixed;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import ppcat.Cli;
import ppcat.Pdflatex;
import ppcat.base.Latex;
import ppcat.base.Resources;
import ppcat.language.tree.TextStyle;

/** Reads proofs as a referee would. */
class ProofTextTest {
  @TempDir Path directory;

  @Test
  void aProofHasItsWitnessesAndItsNumbersAndEndsWithItsConclusion() {
    String arguments = "--p 2 'X^{11}(X^{10(q-1)} + X^{4(q-1)} + 1)'";
    assertThat(proof(arguments))
        .containsSubsequence(
            "Park and Lee",
            "the roots of h in mu are those of z^5 + z^2 + 1",
            "depend only on n mod 5",
            "z^q = 1/z",
            "curve in P^1 x P^1",
            "Frobenius map of a twist",
            "5 conjugates over F_2 of x^2*y^2 + Z(32)^2*x^2 + Z(32)*x*y + Z(32)^2*y^2 + 1",
            "over F_{2^5}",
            "arithmetic genus (e - 1)^2",
            "For e = 2 we have q + 1 - 2q^{1/2} > 4 once n >= 4")
        .endsWith(
            "Hence f permutes F_{q^2} if and only if n != 0 (mod 5). The computations were done by"
                + " ppcat %s, with the command ppcat prove %s"
                    .formatted(Resources.version(), arguments));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '#',
      quoteCharacter = '"',
      textBlock =
          """
          --p 2 '(X^q+X)^{2q-1}' # a root lies in mu for every n. So f does not permute. # no root lies
          --p 2 --over F_q 'Z(4)X' # Suppose that n is even, so that the coefficients lie in F_q. Then f permutes F_q for every such n. # if and only if
          --p 2 'Z(4)X + Z(16)X^q' # Z(16) is a root of X^4 + X + 1; Z(4) = Z(16)^5. # Z(8)
          --p 2 'X^{(1/3 mod (q+1))(q-1)+1}' # Suppose that n is even, so that 3 is prime to q + 1. # coefficients lie
          --p 2 --over F_q 'X^3 + 0^{q-4194304}X' # Suppose that n != 22. Then f permutes F_q if and only if # For n <= 22
          --p 2 --over F_q 'X + 0^{-(q-8)^2}' # Suppose that n = 3. Then f permutes F_q for every such n. # Now take
          --p 3 'X^{(1/2 mod (q+1))(q-1)+1}' # its fraction has no residue # Suppose
          --p 2 --over F_q X^{q-2} # 0^0 = 1, and any other power of the element 0 is 0 # curve
          --p 2 'X^{q-1} + 1' # For n = 1 a computer decided the claim directly # R(z)
          --p 3 X^2 # the gcd is 1 for no n. So f does not permute. # Factoring
          --p 3 X-X # So G is constant # no root in mu.
          --p 2 --property 'permutes(f, mu)' 'X^2 + X + 1' # takes at most 4 points of mu into mu, and does not permute it for n >= 3 # curve
          --p 2 'X^5 + X^{q+4} + X^{5q}' # power map # certificate
          --p 2 'Z(4)X + X^{3q-2}' # G(z) = R(z^2), where R(z) = Z(4)^2/z has degree 1 # Lenstra
          --p 2 'Z(4)X + X^{3q-2}' # of the degrees 1 + 3 at x = Z(4096)^3264 and 2 + 2 at # branch
          --p 3 --over F_q 'X^3 + X^2' # For e = 2 we have q + 1 - 2q^{1/2} > 4 once n >= 3 # Lenstra
          --p 2 --over F_q 'X + (X^2 + X + 1)^{-1}' # For e = 1 we have q + 1 > 8 once n >= 3 # twist
          --p 3 --property complete X^{2q-1} # So f_2 permutes F_{q^2} if and only if n is even. # curve
          --p 3 --property complete X^q # So f_2 permutes F_{q^2} for no n. # So f permutes
          """)
  void aProofSaysWhatIsTrueAndNoMore(String arguments, String said, String unsaid) {
    assertThat(proof(arguments)).contains(said).doesNotContain(unsaid);
  }

  @Test
  void aSampleIsNotCalledGoingThroughThePoints() {
    assertThat(proof("--p 2 'X + X^q + X^{18q-17}'"))
        .contains(
            "For n in {1, 3, 4, 5} a computer went through all of mu",
            "For n = 22 a computer tried a sample, and found two points",
            "given in ppcat's certificate");
  }

  @Test
  void plainProofsFitTheScreenAndHaveNoMarkup() {
    for (String text : randomProofs(150, TextStyle.PLAIN)) {
      assertThat(text).doesNotContain("$", "\\", "%").contains(". Hence");
      assertThat(text.lines()).allMatch(line -> line.length() <= 80);
    }
  }

  @Tag("large")
  @Test
  void randomProofsCompile() {
    Pdflatex.assertCompiles(
        randomProofs(150, TextStyle.LATEX).stream()
            .collect(Collectors.joining("\n", Latex.documentHead(), "\\end{document}\n")));
  }

  @Tag("large")
  @ParameterizedTest
  @ValueSource(
      strings = {
        "--p 2 'X + X^q + X^{18q-17}'",
        "--p 2 --over F_q 'X^{11} + X^9 + X^5 + X^3 + X'",
        "--p 2 'X^{37} + X^{5q+32} + X^{32q+5} + X^{33q+4} + X^{36q+1}'",
        "--p 2 --over F_q 'sum(i in 0..30: X^{2i+1})'",
        "--p 3 --let 'λ = 2' '$\\bar{X}^{2} · X − λX³$'"
      })
  void aFragmentCompilesWithThePreambleThatItNames(String arguments) {
    Pdflatex.assertFragmentCompiles(cli().line("prove --format latex " + arguments).ok());
    Pdflatex.assertCompiles(cli().line("prove --standalone " + arguments).ok());
  }

  private static List<String> randomProofs(int count, TextStyle style) {
    return LongStream.range(0, count)
        .mapToObj(seed -> ProverTest.prove(RandomFamily.of(seed), Set.of()))
        .map(proved -> ProofText.of(proved, style, "ppcat prove"))
        .toList();
  }

  /** On one line. */
  private String proof(String arguments) {
    return cli().line("prove " + arguments).out().strip().replaceAll("\\s+", " ");
  }

  private Cli cli() {
    return new Cli(directory.resolve("none"));
  }
}
