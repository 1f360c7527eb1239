package ppcat.catalogue.engine;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.StringJoiner;
import java.util.stream.IntStream;
import org.h2.engine.SessionLocal;
import org.h2.jdbc.JdbcConnection;
import org.h2.value.Value;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import ppcat.Cli;
import ppcat.Fixtures;

/** Whatever type H2 gives a query's column, a table holds it through keep, .save and .read. */
class ColumnTypesTest {
  private static final List<String> VALUES =
      """
      null
      ''
      'it''s CHARACTER VARYING(0), é'
      '' || ''
      left('a', 0)
      cast('' as char)
      cast('a' as char(3))
      cast('' as varchar_ignorecase)
      cast('' as clob)
      cast(repeat('ab', 300) as clob)
      x''
      x'00ff'
      cast(x'61' as binary(2))
      cast(x'' as blob)
      true
      unknown
      cast(-128 as tinyint)
      cast(7 as smallint)
      -2147483648
      9223372036854775807
      12345678901234567890123
      0.00
      -1.50
      1.0 / 3
      round(1234.5, -2)
      (select median(x) from system_range(1, 4))
      (select median(x) * 3 + 1 from system_range(1, 4))
      (select percentile_cont(0.3) within group (order by x) from system_range(1, 4))
      (select avg(x) from system_range(1, 4))
      (select sum(x) from system_range(1, 4))
      (select listagg('') from system_range(1, 2))
      (select array_agg('') from system_range(1, 2))
      cast(0.1 as real)
      cast('NaN' as double precision)
      1e40
      cast('-Infinity' as decfloat)
      date '2020-02-29'
      time '01:02:03.456789'
      time with time zone '01:02:03+05:30'
      timestamp '2020-01-02 03:04:05.123456789'
      timestamp with time zone '2020-01-02 03:04:05-08:00'
      interval '100' year
      interval '-5' month
      interval '0' day
      interval '1000' hour
      interval '7' minute
      interval '1.123456789' second
      interval '1-2' year to month
      interval '1 2' day to hour
      interval '1 2:03' day to minute
      timestamp '2020-01-02 03:04:05.5' - timestamp '1020-01-01 00:00:00'
      interval '1:02' hour to minute
      interval '1:02:03.4' hour to second
      interval '1:02.5' minute to second
      cast('y' as enum('x', 'y', 'BINARY VARYING(0)'))
      geometry 'SRID=4326;POINT (1 2)'
      json '{"a": [1, ""]}'
      uuid '123e4567-e89b-12d3-a456-426614174000'
      array[]
      array[1, null]
      row(1, '')
      """
          .lines()
          .toList();

  private final Cli cli = Fixtures.copy(Fixtures.small());
  private final Path file = cli.db().resolveSibling("saved.sql");

  @Test
  void theValuesAreOfEveryTypeThatH2Has() throws SQLException {
    List<Integer> types = new ArrayList<>(List.of(Value.JAVA_OBJECT));
    try (Connection h2 = DriverManager.getConnection("jdbc:h2:mem:")) {
      SessionLocal session = (SessionLocal) h2.unwrap(JdbcConnection.class).getSession();
      VALUES.forEach(
          value ->
              types.add(
                  session.prepare("select " + value).queryMeta().getColumnType(0).getValueType()));
    }
    assertThat(types).containsAll(IntStream.range(0, Value.TYPE_COUNT).boxed().toList());
  }

  @ParameterizedTest
  @ValueSource(ints = {0, 1, 2, 3})
  void everyValueComesBack(int depth) {
    SplittableRandom random = new SplittableRandom(depth);
    StringJoiner query = new StringJoiner(", ", "select ", "");
    for (int i = 0; i < VALUES.size(); i++) {
      query.add(nested(VALUES.get(i), depth, random) + " as c" + i);
    }
    String expected = shell(query + ";");
    String make = "create table t as %1$s;\n.save %2$s\n.keep k %1$s\n".formatted(query, file);
    String ask = "select * from t;\n";
    // The query itself pads a median that is in an array.
    expected = expected.replaceAll("0{100,}", "");
    assertThat(shell(make + ask + "select * from k;")).isEqualTo(expected.repeat(2));
    assertThat(shell(".read " + file + "\n" + ask + ".keep t\ndrop table t;\n" + ask))
        .isEqualTo(expected.repeat(2));
  }

