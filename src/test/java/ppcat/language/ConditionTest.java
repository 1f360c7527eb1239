package ppcat.language;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import ppcat.field.Field;
import ppcat.field.FieldId;
import ppcat.field.SlowField;
import ppcat.language.notation.Elements;

class ConditionTest {
  private static final Field FIELD = Field.of(3, 2);
  private static final List<SlowField> SLOW =
      Stream.of(
              new FieldId(2, 1),
              new FieldId(2, 3),
              new FieldId(3, 1),
              new FieldId(3, 2),
              new FieldId(5, 1))
          .map(SlowField::new)
          .toList();

  @Property(seed = "31", tries = 1500)
  void aCompiledConditionAgreesWithAPlainInterpreterOnTheSlowField(@ForAll long seed) {
    Random random = new Random(seed);
    SlowField slow = SLOW.get(random.nextInt(SLOW.size()));
    Field field = Field.of(slow.id());
    RandomCondition.Term<Boolean> condition = new RandomCondition(random, slow).condition(3);
    Condition.Compiled compiled =
        Condition.parse(condition.text(), List.of(), List.of())
            .compile(field, Elements.strictNames());
    String echo = Condition.parse(condition.text(), List.of(), List.of()).reading().lines().get(1);
    Condition.Compiled echoed =
        Condition.parse(echo.substring("condition:".length()), List.of(), List.of())
            .compile(field, Elements.strictNames());
    RandomCondition.Values values = new RandomCondition.Values();
    for (int i = 0; i < 24; i++) {
      // Keeping a for a while tests what is remembered of it.
      values.a = i % 3 == 0 ? 1 + random.nextLong(field.units()) : values.a;
      values.b = 1 + random.nextLong(field.units());
      values.metUndefined = false;
      String where = condition.text() + " at " + values.a + ", " + values.b + " for " + slow.id();
      assertEquals(
          condition.value().apply(values),
          compiled.holds(field.log(values.a), field.log(values.b)),
          where);
      assertEquals(values.metUndefined, compiled.point().metUndefined(), where);
      assertEquals(
          condition.value().apply(values),
          echoed.holds(field.log(values.a), field.log(values.b)),
          echo);
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      value = {
        "ab = a*b",
        "a(b+1) = a*b + a",
        "a^{q+1} = norm(a)",
        "a^qb^q = conj(a*b)",
        "2ab^2 = 2*a*(b^2)",
        "-a^2 = -(a^2)",
        "a^2^3 = a^8",
        "a^-1 = 1/a",
        "a/b*a = a^2/b",
        "a − b == a - b",
        "\\frac{b}{a} = b/a",
        "\\frac12 a = -a",
        "$\\Bigl(\\frac ba\\Bigr)^{q+1} = \\left(b/a\\right)^{10}$",
        "\\bar{a} \\cdot \\overline b = (ab)^q",
        "a \\neq a + 1 \\text{ and } a ≠ a + 1",
        "a^{(q+1)/2}^1 = a^5",
        "4a = a",
        "not 4 = 1",
        "q = p^n AND n % 2 = 0",
        "-1 % 4 = 3 and q mod 4 <= 1",
        "true or false and false",
        "not false and true",
        "(if a = b then 0 else 1) * (a - b) = a - b",
        "if p = 2 then a^(q/2) = 1 else true",
        "p = 3 or a^(q/2) = 1",
        "not is_square(0) and not is_square(g) and is_square(-1)",
        "has_root(X^2 - norm(a)^2) and not has_root(X - g)",
        "not 1/(a - a) = 1 and not 1/(a - a) != 1"
      })
  void theseHoldForEveryPair(String text) {
    Condition.Compiled compiled =
        Condition.parse(text, List.of(), List.of()).compile(FIELD, Elements.strictNames());
    for (long pair = 0; pair < 80 * 80; pair += 7) {
      assertThat(compiled.holds(pair / 80, pair % 80)).isTrue();
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      value = {
        "a^b = 1 | exponent must be an integer, but this is a field element | 2",
        "a = | expected a number, a name or '(' | 3",
        "(a = b | expected ')' | 6",
        "a + b | expected a condition | 0",
        "a != b != 1 | do not chain | 7",
        "a < b | compares integers | 0",
        "is_sqare(a) | did you mean is_square? | 0",
        "frobnicate(a) = 1 | the functions are norm, trace | 0",
        "c = 1 | unknown name 'c' | 0",
        "X = 1 | only inside has_root | 0",
        "has_root(if has_root(X) then 0 else 1) | cannot be nested | 12",
        "norm(a, b) = 1 | too many arguments | 0",
        "if a = 1 then b = 1 | expected 'else' | 19",
        "a^2q = 1 | inside the exponent | 3",
        "b/2a = 1 | inside the divisor | 3",
        "a^q^q^q^q = 1 | too large | 4",
        "a^(q/2) = 1 | it is 9/2 for p = 3, n = 2 | 3",
        "\\sqrt{a} = 1 | unknown LaTeX command | 0"
      })
  void anErrorHasACauseAndACaret(String text, String cause, int column) {
    assertThatThrownBy(
            () ->
                Condition.parse(text, List.of(), List.of()).compile(FIELD, Elements.strictNames()))
        .hasMessageContaining(cause)
        .hasMessageEndingWith("\n  " + text + "\n  " + " ".repeat(column) + "^");
  }

  @Test
  void nestingIsLimitedButLengthIsNotNesting() {
    assertThat(
            Condition.parse("(".repeat(200) + "a" + ")".repeat(200) + " = a", List.of(), List.of())
                .compile(FIELD, Elements.strictNames())
                .holds(1, 2))
        .isTrue();
    assertThat(
            Condition.parse("a" + "+a".repeat(99_999) + " = a", List.of(), List.of())
                .compile(FIELD, Elements.strictNames())
                .holds(1, 2))
        .isTrue();
    for (String deep :
        List.of(
            "(".repeat(201) + "a",
            "-".repeat(9999) + "a",
            "not ".repeat(9999),
            "2" + "^2".repeat(9999),
            "2" + "%2".repeat(9999))) {
      assertThatThrownBy(() -> Condition.parse(deep, List.of(), List.of()))
          .hasMessageContaining("200 deep");
    }
    assertThatThrownBy(() -> Condition.parse(" ".repeat(1 << 20) + "a=b", List.of(), List.of()))
        .hasMessageContaining("1 MB");
  }
}
