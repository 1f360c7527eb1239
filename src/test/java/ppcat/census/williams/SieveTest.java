package ppcat.census.williams;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import ppcat.field.Field;

/**
 * With every W switched on, all survivors lie on one line of b, so a sieve that skipped the others
 * would still count right. These tests switch on few, so that survivors lie everywhere.
 */
class SieveTest {
  @ParameterizedTest
  @CsvSource({
    "1,1", "2,1", "2,5", "3,1", "3,2", "3,7", "4,1", "4,3", "5,1", "5,3", "6,4", "6,8", "6,9",
    "7,3", "7,5"
  })
  void survivorsAreThoseOfPlainEvaluation(int n, int strings) {
    assertSurvivors(n, strings, new WordKernel());
  }

  @ParameterizedTest
  @CsvSource({"2,2", "5,2", "6,5", "6,8", "7,4"})
  void theVectorKernelFindsTheSame(int n, int strings) {
    assumeTrue(Kernels.vector().isPresent(), "this Java or processor has no wide vectors");
    assertSurvivors(n, strings, Kernels.vector().orElseThrow());
  }

  private static void assertSurvivors(int n, int strings, Kernel kernel) {
    Field field = Field.of(3, n);
    SieveLines lines = new SieveLines(field, strings);
    Sieve sieve = new Sieve(lines, kernel);
    Random random = new Random(n);
    long found = 0;
    for (int trial = 0; trial < (n >= 7 ? 2 : n >= 5 ? 5 : 30); trial++) {
      // The first few a give c = 0, and c equal for W and −W.
      long aLog = trial < 2 && n < 7 ? trial * (field.q() + 1) / 2 : random.nextLong(field.q() - 1);
      List<Long> survivors = new ArrayList<>();
      assertThat(sieve.run(aLog, survivors::add))
          .as("values of b accounted for")
          .isEqualTo(field.units());
      List<Long> expected = new ArrayList<>();
      for (long bLog = 0; bLog < field.units(); bLog++) {
        if (isSieved(field, aLog, bLog) && survives(lines, aLog, bLog)) {
          expected.add(bLog);
        }
      }
      assertThat(survivors.stream().sorted().toList()).as("log a = %s", aLog).isEqualTo(expected);
      found += expected.size();
    }
    assertThat(found).isPositive();
  }

  @Test
  void eachLineThatIsPassedOverIsConjugateToOneThatIsSieved() {
    Field field = Field.of(3, 3);
    for (long a = 0; a < field.q() - 1; a++) {
      for (long b = 0; b < field.units(); b++) {
        long twin = field.multiply(field.conjugate(b), field.power(a, 2L * (field.q() - 1)));
        assertThat(isSieved(field, a, b) || isSieved(field, a, twin)).isTrue();
      }
    }
  }

  private static boolean isSieved(Field field, long aLog, long bLog) {
    return (2 * aLog + bLog) % (field.q() + 1) <= (field.q() + 1) / 2;
  }

  private static boolean survives(SieveLines lines, long aLog, long bLog) {
    Field field = lines.field;
    int sharing = 2 * lines.pairsPerString;
    for (int t = 0; t < lines.strings; t++) {
      for (int turn = 0; turn < sharing; turn++) {
        long w = field.power(field.q() - 1, t + (long) turn * (field.q() + 1) / sharing);
        long inside =
            field.subtract(
                field.multiply(field.conjugate(aLog), w),
                field.multiply(bLog, field.multiply(w, w)));
        if (field.character(field.onePlus(field.trace(inside))) < 0) {
          return false;
        }
      }
    }
    return true;
  }
}
