package ppcat.trinomial;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.HashSet;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;
import ppcat.field.Field;

/** Each step of the short proof in docs/methods/mathematics.md, on every pair of a field. */
class ShortProofTest {
  private record Pair(long aLog, long bLog) {}

  @Test
  void theDiscriminantOfAPermutationIsASquareAndThatGivesTheConditions() {
    Field field = Field.of(3, 3);
    Set<Pair> squares = pairsWhoseDeltaIsASquare(field);
    assertThat(squares).hasSize((field.q() + 1) * (field.q() - 3) / 2);
    assertThat(pairs(field, pair -> hasNoNonsquare(field, pair))).isEqualTo(squares);
    Circle circle = new Circle(Trinomials.paper(field.id()));
    assertThat(pairs(field, pair -> circle.permutes(pair.aLog(), pair.bLog()))).isEqualTo(squares);
  }

  @Test
  void theProofCoversThePermutationsThatLemmaTwoTwoLeavesOut() {
    Field field = Field.of(3, 3);
    Discriminant cubic = new Discriminant(field);
    Set<Pair> withoutC2 =
        pairs(
            field,
            pair -> {
              cubic.of(pair.aLog(), pair.bLog());
              return cubic.cubicCoefficient(2, 0) == Field.ZERO
                  && cubic.cubicCoefficient(2, 1) == Field.ZERO;
            });
    Circle circle = new Circle(Trinomials.paper(field.id()));
    Set<Pair> squares = pairsWhoseDeltaIsASquare(field);
    assertThat(withoutC2)
        .isNotEmpty()
        .allMatch(pair -> circle.permutes(pair.aLog(), pair.bLog()) == squares.contains(pair));
  }

  @Test
  void forQThreeTheStepFromValuesToASquareFails() {
    Field field = Field.of(3, 1);
    assertThat(pairs(field, pair -> hasNoNonsquare(field, pair))).hasSize(12);
    assertThat(pairsWhoseDeltaIsASquare(field)).isEmpty();
  }

  /** Checks the proof's identities for each (c, γ) on the way. */
  private static Set<Pair> pairsWhoseDeltaIsASquare(Field field) {
    Theorem theorem = new Theorem(field);
    Set<Pair> pairs = new HashSet<>();
    for (int index = 0; index < field.q() - 1; index++) {
      long c = field.embed(index);
      for (long gamma = 0; gamma < field.units(); gamma++) {
        if (field.onePlus(field.norm(gamma)) == field.power(c, 2)) {
          long a = field.conjugate(field.negate(field.multiply(c, gamma)));
          long b = field.negate(field.power(gamma, 2));
          for (long w = 0; w < field.units(); w += field.q() - 1) {
            assertThat(delta(field, new Pair(a, b), w))
                .isEqualTo(field.power(field.add(c, field.trace(field.multiply(gamma, w))), 2));
          }
          assertThat(theorem.cond1(a, b)).isTrue();
          assertThat(theorem.cond2Value(a, b)).isEqualTo(field.power(c, -2));
          pairs.add(new Pair(a, b));
        }
      }
    }
    return pairs;
  }

  private static boolean hasNoNonsquare(Field field, Pair pair) {
    for (long w = 0; w < field.units(); w += field.q() - 1) {
      long value = delta(field, pair, w);
      if (value != Field.ZERO && field.scale(value) % 2 == 1) {
        return false;
      }
    }
    return true;
  }

  private static long delta(Field field, Pair pair, long w) {
    return field.onePlus(
        field.trace(
            field.subtract(
                field.multiply(field.conjugate(pair.aLog()), w),
                field.multiply(pair.bLog(), field.multiply(w, w)))));
  }

  private static Set<Pair> pairs(Field field, Predicate<Pair> wanted) {
    return LongStream.range(0, field.units() * field.units())
        .mapToObj(i -> new Pair(i / field.units(), i % field.units()))
        .filter(wanted)
        .collect(Collectors.toSet());
  }
}
