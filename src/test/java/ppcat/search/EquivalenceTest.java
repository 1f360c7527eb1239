package ppcat.search;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.Arrays;
import java.util.HashSet;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import ppcat.algebra.NumberTheory;
import ppcat.field.Field;
import ppcat.field.FieldId;
import ppcat.field.SlowField;

class EquivalenceTest {
  private final Random random = new Random(13);

  @ParameterizedTest
  @CsvSource({"2, 1", "3, 1", "2, 2", "5, 1", "7, 1", "2, 3"})
  void itAgreesWithTryingEveryUVAndD(int p, int n) {
    FieldId id = new FieldId(p, n);
    SlowField slow = new SlowField(id);
    Field field = Field.of(id);
    Set<Boolean> answers = new HashSet<>();
    for (int round = 0; round < (id.q() < 7 ? 150 : 25); round++) {
      // Exponents that some d carries onto each other leave the answer to the coefficients.
      long[] exponents = random.longs(1 + random.nextInt(5), 0, id.units() + 1).toArray();
      String first = sum(exponents, 1, id);
      String second =
          switch (round % 3) {
            case 0 -> disguised(first, id);
            case 1 -> sum(exponents, unit(id), id);
            default -> sum(exponents, 1 + random.nextLong(id.units()), id);
          };
      CasePolynomial f = ByDefinition.parse(first, id);
      CasePolynomial h = ByDefinition.parse(second, id);
      long[] ofF = ByDefinition.table(f);
      long[] ofH = ByDefinition.table(h);
      Optional<Substitution> found = Equivalence.between(f, h);
      String where = first + " and " + second;
      assertThat(found.isPresent()).as(where).isEqualTo(ByDefinition.areEquivalent(slow, ofF, ofH));
      answers.add(found.isPresent());
      if (found.isPresent()) {
        long u = field.code(found.get().uLog());
        long v = field.code(found.get().vLog());
        assertThat(NumberTheory.gcd(found.get().d(), id.units())).as(where).isOne();
        assertThat(ByDefinition.isWitness(slow, ofF, ofH, u, v, found.get().d()))
            .as(where)
            .isTrue();
      }
    }
    assertThat(answers).hasSize(2);
  }

  /** Exponents that share large factors with q² − 1 each settle only a part of d. */
  @ParameterizedTest
  @CsvSource({"2, 6", "11, 2", "2, 12", "3, 10"})
  void aDisguisedPolynomialHasTheSameCanonicalForm(int p, int n) {
    FieldId id = new FieldId(p, n);
    for (int round = 0; round < 200; round++) {
      long[] exponents = new long[1 + random.nextInt(6)];
      Arrays.setAll(
          exponents,
          i -> unit(id) * (id.units() / NumberTheory.gcd(random.nextLong(id.units()), id.units())));
      String text = sum(exponents, 1, id);
      assertThat(ByDefinition.parse(disguised(text, id), id).canonicalForm().key())
          .as(text)
          .isEqualTo(ByDefinition.parse(text, id).canonicalForm().key());
    }
  }

  @Test
  void aWrongWitnessIsCaughtByEvaluation() {
    CasePolynomial f = ByDefinition.parse("X + gX^3", new FieldId(3, 2));
    assertThatThrownBy(() -> Equivalence.check(new Substitution(0, 1, 1), f, f))
        .hasMessageContaining("fails at");
  }

  private String sum(long[] exponents, long d, FieldId id) {
    return LongStream.of(exponents)
        .mapToObj(e -> "g^%s*X^(%s*%s)".formatted(random.nextLong(id.units()), e, d))
        .collect(joining(" + "));
  }

  private String disguised(String text, FieldId id) {
    String inner = "(g^%s*X^%s)".formatted(random.nextLong(id.units()), unit(id));
    return "g^%s*(%s)".formatted(random.nextLong(id.units()), text.replace("X", inner));
  }

  private long unit(FieldId id) {
    return random
        .longs(1, id.units())
        .filter(d -> NumberTheory.gcd(d, id.units()) == 1)
        .findFirst()
        .orElseThrow();
  }
}
