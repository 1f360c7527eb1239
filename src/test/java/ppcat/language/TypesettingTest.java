package ppcat.language;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TypesettingTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '#',
      textBlock =
          """
          X^5 - 5*3X^3 + 5*2X # X^5 - 5 \\cdot 3X^3 + 5 \\cdot 2X
          X^2*3 # X^2 \\cdot 3
          g^12*X^17 + 2*(X + g)^3 # g^{12} X^{17} + 2 (X + g)^3
          0x05*X^254 + 2*0x1b # \\mathrm{0x05} X^{254} + 2 \\cdot \\mathrm{0x1b}
          X + Tr_{81/3}(g^2*X) + D_{5}(X, g) # X + \\mathrm{Tr}_{81/3}(g^2 X) + D_{5}(X, g)
          X^{q+4} + X^{5q} # X^{q+4} + X^{5q}
          n = 2 (mod 4) and n != 6 # n \\equiv 2 \\pmod{4}\\text{ and }n \\neq 6
          -3 # -3
          """)
  void aFormulaOfPpcatsOwnIsTypesetFromItsTree(String text, String latex) {
    assertThat(Typesetting.latex(text)).contains(latex);
    assertThat(Typesetting.isOwnFormula(text)).isTrue();
  }
}
