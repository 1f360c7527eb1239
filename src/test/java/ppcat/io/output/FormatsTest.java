package ppcat.io.output;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.StringWriter;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import ppcat.Fixtures;
import ppcat.algebra.FieldSpec;
import ppcat.io.output.rows.ElementCell;
import ppcat.io.output.rows.OutputStyle;
import ppcat.io.output.rows.RowSource;
import ppcat.io.output.rows.Screen;

class FormatsTest {
  private final List<String> notes = new ArrayList<>();

  private String write(Format format, Screen screen, List<String> names, Object[]... rows)
      throws IOException {
    StringWriter out = new StringWriter();
    format.write(
        RowSource.of(names, List.of(rows)),
        new OutputStyle(screen, 3, false, "select\n'x' \\", List.of(), notes::add),
        out);
    return out.toString();
  }

  private String awkward(Format format) throws IOException {
    return write(
        format,
        Screen.NONE,
        List.of("a_b", "a_b", "=c"),
        new Object[] {"x\"y,|&\\\t\n", "", null},
        new Object[] {"=1+1", -1L, new BigDecimal("1E+2")});
  }

  @Test
  void textStaysTextInEveryFormat() throws IOException {
    assertThat(awkward(Format.CSV))
        .isEqualTo("a_b,a_b,'=c\n\"x\"\"y,|&\\\t\n\",\"\",\n'=1+1,-1,100\n");
    assertThat(awkward(Format.TSV))
        .isEqualTo("a_b\ta_b\t'=c\nx\"y,|&\\\\\\t\\n\t\"\"\t\n'=1+1\t-1\t100\n");
    String first = "{\"a_b\":\"x\\\"y,|&\\\\\\t\\n\",\"a_b_2\":\"\",\"=c\":null}";
    String second = "{\"a_b\":\"=1+1\",\"a_b_2\":-1,\"=c\":1E+2}";
    assertThat(awkward(Format.JSONL)).isEqualTo(first + "\n" + second + "\n");
    assertThat(awkward(Format.JSON)).isEqualTo("[\n" + first + ",\n" + second + "\n]\n");
    assertThat(awkward(Format.MARKDOWN))
        .contains("| a_b | a_b | =c |\n| --- | --- | --- |\n| x\"y,\\|\\&\\\\\t<br> |  |  |\n");
    assertThat(awkward(Format.LATEX))
        .contains("$a_b$ & $a_b$", "x\"y,\\textbar{}\\&\\textbackslash{}   &  &  \\\\\n")
        .endsWith("\\end{tabular}\n");
    assertThat(awkward(Format.TABLE)).contains("x\"y,|&\\\\t\\n", "NULL").hasLineCount(4);
    assertThat(awkward(Format.VERTICAL))
        .startsWith("row 1\na_b = x")
        .contains(" =c = NULL\n\nrow 2\n");
  }

  @Test
  void sageAndMagmaScriptsBuildTheFieldAndKeepTheQueryInsideItsComment() throws IOException {
    Object[] row = {
      new ElementCell(new FieldSpec(3, 2), 4),
      new ElementCell(new FieldSpec(3, 2), 0),
      true,
      null,
      "\"\n\u0001",
      0.5
    };
    List<String> names = List.of("a", "b", "c", "d", "e", "f");
    assertThat(write(Format.SAGE, Screen.NONE, names, row))
        .contains(
            "# Rows: 1\n# Query: \"select 'x' \\\"\n",
            "ppcat_g_3_1 = GF(3**2, \"g\", modulus=PolynomialRing(GF(3), \"x\")([2, 2,"
                + " 1])).gen()\n",
            "ppcat_rows.append([ppcat_g_3_1**2, 0*ppcat_g_3_1, True, None, \"\\\"\\x0a\\x01\","
                + " QQ(5)/10])\n");
    assertThat(write(Format.MAGMA, Screen.NONE, names, row))
        .contains(
            "ppcat_F<ppcat_g_3_1> := ext<GF(3) | ppcat_x^2 + 2*ppcat_x + 2>;\n",
            "Append(~ppcat_rows, [* ppcat_g_3_1^2, 0*ppcat_g_3_1, true, [* *], \"\\\"\\n"
                + "\" cat CodeToString(1) cat \"\", 5/10 *]);\n");
  }

  @ParameterizedTest
  @ValueSource(ints = {30, 80, 160})
  void aWideTableDropsMiddleColumnsAndSaysSo(int width) throws IOException {
    List<String> names = IntStream.range(0, 24).mapToObj(i -> "column" + i).toList();
    List<String> lines =
        write(
                Format.TABLE,
                new Screen(width, true, false),
                names,
                names.stream().map(name -> 7L).toArray())
            .lines()
            .toList();
    assertThat(lines.subList(0, 3)).allMatch(line -> line.length() <= width);
    assertThat(lines.get(0)).startsWith("column0").contains("...").endsWith("column23");
    long shown = names.stream().filter(name -> (lines.get(0) + " ").contains(name + " ")).count();
    assertThat(lines.get(4)).startsWith("(" + (24 - shown) + " of 24 columns are hidden");
  }

