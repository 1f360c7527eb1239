package ppcat.prove.fixed;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatCode;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import ppcat.algebra.Domain;
import ppcat.base.ExitCode;
import ppcat.base.Failure;
import ppcat.language.eval.TermCompiler;
import ppcat.language.notation.Elements;
import ppcat.language.parse.Scope;
import ppcat.prove.fixed.curve.DirectSearch;
import ppcat.prove.fixed.curve.Periodic;
import ppcat.prove.fixed.curve.ProofStep;

/** Holds proofs of random families against the ordinary decider, which the prover itself calls. */
class ProverTest {
  private static final int SEEDS = Integer.getInteger("ppcat.seeds", 600);
  private static final int LARGEST_Q = 1 << 9;

  @Test
  void everyAnswerIsTheDecidersInEverySmallField() {
    List<ProvedCase> all = new ArrayList<>();
    for (long seed = 0; seed < SEEDS; seed++) {
      RandomFamily family = RandomFamily.of(seed);
      assertThatCode(() -> all.add(prove(family, Set.of())))
          .as("%s", family)
          .doesNotThrowAnyException();
    }
    assertThat(all).allMatch(each -> each.unsettled().isEmpty());
    assertThat(all.stream().filter(each -> each.condition().periodic().period() > 1).count())
        .isGreaterThan(SEEDS / 20);
    assertThat(all.stream().filter(each -> !each.condition().exceptions().isEmpty()).count())
        .isGreaterThan(SEEDS / 30);
  }

  @ParameterizedTest
  @EnumSource(ProofStep.class)
  void withoutAnyOneStepTheDeciderDisagrees(ProofStep dropped) {
    assertThatThrownBy(
            () ->
                LongStream.range(0, SEEDS)
                    .forEach(seed -> prove(RandomFamily.of(seed), Set.of(dropped))))
        .isInstanceOfSatisfying(
            Failure.class,
            failure -> assertThat(failure.exitCode()).isEqualTo(ExitCode.ENVIRONMENT))
        .hasMessageContaining("two methods disagree");
  }

  /** Rings 2.5.8 misses factors of several of these. */
  @ParameterizedTest
  @CsvSource({"2, 61", "3, 5", "3, 59", "5, 64", "7, 53", "997, 47"})
  @Tag("large")
  void aPowerMapSplitsIntoLines(int p, int d) {
    ProvedCase proved = prove(new RandomFamily(p, "(X + 1)^" + d, true, null), Set.of());
    ProvedCase.Part part = proved.mainPart().orElseThrow();
    assertThat(part.analysis().componentDegrees()).isEqualTo(Collections.nCopies(d - 1, 1));
    assertThat(part.isPower()).isTrue();
    assertThat(proved.condition()).isEqualTo(ProvedCondition.of(Periodic.primeTo(d, p, -1)));
  }

  @ParameterizedTest
  @CsvSource({"2, X^5 + X^4", "2, X^4 + X", "3, X^3 - X", "5, 'D_7(X, 1)'"})
  void aMapWithTheDerivativeOrTheLinesOfAPowerNeedNotBeOne(int p, String map) {
    assertThat(
            prove(new RandomFamily(p, map, true, null), Set.of())
                .mainPart()
                .orElseThrow()
                .isPower())
        .isFalse();
  }

  @Test
  void aCollisionIsFoundBeyondTheTables() {
    ProvedCase proved = prove(new RandomFamily(2, "X + X^q + X^{18q-17}", false, null), Set.of());
    assertThat(proved.mainPart().orElseThrow().analysis().direct())
        .hasEntrySatisfying(
            22, found -> assertThat(found.verdict()).isEqualTo(DirectSearch.Verdict.FAILS));
  }

  @Test
  void theTextOfAConditionMeansIt() {
    Random random = new Random(1);
    for (int i = 0; i < 200; i++) {
      Periodic periodic = Periodic.of(1 + random.nextInt(12), n -> random.nextInt(3) > 0);
      ProvedCondition condition =
          new ProvedCondition(
              periodic,
              IntStream.rangeClosed(1, 4).filter(n -> random.nextBoolean()).boxed().toList());
      for (int n = 1; n <= 30; n++) {
        TermCompiler compiler = new TermCompiler(new Domain(2, n, 1), Elements.strictNames());
        assertThat(compiler.compile(Scope.asWritten(condition.text())).value() == 1)
            .as("%s at %s", condition.text(), n)
            .isEqualTo(condition.holds(n));
      }
    }
  }

  static ProvedCase prove(RandomFamily family, Set<ProofStep> dropped) {
    return new Prover(family.question(dropped)).prove(new long[0], LARGEST_Q);
  }
}