  @Test
  void aViewOfEveryTypeComesBack() {
    String query =
        IntStream.range(0, VALUES.size())
            .mapToObj(i -> VALUES.get(i) + " as c" + i)
            .collect(joining(", ", "select ", ";\n"));
    shell("create view v as " + query + ".save " + file);
    assertThat(shell(".read " + file + "\n.keep v\nselect * from v;")).isEqualTo(shell(query));
  }

  @ParameterizedTest
  @ValueSource(strings = {"interval '1-2' year to month", "median(1)", "cast('a' as clob)"})
  void aRowWhoseFieldsH2WouldMixUpIsRefused(String value) {
    for (String start : List.of("create table t as", ".keep t")) {
      assertThat(cli.pipe(start + " select row(" + value + ", '7') as c").fails(2))
          .contains("give each of its fields a column");
    }
  }

  @Test
  void aVariableOfEveryTypeComesBack() {
    StringBuilder set = new StringBuilder();
    StringJoiner ask = new StringJoiner(", ", "select ", ";\n");
    for (int i = 0; i < VALUES.size(); i++) {
      set.append("set @v%s = %s;\n".formatted(i, VALUES.get(i)));
      ask.add("@v%1$s as c%1$s".formatted(i));
    }
    String before = shell(set + ".save " + file + "\n" + ask);
    assertThat(shell(".read " + file + "\n" + ask)).isEqualTo(before);
  }

  /** A Java object is the one type that a query cannot print. */
  @Test
  void aJavaObjectIsHeldAsItsBytes() {
    String value = "cast(x'6162' as other)";
    shell(
        "set @v = %1$s;\ncreate table t as select %1$s as c;\n.keep k select %1$s as c\n.save %2$s"
            .formatted(value, file));
    assertThat(
            shell(
                ".read "
                    + file
                    + "\nselect count(*) as n from t, k where t.c = x'6162' and k.c = @v;"))
        .isEqualTo("{\"n\":1}\n");
  }

  @Test
  void aColumnThatIsNamedButNotTypedIsMendedToo() {
    Cli.Result result =
        cli.pipe(
            "create table t (a, b int) as select '', 1;\n"
                + ".keep t\n"
                + "insert into t values ('long', 2);\n"
                + ".mode csv\n"
                + "select a from t where b = 2;");
    assertThat(result.ok()).isEqualTo("a\nlong\n");
  }

  /** Release 0.4.0 saved this script. It must never be made again. */
  @Test
  void theLastReleasesScriptIsRead() {
    String script =
        """
        .read src/test/resources/formats/1.types.sql
        .keep m
        select a, remark = '' as r, raw = x'' as b, texts = array[''] as t, cardinality(nothing) as n from t;
        select middle, "BINARY VARYING(0)" as text, a from m, "CHARACTER VARYING(0)", v;
        """;
    assertThat(shell(script).lines())
        .containsExactly(
            "{\"a\":1,\"r\":true,\"b\":true,\"t\":true,\"n\":0}",
            "{\"middle\":2.5,\"text\":\"CHARACTER VARYING(0)\",\"a\":1}");
  }

  private static String nested(String value, int depth, SplittableRandom random) {
    if (depth == 0) {
      return value;
    }
    List<String> wrappers =
        new ArrayList<>(
            List.of("array[%s]", "array[null, %s]", "coalesce(null, %s)", "(select %s)"));
    if (!value.matches(
        ".*(interval|- timestamp|median|percentile|lob|as char|as binary|ignorecase).*")) {
      wrappers.add("row(%s, '', 7)");
    }
    return nested(
        wrappers.get(random.nextInt(wrappers.size())).formatted(value), depth - 1, random);
  }

  private String shell(String script) {
    return cli.pipe(".mode jsonl\n" + script, "shell").ok();
  }
}
