package ppcat.paper;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import ppcat.base.ExitCode;
import ppcat.base.Failure;
import ppcat.base.Progress;
import ppcat.paper.claims.ClaimVerdict;
import ppcat.paper.claims.Outcome;
import ppcat.paper.formula.PrintedFormulas;

/** What the replay makes of printed formulas that have been tampered with. */
class MisprintTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          prep | 2.5             | identity            | + b^q*z^3        | - b^q*z^3
          1.1  | 4.9             | identity            | + a^2*k          | - a^2*k
          1.1  | A2              | appendix polynomial | + a^6*k          | - a^6*k
          1.1  | 4.16            | resultant           | + a^2*k          | - a^2*k
          1.2  | 4.20            | identity            | 1 - a + b        | 1 + a + b
          2.1  | A5              | appendix polynomial | - a1^9*b1        | + a1^9*b1
          2.1  | Res(S1,L;a1)    | resultant           | + k^5            | - k^5
          2.2  | 5.40            | factorisation       | b + b^2 + k      | b - b^2 + k
          3    | 6.17            | resultant           | (1 + u^2)        | (1 - u^2)
          3.1  | 6.53            | irreducibility      | X^5 - 1          | X^5 + 0
          3.1  | 6.30            | no root for odd n   | -1 - u + u^2     | -1 - 0*u + u^2
          3.1  | A8              | resultant           | - v^17           | + v^17
          3.1  | A12             | resultant           | v^3 + v^2 + v    | v^3 - v^2 + v
          3.1  | A24             | reduction           | + v^6*w^4        | - v^6*w^4
          3.1  | 6.74            | root                | + u^5            | - u^5
          3.1  | 6.74            | reduction           | + u^5            | - u^5
          3.2  | 6.80            | factorisation       | u^2 + w + w^2    | u^2 - w + w^2
          3.2  | (u+w)^2=-w(1+u) | identity            | w^2 - u*w        | w^2 + u*w
          """)
  void aChangedCoefficientFailsItsClaim(
      String proofCase, String equation, String kind, String printed, String changed) {
    assertThat(outcomes(misprint(equation, printed, changed), equation))
        .filteredOn(outcome -> outcome.kind().equals(kind))
        .first()
        .extracting(Outcome::proofCase, Outcome::verdict)
        .containsExactly(proofCase, ClaimVerdict.FAILS);
  }

  @Test
  void laterStepsUseTheDerivedPolynomial() {
    Proof replay = misprint("A1", "+ a^4*k", "- a^4*k");
    assertThat(verdict(replay, "4.13")).isEqualTo(ClaimVerdict.FAILS);
    assertThat(verdict(replay, "4.15")).isEqualTo(ClaimVerdict.EXACT);
  }

  @Test
  void aFactorTakenFromPrintIsTestedByItsResultant() {
    assertThat(verdict(misprint("6.72", "+ X^8", "- X^8"), "6.70")).isEqualTo(ClaimVerdict.FAILS);
  }

  @Test
  void whatRestsOnAnInexactQuotientFailsAndSaysWhy() {
    assertThat(outcomes(misprint("4.13", "^2 - k", "^2 + k"), "4.15"))
        .singleElement()
        .matches(outcome -> outcome.verdict() == ClaimVerdict.FAILS)
        .matches(outcome -> outcome.detail().contains("cofactor of h1 in (4.13)"));
  }

  @Test
  void verdictsFollowThePrint() {
    assertThat(verdict(misprint("4.14", "= k^2", "= -k^2"), "4.14")).isEqualTo(ClaimVerdict.EXACT);
    assertThat(verdict(misprint("4.15", "= -a^2", "= a^2"), "4.15"))
        .isEqualTo(ClaimVerdict.UP_TO_SIGN);
    assertThat(verdict(misprint("4.16", "k^14", "k^15"), "4.16"))
        .isEqualTo(ClaimVerdict.UP_TO_UNIT);
    assertThat(verdict(misprint("4.15", "^14", "^15"), "4.15")).isEqualTo(ClaimVerdict.FAILS);
  }

  /** The new right side is the unreduced resultant, from the reference table. */
  @Test
  void aResultantPrintedWithoutTheReductionIsExact() {
    String unreduced = "v^20-v^19-v^18-v^17+v^16-v^15-v^14-v^13+v^12+v^10+v^8-v^6-v^4-v^3-v^2+v+1";
    Proof replay = misprint("A8", PrintedFormulas.shipped().side("A8", 0, 1), unreduced);
    assertThat(verdict(replay, "A8")).isEqualTo(ClaimVerdict.EXACT);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          + a^2*k)   | + a^2*k      | expected ')'
          + a^2*k    | + + a^2*k    | expected a term after
          + a^2*k    | + a^2 k      | found 'k'
          + a^2*k    | + a^2*t      | 't' is not defined
          + a^2*k    | + a^k        | an exponent must be
          + a^2*k    | + a^99999999 | is above
          """)
  void aMalformedPolynomialIsReportedWithItsNumber(String printed, String changed, String reason) {
    Proof replay = misprint("4.16", printed, changed);
    assertThatThrownBy(() -> outcomes(replay, "4.16"))
        .isInstanceOfSatisfying(
            Failure.class, f -> assertThat(f.exitCode()).isEqualTo(ExitCode.BAD_INPUT))
        .hasMessageContainingAll("(4.16)", PrintedFormulas.FILE, reason);
  }

  @Test
  void aMalformedDefinitionIsBlamedOnItsOwnEquation() {
    Proof replay = misprint("6.72", "+ X^8", "+ P11(X)");
    assertThatThrownBy(() -> outcomes(replay, "6.70"))
        .hasMessageContainingAll("(6.72)", "defined by itself");
  }

  @Test
  void aMissingEquationIsReported() {
    Proof replay = new Proof(new PrintedFormulas("2.1: h(x)"), Progress.NONE);
    assertThatThrownBy(() -> outcomes(replay, "4.1")).hasMessageContainingAll("(4.1)", "missing");
    assertThatThrownBy(() -> new PrintedFormulas("A = X"))
        .hasMessageContaining("no equation number: A = X");
  }

  @Test
  void showGivesTheDifferenceOfAFailedClaim() {
    assertThat(misprint("4.5", "Y + k", "Y - k").show("4.5", false).text())
        .contains("fails", "difference: -k\n");
  }

  private static Proof misprint(String equation, String printed, String changed) {
    PrintedFormulas paper = PrintedFormulas.shipped();
    assertThat(paper.rows(equation).get(0)).contains(printed);
    StringBuilder text = new StringBuilder();
    for (String key : paper.keys()) {
      for (String row : paper.rows(key)) {
        String formula =
            key.equals(equation) ? row.replaceFirst(Pattern.quote(printed), changed) : row;
        text.append(key).append(": ").append(formula).append('\n');
      }
    }
    return new Proof(new PrintedFormulas(text.toString()), Progress.NONE);
  }

  private static List<Outcome> outcomes(Proof replay, String equation) {
    return replay.outcomes(claim -> claim.equation().equals(equation));
  }

  private static ClaimVerdict verdict(Proof replay, String equation) {
    return outcomes(replay, equation).get(0).verdict();
  }
}
