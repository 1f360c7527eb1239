package ppcat.catalogue.query;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import ppcat.Cli;
import ppcat.Fixtures;

/** The oracle is H2 itself on the stored table pair, which none of our planning touches. */
class TrinomialTableTest {
  private static void assertSameAtEveryDepth(String fields, List<String> queries) {
    String script = ".mode csv\n" + String.join(";\n", queries);
    Cli stored = Fixtures.made(fields);
    List<String> expected = answers(stored, script.replace("trinomial", "pair"));
    assertThat(expected).hasSameSizeAs(queries);
    for (Cli cli :
        List.of(
            stored,
            Fixtures.made(fields + " --depth orbits"),
            Fixtures.made(fields + " --depth census"))) {
      List<String> actual = answers(cli, script);
      for (int i = 0; i < queries.size(); i++) {
        assertThat(actual.get(i)).as(queries.get(i)).isEqualTo(expected.get(i));
      }
    }
  }

  /** Each query's first column is called lead_, which marks where its answer starts. */
  private static List<String> answers(Cli cli, String script) {
    return List.of(cli.pipe(script).ok().split("(?m)^(?=lead_)"));
  }

  @Tag("large")
  @Test
  void aSeededSpreadOfQueriesOnNThreeGivesTheSameAtEveryDepth() {
    Random random = new Random(3);
    List<String> queries = new ArrayList<>();
    for (int i = 0; i < 40; i++) {
      // One narrow condition keeps the oracle quick. The next test does without.
      String narrow =
          pick(
                  random,
                  "a between %1$s and %1$s + 2",
                  "a in (%1$s, 4)",
                  "is_pp = true",
                  "is_pp = false and predicted = false and cond1 = true")
              .formatted(1 + random.nextInt(728));
      queries.add(query(random, "n = 3 and " + narrow + " and " + condition(random, 2, 728), 728));
    }
    assertSameAtEveryDepth("--n 1..3", queries);
  }

  @Tag("large")
  @ParameterizedTest
  @ValueSource(
      strings = {
        "--n 1..2",
        "--p 2,5 --n 1",
        "--n 1..2 --family 1,2",
        "--p 5 --n 1 --family 2,3",
        "--p 5 --n 1 --family 0,0"
      })
  void anyConditionGivesTheSameAtEveryDepth(String fields) {
    assertRandomConditionsAgree(fields, 100);
  }

  @ParameterizedTest
  @ValueSource(strings = {"--n 1..2", "--p 5 --n 1 --family 2,3"})
  void aFewConditionsGiveTheSameAtEveryDepth(String fields) {
    assertRandomConditionsAgree(fields, 30);
  }

  private void assertRandomConditionsAgree(String fields, int count) {
    Random random = new Random(fields.hashCode());
    int largest = fields.contains("--p") ? 24 : 80;
    List<String> queries = new ArrayList<>();
    for (int i = 0; i < count; i++) {
      queries.add(query(random, condition(random, 3, largest), largest));
    }
    assertSameAtEveryDepth(fields, queries);
  }

  @Test
  void joinsAndSubqueriesGiveTheSameAtEveryDepth() {
    assertSameAtEveryDepth(
        "--n 1..2",
        List.of(
            "select x lead_, t.b from system_range(1, 9) left join trinomial t on t.n = 2 and t.a ="
                + " x and t.is_pp order by 1, 2",
            "select x lead_ from system_range(1, 80) left join trinomial t on t.n = 2 and t.a = x"
                + " and t.is_pp where t.a is null order by 1",
            "select count(*) lead_ from trinomial t right join field f on t.n = f.n and t.is_pp"
                + " where t.b is null or t.b < 30",
            "select count(*) lead_ from field f left join (trinomial t join trinomial u on u.n ="
                + " t.n and u.a = t.b and u.b = t.a) on t.n = f.n and t.is_pp",
            "select a lead_, b from trinomial t where is_pp and exists (select 1 from trinomial u"
                + " where u.n = t.n and u.a = t.b and u.cond1) order by 1, 2",
            "select count(*) lead_ from trinomial where a in (select b from trinomial where is_pp)"
                + " and n = (select max(n) from field)",
            "select count(*) lead_ from trinomial where a not in (select b from trinomial where"
                + " cond1) or b > all (select a from trinomial where is_pp)",
            "select a lead_, (select count(*) from trinomial u where u.n = 2 and u.b = t.a and"
                + " u.is_pp) c from trinomial t where n = 2 and b = 1 order by 1",
            "with w as (select * from trinomial where cond1) select count(*) lead_ from w where n ="
                + " 2 and a < 40",
            "select a lead_, rank() over (partition by a order by b) r from trinomial where is_pp"
                + " order by 1, 2",
            "select count(*) lead_ from trinomial where (a, b) in ((3, 15), (4, 66), (1, 1))",
            "select count(*) lead_ from trinomial where case when a = 3 then is_pp else b = 7 end",
            "select distinct a lead_ from trinomial where is_pp union select b from trinomial where"
                + " n = 1 order by 1"));
  }

