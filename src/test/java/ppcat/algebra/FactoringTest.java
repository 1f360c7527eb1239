package ppcat.algebra;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FactoringTest {
  @ParameterizedTest
  @CsvSource({"2,1", "2,2", "2,7", "3,1", "3,4", "5,1", "997,1", "521,2"})
  void theIrreducibleFactorsAreThoseOfPari(int p, int degree) {
    ConwayField field = new ConwayField(p, degree);
    SplittableRandom random = new SplittableRandom(2);
    List<String> questions = new ArrayList<>();
    for (int trial = 0; trial < 60; trial++) {
      // Some have a square factor, and for a small p some a p-th power, whose derivative is 0.
      Univariate repeated = UnivariateTest.monic(field, trial % 4, random);
      Univariate f =
          UnivariateTest.monic(field, 1 + trial % 13, random)
              .multiply(repeated.power(BigInteger.valueOf(2 + trial / 4 % 4), null))
              .times(field.generator());
      List<Univariate> factors = Factoring.irreducibles(f);
      assertThat(factors.stream().map(Univariate::degree).toList()).isSorted();
      questions.add(
          "differ(%s, %s)".formatted(Pari.codes(f), factors.stream().map(Pari::codes).toList()));
    }
    String differ =
        "differ(v, ours) = if(vecsort(ours) == vecsort([codes(h / pollead(h)) | h <-"
            + " factor(pol(v))[, 1]]), 0, v);";
    assertThat(Pari.values(Pari.over(field) + differ, questions)).hasSize(60).containsOnly("0");
  }

  /**
   * The factors of x^(q^4) − x are all the irreducibles of degree 1, 2 and 4, which Gauss counted.
   */
  @ParameterizedTest
  @CsvSource({"2, 1, 2, 1, 3", "3, 1, 3, 3, 18", "2, 2, 4, 6, 60"})
  void manyFactorsOfOneDegreeAreSplit(
      int p, int degree, long linear, long quadratic, long quartic) {
    ConwayField field = new ConwayField(p, degree);
    Univariate x = Univariate.x(field);
    Univariate f = x.power(field.size().pow(4), null).subtract(x);
    List<Univariate> factors = Factoring.irreducibles(f);
    assertThat(factors.stream().reduce(Univariate::multiply)).contains(f);
    assertThat(
            Stream.of(1, 2, 4)
                .map(d -> factors.stream().filter(each -> each.degree() == d).count()))
        .containsExactly(linear, quadratic, quartic);
  }
}
