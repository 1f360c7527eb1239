package ppcat.language;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import ppcat.language.parse.Scope;
import ppcat.language.tree.NodeText;
import ppcat.language.tree.TextStyle;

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

  @Test
  void aRowOfAListIsTypesetAsItsTreeWouldBe() {
    Random random = new Random(1);
    List<String> factors =
        List.of("2", "12", "g", "g^7", "g^17", "X", "X^3", "X^81", "(g + 2*X)", "(X^10 + 1)^12");
    for (int i = 0; i < 500; i++) {
      StringBuilder text = new StringBuilder("X");
      random
          .ints(4, 0, factors.size())
          .forEach(k -> text.append(random.nextBoolean() ? "*" : " + ").append(factors.get(k)));
      assertThat(Typesetting.latex(text.toString()))
          .contains(NodeText.of(Scope.asWritten(text.toString()), TextStyle.LATEX));
    }
  }
}
