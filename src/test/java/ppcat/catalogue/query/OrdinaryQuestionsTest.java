package ppcat.catalogue.query;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import ppcat.Cli;
import ppcat.Fixtures;

/** A scan limit far below the field's size shows that an answer is quick, without a clock. */
class OrdinaryQuestionsTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      value = {
        "select n, count(*) from trinomial where is_pp group by n |"
            + " 2,30;3,336;4,3198;5,29280;6,264990;7,2389296;8,21516798",
        "select count(*) - (select sum(pairs) from field) from trinomial | 0",
        "select count(*) from trinomial where n = 8 and not is_pp | 1853020081241602",
        "select is_pp, count(*) from trinomial where n = 6 and cond1 group by is_pp order by 1 |"
            + " false,265720;true,264990",
        "select count(*) from trinomial where n = 4 and disc_squares = 0 and proof_case like '%.2'"
            + " | 3198",
        "select count(*) from (select * from trinomial where n = 8) where is_pp | 21516798",
        "with t as (select * from trinomial) select count(*) from t where n = 7 and is_pp |"
            + " 2389296",
        "select count(*) from trinomial x, trinomial y where x.n = 8 and y.n = 8 |"
            + " 3433683501226751295288770560000",
        "select count(*) from field f join trinomial t on t.p=f.p and t.n=f.n where f.n=2 | 6400",
        "select t.a from field f join trinomial t on t.p=f.p and t.n=f.n where f.n=2 and is_pp and"
            + " b=15 | 3;6",
        "select count(*) from trinomial where n=6 and (a,b) in ((1,2),(5,7)) | 2",
        "select a, b from trinomial where (n,a,b)=(6,5,7) | 5,7",
        "select count(*) from trinomial where n=8 and (a,b) in (select x, x + 1 from"
            + " system_range(1, 90)) | 90",
        "set @n = 7; set @a = gf(3, @n, 'g'); select a from trinomial where n = @n and a = @a and b"
            + " = 1 | 3",
        "select a, b from trinomial where n=8 order by a,b limit 2 | 1,1;1,2",
        "select a, b from trinomial where n=8 and a = 7 order by b limit 2 | 7,1;7,2",
        "select a, b from (select * from trinomial where n=8) limit 3 | 1,1;1,2;1,3",
        "select count(*) from (select * from trinomial where n=8 and a = 1 and b < 91) | 90"
      })
  void itIsAnsweredWithoutAScan(String sql, String rows) {
    assertThat(
            Fixtures.deep()
                .run("query", "--format", "csv", "--scan-limit", "100", sql)
                .ok()
                .lines()
                .skip(1))
        .containsExactly(rows.split(";"));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "in (values (1, 2), (5, 7)) | 2",
        "= any (values (1, 2), (5, 7)) | 2",
        "not in (values (1, 2), (5, 7)) | 62",
        "not in ((1, 2), (5, 7)) | 62",
        "in (select x, 1 from system_range(1, 3)) | 3",
        "not in (select x, 1 from system_range(1, 3)) | 61",
        "<> any (select x, 1 from system_range(1, 3)) | 64",
        "< any (select x, 1 from system_range(1, 3)) | 16",
        "= all (select x, 1 from system_range(1, 0)) | 64"
      })
  void onlyMembershipNarrowsAScanToTheListedPairs(String test, String count) {
    String sql = "select count(*) from trinomial where n = 1 and (a, b) " + test;
    assertThat(Fixtures.small().run("query", "--format", "csv", sql).ok().lines().skip(1))
        .containsExactly(count);
  }

  @Test
  void theFirstPermutationsInOrderComeWithoutASort() {
    String sql = "select a, b from trinomial where n = 8 and is_pp %s limit 5";
    assertThat(
            Fixtures.deep()
                .run("query", "--scan-limit", "1000", sql.formatted("order by a, b"))
                .ok())
        .isEqualTo(Fixtures.deep().run("query", sql.formatted("")).ok())
        .hasLineCount(7);
  }

  @Test
  void aCountThatACensusCannotCoverIsRefusedRatherThanCutShort() {
    assertThat(
            Fixtures.deep()
                .run("query", "select count(*) from trinomial where n = 8 and cond2")
                .fails(2))
        .contains("the limit is");
  }

  @Test
  void aMethodThatPromisesLessIsNotTrustedForMore() {
    String sql = "select count(*) from trinomial where disc_squares = 0";
    Cli census = Fixtures.made("--n 1 --depth census");
    Cli other =
        Fixtures.changed(
            census,
            "update field set method = 'another'; delete from orbit where not is_pp and not cond1");
    assertThat(other.rows(sql)).isEqualTo(census.rows(sql)).containsExactly("12");
  }

  /** Each run of the subquery scans 64 rows, so a second run would pass the limit. */
  @ParameterizedTest
  @ValueSource(
      strings = {
        "size >= (select min(a) from trinomial where n = 1)",
        "a_log + 1 in (select a from trinomial where n = 1 union select x from system_range(9,"
            + " 99))",
        "case when size > 0 then size else 0 end >= (select min(a) from trinomial where n = 1)",
        "exists (select 1 from trinomial where n = 1 and a * b = 64)",
        "exists (select 1 from (select min(a) m from trinomial where n = 1 limit 1) s where s.m <="
            + " o.size)"
      })
  void anUncorrelatedSubqueryRunsOnce(String condition) {
    String sql = "select count(*) c from orbit o where n = 4 and ";
    assertThat(Fixtures.deep().run("query", "--scan-limit", "100", sql + condition).ok())
        .isEqualTo(Fixtures.deep().run("query", sql + "true").ok());
  }

  @Test
  void aFieldWithManyOrbitsIsCountedInPartsThatAddUp() {
    String groups = " where n = 4 group by disc_squares, has_root, cond1 order by 1, 2, 3";
    assertThat(
            Fixtures.deep()
                .rows("select disc_squares, has_root, cond1, count(*) from trinomial" + groups))
        .hasSizeGreaterThan(20)
        .isEqualTo(
            Fixtures.deep()
                .rows("select disc_squares, has_root, cond1, sum(size) from orbit" + groups));
  }

  @Test
  void theLargestOrbitsAreCounted() {
    assertThat(
            Fixtures.deep()
                .rows(
                    "select count(*) from orbit where n=4 and size=(select max(size) from orbit"
                        + " where n=4)"))
        .isEqualTo(Fixtures.deep().rows("select count(*) from orbit where n=4 and size=656"))
        .containsExactly("64800");
  }

  /** The size in the message is the whole join's, so it was refused long before it got there. */
  @ParameterizedTest
  @ValueSource(
      strings = {
        "select max(x.a * y.b) from trinomial x, trinomial y where x.n = 3 and y.n = 3",
        "select count(*) from orbit x, orbit y where x.a + y.b = 7",
        "select max((select max(y.a + x.b) from trinomial y where y.n = 3)) from trinomial x where"
            + " n = 3",
        "with t as (select * from trinomial where n = 3) select max(x.a * y.b) from t x, t y",
        "create table t as select x from system_range(1, 20000); select max(s.x * t.x) from t s, t"
      })
  void aJoinThatIsOnCourseToPassTheLimitIsRefused(String sql) {
    assertThat(Fixtures.deep().run("query", sql).fails(2))
        .containsPattern("on course to scan at least [\\d,]{11,} rows");
  }

  @Test
  void aLargeJoinWithinTheLimitOrCutShortByALimitRuns() {
    assertThat(
            Fixtures.deep()
                .rows(
                    "select count(*) from system_range(1, 2000) s, system_range(1, 1000) t where"
                        + " s.x * t.x > 0"))
        .containsExactly("2000000");
    assertThat(
            Fixtures.deep()
                .rows(
                    "select x.a from trinomial x, trinomial y where x.n = 3 and y.n = 3 and y.a *"
                        + " y.b = 1 limit 3"))
        .hasSize(3);
  }
}
