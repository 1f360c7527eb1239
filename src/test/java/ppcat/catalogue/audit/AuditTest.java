package ppcat.catalogue.audit;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import ppcat.Cli;
import ppcat.Fixtures;
import ppcat.catalogue.census.CensusMethod;
import ppcat.catalogue.census.Depth;
import ppcat.catalogue.scan.StoredField;
import ppcat.field.Field;
import ppcat.field.FieldId;
import ppcat.trinomial.Column;
import ppcat.trinomial.ProofCase;
import ppcat.trinomial.Trinomials;

class AuditTest {
  private static List<String> lines(Cli.Result result) {
    return result.out().lines().skip(1).toList();
  }

  private static Cli.Result audit(Cli cli, String options) {
    return cli.run(("audit --format csv " + options).split(" "));
  }

  @Tag("large")
  @Test
  void theStandardCataloguePassesOnEveryRow() {
    Cli.Result result = audit(Fixtures.standard(), "");
    assertThat(result.ok()).doesNotContain("fail", "sampled");
    assertThat(lines(result).stream().filter(line -> line.contains(",3,3,529984,exhaustive,pass,")))
        .hasSize(9);
  }

  @Test
  void aSmallCataloguePassesOnEveryRow() {
    Cli.Result result = audit(Fixtures.small(), "");
    assertThat(result.ok()).doesNotContain("fail", "sampled");
    assertThat(lines(result))
        .filteredOn(line -> line.contains(",3,2,6400,exhaustive,pass,"))
        .hasSize(8);
  }

  @Tag("large")
  @Test
  void aSampleIsCalledASample() {
    List<String> lines = lines(audit(Fixtures.deep(), "--n 8"));
    assertThat(lines).noneMatch(line -> line.contains(",fail,"));
    assertThat(
            lines.stream()
                .filter(line -> line.contains(",sampled,"))
                .map(line -> line.split(",")[0]))
        .containsExactly("hasse_weil", "symmetry", "recompute", "spot_check", "search");
  }

  @Test
  void fullTakesEveryRowWhereTheUsualAuditSamples() {
    StoredField large =
        new StoredField(
            Trinomials.paper(new FieldId(3, 10)),
            Depth.CENSUS,
            CensusMethod.WILLIAMS.description(),
            5000);
    long[] row = new long[Column.ALL.size()];
    RowsToRecompute usual = new RowsToRecompute(large, 0, false);
    RowsToRecompute full = new RowsToRecompute(large, 0, true);
    assertThat(IntStream.range(0, 5000).filter(i -> usual.takes(row)).count()).isBetween(1L, 100L);
    assertThat(IntStream.range(0, 5000).filter(i -> full.takes(row)).count()).isEqualTo(5000);
  }

  @Tag("large")
  @Test
  void aFullAuditOfACensusFindsOneChangedValue() {
    Cli cli =
        Fixtures.changed(
            Fixtures.made("--p 2 --n 9 --depth census"),
            "update orbit set cond2_value = 0 where _rowid_ = 77");
    assertThat(audit(cli, "--full").out())
        .containsPattern("recompute,2,9,\\d+,exhaustive,fail,.*cond2_value");
  }

