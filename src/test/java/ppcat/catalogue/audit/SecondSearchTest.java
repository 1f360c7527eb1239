package ppcat.catalogue.audit;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Set;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import ppcat.Cli;
import ppcat.Fixtures;
import ppcat.base.Progress;
import ppcat.catalogue.census.CensusMethod;
import ppcat.catalogue.census.Depth;
import ppcat.catalogue.scan.StoredField;
import ppcat.field.FieldId;
import ppcat.trinomial.Trinomials;

class SecondSearchTest {
  private static final String CORRECT_FIELD =
      "; update field set permutations = (select sum(size) from orbit where is_pp),"
          + " stored_orbits = (select count(*) from orbit)";

  private static String searchLine(Cli.Result result) {
    return result.out().lines().filter(line -> line.startsWith("search,")).findAny().orElseThrow();
  }

  @Tag("large")
  @Test
  void aCensusThatLostPermutationsFailsThoughItsTotalsAgree() {
    Cli cli =
        Fixtures.changed(
            Fixtures.made("--family 1,2 --n 6"),
            "delete from orbit where mod(a_log, 2) = 1" + CORRECT_FIELD);
    Cli.Result result = cli.run("audit", "--format", "csv");
    assertThat(result.code()).isEqualTo(1);
    assertThat(searchLine(result)).contains(",sampled,fail,", "permutes, but the census lacks it");
    assertThat(result.out()).containsPattern("completeness,.*,pass,");
  }

  @Test
  void fullFindsTheLossOfAnyOneOrbit() {
    Cli cli =
        Fixtures.changed(
            Fixtures.made("--family 1,2 --n 4 --depth census"),
            "delete from orbit where _rowid_ = 9" + CORRECT_FIELD);
    assertThat(searchLine(cli.run("audit", "--full", "--format", "csv")))
        .contains(",exhaustive,fail,", "the census lacks it");
  }

  @Test
  void aStoredPermutationThatIsNoneIsFound() {
    Cli cli =
        Fixtures.changed(Fixtures.made("--n 2 --depth census"), "update orbit set is_pp = true");
    assertThat(searchLine(cli.run("audit", "--format", "csv")))
        .contains(",fail,", "stored as a permutation, but was not found");
  }

  @ParameterizedTest
  @CsvSource({"WILLIAMS,covering sieve", "CIRCLE,covering sieve", "COVER,circle test"})
  void theMethodIsNeverTheOneThatMadeTheField(CensusMethod first, String second) {
    SecondSearch search = search(Trinomials.paper(new FieldId(3, 1)), first, new Evidence(), false);
    assertThat(search.isComplete()).isTrue();
    assertThat(search.describe()).isEqualTo(second + " on every a: 100% of the pairs");
  }

  @Test
  void whereOneValueOfAIsTooLargeLinesOfBFindALoss() {
    Evidence evidence = new Evidence();
    SecondSearch search =
        search(Trinomials.paper(new FieldId(3, 5)), CensusMethod.COVER, evidence, false);
    assertThat(search.isComplete()).isFalse();
    assertThat(search.describe()).matches("circle test on \\d+ lines of b: 0\\.\\d+% of the pairs");
    assertThat(evidence.of(AuditCheck.SEARCH).faults).isPositive();
  }

  @Test
  void theWholeSearchReplacesTheSampleWhenItIsWanted() {
    Evidence evidence = new Evidence();
    Trinomials trinomials = Trinomials.paper(new FieldId(3, 5));
    assertThat(search(trinomials, CensusMethod.WILLIAMS, evidence, true).isComplete()).isTrue();
    assertThat(evidence.of(AuditCheck.SEARCH).faults)
        .isEqualTo(
            Long.parseLong(
                Fixtures.made("--n 5 --depth census")
                    .rows("select count(*) from orbit where n = 5 and is_pp")
                    .get(0)));
  }

  /**
   * A search of a census that stored nothing, with so little effort that q = 243 counts as large.
   */
  private static SecondSearch search(
      Trinomials trinomials, CensusMethod madeBy, Evidence evidence, boolean all) {
    SecondSearch search =
        new SecondSearch(
            new StoredField(trinomials, Depth.CENSUS, madeBy.description(), 0),
            Set.of(),
            5e4,
            evidence,
            2,
            Progress.NONE);
    search.run(seconds -> all);
    return search;
  }
}
