package ppcat.paper;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.junit.jupiter.api.Test;
import ppcat.base.ExitCode;
import ppcat.base.Failure;
import ppcat.base.Progress;

class ShowTest {
  @Test
  void showsDerivedBesidePrinted() {
    assertThat(show("4.16", false))
        .isEqualTo(
            """
            (4.16), case 1.1, resultant: exact
              Res(h1, h2; b1)
              derived:    a^3*k^14*(a^2*k + a - 1)^3
              printed:    a^3*k^14*(-1 + a + a^2*k)^3
            """);
  }

  @Test
  void showsASignAndAMissingFactor() {
    assertThat(show("4.14", false)).contains("derived:    -k^2*", "printed:    k^2*");
    assertThat(show("6.60", false)).contains("derived:    (-U)/(-V)\n", "printed:    U/V\n");
    assertThat(show("Res(S1,L;a1)", false))
        .contains("up_to_sign", "derived:    k^8*", "printed:    -k^8*");
    assertThat(show("4.22", false))
        .contains("up_to_unit", "derived:    Y*(a + b + 1)\n", "printed:    Y\n");
  }

  @Test
  void writesLatex() {
    assertThat(show("5.23", true))
        .startsWith("% (5.23), case 2.1, substitution: exact\n")
        .contains("\\begin{align*}\n", "\\text{printed:}\\quad & T/(a_{1}^{3} (a_{1} - b_{1})^{3})")
        .endsWith("\\end{align*}\n");
    assertThat(show("6.75", true)).contains("h_{i}|_{v=v_{0}} = \\bar h_{i} \\bmod P_{11}(u)");
    assertThat(show("A11", true)).contains("\\Pi_{2} = ");
  }

  @Test
  void acceptsBracketsAndLowerCase() {
    assertThat(show(" (a1) ", false)).isEqualTo(show("A1", false)).startsWith("(A1)");
  }

  @Test
  void aDefinitionIsShownWithTheClaimThatTestsIt() {
    assertThat(show("6.21", false))
        .contains("M = u^3*v^2", "tested by (6.17), case 3, resultant: exact");
  }

  @Test
  void aStepOfTheReasoningIsShownAsPrinted() {
    assertThat(show("6.33", false)).contains("K1*K2 = 0", "nothing to compute");
  }

  @Test
  void anUnknownNumberListsTheValidOnes() {
    assertThatThrownBy(() -> show("6.81", false))
        .isInstanceOfSatisfying(
            Failure.class, f -> assertThat(f.exitCode()).isEqualTo(ExitCode.BAD_INPUT))
        .hasMessageContainingAll("'6.81'", "4.1 to 4.25, 5.1 to 5.40, 6.1 to 6.80, A1 to A44");
  }

  private static String show(String equation, boolean latex) {
    return Proof.show(equation, latex, Progress.NONE).text();
  }
}
