package ppcat.algebra;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import ppcat.field.FieldId;

/** Fields of any degree, against schoolbook arithmetic. */
class LogFieldTest {
  /** The last two lie just past the size at which an even degree changes its tables. */
  @ParameterizedTest
  @CsvSource({
    "2,1", "3,1", "997,1", "2,2", "2,3", "2,7", "2,15", "3,3", "3,4", "3,9", "5,3", "31,3", "2,20",
    "521,2"
  })
  void everyOperationAgreesWithPolynomials(int p, int degree) {
    PlainField plain = PlainField.of(p, degree);
    LogField field = LogField.of(new FieldSpec(p, degree));
    assertThat(field.units()).isEqualTo(plain.units());
    Random random = new Random(17);
    for (int i = 0; i < 300; i++) {
      // The first rounds pair 0, 1 and −1 in every way.
      long[] special = {0, 1, p - 1};
      long x = i < 9 ? special[i / 3] : random.nextLong(plain.units() + 1);
      long y = i < 9 ? special[i % 3] : random.nextLong(plain.units() + 1);
      long e = i % 5 == 0 ? 0 : random.nextLong(1L << 42);
      long xLog = field.log(x);
      long yLog = field.log(y);
      List<Long> logs =
          List.of(
              xLog,
              field.add(xLog, yLog),
              field.subtract(xLog, yLog),
              field.multiply(xLog, yLog),
              field.power(xLog, e),
              field.constant(-e),
              e % field.units());
      assertThat(logs.stream().map(field::code))
          .as("%s, x = %s, y = %s, e = %s", plain, x, y, e)
          .containsExactly(
              x,
              plain.add(x, y),
              plain.subtract(x, y),
              plain.multiply(x, y),
              plain.power(x, e),
              plain.constant(-e),
              plain.power(plain.generator(), e));
      if (y != 0) {
        assertThat(plain.multiply(field.code(field.divide(xLog, yLog)), y)).isEqualTo(x);
      }
    }
  }

  @Tag("large")
  @ParameterizedTest
  @CsvSource({"2,23", "3,15", "251,3"})
  void soItDoesInTheLargestFieldsOfOddDegree(int p, int degree) {
    everyOperationAgreesWithPolynomials(p, degree);
  }

  @Test
  void aPrimeFieldThatBuildsItsTablesLateAgreesWithTheIntegers() {
    int p = 1031;
    for (int x = 0; x < p; x++) {
      LogField field = LogField.of(new FieldSpec(p, 1));
      int y = 7 * x % 5;
      assertThat(field.code(field.add(field.constant(x), field.constant(y))))
          .isEqualTo((x + y) % p);
    }
  }

  /** ConwayTest has the even degrees. */
  @Test
  void everyModulusOfOddDegreeIsPrimitiveAndCompatibleWithItsSubfields() {
    for (int p : IntStream.range(2, FieldId.P_LIMIT).filter(FieldId::isPrime).toArray()) {
      for (int degree = 1; new FieldSpec(p, degree).isSupported(); degree += 2) {
        PlainField field = PlainField.of(p, degree);
        long g = field.generator();
        assertThat(field.power(g, field.units())).as("%s", field).isEqualTo(1);
        for (long order : properDivisors(field.units())) {
          assertThat(field.power(g, order)).as("%s, %s", field, order).isNotEqualTo(1);
        }
        for (long lower : properDivisors(degree)) {
          PlainField subfield = PlainField.of(p, (int) lower);
          long norm = field.power(g, field.units() / subfield.units());
          assertThat(field.modulusAt(subfield, norm)).as("%s in %s", subfield, field).isZero();
        }
      }
    }
  }

  private static List<Long> properDivisors(long number) {
    List<Long> divisors = new ArrayList<>();
    for (long d = 1; d * d <= number; d++) {
      if (number % d == 0) {
        divisors.addAll(List.of(d, number / d));
      }
    }
    return divisors.stream().filter(d -> d < number).toList();
  }
}