  private static String query(Random random, String where, int largest) {
    return pick(
            random,
            "select p lead_, t.* from trinomial t where %1$s order by p, n, a, b limit 40",
            "select a_log lead_, b_log, disc3 from trinomial where %1$s order by p desc, n desc, a"
                + " desc, b desc limit 20",
            "select proof_case lead_, cond2, count(*), sum(a), sum(disc_zeros) from trinomial where"
                + " %1$s group by proof_case, cond2 order by 1, 2",
            "select count(*) lead_, sum(a * 1000 + b), sum(cond1_value), count(*) filter (where"
                + " has_root) from trinomial where %1$s",
            "select count(*) lead_, sum(u.b_log) from (select * from trinomial where %1$s and b <="
                + " %2$s) t join trinomial u on u.p = t.p and u.n = t.n and u.a = t.b and u.b ="
                + " t.a")
        .formatted(where, largest / 8);
  }

  private static String condition(Random random, int depth, int largest) {
    if (depth > 0 && random.nextInt(4) > 0) {
      return pick(
              random,
              "(%s and %s)",
              "(%s and %s)",
              "(%s or %s)",
              "(not %s and %s)",
              "not (%s or %s)")
          .formatted(
              "(" + condition(random, depth - 1, largest) + ")",
              "(" + condition(random, depth - 1, largest) + ")");
    }
    if (random.nextInt(3) == 0) {
      return pick(
          random,
          "is_pp",
          "not is_pp",
          "predicted",
          "cond1",
          "is_pp <> predicted",
          "cond1 and not cond2",
          "has_root",
          "disc_squares = 0",
          "disc_squares < 3",
          "proof_case = '1.2'",
          "alt_cond1",
          "predicted is null",
          "n = 1",
          "n in (2, 3)",
          "p + n = 5",
          "a = b",
          "a_log > 1e-30",
          "b_log <= -0.5",
          "cond1_value = 0",
          "is_pp is not true");
    }
    return pick(
            random,
            "%s = %s",
            "%s <> %s",
            "%s < %s",
            "%2$s <= %1$s",
            "%s > %s.5",
            "%s between %s and %s",
            "%s in (%s, %s, 1)",
            "%s not in (%s, %s)",
            "%s in (%s, null)",
            "%s = '%s'",
            "%s >= n * %s / 3",
            "%s is distinct from %s",
            "mod(%s, 7) = 1")
        .formatted(
            pick(random, "a", "b", "a_log", "b_log"),
            random.nextInt(largest + 2),
            random.nextInt(largest + 2));
  }

  private static String pick(Random random, String... options) {
    return options[random.nextInt(options.length)];
  }

