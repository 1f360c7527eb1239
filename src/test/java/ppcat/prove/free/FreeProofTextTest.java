package ppcat.prove.free;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import ppcat.Pdflatex;

/** What a proof with free coefficients says. */
class FreeProofTextTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '#',
      quoteCharacter = '"',
      textBlock =
          """
          three # Let q = 3^n. Let a, b in F_{q^2}^* and f(X) =
          three # Q(z) = b*z^3 + z + a and P(z) = a^q*z^3 + z^2 + b^q
          three # For q > 9 we have q + 1 - 2 q^{1/2} > 4
          three # c_22 = -b, c_21 = a^q
          three # That leaves q = 3, 9. A computer search, which uses none of the above, decided all 6,464 cases
          large # q = p^n for a prime p
          large # v = 1 - 4*(b/a)^{q+1}
          large # Assume that p > 3.
          large # The algebra was done over the integers
          quarters # For q > 78 we have q + 1 - 8 q^{1/2} > 6
          quarters # x^{q-1} = z^4
          halves # Assume that q != 4. Then f permutes
          halves # it fails for q = 4, and for no other q.
          halves # ppcat explain --p 2 --n 2
          trinomial # a test with an undefined value is false
          quadrinomial-two # N(X) = X^{q+1}
          quadrinomial-two # one degree e' <= 2
          shifted # permutes F_{q^2} if d^q + d = 0
          wrong-sign # The claim is refuted
          wrong-far-out # The claim is open
          """)
  void aReferenceClaimSays(String key, String words) {
    assertThat(text(Claims.arguments(key))).contains(words);
  }

  @Test
  void alternativesStandOnLinesOfTheirOwn() {
    assertThat(text(Claims.arguments("large") + " --format latex"))
        .contains(
            "if and only if one of these holds:\\par (1) $a^q b^q",
            "\\par (3) $c_{21} = 0$, $c_{22} = 0$, $c_{11} \\neq 2 c_{20}$ and");
  }

  @Test
  void aPrimeThatTheHypothesisRulesOutIsNotMentioned() {
    assertThat(text(Claims.arguments("large"))).contains("for every p of the theorem. ");
    assertThat(text(Claims.arguments("binomial"))).contains("for every p of the theorem but 2");
  }

  @Test
  void aStepThatNothingNeedsIsLeftOut() {
    assertThat(text(Claims.arguments("three")))
        .doesNotContain("gcd", "f(0)", "undefined", "over the integers");
    assertThat(text("--p 5 --claim if --poly 'aX + X^{2q-1}' '(-a)^{(q+1)/2} = 3'"))
        .doesNotContain("Aubry", "necessity", "That leaves");
    assertThat(text("--p 3 'X^2(1 + aX^{q-1})'"))
        .contains("does not permute")
        .doesNotContain("c_{ij}", "system");
  }

  @Test
  void aTheoremStatesWhereItsPolynomialHasNoValue() {
    assertThat(text("--p 3 'X/(a - 1) + X^q'")).contains("Assume that f is defined.");
    assertThat(text("--p 3 'X/a + X^q'")).doesNotContain("Assume");
  }

  @Test
  void aSufficientConditionThatNothingMeetsIsPointedOut() {
    assertThat(text("--claim if --poly 'X^{q+2} + bX' 'b = 0'")).contains("may be about none");
    assertThat(text(Claims.arguments("shifted"))).doesNotContain("may be about none");
  }

  @Test
  void anOpenClaimShowsTheCaseThatIsLeft() {
    assertThat(text("--p 3 --poly 'aX + X^q' 'N(a) != 1 and N(a)^23 - N(a)^3 + 1 != 0'"))
        .contains("could not show that the condition is necessary", "a^{23q+23} + 1 = a^{3q+3}")
        .doesNotContain("Theorem");
  }

  @ParameterizedTest
  @MethodSource("theorems")
  void plainTextFitsEightyColumns(String arguments) {
    assertThat(
            Claims.CLI
                .line("prove " + arguments)
                .out()
                .lines()
                .takeWhile(line -> !line.contains("explain")))
        .allMatch(line -> line.length() <= 80);
  }

  static Stream<String> theorems() {
    return Stream.concat(
        Claims.references()
            .filter(each -> !each.key().startsWith("wrong"))
            .map(Claims.Reference::arguments),
        Stream.of("--p 2 'X^4(1 + aX^{q-1} + bX^{2(q-1)})'", "--p 2 'Z(4)\\alpha X + X^q + z'"));
  }

  @Tag("large")
  @ParameterizedTest
  @MethodSource("theorems")
  void latexCompilesWithNoOverfullLine(String arguments) {
    Pdflatex.assertCompiles(Claims.CLI.line("prove --standalone " + arguments).out());
    Pdflatex.assertFragmentCompiles(Claims.CLI.line("prove --format latex " + arguments).out());
  }

  @Tag("large")
  @Test
  void soDoesATable() {
    Pdflatex.assertCompiles(
        Claims.CLI
            .line("prove --standalone --p 2,5 --for 'r in 1..3' 'X^r(1 + aX^{q-1} + bX^{2(q-1)})'")
            .ok());
  }

  private static String text(String arguments) {
    return Claims.CLI.line("prove " + arguments).out().replaceAll("\\s+", " ");
  }
}
