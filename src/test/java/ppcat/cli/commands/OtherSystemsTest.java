package ppcat.cli.commands;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import ppcat.Cli;
import ppcat.Fixtures;
import ppcat.Processes;

/** Real GAP and PARI/GP load what ppcat writes, and decide every row again by the definition. */
class OtherSystemsTest {
  /** Both verdicts in five fields of four characteristics. */
  private static final String ROWS =
      "select p, n, a, b, is_pp, cond1_value, alt_cond1, 'q\"\\' || char(10) || char(13) || '\");"
          + " Error(1); (\"' note, 1.5 x\n"
          + "from trinomial where p <= 7 and n <= 2 and a < 40 and (p < 5 or n = 1) and (cond1 or a"
          + " = 5) -- \\";

  private static final String NOTE = "[113, 34, 92, 10, 13, 34, 41]";

  private final Cli cli = Fixtures.smallPrimes();

  private Path export(String name) {
    Path file = Fixtures.directory().resolve(name);
    cli.run("export", "--sql", ROWS, "--out", file.toString()).ok();
    return file;
  }

  private String expectedCounts() {
    List<String> rows = cli.rows("select is_pp from (" + ROWS + "\n)");
    assertThat(rows).contains("true", "false");
    return rows.size() + " " + rows.size() + " is_pp true\n";
  }

  private static String gap(String script) {
    Processes.assumeInstalled("gap");
    Cli.Result result =
        Processes.run(new ProcessBuilder("gap", "-q", "-b", "--quitonbreak"), script + "\nQUIT;\n");
    assertThat(result.err()).isEmpty();
    return result.ok();
  }

  @Test
  void gapConfirmsEveryRow() {
    String script =
        """
        Read("%s");
        agrees := function(r)
          local q, f;
          q := r[1]^r[2];
          f := x -> x*(1 + r[3]*x^(q*(q-1)) + r[4]*x^(2*(q-1)));
          return r[5] = (Size(Set(Elements(GF(q^2)), f)) = q^2) and (r[7] = fail) = (r[1] < 5) and r[9] = 3/2
            and (r[1] = 2 or r[6] = (r[3]*r[4])^q - r[3]*(r[4]^(q+1) - r[3]^(q+1)));
        end;;
        Print(Length(ppcat_rows), " ", Number(ppcat_rows, agrees), " ", ppcat_columns[5], " ",
          List(ppcat_rows[1][8]{[1..7]}, IntChar) = %s, "\\n");
        """;
    assertThat(gap(script.formatted(export("rows.g"), NOTE))).isEqualTo(expectedCounts());
  }

  @Test
  void gpConfirmsEveryRow() {
    Processes.assumeInstalled("gp");
    String script =
        """
        read("%s");
        {agrees(r) = my(q = r[1]^r[2], g = ffgen(r[3]), xs = concat([0*g], powers(g, q^2 - 2)));
          r[5] == (#Set([x*(1 + r[3]*x^(q*(q-1)) + r[4]*x^(2*(q-1))) | x <- xs]) == q^2) && r[9] == 3/2
            && (r[1] == 2 || r[6] == (r[3]*r[4])^q - r[3]*(r[4]^(q+1) - r[3]^(q+1)));}
        {print(#ppcat_rows, " ", sum(i = 1, #ppcat_rows, agrees(ppcat_rows[i])), " ", ppcat_columns[5], " ",
          if(Vec(Vecsmall(ppcat_rows[1][8]))[1..7] == %s, "true", "false"))}
        """;
    Cli.Result result =
        Processes.run(
            new ProcessBuilder("gp", "-q", "-f"), script.formatted(export("rows.gp"), NOTE));
    assertThat(result.err()).isEmpty();
    assertThat(result.ok()).isEqualTo(expectedCounts());
  }

  /** Writes the permutations x^i + ax of a field, and gives how many there are. */
  private long listBinomials(int size, Path file) {
    String search = "search --list --over F_%s --for 'i in 0..12' --for 'a in F_q' x^i+ax";
    cli.line(search.formatted(size) + " --out " + file).ok();
    return cli.line(search.formatted(size) + " --format csv").ok().lines().count() - 1;
  }

  @Test
  void gapFindsTheSameListsInFieldsOfOddDegree() {
    String script =
        """
        Read("%s");; F := Elements(GF(%s));;
        all := Filtered(Cartesian([0 .. 12], F), c -> Size(Set(F, x -> x^c[1] + c[2]*x)) = Size(F));;
        Print(Length(all), " ", Set(all) = Set(ppcat_rows, r -> r{[4, 5]}), "\\n");
        """;
    StringBuilder scripts = new StringBuilder();
    StringBuilder expected = new StringBuilder();
    for (int size : List.of(2, 7, 128, 125)) {
      Path file = Fixtures.directory().resolve("list.g");
      expected.append(listBinomials(size, file)).append(" true\n");
      scripts.append(script.formatted(file, size));
    }
    assertThat(gap(scripts.toString())).isEqualTo(expected.toString());
  }

  @ParameterizedTest
  @ValueSource(ints = {2, 7, 125})
  void gpConfirmsListsOfOddDegree(int size) {
    Processes.assumeInstalled("gp");
    Path file = Fixtures.directory().resolve("list.gp");
    long count = listBinomials(size, file);
    String script =
        """
        read("%s"); xs = concat([0*ppcat_g], powers(ppcat_g, %s - 2));
        print(#[r | r <- Vec(ppcat_rows), #Set([x^r[4] + r[5]*x | x <- xs]) == r[3]])
        """;
    Cli.Result result =
        Processes.run(new ProcessBuilder("gp", "-q", "-f"), script.formatted(file, size));
    assertThat(result.ok() + result.err()).isEqualTo(count + "\n");
  }

  @Test
  void gapRunsTheLinesOfExplainInAnyField() {
    List<String> cases =
        List.of(
            "--over F_2 --poly x+g",
            "--over F_7 --poly x^4+3x",
            "--over F_7 --poly x^4+2x+1/x",
            "--over F_{2^7} --poly x+Tr(x^3+x)",
            "--over F_{2^17} --poly gx^3+1",
            "--over F_{q^3} --q 5 --poly x+gTr(x)+norm(x)",
            "--over F_{q^3} --let 'q = 4' --poly conj(x)+gx",
            "--over F_{2^5} --q 4 --poly x^q+x^3");
    StringBuilder script = new StringBuilder();
    for (String each : cases) {
      script.append(cli.line("explain " + each).ok().split("prints true\n")[1]);
    }
    assertThat(gap(script.toString())).isEqualTo("true\n".repeat(cases.size()));
  }

  @Tag("large")
  @Test
  void gapRunsTheLinesOfExplain() {
    String large =
        Fixtures.deep()
            .rows("select a, b from trinomial where n = 6 and is_pp limit 1")
            .get(0)
            .replace(',', ' ');
    List<String> pairs =
        List.of(
            "--n 3 4 695",
            "--n 3 g^5 g^17",
            "--n 2 1 1",
            "--n 6 " + large,
            "--n 13 g^5 -1",
            "--p 2 --n 3 --family 1/4,3/4 w Z(4)",
            "--p 7 --n 1 --family 0,0 1 1");
    StringBuilder script = new StringBuilder();
    for (String pair : pairs) {
      script.append(cli.run(("explain " + pair).split(" ")).ok().split("prints true\n")[1]);
    }
    assertThat(gap(script.toString())).isEqualTo("true\n".repeat(pairs.size()));
  }
}
