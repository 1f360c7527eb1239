package ppcat.algebra;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigInteger;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class UnivariateTest {
  @ParameterizedTest
  @CsvSource({"2,1", "2,4", "3,1", "3,3", "997,1", "521,2"})
  void everyOperationAgreesWithPari(int p, int degree) {
    ConwayField field = new ConwayField(p, degree);
    SplittableRandom random = new SplittableRandom(1);
    Map<String, Univariate> results = new LinkedHashMap<>();
    for (int trial = 0; trial < 40; trial++) {
      // Every other pair has a common factor, which random polynomials would seldom have.
      Univariate common = monic(field, trial % 2 * 2, random);
      Univariate f = Univariate.random(field, trial % 9, random).multiply(common);
      Univariate h = monic(field, 1 + trial % 5, random).multiply(common).times(field.generator());
      BigInteger e = BigInteger.valueOf(random.nextLong(1L << 62)).pow(2);
      long point = field.random(random);
      String given = "f = pol(%s); h = pol(%s); ".formatted(Pari.codes(f), Pari.codes(h));
      results.put(given + "f + h", f.add(h));
      results.put(given + "f - h", f.subtract(h));
      results.put(given + "f * h", f.multiply(h));
      results.put(given + "(f * h) % x^4", f.multiply(h, 4));
      results.put(given + "divrem(f, h)[1]", f.divide(h));
      results.put(given + "f % h", f.mod(h));
      results.put(given + "deriv(f, x)", f.derivative());
      results.put(given + "d = gcd(f, h); d / pollead(d, x)", f.gcd(h));
      results.put(given + "f^3", f.power(BigInteger.valueOf(3), null));
      results.put(given + "lift(Mod(f, h)^%s)".formatted(e), f.power(e, h));
      results.put(
          given + "subst(f, x, element(%s))".formatted(field.logs().code(ConwayField.toLog(point))),
          new Univariate(field, f.at(point)));
      if (f.gcd(h).degree() == 0) {
        results.put(given + "lift(Mod(f, h)^-1)", f.inverse(h));
      }
    }
    List<String> questions = List.copyOf(results.keySet());
    List<String> answers =
        Pari.values(
            Pari.over(field), questions.stream().map("codes((() -> %s)())"::formatted).toList());
    for (int i = 0; i < questions.size(); i++) {
      assertThat(Pari.codes(results.get(questions.get(i))))
          .as(questions.get(i))
          .hasToString(answers.get(i));
    }
  }

  @Test
  void leadingZerosAreDropped() {
    ConwayField field = new ConwayField(3, 1);
    assertThat(new Univariate(field, 0, 1, 0, 0)).isEqualTo(Univariate.x(field));
    assertThat(new Univariate(field, 0, 0).degree()).isEqualTo(-1);
  }

  static Univariate monic(FiniteField field, int degree, SplittableRandom random) {
    return Univariate.of(field, degree + 1, i -> i == degree ? 1 : field.random(random));
  }
}
