package ppcat.catalogue.census.cover;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.LongStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import ppcat.field.Field;
import ppcat.field.FieldId;
import ppcat.trinomial.Trinomials;

/** One or two pivots leave much of the plane, so every wrong strike and every missed one shows. */
class CoveringSieveTest {
  @ParameterizedTest
  @CsvSource({
    "2,1,2,2",
    "3,1,1,2",
    "2,3,8,2",
    "2,4,9,1",
    "2,4,1,9",
    "3,2,0,0",
    "3,2,5,5",
    "3,2,0,3",
    "5,2,3,0",
    "7,1,2,4",
    "3,4,1,2",
    "2,6,1,33",
    "2,7,3,5",
    "67,1,67,2"
  })
  void whatIsLeftIsWhatPlainEvaluationLeaves(int p, int n, int s1, int s2) {
    Trinomials trinomials = new Trinomials(new FieldId(p, n), s1, s2, false);
    Field field = trinomials.field();
    CoverTables tables = new CoverTables(field);
    CoveringSieve sieve = new CoveringSieve(trinomials, tables);
    Random random = new Random(field.q());
    for (int trial = 0; trial < (field.q() > 50 ? 2 : 12); trial++) {
      long aLog = trial == 0 ? 0 : random.nextLong(field.units());
      assertThat(sieve.start(aLog)).isEqualTo(field.units());
      Set<Long> expected = new TreeSet<>(LongStream.range(0, field.units()).boxed().toList());
      for (int round = 0; round < 2; round++) {
        int pivot = random.nextInt(field.q() + 1);
        long left = sieve.strikeWith(pivot);
        for (long bLog = 0; bLog < field.units(); bLog++) {
          boolean fault = hasFault(trinomials, aLog, bLog, pivot);
          // On the two axes through the pivot's root the sieve may leave a fault.
          long factor = factor(trinomials, aLog, bLog, pivot);
          long fromRoot = field.divide(factor, field.power(field.q() - 1, (long) pivot * s2));
          boolean onAxis = tables.x(fromRoot) < 0 || tables.y(fromRoot) < 0;
          if (fault && (!onAxis || !sieve.isLeft(bLog))) {
            expected.remove(bLog);
          }
        }
        List<Long> actual = new ArrayList<>();
        sieve.forEachLeft(actual::add);
        assertThat(actual.stream().sorted().toList())
            .as("log a = %s, pivot %s", aLog, pivot)
            .isEqualTo(List.copyOf(expected));
        assertThat(left).isEqualTo(expected.size());
      }
    }
  }

  /** Whether some point is a root, or another has the pivot's image. */
  private static boolean hasFault(Trinomials trinomials, long aLog, long bLog, int pivot) {
    Field field = trinomials.field();
    long own = factor(trinomials, aLog, bLog, pivot);
    for (int t = 0; t <= field.q(); t++) {
      long factor = factor(trinomials, aLog, bLog, t);
      if (own == Field.ZERO
          || factor == Field.ZERO
          || (t != pivot
              && factor != Field.ZERO
              && field.direction(t + factor) == field.direction(pivot + own))) {
        return true;
      }
    }
    return false;
  }

  private static long factor(Trinomials trinomials, long aLog, long bLog, int t) {
    Field field = trinomials.field();
    long x = (long) t * (field.q() - 1);
    return field.onePlus(
        field.add(
            field.multiply(aLog, field.power(x, trinomials.s1())),
            field.multiply(bLog, field.power(x, trinomials.s2()))));
  }
}
