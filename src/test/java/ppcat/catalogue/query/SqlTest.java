package ppcat.catalogue.query;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import ppcat.Cli;
import ppcat.Fixtures;
import ppcat.catalogue.file.Catalogue;
import ppcat.catalogue.file.CataloguePath;
import ppcat.trinomial.Column;

class SqlTest {
  private final Cli cli = Fixtures.small();

  @ParameterizedTest
  @ValueSource(
      strings = {
        "delete from pair",
        "update field set permutations = 1",
        "insert into trinomial select * from pair",
        "drop table orbit",
        "drop view disagreement",
        "drop index pair_by_code",
        "drop schema public cascade",
        "drop all objects",
        "drop alias gf",
        "truncate table orbit",
        "alter table pair drop column a",
        "comment on table pair is 'x'",
        "create table pair (x int)",
        "create table \"Trinomial\" (x int)",
        "create local temporary table field (x int)",
        "create or replace view disagreement as select 1 x",
        "create table public.t (x int)",
        "create index i on pair (disc0)",
        "create index i on public.pair (disc0)",
        "create table t (x int references public.field (n))",
        "create synonym s for pair",
        "create constant a value 1",
        "create table t (x int) engine \"java.lang.String\"",
        "create table t (x java_object)",
        "create table t (x int default file_write('x', 'FILE'))",
        "create table t as select * from csvread('pom.xml')",
        "create view v as select * from \"csvread\"('pom.xml')",
        "create force view v as select * from later",
        "create table t (x int); create trigger r before insert on t call 'java.lang.String'",
        "create table t (x int); select * from final table (insert into t values 1)",
        "create table t (x int); explain analyze insert into t values 1",
        "create linked table t ('', 'jdbc:h2:FILE', 'sa', '', 't')",
        "create materialized view m as select 1 x",
        "merge into pair key (a) select * from pair",
        "set schema public",
        "set mode mysql",
        "set @x = file_write('x', 'FILE')",
        "backup to 'FILE'",
        "runscript from 'pom.xml'",
        "create alias boom as 'int boom() { return 1; }'",
        "alter user reader admin true",
        "select * from old table (delete from pair)",
        "select * from pair for update",
        "call csvwrite('FILE', 'select 1')",
        "select file_write('x', 'FILE')",
        "select * from csvread('pom.xml')",
        "script to 'FILE'",
        "execute immediate 'delete from pair'",
        "shutdown"
      })
  void sqlCannotChangeTheCatalogueOrTouchFiles(String sql) throws IOException {
    Path file = Fixtures.directory().resolve("written");
    byte[] before = Files.readAllBytes(cli.file());
    assertThat(cli.run("query", sql.replace("FILE", file.toString())).fails(2))
        .contains("read-only");
    assertThat(cli.file()).hasBinaryContent(before);
    assertThat(file).doesNotExist();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      value = {
        "selct 1 | did you mean select? | 0",
        "select * form pair | did you mean from? | 9",
        "select a from pair wher a = 1 | did you mean where? | 19",
        "select a, is_p from pair | did you mean is_pp? | 10",
        "select * from trinomal | did you mean trinomial? | 14",
        "select gf_mull(3, 1, 1, 1) | did you mean gf_mul? | 7",
        "select size from pair | unknown column size here | 7",
        "select 'é\\\"', 1 +* 2 | syntax error | 17",
        "select 'open | never closed | 7",
        "select (1 | never closed | 7",
        "select $ | placeholder | 7",
        "select $1 | placeholder | 7",
        "select count(*) from pair where n = ? | placeholder | 36",
        "set @x = $ | placeholder | 9",
        "select 3^n from field | write power(3, n) | 8",
        "select a^2 from pair | gf_pow(p, n, a, 2) | 8",
        "select * from pair where a = g^5 | gf_exp(p, n, 5) | 30",
        "select * from pair where a = g | gf(p, n, 'g') | 29",
        "select * from trinomial where a = 'g^5' | gf(p, n, 'g^5') | 34",
        "select * from pair where a in (1, '2*g + 1') | gf(p, n, '2*g + 1') | 34"
      })
  void anErrorShowsItsPlaceAndTheNearestName(String sql, String cause, int column) {
    assertThat(cli.run("query", sql).fails(2))
        .contains(cause)
        .endsWith("\n  " + sql + "\n  " + " ".repeat(column) + "^\n");
  }

  @Test
  void anErrorOnALaterLineShowsThatLine() {
    assertThat(cli.run("query", "select a,\n\tb +* 2\nfrom pair").fails(2))
        .endsWith("\n   b +* 2\n      ^\n");
  }

