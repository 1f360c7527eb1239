package ppcat.trinomial;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Random;
import java.util.function.IntToLongFunction;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import ppcat.field.Field;

class DiscriminantTest {
  @ParameterizedTest
  @ValueSource(ints = {1, 2, 3, 4, 5})
  void theClosedFormCountsAreThoseOfTheQuarticOnTheProjectiveLine(int n) {
    Field field = Field.of(3, n);
    Random random = new Random(n);
    for (int trial = 0; trial < 200; trial++) {
      long a = random.nextLong(field.units());
      long b = random.nextLong(field.units());
      Discriminant delta = new Discriminant(field).of(a, b);
      int[] byCharacter = new int[3];
      byCharacter[1 + field.character(delta.coefficient(4))]++;
      for (int y = -1; y < field.q() - 1; y++) {
        byCharacter[1 + field.character(evaluate(field, 4, delta::coefficient, field.embed(y)))]++;
      }
      DiscriminantCounts counts = new DiscriminantCounts(field).of(a, b);
      int[] expected =
          field.onePlus(field.add(a, b)) == Field.ZERO
              ? new int[] {0, field.q() + 1, 0}
              : new int[] {counts.nonsquares(), counts.zeros(), counts.squares()};
      assertThat(byCharacter).as("logs %s, %s", a, b).isEqualTo(expected);
    }
  }

  @Test
  void aSquareRootOfEExistsJustWhereNoValueIsASquareAndSquaresToIt() {
    Field field = Field.of(3, 3);
    Discriminant delta = new Discriminant(field);
    DiscriminantCounts counts = new DiscriminantCounts(field);
    for (long a = 0; a < field.q() - 1; a++) {
      for (long b = 0; b < field.units(); b++) {
        var root = delta.of(a, b).squareRootOfE();
        assertEquals(
            counts.of(a, b).squares() == 0 || field.onePlus(field.add(a, b)) == Field.ZERO,
            root.isPresent());
        for (int y = 0; root.isPresent() && y < 5; y++) {
          long d = evaluate(field, 2, i -> root.get()[i], field.embed(y));
          long e =
              field.multiply(
                  field.embed(1), evaluate(field, 4, delta::coefficient, field.embed(y)));
          assertEquals(e, field.multiply(d, d));
        }
      }
    }
  }

  private static long evaluate(Field field, int degree, IntToLongFunction coefficient, long y) {
    long value = Field.ZERO;
    for (int i = degree; i >= 0; i--) {
      value = field.add(field.multiply(value, y), coefficient.applyAsLong(i));
    }
    return value;
  }
}
