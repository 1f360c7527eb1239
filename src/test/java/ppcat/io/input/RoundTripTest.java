package ppcat.io.input;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import ppcat.Cli;
import ppcat.Fixtures;

/** Ordinary files, and ppcat's own, through .import. */
class RoundTripTest {
  private static final String CASES = "src/test/resources/cases/";
  private static final List<String> PIECES =
      List.of(
          "", " ", "'", "\"", "=", "-", "＝", ",", ";", "|", "\t", "\n", "\r", "\\", "\\t", "# ",
          "```", "NA", "é", "7", "(", "a,b", "+ ");

  private final Path directory = Fixtures.directory();
  private final Cli cli = Fixtures.small();

  private Cli.Result script(String... lines) {
    return cli.pipe(String.join("\n", lines) + "\n");
  }

  @ParameterizedTest
  @CsvSource({
    "decimals.csv, max(ratio), 10.5, ''",
    "from-r.csv, max(share) || '/' || count(share), 10.5/3, NULL",
    "comment-above.csv, sum(q * hits) || '/' || count(*), 1576/2, line 2",
    "fenced.csv, sum(q * hits) || '/' || count(*), 1576/2, line 2"
  })
  void anOrdinaryFileGivesItsAggregate(String file, String aggregate, String value, String note) {
    Cli.Result result =
        script(".import " + CASES + file + " t", ".mode csv", "select " + aggregate + " v from t;");
    assertThat(result.ok()).endsWith("v\n" + value + "\n");
    assertThat(result.err()).contains(note);
  }

  @Test
  void aSurplusCellIsBlamedOnItsLine() {
    assertThat(script(".import " + CASES + "extra-cell.csv t").fails(2))
        .contains("line 2", "more cells");
  }

  @ParameterizedTest
  @CsvSource({"1, csv, code", "2, tsv, power", "3, csv, poly", "4, tsv, code"})
  void aRandomTableComesBackUnchanged(long seed, String format, String elements) {
    Random random = new Random(seed);
    String rows = Stream.generate(() -> randomRow(random)).limit(60).collect(joining(", "));
    Path file = directory.resolve("random." + format);
    String third = elements.equals("code") ? "c" : "gf_add(p, n, c, 0) c";
    assertSameTable(
        "create table v(t varchar, p int, n int, a int, b int, c int, d decfloat, f boolean, u"
            + " varchar);",
        "insert into v values " + rows + ";",
        "create view sent as select t, p, n, gf_add(p, n, a, 0) a, gf_add(p, n, b, 0) b, "
            + third
            + ", d, f, u from v;",
        ".export --elements " + elements + " --out " + file + " --sql 'select * from sent'",
        ".import " + file + " whole",
        "create view back as select * except (a_log, b_log) from whole;");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "csv | code | --q 3 --for 'a in F_q' --for 'b in F_q' '-X + aX^q + bX^3'",
        "tsv | power | --q 3,4 --for 't in F_q' --for 'a in 1..3' --show 'u = t^2' '-X^a + tX^q'",
        "csv | power | --over 27 'aX + bX^3'"
      })
  void aSearchListComesBackAsTheTableOfInto(String format, String elements, String search) {
    Path file = directory.resolve("list." + format);
    assertSameTable(
        ".search --list --into sent " + search,
        ".search --list --elements " + elements + " --out " + file + " " + search,
        ".import " + file + " back");
  }

  @Test
  void codesOfAnotherFieldAreNoElements() {
    String file = "p,n,size,a,b\n3,3,27,5,7\n";
    Cli.Result result =
        cli.pipe(
            file,
            "query",
            "--import",
            "t=-",
            "--format",
            "csv",
            "--elements",
            "power",
            "select * from t");
    assertThat(result.ok()).isEqualTo(file);
    assertThat(result.err()).contains("kept as they are written");
    assertThat(cli.pipe(file, "classify", "-").fails(2)).contains("other than F_{q^2}");
  }

  @Test
  void classifyNotesAnotherPolynomial() {
    String own =
        cli.line("search --q 3,5 --list --format csv 'X(1 + aX^(q(q-1)) + bX^(2(q-1)))'").ok();
    assertThat(cli.pipe(own, "classify", "-").err()).contains("s1,s2 = q,2").hasLineCount(1);
    assertThat(cli.pipe(own, "classify", "--family", "1,3", "-").err())
        .contains("s1,s2 = 1,3", "which is not the polynomial")
        .hasLineCount(2);
  }

  /** JSON shows the types, and powers show which columns are elements. */
  private void assertSameTable(String... lines) {
    String[] tables =
        script(
                String.join("\n", lines),
                ".mode jsonl",
                ".elements power",
                "select 0 cut;",
                "select * from sent;",
                "select 0 cut;",
                "select * from back;")
            .ok()
            .split("\\{\"cut\":0}\n", -1);
    assertThat(tables[2]).isEqualTo(tables[1]).contains("g^");
  }

  private static String randomRow(Random random) {
    List<Object> cells =
        List.of(
            randomText(random),
            random.nextInt(9),
            random.nextInt(9),
            random.nextInt(9),
            random.nextInt(-999, 999) / 8.0,
            random.nextBoolean(),
            randomText(random));
    List<String> values =
        cells.stream().map(cell -> random.nextInt(6) == 0 ? "null" : cell.toString()).toList();
    return "(%s, 3, %s, %s)"
        .formatted(values.get(0), random.nextInt(1, 3), String.join(", ", values.subList(1, 7)));
  }

  private static String randomText(Random random) {
    return IntStream.range(0, random.nextInt(4))
        .mapToObj(i -> PIECES.get(random.nextInt(PIECES.size())))
        .flatMapToInt(String::chars)
        .mapToObj("\\%04x"::formatted)
        .collect(joining("", "U&'", "'"));
  }
}
