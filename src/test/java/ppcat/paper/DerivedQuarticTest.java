package ppcat.paper;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import ppcat.field.Field;

class DerivedQuarticTest {
  /** The model is the closed form Δ(y) = k·N(1+a+b)²·(y² − k)²·(1 + Tr(āW − bW²)). */
  @ParameterizedTest
  @CsvSource({"1.1, 3, a b1 k", "1.2, 3, a b k", "2.1, 2, a1 b1 k", "2.2, 4, b k", "3, 3, u v w"})
  void agreesWithTheClosedFormOnTheCircle(String proofCase, int n, String variables) {
    Field field = Field.of(3, n);
    DerivedQuartic quartic = DerivedQuartic.of(proofCase);
    assertThat(quartic.variables()).containsExactly(variables.split(" "));
    Random random = new Random(n);
    for (int trial = 0; trial < 40; trial++) {
      long z =
          proofCase.equals("3")
              ? field.units() / 4
              : (2L * random.nextInt(field.q() - 1) + 1) * (field.q() + 1) / 2;
      long k = field.power(z, 2);
      long r = field.embed(random.nextInt(field.q() - 1));
      long s = field.embed(random.nextInt(field.q()) - 1);
      long t = field.embed(random.nextInt(field.q()) - 1);
      Instance instance =
          switch (proofCase) {
            case "1.1" -> new Instance(r, field.add(s, z), List.of(r, s, k));
            case "1.2" -> new Instance(r, s, List.of(r, s, k));
            case "2.1" -> new Instance(field.multiply(r, z), field.add(s, z), List.of(r, s, k));
            case "2.2" -> new Instance(z, s, List.of(s, k));
            default ->
                new Instance(
                    field.multiply(r, field.onePlus(z)),
                    field.add(s, field.multiply(t, z)),
                    List.of(r, s, t));
          };
      long[] coefficients =
          quartic.evaluate(field, instance.logs().stream().mapToLong(Long::longValue).toArray());
      assertThat(coefficients).hasSize(5);
      for (int index = -1; index < field.q() - 1; index++) {
        long y = field.embed(index);
        long value = Field.ZERO;
        for (int i = 4; i >= 0; i--) {
          value = field.add(field.multiply(value, y), coefficients[i]);
        }
        assertThat(value)
            .as("%s at y = g^%d", instance, y)
            .isEqualTo(closedForm(field, instance.a(), instance.b(), z, y));
      }
    }
  }

  @Test
  void refusesWrongArguments() {
    DerivedQuartic quartic = DerivedQuartic.of("2.2");
    assertThatThrownBy(() -> DerivedQuartic.of("3.1"))
        .hasMessageContaining("[1.1, 1.2, 2.1, 2.2, 3]");
    assertThatThrownBy(() -> quartic.evaluate(Field.of(3, 2), new long[3]))
        .hasMessageContaining("[b, k]");
    assertThatThrownBy(() -> quartic.evaluate(Field.of(5, 1), new long[2]))
        .hasMessageContaining("characteristic 3");
  }

  private record Instance(long a, long b, List<Long> logs) {}

  private static long closedForm(Field field, long a, long b, long z, long y) {
    long sum = field.onePlus(field.add(a, b));
    long w =
        field.multiply(
            field.power(sum, field.q() - 1), field.divide(field.subtract(y, z), field.add(y, z)));
    long inner =
        field.subtract(field.multiply(field.conjugate(a), w), field.multiply(b, field.power(w, 2)));
    long root = field.multiply(z, field.multiply(field.norm(sum), field.norm(field.add(y, z))));
    return field.multiply(field.power(root, 2), field.onePlus(field.trace(inner)));
  }
}
