package ppcat.language.notation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import ppcat.base.Failure;
import ppcat.field.Field;
import ppcat.field.FieldId;
import ppcat.language.notation.Notation.AlgebraSystem;
import ppcat.language.tree.ExpressionException;

class ElementReaderTest {
  private static final FieldId SMALL = new FieldId(3, 2);
  private static final FieldId LARGE = new FieldId(3, 6);

  private final List<String> notes = new ArrayList<>();

  private long[] logs(Notation notation, FieldId id, String... texts) {
    long[] codes = ElementReader.codes(notation, id, List.of(texts), notes::add);
    return Arrays.stream(codes).map(Field.of(id)::log).toArray();
  }

  @ParameterizedTest
  @CsvSource({"x", "o", "α", "a", "X", "z", "alpha", "\\alpha", "z_4", "t1"})
  void oneUnknownNameIsTheGenerator(String name) {
    assertThat(logs(Notation.UNSTATED, SMALL, name, name + "^2 + 2" + name)).containsExactly(1, 78);
    assertThat(notes).singleElement().asString().contains(name, "x^4 + 2*x^3 + 2");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "Mod(2, 3) | 2",
        "ZmodpZObj( 2, 3 ) | 2",
        "Mod(1, 3)*g + Mod(-1, 3) | 5",
        "0x3a | 58",
        "7 Mod (5) | 2",
        "7 mod5 | 2",
        "Mod(x^2 + 1, x^4 + 2*x^3 + 2) | 10",
        "Mod(Mod(1, 3)*y, Mod(2, 3)*y^4 + Mod(1, 3)*y^3 + Mod(1, 3))^2 | 9"
      })
  void constructorsNeedNoInference(String text, long code) {
    assertThat(Elements.parse(SMALL, text)).isEqualTo(code);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      value = {
        "x | y | only one name",
        "g | x | --generator x",
        "x | g | --generator x",
        "17 | x | mixed with codes",
        "x | 17 | mixed with codes",
        "NA | 1 | unknown name 'NA'",
        "g5 | 1 | unknown name 'g5'",
        "0x51 | 1 | codes run from 0 to 80",
        "0x3a + 1 | 1 | must stand alone",
        "Mod(2, 5) | 1 | residue mod 5, but p is 3",
        "Mod(2) | 1 | a value and a modulus",
        "Mod(x, x^4 + 1) | 1 | reducible",
        "Mod(x, x^2 + 1) | 1 | has degree 2",
        "Mod(y, x^4 + x + 2) | 1 | is in x, not in y",
        "Mod(x, x^4 + x + 2) | g | another modulus",
        "Mod(x, x^4 + x + 2) | 17 | another modulus",
        "z0 | z | does not embed",
        "** g | 1 | found '**'",
        "g · · g | 1 | found '·'",
        "² | 1 | found '²'",
        "g mod 2 | 1 | mod takes integers",
        "g\u0001g | 1 | U+0001"
      })
  void whatDoesNotFitIsRefusedInTheUsersOwnCharacters(String a, String b, String cause) {
    assertThatThrownBy(() -> logs(Notation.UNSTATED, SMALL, a, b))
        .isInstanceOf(ExpressionException.class)
        .hasMessageContaining(cause);
  }

  @Test
  void anotherModulusGoesToItsRootWithTheLeastLogarithm() {
    // The roots are the elements of order 5, whose logs are the multiples of 16.
    Notation notation = new Notation("x^4+x^3+x^2+x+1", null, null);
    assertThat(logs(notation, SMALL, "g", "x^2", "3", "9", "2"))
        .containsExactly(16, 32, 16, 32, 40);
    assertThat(notes.get(0)).contains("g^16");
    assertThatThrownBy(() -> logs(notation, SMALL, "Z(81)")).hasMessageContaining("Conway");
  }

  @ParameterizedTest
  @CsvSource({"x^4+1, reducible", "x^3+2x+1, has degree 3", "x^4+y, two variables", "1/x, must be"})
  void aBadModulusIsRefusedWithTheReason(String modulus, String cause) {
    assertThatThrownBy(() -> logs(new Notation(modulus, null, null), SMALL, "1"))
        .isInstanceOf(Failure.class)
        .hasMessageContaining(cause);
  }

  @Test
  void z2IsSagesUnlessTheOptionOrAnotherElementSaysOtherwise() {
    assertThat(logs(Notation.UNSTATED, LARGE, "z2")).containsExactly(66_430);
    assertThat(notes).singleElement().asString().contains("g^66430", "g^2.", "--notation");
    assertThat(logs(new Notation(null, null, AlgebraSystem.GAP), LARGE, "z2")).containsExactly(2);
    assertThat(logs(Notation.UNSTATED, LARGE, "z2", "z12")).containsExactly(66_430, 1);
    assertThat(notes).hasSize(1);
    assertThat(logs(Notation.UNSTATED, LARGE, "z2", "z+z2+2z5", "z0"))
        .containsExactly(2, 415_188, 0);
    assertThat(notes).hasSize(2).last().asString().contains("GAP");
  }

  /** Every monic polynomial of degree 2n, against a search through the whole field. */
  @ParameterizedTest
  @CsvSource({"2, 3, 9", "3, 2, 18", "5, 1, 10"})
  void justTheIrreducibleModuliHaveARoot(int p, int n, int irreducibles) {
    Field field = Field.of(p, n);
    int accepted = 0;
    for (long tail = 0; tail <= field.units(); tail++) {
      String modulus = "g^" + 2 * n + " + " + field.id().elementText(tail, "g");
      long root;
      try {
        root = logs(new Notation(modulus, null, null), field.id(), "g")[0];
      } catch (Failure refused) {
        assertThat(refused).hasMessageContaining("reducible");
        continue;
      }
      long least = 0;
      while (Elements.parse(field.id(), modulus.replace("g", "(g^" + least + ")")) != 0) {
        least++;
      }
      assertThat(root).as(modulus).isEqualTo(least);
      accepted++;
    }
    assertThat(accepted).isEqualTo(irreducibles);
  }

  @Test
  void gapsZIsInDoubtWhereASubfieldIsLargeToo() {
    assertThat(logs(new Notation(null, null, AlgebraSystem.GAP), new FieldId(2, 17), "z2"))
        .containsExactly(2);
    assertThat(notes).singleElement().asString().contains("large subfield");
  }
}