  @Test
  void limitsAreEnforcedAndWhatIsWithinThemRuns() {
    assertThat(cli.rows("select " + "(".repeat(200) + "1" + ")".repeat(200))).containsExactly("1");
    assertThat(cli.run("query", "select " + "(".repeat(201) + "1" + ")".repeat(201)).fails(2))
        .contains("200 deep");
    assertThat(cli.run("query", "select '" + "x".repeat(1 << 20) + "'").fails(2)).contains("1 MB");
    assertThat(cli.run("query", "select " + "not ".repeat(200_000) + "true").fails(2))
        .contains("nested");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "select count(*) from trinomial where n = 9 and a = 1 and b = 1 | lacks p = 3, n = 9; add"
            + " it with `ppcat generate --n 9`",
        "select count(*) from trinomial where n between 7 and 10 and a = 1 and b = 1 | lacks p = 3,"
            + " n = 9..10",
        "select * from field where p = 5 and n = 2 | generate --p 5 --n 2",
        "select * from disagreement where n = 11 | lacks p = 3, n = 11",
        "select * from field where n = 99 | no such field",
        "select * from field where n = 0 | no such field",
        "select count(*) from trinomial where n>8 and is_pp<>predicted | lacks p = 3, n = 9;",
        "select count(*) from trinomial where p>3 and is_pp<>predicted | lacks p = 5",
        "select count(*) from (select * from trinomial where n=9 and is_pp) | lacks p = 3, n = 9;",
        "with t as (select * from disagreement) select count(*) from t where n=9 | lacks p = 3, n ="
            + " 9;",
        "select * from (select n k, count(*) from disagreement group by n limit 3) where k=9 |"
            + " lacks p = 3, n = 9;",
        "select case when exists (select 1 from disagreement where n=9) then 1 end | lacks p = 3, n"
            + " = 9;",
        "create view v as select * from disagreement; select count(*) from v where n=9 | lacks p ="
            + " 3, n = 9;",
        "create table t as select * from disagreement where n=9 | lacks p = 3, n = 9;",
        "select count(*) from (values (2,1), (9,1)) v (k, x) join trinomial on n=k and a=x and b=x"
            + " | lacks p = 3, n = 9;",
        "select count(*) from system_range(7, 10) left join disagreement on n=x | lacks p = 3, n ="
            + " 9..10;",
        "select count(*) from disagreement where (p, n) in ((3, 2), (5, 1)) | lacks p = 5, n = 1;",
        "select count(*) from trinomial where n=2 and is_pp and b=-1 | the element -1 is gf(3, 2,",
        "select count(*) from pair where n<=2 and -1 <> cond1_value | the element -1 is gf(p, n,",
        "select count(*) from (select b x from pair where n=2) where x in (1, 81) | codes run from"
            + " 0 to 80",
        "select count(*) filter (where gf_norm(p, n, a) = -1) from pair where n=1 | the element -1"
            + " is",
        "select count(*) from pair where n=1 and (a, b) in ((1, 2), (1, -1)) | the element -1 is",
        "select count(*) from pair where n=1 and a_log = -1 | no logarithm equals -1",
        "select count(*) from pair where n=1 and a = 0 | never 0",
        "select count(*) from pair | pair has no rows for p = 3, n = 3..8",
        "select (select count(*) from pair where n = 4) | pair has no rows for p = 3, n = 4,",
        "select sum((select count(*) from pair)) from field | pair has no rows",
        "with w as (select * from orbit where n = 6) select count(*) from w | at depth census (p ="
            + " 3, n = 6)"
      })
  void aPartialAnswerGetsAOneLineNote(String sql, String note) {
    Cli.Result result = Fixtures.deep().run("query", sql);
    assertThat(result.ok()).doesNotContain("note");
    assertThat(result.err()).startsWith("note: ").contains(note).hasLineCount(1);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "select count(*) from pair where n <= 2",
        "select count(*) from orbit where n < 5",
        "select count(*) from orbit where is_pp or cond1",
        "select * from disagreement",
        "select count(*) from (select * from pair where n=2)",
        "with t as (select * from pair) select count(*) from t where n=2",
        "select count(*) from pair x join field f on x.n = f.n where f.n = 2",
        "select count(*) from (values 2, 9) v (k) join disagreement on n = k where k < 9",
        "select count(*) from pair where n <= 2 and a = 80 and cond1_value = 0",
        "select * from field where n >= 2",
        "select * from field where p = 3"
      })
  void aWholeAnswerGetsNone(String sql) {
    Cli.Result result = Fixtures.deep().run("query", sql);
    assertThat(result.code()).isZero();
    assertThat(result.err()).isEmpty();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      value = {
        "gf(3, 3, '2*g^3 + g + 1') | 58",
        "gf_as_poly(3, 3, 58) | 2*g^3 + g + 1",
        "gf_as_power(3, 3, 243) | g^5",
        "gf_log(3, 3, 243), gf_log(3, 3, 0), gf_exp(3, 3, -723) | 5,,243",
        "gf_add(3, 1, 5, 7), gf_sub(3, 1, 5, 7), gf_mul(3, 1, 3, 3), gf_div(3, 1, 4, 3) | 0,7,4,3",
        "gf_pow(3, 1, 0, 0), gf_conj(3, 1, 3), gf_norm(3, 1, 3), gf_trace(3, 1, 3) | 1,7,2,1",
        "gf_abs_trace(3, 2, 1), gf_abs_trace(3, 2, 0), gf_abs_trace(3, 2, 3) | 2,0,",
        "gf_eval('b/a', 3, 1, 3, 4), gf_eval('-1', 3, 1, 1, 1), gf_eval('0', 3, 1, 1, 1) | 3,2,0",
        "gf_eval('1/(a-b)', 3, 1, 4, 4), gf_eval(null, 3, 1, 1, 1) | ,",
        "count(*) from trinomial where n = 2 and gf_eval('b/a^3', p, n, a, b)"
            + " = gf_div(p, n, b, gf_pow(p, n, a, 3)) | 6400",
        "count(*) from trinomial where n = 2"
            + " and is_pp = holds('permutes(X(1 + aX^{q(q-1)} + bX^{2(q-1)}))', p, n, a, b) | 6400",
        "gf_eval('if uniformity(X^2) = 1 then a else b', 3, 1, 4, 5) | 4",
        "residue(-7, 3), mod(-7, 3) | 2,-1",
        "gf(3, 3, null), gf_add(3, 3, null, 1), holds(null, 3, 1, 1, 1) | ,,",
        "count(*) from trinomial where n = 2 and holds('a^q = -a', p, n, a, b) | 640"
      })
  void functionsComputeWithElements(String selection, String row) {
    assertThat(cli.rows("select " + selection)).containsExactly(row);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      value = {
        "gf(4, 1, '1') | not a prime",
        "gf_mul(3, 1, 9, 1) | codes run from 0 to 8",
        "gf_eval('a = b', 3, 1, 1, 1) | for a condition, use holds",
        "gf_eval('values(X^2)', 3, 1, 1, 1) | would take this mod p",
        "gf_eval('aX', 3, 1, 1, 1) | X",
        "gf_abs_trace(3, 1, 9) | codes run from 0 to 8",
        "gf_div(3, 1, 1, 0) | division by zero",
        "holds('a^b = 1', p, n, a, b) from trinomial | exponent must be an integer",
        "* from trinomial where a = gf(3, 2, 'g^') | found the end"
      })
  void aFunctionsErrorIsPlain(String selection, String cause) {
    assertThat(cli.run("query", "select " + selection).fails(2)).contains(cause);
  }

  @Test
  void theLanguagesFunctionsGiveElementColumns() {
    String sql = "select gf_eval('ab', 3, 2, 3, 9), gf_abs_trace(3, 2, 1)";
    assertThat(cli.run("query", "--format", "csv", "--elements", "power", sql).ok())
        .endsWith("\ng^3,g^40\n");
  }

  @Test
  void describeNamesTheCommandThatDoesIt() {
    assertThat(cli.run("query", "describe trinomial").fails(2)).contains(".schema trinomial");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      value = {
        "select 1+1, 2 * 3 AS x, GF(3, 2, 'Z(9)') | 1+1;x;gf(3, 2, 'Z(9)')",
        "with t as (select 1 k) select distinct 2+2, t.*, /* c */ 3  *  3 from t | 2+2;k;3 * 3",
        "(select (select 4), 1 is distinct from 2) union select 1, true | (select 4);1 is distinct"
            + " from 2"
      })
  void aConstantIsHeadedByItsText(String sql, String headings) {
    assertThat(cli.run("query", "--format", "tsv", sql).ok())
        .startsWith(headings.replace(';', '\t') + "\n");
  }

  @Test
  void theSchemaHasTheColumnsOfTheProgramAndExplainsEach() {
    try (Catalogue catalogue =
        Catalogue.open(new CataloguePath(cli.db().toString(), true, false))) {
      SchemaDictionary dictionary = SchemaDictionary.of(catalogue);
      assertThat(dictionary.tables())
          .hasSize(7)
          .allSatisfy(table -> assertThat(table.meaning()).isNotEmpty());
      assertThat(dictionary.tables().stream().flatMap(table -> table.columns().stream()))
          .noneMatch(column -> column.meaning().isEmpty());
      assertThat(dictionary.functions())
          .isNotEmpty()
          .noneMatch(function -> function.meaning().isEmpty());
      assertThat(dictionary.tables().get(0).columns().stream().map(SchemaDictionary.Entry::name))
          .containsExactlyElementsOf(Column.ALL.stream().map(Column::label).toList());
    }
  }
}