  /** A scan limit far below the field's size shows that the work was narrowed, without a clock. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      value = {
        "n = 8 and a_log = 5 and b_log = 17 | 1 | 1",
        "n = 7 and a = 4 and is_pp | 2 | 1",
        "n in (4, 5) and is_pp | 40000 | 32478",
        "n <= 6 and is_pp <> predicted | 100 | 0",
        "n = 7 and a = gf(3, 7, 'g^5') and b in (1, 2, 3) | 3 | 3",
        "n >= 7 and a = gf(p, n, '-1') and b between 5 and 14 | 20 | 20",
        "(n = 7 and a = 1 and b = 2) or (n = 8 and a = 3 and b = 4) | 2 | 2",
        "n = 8 and b = 5 and cond1 and not is_pp and a = 7 | 1 | 0",
        "n = 5 and disc_squares = 0 | 60000 | 29280",
        "n = 4 and disc_zeros = 82 | 100 | 0",
        "n = 8 and a in (select x from system_range(1, 3)) and b_log < 2 | 6 | 6"
      })
  void conditionsNarrowTheWork(String where, String limit, String count) {
    assertThat(
            Fixtures.deep()
                .run(
                    "query",
                    "--format",
                    "csv",
                    "--scan-limit",
                    limit,
                    "select count(*) c from trinomial where " + where)
                .ok())
        .isEqualTo("c\n" + count + "\n");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "(values (1, 2), (3, 4)) k (x, y) join trinomial t on a = x and b = y where n = 7",
        "system_range(1, 2) left join trinomial t on t.n = 8 and t.a = x and t.b = 5",
        "trinomial u join trinomial t on u.n = t.n and u.a = t.b and u.b = t.a where t.n = 8 and"
            + " t.a in (1, 2) and t.b = 9",
        "(select * from trinomial where n = 8) where a between 1 and 2 and b = 5"
      })
  void joinKeysAndOuterConditionsNarrowItToo(String source) {
    assertThat(
            Fixtures.deep()
                .run(
                    "query",
                    "--format",
                    "csv",
                    "--scan-limit",
                    "20",
                    "select count(*) c from " + source)
                .ok())
        .isEqualTo("c\n2\n");
  }

  @Test
  void aGivenBFindsItsPermutationsWithoutVisitingEveryA() {
    Cli.Result result =
        Fixtures.deep()
            .run(
                "query",
                "--scan-limit",
                "100",
                "--format",
                "csv",
                "select a, b from trinomial where n = 8 and b = gf(3, 8, 'g^6') and cond1");
    List<String> pairs = result.ok().lines().skip(1).toList();
    assertThat(pairs).isNotEmpty();
    for (String pair : pairs) {
      assertThat(
              Fixtures.deep()
                  .rows(
                      "select cond1_value from trinomial where n = 8 and a = "
                          + pair.replace(",", " and b = ")))
          .containsExactly("0");
    }
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "select sum(a) from trinomial",
        "select * from trinomial where n = 8",
        "select * from trinomial where n = 8 order by disc0 limit 1"
      })
  void aScanThatIsTooLargeIsRefusedWithItsSizeAndAnAlternative(String sql) {
    Cli.Result result = Fixtures.deep().run("query", "--format", "csv", sql);
    assertThat(result.fails(2))
        .containsPattern("[\\d,]{11,} rows of trinomial")
        .contains("100,000,000", "from field", "disagreement");
    assertThat(result.out()).isEmpty();
  }

  @Tag("large")
  @ParameterizedTest
  @ValueSource(
      strings = {
        "select * from trinomial where n = 8 and disc0 = 7 limit 1",
        "select max(disc_squares) from trinomial where n = 8 and a = 4"
      })
  void aScanThatProvesTooLargeOnTrialIsRefusedLikewise(String sql) {
    aScanThatIsTooLargeIsRefusedWithItsSizeAndAnAlternative(sql);
  }

  @Test
  void aLimitLetsAHugeScanStart() {
    assertThat(Fixtures.deep().rows("select a, b from trinomial where n = 8 limit 2 offset 1"))
        .containsExactly("1,2", "1,3");
  }

  @Test
  void aJoinCannotSlipPastTheLimit() {
    assertThat(
            Fixtures.small()
                .run(
                    "query",
                    "--scan-limit",
                    "50000",
                    "select sum(x.a + y.a) from trinomial x, trinomial y")
                .fails(2))
        .contains("the limit is 50,000");
  }

  @ParameterizedTest
  @ValueSource(strings = {"pair", "orbit"})
  void aStoredDisagreementShowsInTheTheoremAsAQuery(String table) {
    Cli original =
        table.equals("pair") ? Fixtures.small() : Fixtures.made("--n 1..2 --depth orbits");
    Cli cli = Fixtures.changed(original, "update " + table + " set is_pp = false where is_pp");
    assertThat(cli.rows("select count(*) from trinomial where is_pp <> predicted"))
        .containsExactly("30");
    assertThat(cli.rows("select sum(size) from disagreement"))
        .containsExactly(table.equals("pair") ? "\"\"" : "30");
  }
}
