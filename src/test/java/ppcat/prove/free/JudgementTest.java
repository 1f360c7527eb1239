package ppcat.prove.free;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.Random;
import java.util.StringJoiner;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import ppcat.base.Cancellation;
import ppcat.base.Failure;
import ppcat.base.Progress;
import ppcat.language.CaseTexts;
import ppcat.language.tree.TextStyle;
import ppcat.prove.free.Judgement.Verdict;
import ppcat.prove.free.argue.Argument;
import ppcat.prove.free.argue.Argument.Limits;
import ppcat.prove.free.argue.ConditionFinder;
import ppcat.prove.free.read.Claim;
import ppcat.prove.free.read.ClaimReader;
import ppcat.search.check.ClaimDirection;

/** Random families, whose conditions must be found; and work that ends early. */
class JudgementTest {
  private static final Limits USUAL = new Limits(Limits.USUAL_STEPS, 1);
  private static final List<String> COEFFICIENTS =
      List.of(
          "0",
          "1",
          "-1",
          "2",
          "a",
          "a",
          "b",
          "b",
          "a^q",
          "(a + 1)",
          "ab",
          "b^2",
          "(a - b^q)",
          "b/a",
          "a^{q-1}");

  private static final Claim THEOREM =
      claim(
          3,
          "X(1 + aX^{q(q-1)} + bX^{2(q-1)})",
          List.of(),
          "(ab)^q = a(N(b) - N(a)) and 1 - N(b/a) is a square in F_q^*");

  static IntStream seeds() {
    int first = Integer.getInteger("ppcat.firstSeed", 8);
    return IntStream.range(first, first + Integer.getInteger("ppcat.seeds", 6));
  }

  /**
   * The maps of degree 3 and 4 that permute without a shape have q ≤ 8, so a larger exception shows
   * a gap.
   */
  @ParameterizedTest
  @MethodSource("seeds")
  void aRandomFamilyGetsItsCondition(int seed) {
    Random random = new Random(1000L * seed + 1);
    random.nextInt();
    int p = List.of(2, 2, 3, 5, 7, 0).get(random.nextInt(6));
    int degree = p == 2 ? 2 + random.nextInt(3) : 3;
    StringJoiner h = new StringJoiner(" + ", "X^" + degree + "(1 + 0a + 0b + ", ")");
    for (int i = 1; i <= degree; i++) {
      h.add(COEFFICIENTS.get(random.nextInt(COEFFICIENTS.size())) + "*X^{" + i + "(q-1)}");
    }
    List<String> sets = List.of("F_{q^2}", "F_{q^2}^*", "F_q", "mu");
    List<String> ranges =
        List.of("a in " + sets.get(random.nextInt(4)), "b in " + sets.get(random.nextInt(4)));
    Judgement judgement = Judgement.of(claim(p, h.toString(), ranges, null), USUAL, Progress.NONE);
    String family = "p = %s, %s, %s: %s".formatted(p, h, ranges, judgement.doubt());
    assertThat(judgement.verdict()).as(family).isEqualTo(Verdict.PROVED);
    assertThat(judgement.exceptions()).as(family).allMatch(q -> q <= 8);
  }

  /** So few steps describe no piece, and leave only a comparison of the two decisions. */
  @ParameterizedTest
  @CsvSource({"2, 3, 8", "3, 3, 9", "0, 3, 11", "2, 4, 16"})
  void whereTheAlgebraIsTooHardThePlainConditionIsProved(int p, int r, String q) {
    String polynomial = "X^" + r + "(1 + (a + b^q)X^{q-1} + b/a*X^{2(q-1)} + (a^2 - b)X^{3(q-1)})";
    Claim shape = claim(p, polynomial, List.of("a, b in F_{q^2}"), null);
    Claim found = shape.withCondition(ConditionFinder.find(shape, new Limits(1000, 1)));
    assertThat(found.texts().condition()).contains("root in");
    assertThat(
            Argument.of(
                    p,
                    prime -> ClaimReader.read(found, prime),
                    ClaimDirection.IFF,
                    new Limits(3_000_000, 1))
                .obstacle())
        .isNull();
    assertThat(
            Claims.CLI
                .run(
                    "check",
                    "--q",
                    q,
                    "--for",
                    "a, b in F_{q^2}",
                    "--poly",
                    polynomial,
                    found.texts().condition())
                .code())
        .isZero();
  }

  @Test
  void workThatRunsOutIsOpen() {
    Judgement judgement = Judgement.of(THEOREM, new Limits(10_000, 1), Progress.NONE);
    assertThat(judgement.verdict()).isEqualTo(Verdict.OPEN);
    assertThat(VerdictText.of(judgement, TextStyle.PLAIN, "").replace('\n', ' '))
        .contains("its steps ran out", "--yes");
    assertThat(Judgement.of(THEOREM, USUAL, Progress.NONE).verdict()).isEqualTo(Verdict.PROVED);
  }

  @Test
  void findingAConditionStopsOnceItIsCancelled() {
    Cancellation cancelled = new Cancellation(() -> true);
    Claim shape = claim(3, THEOREM.texts().polynomial(), List.of(), null);
    assertThatThrownBy(() -> cancelled.govern(() -> Judgement.of(shape, USUAL, Progress.NONE)))
        .isInstanceOf(Failure.class)
        .hasMessage(Failure.interrupted().getMessage());
  }

  private static Claim claim(int p, String polynomial, List<String> ranges, String condition) {
    return new Claim(
        new CaseTexts(polynomial, ranges, List.of(), List.of(), condition),
        p,
        ClaimDirection.IFF,
        null);
  }
}
