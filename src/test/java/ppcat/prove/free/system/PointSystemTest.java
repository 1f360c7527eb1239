package ppcat.prove.free.system;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import ppcat.algebra.WorkBudget;
import ppcat.algebra.multi.Polynomial;

/** The three rules, and the kinds of split that the proposer must find. */
class PointSystemTest {
  private enum Cause implements CaseTree.Cause {
    LEFT
  }

  private final List<PointSystem> left = new ArrayList<>();

  @ParameterizedTest
  @ValueSource(ints = {0, 3, 7, 101, 65537})
  void aSquareTimesANonsquareIsNoSquare(int p) {
    assertThat(pieces(threeRoots(p, 1, -1, 1))).isEmpty();
    assertThat(pieces(threeRoots(p, -1, -1, -1))).isEmpty();
    assertThat(pieces(threeRoots(p, 1, -1, -1))).isNotEmpty();
    assertThat(pieces(threeRoots(p, 1, 1, 1))).isNotEmpty();
  }

  @Test
  void withoutASplitThatIsNotSeen() {
    assertThat(threeRoots(5, 1, -1, 1).hasNoPoint()).isFalse();
  }

  @ParameterizedTest
  @ValueSource(ints = {0, 2, 3, 101})
  void aMultipleComponentIsMadeSimple(int p) {
    Polynomial x = Polynomial.zero(p).variable(0);
    Polynomial y = x.variable(1);
    Polynomial g = x.multiply(y).add(x.power(3)).add(x.constant(1));
    assertThat(pieces(fixed(x, 2).whereZero(List.of(g.power(Math.max(2, p % 100))))))
        .singleElement()
        .satisfies(piece -> assertThat(piece.vanishing().elements()).containsExactly(g));
  }

  @Test
  void componentsThatNoPrimeLeavesWholeAreFoundOverTheIntegers() {
    Polynomial x = Polynomial.zero(0).variable(0);
    List<Polynomial> roots =
        List.of(
            x.power(2).subtract(x.constant(2)),
            x.variable(1).power(2).subtract(x.constant(3)),
            x.variable(2).power(2).subtract(x.constant(6)));
    assertThat(pieces(fixed(x, 3).whereZero(roots))).hasSize(2);
  }

  @Test
  void aLeafOverTheIntegersNamesThePrimesThatItMayFailFor() {
    Polynomial x = Polynomial.zero(0).variable(0);
    CaseTree leaf =
        split(
            fixed(x, 1)
                .whereZero(List.of(x.subtract(x.constant(2)), x.power(2).add(x.constant(3)))));
    assertThat(((CaseTree.NoPoint) leaf).divisor()).isEqualTo(BigInteger.valueOf(7));
  }

  @Test
  void aRelationThatHoldsOnlyModuloOnePrimeIsNotProposedAgain() {
    Polynomial x = Polynomial.zero(0).variable(0);
    // Modulo the first prime, but not over the integers, x is 2 or -2.
    Polynomial g = x.power(2).subtract(x.constant(Proposer.LARGE_PRIMES[0] + 4L));
    assertThat(pieces(fixed(x, 1).whereZero(List.of(g))))
        .singleElement()
        .satisfies(piece -> assertThat(piece.vanishing().elements()).containsExactly(g))
        .satisfies(piece -> assertThat(piece.nonzero()).isNotEmpty());
  }

  @Test
  void proposalsThatGainNothingEndTheWork() {
    Polynomial x = Polynomial.zero(5).variable(0);
    PointSystem system = fixed(x, 1).whereNonzero(x);
    assertThatThrownBy(() -> system.split(any -> Optional.of(x), this::split))
        .isInstanceOf(WorkBudget.Exhausted.class);
  }

  /** Roots of u, v and uv, which the q-th power multiplies by these signs. */
  private static PointSystem threeRoots(int p, int... signs) {
    Polynomial u = Polynomial.zero(p).variable(0);
    Polynomial v = u.variable(1).power(3).add(u).add(u.constant(1));
    List<Polynomial> radicands = List.of(u, v, u.multiply(v));
    PointSystem system = fixed(u, 2).whereNonzero(u).whereNonzero(v);
    for (int i = 0; i < 3; i++) {
      Polynomial w = u.variable(2 + i);
      system =
          system
              .withVariables(List.of(w.multiply(u.constant(signs[i]))))
              .whereZero(List.of(w.power(2).subtract(radicands.get(i))));
    }
    return system;
  }

  private static PointSystem fixed(Polynomial any, int variables) {
    return PointSystem.of(
        IntStream.range(0, variables).mapToObj(any::variable).toList(), WorkBudget.unlimited());
  }

  private List<PointSystem> pieces(PointSystem system) {
    left.clear();
    split(system);
    return left;
  }

  private CaseTree split(PointSystem system) {
    return system.split(
        new Proposer(100),
        piece -> {
          left.add(piece);
          return new CaseTree.Fork(Cause.LEFT, List.of());
        });
  }
}
