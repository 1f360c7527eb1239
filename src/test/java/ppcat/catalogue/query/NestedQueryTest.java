package ppcat.catalogue.query;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatCode;

import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import ppcat.Cli;
import ppcat.Fixtures;
import ppcat.catalogue.file.Catalogue;
import ppcat.catalogue.file.CataloguePath;
import ppcat.catalogue.scan.ScanBudget;

class NestedQueryTest {
  private static final int QUERIES = Integer.getInteger("queries", 150);

  private static Cli catalogue(String depth) {
    return Fixtures.made("--p 2..5 --n 1 --depth " + depth, "--p 2 --n 2 --depth " + depth);
  }

  /** The reference is stock H2, without streaming, on a plain copy of the table pair. */
  @Test
  void randomQueriesAgreeWithAPlainTableAtEveryDepth() throws SQLException {
    assertRandomQueriesAgree(QUERIES / 5);
  }

  @Tag("large")
  @Test
  void manyRandomQueriesAgreeWithAPlainTable() throws SQLException {
    assertRandomQueriesAgree(QUERIES);
  }

  private void assertRandomQueriesAgree(int count) throws SQLException {
    List<RandomNestedQuery> queries =
        LongStream.range(0, count)
            .mapToObj(seed -> new RandomNestedQuery(seed, seed % 4 == 3))
            .toList();
    List<List<String>> expected = new ArrayList<>();
    Cli plain =
        Fixtures.changed(
            catalogue("pairs"),
            "drop table trinomial; create table trinomial as select * from pair");
    try (Connection h2 =
            DriverManager.getConnection(
                "jdbc:h2:" + plain.db() + ";QUERY_CACHE_SIZE=0;MAX_COMPACT_TIME=0", "sa", "");
        Statement statement = h2.createStatement()) {
      for (RandomNestedQuery query : queries) {
        for (String sql : withItsTable(query, query.materialised())) {
          statement.execute(sql);
        }
        expected.add(lines(statement.getResultSet()));
      }
    }
    assertThat(expected.stream().filter(rows -> rows.size() > 1).count()).isGreaterThan(count / 4);
    for (String depth : List.of("pairs", "orbits", "census")) {
      try (Catalogue catalogue =
          Catalogue.open(new CataloguePath(catalogue(depth).db().toString(), true, false))) {
        for (int i = 0; i < count; i++) {
          List<String> steps = withItsTable(queries.get(i), List.of(queries.get(i).nested()));
          for (String sql : steps.subList(0, steps.size() - 1)) {
            assertThatCode(
                    () -> OwnChange.make(catalogue, sql, ScanBudget.DEFAULT_LIMIT, note -> {}))
                .as(sql)
                .doesNotThrowAnyException();
          }
          assertThat(lines(catalogue, steps.get(steps.size() - 1)))
              .as("at depth %s: %s", depth, queries.get(i).nested())
              .isEqualTo(expected.get(i));
        }
      }
    }
  }

  /** A change gets a new table, and is judged by the rows that it leaves there. */
  private static List<String> withItsTable(RandomNestedQuery query, List<String> statements) {
    List<String> steps = new ArrayList<>(statements);
    if (OwnChange.isMeantBy(query.nested())) {
      steps.addAll(0, List.of("drop table if exists mine", RandomNestedQuery.MINE));
      steps.add("select * from mine");
    }
    return steps;
  }

  private static List<String> lines(ResultSet rows) throws SQLException {
    List<String> lines = new ArrayList<>();
    while (rows.next()) {
      Object[] row = new Object[rows.getMetaData().getColumnCount()];
      for (int i = 0; i < row.length; i++) {
        row[i] = rows.getObject(i + 1);
      }
      lines.add(Arrays.toString(row));
    }
    return lines.stream().sorted().toList();
  }

  private static List<String> lines(Catalogue catalogue, String sql) {
    List<String> lines = new ArrayList<>();
    try (Answer answer = Answer.to(catalogue, sql, ScanBudget.DEFAULT_LIMIT, note -> {})) {
      answer.elements();
      for (Object[] row = answer.next(); row != null; row = answer.next()) {
        lines.add(Arrays.toString(row));
      }
    } catch (RuntimeException e) {
      throw new AssertionError(sql, e);
    }
    return lines.stream().sorted().toList();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "select count(*) from (select a from trinomial where n=1 qualify row_number() over (order"
            + " by a,b)=1) where a>0 | 1",
        "select count(*) from (select a from trinomial where n=1 union select b from trinomial"
            + " where n=1 order by 1 limit 2) where a=5 | 0",
        "select count(*) from (select a from trinomial where n=1 and rownum()<=1) where a=5 | 0",
        "with w as (select a from trinomial where n=1 and b=1) select count(*) from w x, w y | 64",
        "create view v as select a from pair where n=1 qualify rank() over (order by a)=1; select"
            + " count(*) from v where a>0 | 8",
        "create table t as select * from (select a from pair where n=1 and rownum()<=1) where a=5;"
            + " select count(*) from t | 0",
        "create table m (a int); insert into m values 1, 99; delete from m where exists (select 1"
            + " from pair t where t.a = m.a); select a from m | 99",
        "create table m (a int); merge into m using (select * from (select a from pair where n=1"
            + " and rownum()<=1) where a=5) s on m.a = s.a when not matched then insert values"
            + " (s.a); select count(*) from m | 0",
        "with recursive r(x) as (select 1 union all select x+1 from r where x < (select count(*)"
            + " from field)) select count(*) from r x, r y | 64"
      })
  void anOuterConditionOrASecondUseLeavesAnInnerQueryAlone(String sql, String count) {
    assertThat(Fixtures.deep().rows(sql)).containsExactly(count);
  }
}
