package ppcat.catalogue.census.williams;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.lang.module.ModuleFinder;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import ppcat.field.Field;

/**
 * With every W switched on, all survivors lie on one line of b, so a sieve that skipped the others
 * would still count right. These tests switch on few, so that survivors lie everywhere.
 */
class WilliamsSieveTest {
  @ParameterizedTest
  @CsvSource({
    "1,1", "2,1", "2,5", "3,1", "3,2", "3,7", "4,1", "4,3", "4,41", "5,1", "5,3", "5,61", "6,4",
    "6,9", "7,3"
  })
  void survivorsAreThoseOfPlainEvaluation(int n, int groups) {
    assertSurvivors(n, groups, new WordKernel());
  }

  @ParameterizedTest
  @CsvSource({"2,2", "5,2", "6,5", "6,8", "7,4"})
  void theVectorKernelFindsTheSame(int n, int groups) {
    // Both of these processors always have vectors, so there a failure to load is a fault.
    assumeTrue(
        ModuleFinder.ofSystem().find(KernelChoice.VECTOR_MODULE).isPresent()
            && Set.of("amd64", "x86_64", "aarch64").contains(System.getProperty("os.arch")));
    KernelChoice choice = KernelChoice.fastest();
    assertThat(choice.whyNoVectors()).isEmpty();
    assertSurvivors(n, groups, choice.kernel());
  }

  @Test
  void theExampleInTheDocsIsWhatTheSieveDoes() {
    WilliamsSieve sieve = new WilliamsSieve(new SieveTables(Field.of(3, 3)), new WordKernel());
    List<Long> survivors = new ArrayList<>();
    sieve.run(4, survivors::add);
    assertThat(sieve.centre()).isEqualTo(new Centre(20, List.of(78L, 234L, 390L, 546L)));
    assertThat(survivors).containsExactly(132L);
  }

  private static void assertSurvivors(int n, int groups, SieveKernel kernel) {
    Field field = Field.of(3, n);
    SieveTables tables = new SieveTables(field, groups);
    WilliamsSieve sieve = new WilliamsSieve(tables, kernel);
    Random random = new Random(n);
    long found = 0;
    for (int trial = 0; trial < (n >= 7 ? 1 : n >= 6 ? 3 : n >= 5 ? 5 : field.q() - 1); trial++) {
      long aLog =
          n < 5
              ? trial
              : trial < 2 && n < 7 ? trial * (field.q() + 1) / 2 : random.nextLong(field.q() - 1);
      List<Long> survivors = new ArrayList<>();
      assertThat(sieve.run(aLog, survivors::add))
          .as("values of b accounted for")
          .isEqualTo(field.units());
      List<Long> points = new ArrayList<>(sieve.centre().zeros());
      for (long t = 0; t < tables.groups * tables.groupSize; t++) {
        points.add(
            (t / tables.groupSize + t % tables.groupSize * (field.q() + 1) / tables.groupSize)
                * (field.q() - 1));
      }
      List<Long> expected =
          LongStream.range(0, field.units())
              .filter(bLog -> isSieved(field, sieve, bLog) && allAllow(field, points, aLog, bLog))
              .boxed()
              .toList();
      assertThat(survivors.stream().sorted().toList()).as("log a = %s", aLog).isEqualTo(expected);
      found += expected.size();
    }
    assertThat(found).isPositive();
  }

  @Test
  void eachRowThatIsPassedOverIsConjugateToOneThatIsSieved() {
    Field field = Field.of(3, 3);
    WilliamsSieve sieve = new WilliamsSieve(new SieveTables(field), new WordKernel());
    for (long a = 0; a < field.q() - 1; a++) {
      sieve.run(a, survivor -> {});
      for (long b = 0; b < field.units(); b++) {
        long twin = field.multiply(field.conjugate(b), field.power(a, 2L * (field.q() - 1)));
        assertThat(isSieved(field, sieve, b) || isSieved(field, sieve, twin)).isTrue();
      }
    }
  }

  @ParameterizedTest
  @ValueSource(ints = {4, 5, 8})
  void theCentreHasFourZerosOnTheCircle(int n) {
    Field field = Field.of(3, n);
    for (long aLog = 0; aLog < field.q() - 1; aLog++) {
      Centre centre = Centre.of(field, aLog);
      // For N(a) = −1, T = −1 is always one of the two roots.
      if (field.norm(aLog) != field.constant(-1)) {
        assertThat(centre.zeros()).as("log a = %s", aLog).hasSize(4);
      }
      for (long w : centre.zeros()) {
        assertThat(field.norm(w)).isEqualTo(Field.ONE);
        assertThat(delta(field, aLog, centre.bLog(), w)).isEqualTo(Field.ZERO);
      }
    }
  }

  private static boolean isSieved(Field field, WilliamsSieve sieve, long bLog) {
    long fromCentre = field.subtract(bLog, sieve.centre().bLog());
    return fromCentre == Field.ZERO || sieve.weight(field.direction(fromCentre)) > 0;
  }

  private static boolean allAllow(Field field, List<Long> points, long aLog, long bLog) {
    for (long w : points) {
      if (field.character(delta(field, aLog, bLog, w)) < 0) {
        return false;
      }
    }
    return true;
  }

  private static long delta(Field field, long aLog, long bLog, long w) {
    return field.onePlus(
        field.trace(
            field.subtract(
                field.multiply(field.conjugate(aLog), w),
                field.multiply(bLog, field.multiply(w, w)))));
  }
}
