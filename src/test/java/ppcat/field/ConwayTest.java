package ppcat.field;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

class ConwayTest {
  /**
   * If g has order q² − 1 then the modulus is irreducible and primitive. A listed polynomial of
   * lower degree that vanishes at the norm of g is then primitive too.
   */
  @Test
  void everyPolynomialIsPrimitiveAndCompatibleWithItsSubfields() {
    for (FieldId id : FieldId.all()) {
      SlowField field = new SlowField(id);
      long g = field.generator();
      assertThat(field.power(g, id.units())).as("%s", id).isEqualTo(1);
      List<Long> primes = primeFactors(id.q() - 1);
      primes.addAll(primeFactors(id.q() + 1));
      for (long prime : primes) {
        assertThat(field.power(g, id.units() / prime)).as("%s, %s", id, prime).isNotEqualTo(1);
      }
      long subfieldSize = id.p();
      for (int degree = 1; degree <= 2 * id.n(); degree++, subfieldSize *= id.p()) {
        if (2 * id.n() % degree == 0) {
          int[] polynomial = Conway.polynomial(id.p(), degree);
          long root = field.power(g, id.units() / (subfieldSize - 1));
          assertThat(polynomial).hasSize(degree + 1).endsWith(1);
          assertThat(evaluate(field, polynomial, root)).as("%s, degree %s", id, degree).isZero();
        }
      }
    }
  }

  private static long evaluate(SlowField field, int[] polynomial, long x) {
    long value = 0;
    for (int i = polynomial.length - 1; i >= 0; i--) {
      value = field.add(field.multiply(value, x), polynomial[i]);
    }
    return value;
  }

  private static List<Long> primeFactors(long number) {
    List<Long> primes = new ArrayList<>();
    long rest = number;
    for (long divisor = 2; divisor * divisor <= rest; divisor++) {
      for (; rest % divisor == 0; rest /= divisor) {
        primes.add(divisor);
      }
    }
    if (rest > 1) {
      primes.add(rest);
    }
    return primes;
  }
}
