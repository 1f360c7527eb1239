package ppcat.algebra;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.SplittableRandom;
import java.util.function.LongUnaryOperator;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ConwayFieldTest {
  @ParameterizedTest
  @CsvSource({"2,1", "2,6", "3,1", "3,4", "7,2", "521,2"})
  void everyOperationOnHandlesAgreesWithSchoolbookArithmetic(int p, int degree) {
    ConwayField field = new ConwayField(p, degree);
    PlainField plain = PlainField.of(p, degree);
    LongUnaryOperator code = handle -> field.logs().code(ConwayField.toLog(handle));
    assertThat(code.applyAsLong(field.generator())).isEqualTo(plain.generator());
    SplittableRandom random = new SplittableRandom(4);
    for (int i = 0; i < 200; i++) {
      // The first rounds pair 0 and 1 in every way.
      long x = i < 4 ? i / 2 : field.random(random);
      long y = i < 4 ? i % 2 : field.random(random);
      long a = code.applyAsLong(x);
      long b = code.applyAsLong(y);
      List<Long> handles =
          List.of(
              field.add(x, y),
              field.multiply(x, y),
              field.negate(x),
              field.frobenius(x, 1),
              field.constant(-i),
              x == 0 ? 1 : field.multiply(x, field.inverse(x)));
      assertThat(handles.stream().map(code::applyAsLong))
          .as("%s, x = %s, y = %s", plain, a, b)
          .containsExactly(
              plain.add(a, b),
              plain.multiply(a, b),
              plain.subtract(0, a),
              plain.power(a, p),
              plain.constant(-i),
              1L);
    }
  }

  @ParameterizedTest
  @CsvSource({"2,1,3", "2,2,6", "2,3,6", "3,2,4", "5,1,2"})
  void aSubfieldEmbedsWithItsSumsAndItsDegree(int p, int smallDegree, int largeDegree) {
    ConwayField small = new ConwayField(p, smallDegree);
    ConwayField large = new ConwayField(p, largeDegree);
    assertThat(large.degreeOf(large.from(small, small.generator()))).isEqualTo(smallDegree);
    for (long x = 0; x < small.size().longValue(); x++) {
      assertThat(large.from(small, small.add(x, 1))).isEqualTo(large.add(large.from(small, x), 1));
      assertThat(small.from(large, large.from(small, x))).isEqualTo(x);
    }
  }
}
