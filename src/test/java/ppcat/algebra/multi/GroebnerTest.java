package ppcat.algebra.multi;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.math.BigInteger;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import ppcat.Processes;
import ppcat.algebra.PrimeField;
import ppcat.algebra.WorkBudget;
import ppcat.algebra.multi.Groebner.Basis;

/** Polynomials in several variables and their bases, against Singular and against definitions. */
class GroebnerTest {
  /** They lie in both words of a monomial, and at the ends of each. */
  private static final int[] VARIABLES = {0, 6, 7, 15};

  private static final String RING = "ring r = %s, (v15, v7, v6, v0), dp; option(redSB);\n";

  private final SplittableRandom random = new SplittableRandom(1);

  @ParameterizedTest
  @ValueSource(ints = {0, 2, 3, Integer.MAX_VALUE})
  void arithmeticAgreesWithSingular(int p) {
    StringBuilder script = new StringBuilder(RING.formatted(p) + "poly f; poly g;\n");
    for (int i = 0; i < 20; i++) {
      Polynomial f = random(p, 4, 6);
      Polynomial g = random(p, 3, 3);
      script.append("f = %s; g = %s;\n".formatted(f, g));
      script.append("f * g - f^2 == %s;\n".formatted(f.multiply(g).subtract(f.power(2))));
      script.append(
          "subst(f, v7, g) == %s;\n".formatted(f.substitute(v -> v == 7 ? g : f.variable(v))));
      script.append(
          "leadmonom(f) == %s;\n"
              .formatted(f.isZero() ? f : f.term(BigInteger.ONE, f.monomial(0))));
      if (!g.isConstant()) {
        assertThat(f.multiply(g).over(g)).isEqualTo(f);
        assertThat(f.multiply(g).add(f.constant(1)).over(g)).isNull();
      }
    }
    assertThat(singular(script)).hasSize(60).containsOnly("1");
  }

  @ParameterizedTest
  @ValueSource(ints = {0, 2, 3, 101})
  void basesAndSaturationsAgreeWithSingular(int p) {
    StringBuilder script =
        new StringBuilder(RING.formatted(p))
            .append("proc same(ideal a, ideal b) { a = std(a);")
            .append(
                " return(size(reduce(b, a)) == 0 && size(reduce(lead(a), std(lead(b)))) == 0); }\n")
            .append("ideal i; poly u; int k;\n");
    int changed = 0;
    for (int i = 0; i < 25; i++) {
      Polynomial u = random(p, 2, 2).add(Polynomial.zero(p).variable(0).power(3)).normalised();
      List<Polynomial> given =
          List.of(random(p, 2, 3).multiply(u), random(p, 2, 4), random(p, 3, 3));
      Basis basis = Groebner.extend(Basis.NO_EQUATIONS, given, List.of(), WorkBudget.unlimited());
      Basis saturated = Groebner.saturate(basis, u, List.of(u), WorkBudget.unlimited());
      changed += basis.elements().equals(saturated.elements()) ? 0 : 1;
      script.append(
          "i = %s; u = %s; same(i, ideal(%s));\n"
              .formatted(list(given), u, list(basis.elements())));
      script.append(
          "for (k = 0; k < 9; k++) { i = quotient(i, u); } same(i, ideal(%s));\n"
              .formatted(list(saturated.elements())));
    }
    assertThat(singular(script)).hasSize(50).containsOnly("1");
    assertThat(changed).isGreaterThan(10);
  }

  @Test
  void aBasisOverTheIntegersHoldsModuloEachPrimeThatItDidNotDivideBy() {
    int failsForADivisor = 0;
    for (int i = 0; i < 60; i++) {
      List<Polynomial> given = Stream.generate(() -> random(0, 2, 3)).limit(3).toList();
      Basis basis = Groebner.extend(Basis.NO_EQUATIONS, given, List.of(), WorkBudget.unlimited());
      for (int p : List.of(2, 3, 5, 7)) {
        PrimeField field = new PrimeField(p);
        Basis modular =
            Groebner.extend(
                Basis.NO_EQUATIONS,
                given.stream().map(f -> f.in(field)).toList(),
                List.of(),
                WorkBudget.unlimited());
        boolean holds =
            basis.elements().stream()
                .allMatch(
                    f -> Groebner.remainder(f.in(field), modular, WorkBudget.unlimited()).isZero());
        assertThat(holds || basis.divisor().mod(BigInteger.valueOf(p)).signum() == 0)
            .as("%s mod %s", given, p)
            .isTrue();
        failsForADivisor += holds ? 0 : 1;
      }
    }
    assertThat(failsForADivisor).isGreaterThan(10);
  }

