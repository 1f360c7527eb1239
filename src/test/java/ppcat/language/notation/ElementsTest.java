package ppcat.language.notation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.Tuple;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import ppcat.field.Field;
import ppcat.field.FieldId;
import ppcat.language.Condition;
import ppcat.language.tree.ExpressionException;

class ElementsTest {
  private static final FieldId ID = new FieldId(3, 3);

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "0 | 0",
        "3 | 3",
        "728 | 728",
        "007 | 7",
        "-1 | 2",
        "−1 | 2",
        "1 + 3 | 1",
        "1/2 | 2",
        "g | 3",
        "g^5 | 243",
        "g^-723 | 243",
        "g^{5} | 243",
        "g**5 | 243",
        "g⁵ | 243",
        "2*g^3 + g + 1 | 58",
        "2g^3+g+1 | 58",
        "-g^2 | 18",
        "Z(3^6)^5 | 243",
        "Z(729) | 3",
        "Z(3, 6) | 3",
        "0*Z(3) | 0",
        "Z(3) | 2",
        "Z(3)^0 | 1",
        "z6^2 + 1 | 10",
        "F.1^5 | 243",
        "$.1^5 | 243",
        "w^5 | 243",
        "0^0 | 1",
        "(g - g)^0 | 1",
        "(g - g)^728 | 0",
        "g^(728 * 10^100 + 1) | 3"
      })
  void elementsAreReadAsPeopleWriteThem(String text, long code) {
    assertThat(Elements.parse(ID, text)).isEqualTo(code);
  }

  @Test
  void aSubfieldsGeneratorIsItsPowerOfG() {
    for (String text : List.of("Z(3^3)", "z3", "g^(q+1)")) {
      assertThat(Field.of(ID).log(Elements.parse(ID, text))).isEqualTo(28);
    }
  }

  @Test
  void paddingDoesNotTurnACodeIntoAnExpression() {
    assertThat(Elements.parse(ID, "\u00a0 5\u200b\t")).isEqualTo(5);
  }

  @Test
  void aVeryLongExponentIsExact() {
    assertThat(Elements.parse(ID, "g^" + "728".repeat(50_000) + "005")).isEqualTo(243);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      value = {
        "729 | codes run from 0 to 728",
        "99999999999999999999999 | codes run from 0 to 728",
        "0^-1 | divides by zero",
        "(g - g)^-1 | divides by zero",
        "1/3 | divides by zero",
        "Z(3^4) | GF(81) does not embed in GF(3^6)",
        "Z(5) | GF(5) does not embed",
        "z4 | GF(3^4) does not embed",
        "Z(3, 0) | does not embed",
        "g^g | exponent must be an integer",
        "g^(1/2) | must be an integer",
        "g^9^9^9 | too large",
        "a | unknown name 'a'",
        "1.5 | unexpected character '.'",
        "1 2 | expected an operator",
        "g = 1 | expected a number or a field element",
        "`` | found the end",
        "(g | expected ')'"
      })
  void aBadElementIsRefusedByName(String text, String cause) {
    assertThatThrownBy(() -> Elements.parse(ID, text))
        .isInstanceOf(ExpressionException.class)
        .hasMessageContaining(cause)
        .hasMessageEndingWith("^");
  }

  @Property(seed = "21", tries = 600)
  void whateverIsPrintedParsesBack(
      @ForAll long seed, @ForAll ElementStyle style, @ForAll("fields") FieldId id) {
    long code = Math.floorMod(seed, id.units() + 1);
    assertThat(Elements.parse(id, style.print(id, code))).isEqualTo(code);
  }

  @Provide
  Arbitrary<FieldId> fields() {
    return Arbitraries.of(
        new FieldId(2, 1), new FieldId(2, 9), ID, new FieldId(3, 10), new FieldId(997, 1));
  }

  @Property(seed = "22", tries = 5000)
  void mangledTextGivesAResultOrAClearError(@ForAll("mangled") String text) {
    try {
      assertThat(Elements.parse(ID, text)).isBetween(0L, ID.units());
    } catch (ExpressionException e) {
      assertThat(e.getMessage()).hasLineCount(3).endsWith("^");
    }
    try {
      Condition.parse(text, List.of(), List.of())
          .compile(Field.of(ID), Elements.strictNames())
          .holds(5, 17);
    } catch (ExpressionException e) {
      assertThat(e.getMessage()).hasLineCount(3).endsWith("^");
    }
  }

  @Provide
  Arbitrary<String> mangled() {
    Arbitrary<String> pieces =
        Arbitraries.of(
            "g",
            "a",
            "b",
            "q",
            "X",
            "0",
            "1",
            "2",
            "99",
            "^",
            "^",
            "-",
            "+",
            "*",
            "/",
            "%",
            "(",
            ")",
            "{",
            "}",
            ",",
            "=",
            "<",
            " ",
            "\n",
            "Z(",
            "z6",
            "F.1",
            " if ",
            " then ",
            " else ",
            " and ",
            " not ",
            "true",
            "has_root(",
            "norm(",
            "\\frac",
            "\\bar",
            "\\",
            "²",
            "$");
    return Arbitraries.frequencyOf(
            Tuple.of(30, pieces), Tuple.of(1, Arbitraries.strings().all().ofMaxLength(2)))
        .list()
        .ofMaxSize(9)
        .map(list -> String.join("", list));
  }
}
