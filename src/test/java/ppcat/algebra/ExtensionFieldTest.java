package ppcat.algebra;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigInteger;
import java.util.List;
import java.util.SplittableRandom;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ExtensionFieldTest {
  /** The last two have too many elements for a handle to hold its digits. */
  @ParameterizedTest
  @CsvSource({
    "2, 1, 5, false",
    "3, 2, 3, false",
    "2, 1, 62, false",
    "2, 1, 63, true",
    "997, 1, 7, true"
  })
  void everyOperationAgreesWithPari(int p, int baseDegree, int degree, boolean isNumbered) {
    ConwayField base = new ConwayField(p, baseDegree);
    SplittableRandom random = new SplittableRandom(3);
    Univariate modulus = UnivariateTest.monic(base, degree, random);
    while (!Factoring.byDegree(modulus).containsKey(degree)) {
      modulus = UnivariateTest.monic(base, degree, random);
    }
    ExtensionField.Root root = ExtensionField.Root.of(base, modulus);
    FiniteField field = root.field();
    assertThat(root.growsWithUse()).isEqualTo(isNumbered);
    assertThat(field.degree()).isEqualTo(baseDegree * degree);
    assertThat(modulus.over(field).at(root.value())).isZero();

    Univariate f = UnivariateTest.monic(base, degree - 1, random);
    Univariate h = UnivariateTest.monic(base, degree - 2, random);
    long x = f.over(field).at(root.value());
    long y = h.over(field).at(root.value());
    BigInteger e = BigInteger.TEN.pow(30);
    String given =
        "m = pol(%s); f = Mod(pol(%s), m); h = Mod(pol(%s), m);"
            .formatted(Pari.codes(modulus), Pari.codes(f), Pari.codes(h));
    List<String> questions =
        List.of("f + h", "f * h", "-f", "1 / f", "f^" + e, "f^(p^2)", "f - f", "f / f");
    assertThat(
            Pari.values(
                    Pari.over(base) + given,
                    questions.stream().map("codes(lift(%s))"::formatted).toList())
                .stream()
                .map(codes -> parse(base, codes).over(field).at(root.value())))
        .containsExactly(
            field.add(x, y),
            field.multiply(x, y),
            field.negate(x),
            field.inverse(x),
            field.power(x, e),
            field.frobenius(x, 2),
            field.add(x, field.negate(x)),
            field.multiply(x, field.inverse(x)));
  }

  /** Over F_p, with the Conway polynomial as the modulus, the root's powers are those of g. */
  @ParameterizedTest
  @CsvSource({"2, 4", "3, 3", "7, 2", "5, 1"})
  void everySumAndProductIsThatOfSchoolbookArithmetic(int p, int degree) {
    ConwayField base = new ConwayField(p, 1);
    FieldSpec spec = new FieldSpec(p, degree);
    int[] conway = spec.modulus();
    ExtensionField.Root root =
        ExtensionField.Root.of(
            base, Univariate.of(base, degree + 1, i -> base.constant(conway[i])));
    FiniteField field = root.field();
    long[] handles = new long[(int) spec.size()];
    for (int code = 0; code < handles.length; code++) {
      int[] digits = spec.digits(code);
      handles[code] = Univariate.of(field, degree, i -> field.constant(digits[i])).at(root.value());
    }
    assertThat(handles).doesNotHaveDuplicates();
    PlainField plain = PlainField.of(p, degree);
    for (int x = 0; x < handles.length; x++) {
      for (int y = 0; y < handles.length; y++) {
        assertThat(
                List.of(field.add(handles[x], handles[y]), field.multiply(handles[x], handles[y])))
            .as("%s, x = %s, y = %s", spec, x, y)
            .containsExactly(handles[(int) plain.add(x, y)], handles[(int) plain.multiply(x, y)]);
      }
    }
  }

  private static Univariate parse(ConwayField base, String codes) {
    String[] words = codes.replaceAll("[\\[\\] ]", "").split(",", -1);
    return Univariate.of(
        base,
        codes.equals("[]") ? 0 : words.length,
        i -> ConwayField.ofLog(base.logs().log(Long.parseLong(words[i]))));
  }
}
