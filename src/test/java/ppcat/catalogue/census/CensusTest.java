package ppcat.catalogue.census;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.math.BigInteger;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HexFormat;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import ppcat.Cli;
import ppcat.Fixtures;
import ppcat.base.work.Work;
import ppcat.field.FieldId;
import ppcat.trinomial.Column;
import ppcat.trinomial.Trinomials;

class CensusTest {
  /** first-release.tsv has the digest of the rows that release 1 stores for each run. */
  static Stream<String> firstRelease() {
    return Fixtures.reference("first-release.tsv").stream();
  }

  @Tag("large")
  @ParameterizedTest
  @MethodSource("firstRelease")
  void aCensusStoresTheRowsOfTheFirstRelease(String line) {
    String[] cells = line.split("\t", -1);
    List<String> rows =
        Fixtures.made("--depth census --family " + cells[0] + " " + cells[1])
            .rows("select * from orbit order by p, n, a_log, b_log");
    assertThat(rows).hasSize(Integer.parseInt(cells[2]));
    assertThat(sha256(rows.stream().map(row -> row + "\n").collect(Collectors.joining())))
        .isEqualTo(cells[3]);
  }

  @Tag("not-for-mutants")
  @Test
  void aSmallCensusStoresTheRowsOfTheFirstRelease() {
    aCensusStoresTheRowsOfTheFirstRelease(
        firstRelease().filter(line -> line.startsWith("q,2\t--p 5 ")).findFirst().orElseThrow());
  }

  @ParameterizedTest
  @CsvSource({
    "3,1,3,2",
    "3,3,27,2",
    "3,4,81,2",
    "2,1,2,2",
    "2,5,32,2",
    "2,5,1,2",
    "2,4,0,1",
    "3,2,0,0",
    "3,2,1,1",
    "3,3,7,14",
    "5,2,13,1",
    "7,1,2,6",
    "13,1,13,2"
  })
  void everyMethodFindsThePermutingOrbitsOfPlainEnumeration(int p, int n, int s1, int s2) {
    Trinomials trinomials = Family.parse(s1 + "," + s2).over(new FieldId(p, n));
    List<List<Long>> expected = permuting(trinomials, new OrbitWork(trinomials));
    for (CensusMethod method : CensusMethod.values()) {
      if (method.serves(trinomials)) {
        assertThat(permuting(trinomials, new CensusWork(trinomials, method.search(trinomials))))
            .as(method.name())
            .isEqualTo(expected);
      }
    }
  }

  /** The permuting orbits that the work finds. Checks that its slices account for every pair. */
  private static List<List<Long>> permuting(Trinomials trinomials, Work<Slice> work) {
    List<Slice> slices = LongStream.range(0, work.slices()).mapToObj(work::run).toList();
    assertThat(slices.stream().map(slice -> slice.tally().pairs()).reduce(BigInteger::add))
        .contains(trinomials.id().pairs());
    return slices.stream()
        .flatMap(slice -> slice.rows().stream())
        .filter(row -> row[Column.IS_PP.index()] == 1)
        .map(row -> LongStream.of(row).boxed().toList())
        .toList();
  }

  @ParameterizedTest
  @CsvSource({
    "3,6,'q,2',WILLIAMS",
    "2,9,'q,2',COVER",
    "3,6,'1,2',COVER",
    "3,5,'0,0',CIRCLE",
    "2,17,'q,2',CIRCLE"
  })
  void aSieveIsChosenWhereItPays(int p, int n, String family, CensusMethod method) {
    assertThat(CensusMethod.fastestFor(Family.parse(family).over(new FieldId(p, n))))
        .isEqualTo(method);
  }

  @Tag("not-for-mutants")
  @Test
  void theFingerprintIsThatOfTheDocumentedQueryAtEveryDepth() {
    String csv =
        Fixtures.small()
            .run(
                "query",
                "--format",
                "csv",
                "select p, n, a_log, b_log, size from orbit where is_pp and p = 3 and n = 2 order"
                    + " by a_log, b_log")
            .ok();
    assertThat(csv).hasLineCount(3);
    for (Cli cli :
        List.of(
            Fixtures.small(),
            Fixtures.made("--n 2 --depth orbits"),
            Fixtures.made("--n 2 --depth census"))) {
      assertThat(cli.run("status", "--fingerprint", "--format", "csv").ok()).contains(sha256(csv));
    }
  }

  @Tag("not-for-mutants")
  @Test
  void theDocsGiveTheFingerprintsOfTheFieldsThatTheTestsReach() throws IOException {
    String page = Files.readString(Path.of("docs/reference/generate.md"));
    List<String> lines =
        Fixtures.deep()
            .run("status", "--fingerprint", "--format", "csv")
            .ok()
            .lines()
            .skip(1)
            .toList();
    assertThat(lines)
        .hasSize(8)
        .allSatisfy(
            line ->
                assertThat(page)
                    .contains(
                        "| "
                            + line.split(",", -1)[1]
                            + " | `"
                            + line.substring(line.lastIndexOf(',') + 1)
                            + "` |"));
  }

  private static String sha256(String text) {
    try {
      return HexFormat.of()
          .formatHex(MessageDigest.getInstance("SHA-256").digest(text.getBytes(UTF_8)));
    } catch (NoSuchAlgorithmException e) {
      throw new IllegalStateException(e);
    }
  }
}