  @Test
  void otherOrdersLeaveOutTheAccidentalPrimesAndKeepTheTrueOne() {
    Polynomial x = Polynomial.zero(0).variable(0);
    int prime = 10_007;
    for (int i = 0; i < 20; i++) {
      // Modulo the prime, each has the root 3.
      List<Polynomial> given =
          Stream.generate(
                  () ->
                      dense(x)
                          .multiply(x.subtract(x.constant(3)))
                          .add(x.constant(prime * random.nextLong(1, 9))))
              .limit(4)
              .toList();
      Basis basis = Groebner.extend(Basis.NO_EQUATIONS, given, List.of(), WorkBudget.unlimited());
      assertThat(basis.hasNoSolution()).isTrue();
      assertThat(basis.divisor().mod(BigInteger.valueOf(prime))).isZero();
      assertThat(basis.divisor().bitLength()).isLessThan(Integer.SIZE);
    }
  }

  private Polynomial dense(Polynomial x) {
    return IntStream.range(0, 5)
        .mapToObj(k -> x.power(k).multiply(x.constant(random.nextInt(1, 50))))
        .reduce(x.power(5), Polynomial::add);
  }

  @Test
  void gcdsAndDivisibilityOfMonomialsGoByEachExponent() {
    for (int i = 0; i < 2000; i++) {
      Monomial x = monomial(60);
      Monomial y = monomial(60);
      for (int v = 0; v < Monomial.VARIABLES; v++) {
        assertThat(x.gcd(y).exponent(v)).isEqualTo(Math.min(x.exponent(v), y.exponent(v)));
      }
      assertThat(x.gcd(y).degree())
          .isEqualTo(IntStream.of(VARIABLES).map(x.gcd(y)::exponent).sum());
      assertThat(x.divides(y))
          .isEqualTo(IntStream.of(VARIABLES).allMatch(v -> x.exponent(v) <= y.exponent(v)));
    }
  }

  @ParameterizedTest
  @ValueSource(ints = {0, 6, 7, 15})
  void anExponentThatDoesNotFitIsNeverCarriedIntoAnother(int variable) {
    Polynomial x = Polynomial.zero(5).variable(variable);
    assertThat(x.power(63).degree()).isEqualTo(63);
    assertThatThrownBy(() -> x.power(64)).isInstanceOf(WorkBudget.Exhausted.class);
  }

  @ParameterizedTest
  @ValueSource(ints = {3, 101, 65537, Integer.MAX_VALUE})
  void theFieldsWithoutTablesAreFields(int p) {
    for (PrimeField field : List.of(new PrimeField(p), PrimeField.quadratic(p))) {
      for (int i = 0; i < 200; i++) {
        long x = field.random(random);
        long y = field.random(random);
        long z = field.random(random);
        assertThat(field.multiply(x, field.add(y, z)))
            .isEqualTo(field.add(field.multiply(x, y), field.multiply(x, z)));
        assertThat(field.add(x, field.negate(x))).isZero();
        assertThat(field.multiply(x, field.inverse(x))).isEqualTo(x == 0 ? 0 : 1);
        assertThat(field.power(x, field.size())).isEqualTo(x);
      }
    }
    assertThat(new PrimeField(p).multiply(p - 1, p - 2)).isEqualTo(2);
  }

  private Polynomial random(int p, int degree, int terms) {
    Polynomial sum = Polynomial.zero(p);
    for (int i = 0; i < terms; i++) {
      sum = sum.add(sum.term(BigInteger.valueOf(random.nextInt(-6, 7)), monomial(degree)));
    }
    return sum;
  }

  private Monomial monomial(int mostDegree) {
    return random
        .ints(random.nextInt(mostDegree + 1), 0, VARIABLES.length)
        .mapToObj(i -> Monomial.of(VARIABLES[i]))
        .reduce(Monomial.ONE, Monomial::times);
  }

  private static String list(List<Polynomial> polynomials) {
    return polynomials.stream().map(f -> ", " + f).collect(Collectors.joining("", "0", ""));
  }

  private static List<String> singular(CharSequence script) {
    Processes.assumeInstalled("Singular");
    return Processes.run(new ProcessBuilder("Singular", "-q"), script + "quit;\n")
        .ok()
        .lines()
        .toList();
  }
}
