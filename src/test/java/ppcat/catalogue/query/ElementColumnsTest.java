package ppcat.catalogue.query;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import ppcat.Cli;
import ppcat.Fixtures;

class ElementColumnsTest {
  private static Cli.Result run(String sql) {
    return Fixtures.deep().run("query", "--format", "csv", "--elements", "power", sql);
  }

  /** The code 15 is g^78 for n = 2 and g^586 for n = 3, and the code 3 is g in both. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      value = {
        "select a_log+b_log a from trinomial where n=2 and is_pp and a=3 | 79",
        "select b from (select * from trinomial where n=2 and is_pp and a=3) where b in (select b"
            + " from trinomial where n=3 and a=1) | g^78",
        "select min(b), max(b) x, sum(b), count(b) b from trinomial where n=2 and a=3 and is_pp |"
            + " g^78,g^78,15,1",
        "select gf_conj(p,n,b), gf_log(p,n,b), b + 0 from trinomial where n=2 and a=3 and is_pp |"
            + " g^62,78,15",
        "select gf(3, 3, 'g^7'), gf_exp(5, 1, 3) | g^7,g^3",
        "select x from (select gf(3, 2, 'g^7') x) | g^7",
        "with t(k, y) as (select n, b from trinomial where a=1 and b=15) select k, y from t where k"
            + " in (2, 3) | 2,g^78;3,g^586",
        "with t as (select * from trinomial where a=1 and b=15) select b from t where n = 3 |"
            + " g^586",
        "select n, min(b) from trinomial where n in (2,3) and a=1 and b=15 group by n |"
            + " 2,g^78;3,g^586",
        "select f.n, t.b from field f join trinomial t on t.n=f.n where f.n in (2,3) and a=1 and"
            + " b=15 | 2,g^78;3,g^586",
        "select x.b, y.b from trinomial x, trinomial y where (x.n,x.a,x.b)=(2,1,15) and"
            + " (y.n,y.a,y.b)=(3,1,15) | g^78,g^586",
        "select n, (select b from trinomial t where t.n=f.n and a=1 and b=15) from field f where n"
            + " in (2,3) | 2,g^78;3,g^586",
        "select 2, b from pair where n=2 and a=1 and b=15 union all select 3, b from trinomial"
            + " where n=3 and a=1 and b=15 | 2,g^78;3,g^586",
        "select case when is_pp then b end, coalesce(a, b), lag(b) over (order by a) from trinomial"
            + " where n=2 and a=3 and b=15 | g^78,g^1,",
        "select * from (values (2, 15)) v (n, a) | 2,15",
        "create table t as select n, b from trinomial where n in (2,3) and a=1 and b=15; select *"
            + " from t | 2,g^78;3,g^586",
        "create table t as select p, n, b from pair where n=2 and a=1 and b=15; insert into t"
            + " values (3,3,15); select b from t where n=3 | g^586",
        "create view v as select gf(3, 2, 'g^7') x, 15 a; select * from v | g^7,15"
      })
  void aColumnIsSpelledByItsOrigin(String sql, String rows) {
    Cli.Result result = run(sql);
    assertThat(result.ok().lines().skip(1)).containsExactly(rows.split(";"));
    assertThat(result.err()).isEmpty();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "select f.n, t.a from field f, trinomial t where t.n in (1,2) and f.n=3 and t.a=5 and t.b=1"
            + " | 3,5;3,5",
        "select max(n), min(b) from trinomial where n in (2,3) and a=1 and b=15 | 3,15",
        "select n, lag(b) over (order by n) from trinomial where n in (2,3) and a=1 and b=15 |"
            + " 2,;3,15",
        "select b from pair where n=2 and a=1 and b=15 union all select b from trinomial where n=3"
            + " and a=1 and b=15 | 15;15",
        "select b from pair where n=2 and a=1 and b=15 union all select 15 | 15;15",
        "select case when is_pp then b else b_log end from pair where n=2 and a=1 and b=15 | 78",
        "select n + 1 n, b from trinomial where n in (2,3) and a=1 and b=15 | 3,15;4,15",
        "create table t as select b from pair where n=2 and a=1 and b=15; insert into t values 16;"
            + " select * from t | 15;16"
      })
  void anUncertainColumnStaysACodeWithANoteAndAScriptRefusesIt(String sql, String rows) {
    Cli.Result result = run(sql);
    assertThat(result.ok().lines().skip(1)).containsExactly(rows.split(";"));
    assertThat(result.err()).contains("shown as codes");
    assertThat(Fixtures.deep().run("query", "--format", "gap", sql).fails(2)).contains("a script");
  }

  @Test
  void aScriptGetsComputedElementsAsElements() {
    assertThat(
            Fixtures.deep()
                .run(
                    "query",
                    "--format",
                    "gap",
                    "select min(a), gf_conj(3, 2, min(a)) from trinomial where n=2 and is_pp")
                .ok())
        .contains("[ppcat_g_3_2^1, ppcat_g_3_2^9]");
  }
}
