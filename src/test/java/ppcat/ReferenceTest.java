package ppcat;

import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigInteger;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import ppcat.field.FieldId;
import ppcat.trinomial.Orbits;
import ppcat.trinomial.Trinomials;

/** Holds the product against tables from a separate C program. */
class ReferenceTest {
  static List<String> counts() {
    return Fixtures.reference("counts.csv").stream().filter(line -> !isLarge(line)).toList();
  }

  static List<String> largeCounts() {
    return Fixtures.reference("counts.csv").stream().filter(ReferenceTest::isLarge).toList();
  }

  private static Cli primes(boolean large) {
    return large ? Fixtures.primes() : Fixtures.smallPrimes();
  }

  /** Of a line that starts with p and n. */
  private static boolean isLarge(String line) {
    String[] cells = line.split(",");
    return new FieldId(Integer.parseInt(cells[0]), Integer.parseInt(cells[1])).q() > 9;
  }

  @Test
  void everyRowComesBackFromTrinomial() {
    assertRowsComeBack(false);
  }

  @Tag("large")
  @Test
  void everyRowOfTheLargerFieldsComesBack() {
    assertRowsComeBack(true);
  }

  private void assertRowsComeBack(boolean large) {
    Map<String, List<String>> byField =
        Fixtures.reference("rows.csv").stream()
            .collect(groupingBy(row -> row.replaceFirst("^(\\d+),(\\d+),.*", "p = $1 and n = $2")));
    assertThat(byField).hasSize(14);
    byField.forEach(
        (field, rows) -> {
          if (isLarge(rows.get(0)) != large) {
            return;
          }
          String keys =
              rows.stream()
                  .map(row -> row.replaceFirst("^\\d+,\\d+,(\\d+),(\\d+),.*", "($1, $2)"))
                  .collect(joining(", "));
          String sql =
              "select t.* from (values "
                  + keys
                  + ") k (x, y) join trinomial t on a = x and b = y where "
                  + field;
          Cli cli = field.startsWith("p = 3 ") ? Fixtures.deep() : primes(large);
          assertThat(cli.rows(sql)).as(field).hasSameSizeAs(rows).containsAll(rows);
          if (field.equals("p = 3 and n = 3")) {
            assertThat(Fixtures.standard().rows(sql)).containsExactlyInAnyOrderElementsOf(rows);
          }
        });
  }

  @Test
  void theExportOfTheTwoSmallestFieldsIsTheReferenceLineForLine() {
    List<String> expected =
        Fixtures.reference("rows.csv").stream().filter(row -> row.matches("3,[12],.*")).toList();
    assertThat(Fixtures.standard().run("export", "--n", "1..2").ok().lines().skip(1).toList())
        .isEqualTo(expected);
  }

  @ParameterizedTest
  @MethodSource("counts")
  void countsMatch(String line) {
    String[] cells = line.split(",");
    FieldId id = new FieldId(Integer.parseInt(cells[0]), Integer.parseInt(cells[1]));
    Cli stored =
        id.p() != 3 ? primes(isLarge(line)) : id.n() <= 3 ? Fixtures.standard() : Fixtures.deep();
    Cli census =
        new Cli(Fixtures.directory().resolve("census"))
            .generate("--depth census --p " + id.p() + " --n " + id.n());
    for (Cli cli : List.of(stored, census)) {
      String here = " p = " + id.p() + " and n = " + id.n();
      String sql =
          "select p, n, q, pairs, coalesce(orbits, %s), permutations, (select count(*) from orbit"
              + " where is_pp and %s), (select sum(size) from orbit where cond1 and %s),"
              + " disagreements from field where %s";
      assertThat(cli.rows(sql.formatted(enumeratedOrbits(id), here, here, here)))
          .containsExactly(line);
    }
  }

  @Tag("large")
  @ParameterizedTest
  @MethodSource("largeCounts")
  void countsOfTheLargerFieldsMatch(String line) {
    countsMatch(line);
  }

  /** A census does not count orbits, so there the enumeration itself is tested. */
  private static long enumeratedOrbits(FieldId id) {
    Orbits orbits = new Orbits(Trinomials.paper(id));
    long[] count = {0};
    for (long aLog = 0; aLog < orbits.scaling().aLimit(); aLog++) {
      orbits.forEach(aLog, 0, Long.MAX_VALUE, (a, b, size) -> count[0]++);
    }
    return count[0];
  }

  @ParameterizedTest
  @ValueSource(ints = {7, 8})
  void largerCensusesTallyEveryPairAndTheExpectedPermutations(int n) {
    long q = new FieldId(3, n).q();
    BigInteger pairs = BigInteger.valueOf(q * q - 1).pow(2);
    assertThat(
            Fixtures.deep()
                .rows(
                    "select pairs, permutations, disagreements, orbits from field where n = " + n))
        .containsExactly(pairs + "," + (q + 1) * (q - 3) / 2 + ",0,");
  }

  @ParameterizedTest
  @ValueSource(strings = {"orbits", "census"})
  void otherFamiliesMatch(String depth) {
    assertFamiliesMatch(depth, false);
  }

  @Tag("large")
  @ParameterizedTest
  @ValueSource(strings = {"orbits", "census"})
  void otherFamiliesMatchInTheLargerFields(String depth) {
    assertFamiliesMatch(depth, true);
  }

  private static void assertFamiliesMatch(String depth, boolean large) {
    for (String line : Fixtures.reference("families.csv")) {
      String family = line.split("\"")[1];
      String[] cells = line.split("\"")[2].split(",");
      if (isLarge(cells[1] + "," + cells[2]) != large) {
        continue;
      }
      Cli cli = new Cli(Fixtures.directory().resolve("family"));
      cli.generate(
          "--family %s --p %s --n %s --depth %s".formatted(family, cells[1], cells[2], depth));
      BigInteger pairs =
          new FieldId(Integer.parseInt(cells[1]), Integer.parseInt(cells[2])).pairs();
      assertThat(cli.rows("select pairs, permutations, disagreements from field"))
          .as(line)
          .containsExactly(pairs + "," + cells[3] + ",");
    }
  }
}
