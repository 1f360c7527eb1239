package ppcat.catalogue.census;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import ppcat.Fixtures;
import ppcat.algebra.FieldNames;
import ppcat.field.FieldId;
import ppcat.trinomial.Trinomials;

class NamesTest {
  @Test
  void fieldsAreNamedExactly() {
    assertThat(FieldNames.describe(Fixtures.fieldsOfQ(4, 9)))
        .isEqualTo("p = 2, n = 2..3; p = 3, n = 2; p = 5, n = 1; p = 7, n = 1");
    assertThat(FieldNames.describe(Fixtures.fieldsOfQ(3, 11)))
        .isEqualTo("p = 2, n = 2..3; p = 3, n = 1..2; p = 5,7,11, n = 1");
    assertThat(
            FieldNames.lacking(
                List.of(new FieldId(2, 1), new FieldId(2, 3), new FieldId(3, 2)),
                options -> options))
        .endsWith("`--p 2 --n 1,3`");
    assertThat(FieldNames.lacking(List.of(FieldNames.asked(3, 2)), options -> options))
        .endsWith("`--n 2`");
    assertThat(FieldNames.usualP(Fixtures.fieldsOfQ(4, 5))).isEqualTo(2);
    assertThat(FieldNames.usualP(Fixtures.fieldsOfQ(2, 5))).isEqualTo(3);
    assertThat(Fixtures.fieldsOfQ(1 << 21, 1 << 21)).containsExactly(new FieldId(2, 21));
  }

  @ParameterizedTest
  @CsvSource({
    "6,6,not a prime power",
    "1000,1009,q = 1009",
    "1018081,1018081,below 1000",
    "2,2097153,too large"
  })
  void aSizeThatWouldBeLeftOutIsRefused(int first, int last, String reason) {
    assertThatThrownBy(() -> Fixtures.fieldsOfQ(first, last)).hasMessageContaining(reason);
  }

  @Test
  void aFamilyIsKnownByWhatItMeans() {
    assertThat(Family.parse("(-1, 2)").isPaper()).isTrue();
    assertThat(Family.parse("q,3").isPaper()).isFalse();
    assertThat(Family.parse("1,2^(n/2)").isSameAs(Family.parse("q+2,2^{n/2}"))).isTrue();
    Family halves = Family.parse("gcd(n, 2), 1/2");
    assertThat(halves.over(new FieldId(2, 2)))
        .isEqualTo(new Trinomials(new FieldId(2, 2), 2, 3, false));
    assertThat(halves.whyUndefinedOver(new FieldId(2, 2))).isEmpty();
    assertThat(halves.whyUndefinedOver(new FieldId(3, 1)).orElseThrow())
        .endsWith("no inverse mod q + 1 = 4");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "Williams sieve on every orbit, then the circle test on each survivor | WILLIAMS_SURVIVORS",
        "covering sieve on every orbit, then the circle test on each survivor | PERMUTATIONS",
        "circle test on one pair of each orbit | PERMUTATIONS"
      })
  void aMethodThatFilesNameKeepsItsPromise(String description, Promise promise) {
    assertThat(CensusMethod.recordedAs(description).map(CensusMethod::promise)).contains(promise);
    assertThat(CensusMethod.recordedAs(description + ".")).isEmpty();
  }
}