  @Test
  void longTextWrapsAndLosesNothing() throws IOException {
    String text = "word ".repeat(30).strip();
    String table =
        write(
            Format.TABLE,
            new Screen(40, false, false),
            List.of("n", "text"),
            new Object[] {1L, text});
    assertThat(table.lines()).allMatch(line -> line.length() <= 40);
    assertThat(table.split("word", -1)).hasSize(31);
  }

  @Test
  void aLongTableIsCutOnATerminalOnlyAndSaysSo() throws IOException {
    List<Object[]> rows = new ArrayList<>();
    IntStream.range(0, 1500).forEach(i -> rows.add(new Object[] {i}));
    Object[][] all = rows.toArray(Object[][]::new);
    for (Format format : List.of(Format.TABLE, Format.VERTICAL)) {
      assertThat(write(format, new Screen(80, false, false), List.of("x"), all))
          .contains("the first 3 rows only")
          .doesNotContain("4");
      assertThat(write(format, Screen.NONE, List.of("x"), all)).endsWith("1499\n");
    }
  }

  @Test
  void aRowWithOnlyANullIsNoBlankLine() throws IOException {
    for (Format format : List.of(Format.CSV, Format.TSV)) {
      assertThat(write(format, Screen.NONE, List.of("x"), new Object[] {null}, new Object[] {1L}))
          .isEqualTo("x\n\"\"\n1\n");
    }
  }

  @Test
  void jsonKeepsANumberBeyondDoublesAndSaysSoOnce() throws IOException {
    List<String> names = List.of("safe", "long", "decimal");
    Object[] row = {1L << 53, -(1L << 53) - 1, new BigDecimal("150094634522158144")};
    write(Format.CSV, Screen.NONE, names, row);
    assertThat(notes).isEmpty();
    for (Format format : List.of(Format.JSON, Format.JSONL)) {
      assertThat(write(format, Screen.NONE, names, row, row))
          .contains(":-9007199254740993,", ":150094634522158144}");
    }
    assertThat(notes).hasSize(2).allMatch(note -> note.contains("in long, decimal passes 2^53"));
  }

  @ParameterizedTest
  @ValueSource(strings = {"\n=1", "＝1", "＋1", "－1", "＠a", " =1", "\"=1\"", "'=1"})
  void theGuardCoversEveryWayToStartAFormula(String text) throws IOException {
    for (Format format : List.of(Format.CSV, Format.TSV)) {
      assertThat(write(format, Screen.NONE, List.of("x"), new Object[] {text}))
          .matches("(?s)x\n\"?'.*")
          .contains("'" + text.substring(0, 1).replace("\n", ""));
    }
  }

  @Test
  void latexCanKeepMathematicsAndAWholeNumberHasNoPoint() {
    String query = "query --format latex 'select power(2, 3) \"$n$\", power(2, -1) h'";
    assertThat(Fixtures.small().line(query).ok()).contains("\\$n\\$ & $h$", "\n8 & 0.5 ");
    assertThat(Fixtures.small().line(query + " --verbatim").ok()).contains("\n$n$ & h");
    assertThat(Fixtures.small().run("query", "--format", "table", "select power(2, 40) x").ok())
        .contains("1099511627776\n");
  }

  @Test
  void latexTypesetsElements() {
    String sql =
        "select a, b, gf_as_poly(p, n, 7) c, 'x^2' d from pair where n = 2 and a = 1 and b = 15";
    assertThat(Fixtures.small().run("query", "--format", "latex", "--elements", "power", sql).ok())
        .contains("$g^{0}$ & $g^{78}$ & $2g + 1$ & x\\textasciicircum{}2 \\\\");
  }

  @ParameterizedTest
  @CsvSource({
    "field, p n q pairs permutations, seconds",
    "trinomial, p n a b is_pp predicted cond1 cond2, disc_squares"
  })
  void aNarrowScreenKeepsTheColumnsThatMatter(String table, String kept, String dropped)
      throws IOException {
    List<List<String>> csv =
        Fixtures.small()
            .run("query", "--format", "csv", "select * from " + table + " limit 1")
            .ok()
            .lines()
            .map(line -> List.of(line.split(",", -1)))
            .toList();
    String shown =
        write(Format.TABLE, new Screen(80, false, false), csv.get(0), csv.get(1).toArray());
    assertThat(shown.lines()).allMatch(line -> line.length() <= 80);
    assertThat(shown.lines().findFirst().orElseThrow().split("[ |]+"))
        .contains(kept.split(" "))
        .doesNotContain(dropped);
  }
}