  @Test
  void checksThatDoNotApplyAreNotPassed() {
    Cli.Result result = audit(Fixtures.smallPrimes(), "--p 2,5 --n 1..2");
    assertThat(result.code()).isZero();
    assertThat(lines(result))
        .contains(
            "necessity,5,1,576,exhaustive,pass,not proved in this paper; no counterexample here",
            "williams,2,2,0,none,n/a,only for p = 3");
    assertThat(audit(Fixtures.made("--family 1,2 --n 1..2"), "").ok())
        .contains("necessity,3,2,0,none,n/a,only for the paper's family");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      value = {
        "update pair set is_pp = true, predicted = true where n = 2 and a = 1 and b = 2|"
            + " completeness necessity count williams symmetry recompute | pair a=1 b=2: is_pp is"
            + " false, not true",
        "update pair set is_pp = false, predicted = false where n = 2 and a = 3 and b = 15"
            + "| completeness sufficiency count symmetry recompute | 29 permutations",
        "update pair set disc2 = mod(disc2 + 1, 81) where n = 2 and a = 17 and b = 40 | recompute |"
            + " a=17 b=40: disc2",
        "delete from pair where n = 2 and a = 17 and b = 40 | completeness | pair a=17 b=40 is"
            + " missing",
        "delete from pair where n = 2 and a = 80 and b = 80 | completeness | pair a=80 b=80 is"
            + " missing",
        "insert into pair select * from pair where n = 2 and a = 17 and b = 40 | completeness |"
            + " stored twice",
        "update pair set a_log = 1 where n = 2 and a = 1 and b = 2 | symmetry recompute | a_log is"
            + " not 1",
        "update pair set disc0 = 81 where n = 2 and a = 17 and b = 40 | completeness recompute |"
            + " disc0 cannot be 81",
        "update pair set cond2 = null where n = 2 and a = 17 and b = 40 | completeness recompute |"
            + " cond2 cannot be null",
        "update orbit set has_root = not has_root where n = 2 and a = 1 and b = 2 | symmetry"
            + " recompute | differs from its orbit",
        "update orbit set size = size + 1 where n = 2 and a = 1 and b = 2 | completeness recompute"
            + " | its size is",
        "delete from orbit where n = 2 and a = 1 and b = 2 | completeness symmetry | sizes add up"
            + " to",
        "update orbit set proof_case = 'x' where n = 2 and a = 1 and b = 2 | symmetry recompute"
            + " derivation | case 1.2",
        "update field set permutations = 31 where n = 2 | completeness | field.permutations is 31,"
            + " not 30",
        "update field set q = 3 where n = 2 | completeness | field.q is 3, not 9",
        "update field set stored_orbits = 1 where n = 2 | completeness | field.stored_orbits is 1",
        "update field set orbits = 1 where n = 2 | completeness | field.orbits is 1, not 178",
        "update field set disagreements = 1 where n = 2 | completeness | field.disagreements is 1",
        "delete from pair where n = 2 and a = 17 and b in (40, 41, 42) | completeness | missing,"
            + " and the next 2",
        "update orbit set b_log = 80 where n = 2 and a = 1 and b = 2 | completeness symmetry"
            + " recompute | b_log cannot be 80",
        "update field set modulus = 'x' where n = 2 | completeness | field.modulus",
        "delete from field where n = 1 | completeness | 74 rows that field does not account for"
      })
  void aChangeToStoredPairsFailsExactlyTheseChecks(String change, String checks, String detail) {
    assertFails(Fixtures.changed(Fixtures.small(), change), checks, detail);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "update orbit set disc1 = 0 where is_pp and disc1 <> 0 | lemma_2_2 hasse_weil recompute | E"
            + " is no square",
        "update orbit set disc_nonsquares = 27, disc_zeros = 0, disc_squares = 1 where a_log = 1"
            + " and b_log = 5| hasse_weil symmetry recompute | more than 2 sqrt(q)",
        "update orbit set disc_nonsquares = 27, disc_squares = 1 where is_pp | williams symmetry"
            + " recompute | disc_squares > 0"
      })
  void aChangeToStoredOrbitsFailsExactlyTheseChecks(String change, String checks, String detail) {
    assertFails(Fixtures.changed(Fixtures.made("--n 3 --depth orbits"), change), checks, detail);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "delete from orbit where is_pp and size = 10 | completeness count spot_check search |"
            + " permutes, but the census lacks it",
        "delete from orbit where not is_pp; update field set stored_orbits = 2 | completeness |"
            + " meets a first condition",
        "update field set pairs = pairs - 1 | completeness | field.pairs is 6399"
      })
  void aChangeToACensusFailsExactlyTheseChecks(String change, String checks, String detail) {
    assertFails(Fixtures.changed(Fixtures.made("--n 2 --depth census"), change), checks, detail);
  }

  /** The audit shows a check's first three faults, so each change makes few. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "--n 2 --depth census | delete from orbit where not is_pp and a_log = (select max(a_log)"
            + " from orbit where not is_pp); update field set stored_orbits = (select count(*) from"
            + " orbit) | completeness | meets a first condition",
        "--n 2 --depth census | insert into orbit select * from orbit where size = 10 and is_pp |"
            + " completeness | is stored twice",
        "--n 2 --depth census | update orbit set a_log = mod(3 * a_log, 80), b_log = mod(3 * b_log,"
            + " 80) where size = 20 and is_pp | completeness | representative",
        "--n 3 --depth orbits | update orbit set disc_zeros = disc_zeros + 1 where a_log = 1 and"
            + " b_log = 5 | williams | do not add up",
        "--n 3 --depth orbits | update orbit set disc0 = 0 where is_pp | lemma_2_2 | (2.17) fails"
      })
  void aFaultIsNamedByItsOwnCheck(String options, String change, String check, String fault) {
    assertThat(lines(audit(Fixtures.changed(Fixtures.made(options), change), "")))
        .anyMatch(
            line ->
                line.startsWith(check + ",") && line.contains(",fail,") && line.contains(fault));
  }

  @ParameterizedTest
  @CsvSource({"pairs,''", "orbits,symmetry", "census,hasse_weil symmetry spot_check"})
  void inASmallFieldOnlyTheseChecksAreSamples(String depth, String sampled) {
    assertThat(
            lines(audit(Fixtures.made("--n 2 --depth " + depth), "")).stream()
                .filter(line -> line.contains(",sampled,"))
                .map(line -> line.split(",")[0])
                .collect(Collectors.joining(" ")))
        .isEqualTo(sampled);
  }

  private static void assertFails(Cli cli, String checks, String detail) {
    Cli.Result result = audit(cli, "");
    assertThat(result.code()).as(result.err()).isEqualTo(1);
    assertThat(
            lines(result).stream()
                .filter(line -> line.contains(",fail,"))
                .map(line -> line.split(",")[0]))
        .containsExactlyInAnyOrder(checks.split(" "));
    assertThat(result.out()).contains(detail);
  }

  @Test
  void anAuditThatExaminedNothingIsNoPass() {
    Cli.Result noRows =
        audit(Fixtures.changed(Fixtures.small(), "delete from pair; delete from orbit"), "--n 1");
    assertThat(noRows.code()).isEqualTo(1);
    assertThat(noRows.out()).doesNotContain(",pass,");
    assertThat(audit(Fixtures.changed(Fixtures.small(), "delete from field"), "").fails(2))
        .contains("generate");
    assertThat(audit(Fixtures.small(), "--n 99").fails(2)).contains("at most 13 for p = 3");
    assertThat(audit(Fixtures.small(), "--n 2..4").fails(2)).contains("ppcat generate --n 3..4");
  }

  @Test
  void theDerivedQuarticsHoldInEveryCaseAndNoticeAWrongNormalForm() {
    for (int n = 1; n <= 2; n++) {
      Field field = Field.of(3, n);
      for (long pair = 0; pair < field.units() * field.units(); pair++) {
        assertThat(
                Derivation.agrees(
                    field, ProofCase.of(field, pair / field.units(), pair % field.units())))
            .isTrue();
      }
    }
    Field field = Field.of(3, 3);
    ProofCase right = ProofCase.of(field, 5, 17);
    Map<String, Long> variables = new HashMap<>(right.variables());
    variables.put("v", field.onePlus(variables.get("v")));
    ProofCase wrong =
        new ProofCase(
            right.number(), right.betaLog(), right.aLog(), right.bLog(), right.zLog(), variables);
    assertThat(Derivation.agrees(field, right)).isTrue();
    assertThat(Derivation.agrees(field, wrong)).isFalse();
  }

  @Test
  void aChangeToAnyColumnIsFound() {
    StringBuilder changes = new StringBuilder();
    List<Column> columns =
        Column.ALL.stream().filter(column -> column.index() > Column.B.index()).toList();
    for (Column column : columns) {
      String value =
          switch (column.kind()) {
            case BOOLEAN -> "coalesce(not %1$s, true)";
            case CASE -> "'3.1'";
            default -> "mod(%1$s + 1, 80)";
          };
      changes.append(
          ("update pair set %1$s = " + value + " where n = 2 and a = 7 and b = %2$s;")
              .formatted(column.label(), column.index()));
    }
    assertThat(audit(Fixtures.changed(Fixtures.small(), changes.toString()), "--n 2").out())
        .containsPattern("recompute,3,2,.*and " + (columns.size() - 3) + " more");
  }
}
