package ppcat.io.input;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import ppcat.Cli;
import ppcat.Fixtures;

/** classify on what algebra systems print, saved or imitated. */
class PrintedPairsTest {
  private static final String CASES = "src/test/resources/cases/";

  private final Cli cli = new Cli(Fixtures.directory().resolve("none"));

  private Cli.Result classify(String input, String arguments) {
    return cli.pipe(input.translateEscapes(), ("classify " + arguments).split(" +"));
  }

  /** One column of the result, counted from the end since the user's own may hold commas. */
  private static List<String> column(Cli.Result result, String name) {
    List<String> names = List.of(result.ok().lines().findFirst().orElseThrow().split(",", -1));
    int fromEnd = names.size() - names.indexOf(name);
    return result
        .ok()
        .lines()
        .skip(1)
        .map(line -> line.split(",", -1))
        .map(cells -> cells[cells.length - fromEnd])
        .toList();
  }

  private static String logs(Cli.Result result) {
    List<String> a = column(result, "a_log");
    List<String> b = column(result, "b_log");
    return IntStream.range(0, a.size())
        .mapToObj(i -> a.get(i) + "," + b.get(i))
        .collect(joining(" "));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "sage-tuples.txt --n 2 | 1,78 3,74 | no header",
        "magma-seq.txt --n 2 | 1,78 3,74 | no header",
        "gap-loop-n6-semi.csv --n 6 | 5,100000 77777,31234 415188,0 730,265720 | ''",
        "gap-nowrap-n6.csv --n 6 | 5,100000 77777,31234 415188,0 730,265720 | ''",
        "gap-view-n6.csv --n 6 --notation gap | 488743,265720 253379,4 | ''",
        "gap-view-refused-n6.csv --n 6 | 415188,0 | as GAP shows",
        "magma-vectors.txt --n 2 | 1,78 3,74 | no header",
        "magma-wrapped.txt --n 2 | 1,78 3,74 | no header",
        "magma-time.txt --n 2 | 1,78 3,74 | passed over 2 lines",
        "oscar.csv --n 2 | 1,78 | o is read as the generator",
        "galois-alpha.csv --n 2 | 1,78 | α is read as the generator",
        "gp-polmod.csv --n 2 | 1,78 | ''",
        "with-q.csv | 1,78 1,78 | Conway"
      })
  void aSavedFileGivesItsPairs(String arguments, String logs, String note) {
    Cli.Result result = classify("", CASES + arguments);
    assertThat(logs(result)).isEqualTo(logs);
    assertThat(result.err())
        .contains(note, "s1,s2 = q,2")
        .matches(err -> (err.lines().count() == 1) == note.isEmpty());
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "gap-list-n2.txt",
        "gp-conway-x.csv",
        "gp-default-g.csv --modulus x^4+x^3+x^2+x+1"
      })
  void aSavedListOfPermutationsIsConfirmed(String arguments) {
    assertThat(column(classify("", "--n 2 " + CASES + arguments), "is_pp"))
        .hasSize(30)
        .containsOnly("true");
  }

  @Test
  void aReadingThatMayBeWrongIsNamed() {
    assertThat(classify("", "--n 2 " + CASES + "gp-default-g.csv").err())
        .contains("x^4 + 2*x^3 + 2", "--modulus");
    Cli.Result sage = classify("", "--n 6 " + CASES + "gap-view-n6.csv");
    assertThat(column(sage, "b_log")).containsExactly("265720", "6643");
    assertThat(sage.err())
        .contains("1+z2 is read as Sage's", "g^488743", "--notation gap", "s1,s2 = q,2")
        .hasLineCount(2);
  }

  @Test
  void aLaterLineDecidesWhatAnEarlierZ2Means() {
    assertThat(logs(classify("a,b\\nz2,z4\\nz3,z0", "--n 6 -"))).isEqualTo("2,4 3,0");
  }

  @Test
  void aColumnQNamesTheField() {
    Cli.Result result = classify("q,a,b\\n9,1,1\\n2^3,1,1\\n25.0,1,1", "-");
    assertThat(result.ok()).startsWith("q,p,n,").contains("\n9,3,2,", "\n2^3,2,3,", "\n25.0,5,2,");
    assertThat(classify("", "--n 2 " + CASES + "with-q.csv").fails(2)).contains("line 3");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "g,g^78\\ng^3,g^74",
        "(   w w^78)\\n(w^3 w^2\\n    + w + 1)",
        "a,b\\nw, w^78\\nw^3, w^2\\n    + w +\\n    1\\nTime: 0.010",
        "# pairs, a, b\\na,b\\ng,g^78\\ng^3,g^74",
        "```\\n[ <w, w^78>, <w^3, w^74> ]\\n```",
        "3;15\\n;\\n27;13",
        "x x^2 + 2*x\\nx^3 x^2 + x + 1",
        "a b\\na a^2 + 2*a\\na^3 a^2 + a + 1",
        "a = g, b = g^78\\na: g^3 b: g^74",
        "[(z4, z4^2 + 2*z4), (z4^3,\\n z4^2 + z4 + 1)]",
        "a,b\\n(g, (g + 2)*g)\\n((g)^3, g^74)",
        "n,a,b\\n[ [ 2, g, g^78 ],\\n [ 2, g^3, g^74 ] ]",
        "{@ <$.1, $.1^78>, [* $.1^3, $.1^74 *] @}",
        "(g + 0),g^2 +\\n    2*g\\n\"g^3\",\"g^74\"",
        "pairs := [ rec( a := Z(3,4), b := Z(3^4)^7\\\\\\n8 ), [ Z(81)^3, Z(81)^74 ] ];",
        "sage: pairs\\n[(a, a^78), (a^3, a^74)]\\nsage: len(_)\\n2",
        "2-element Vector{Tuple{FqFieldElem, FqFieldElem}}:\\n (o, o^78)\\n (o^3, o^74)",
        "a,b,note\\n\"g\",\"g^7\\\\\\n8\",C:\\\\\\ng^3,g^74,:(",
        "c,a,b,note\\nZ(3,2),Z(3,4),Z(3,4)^78\\n1,Z(3,4)^3,Z(3,4)^74,(1,2)"
      })
  void everyLayoutGivesTheSamePairs(String text) {
    assertThat(logs(classify(text, "--n 2 -"))).isEqualTo("1,78 3,74");
  }

  @Test
  void anEmptyListHasNoRows() {
    assertThat(classify("[  ]", "--n 2 -").ok()).hasLineCount(1);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      value = {
        "[ [ g, g ],\\n  [ g, g ] | line 1, column 1: this bracket is never closed",
        "[ [ g, g ],\\n  [ g, g ) ] | line 2, column 10: this bracket closes none",
        "[ [ g, g ] ] ] | line 1, column 14: this bracket closes none",
        "[ [ Z(3, g ] ] | line 1, column 6: this bracket is never closed",
        "a,b\\nZ(3,4,g | line 2, column 1 (a): 'Z(3,4,g': expected ')'",
        "g,g\\nZ(3,g | line 2, column 1: the brackets do not balance",
        "a,b\\nx,x\\nx,y | line 3, column 2 (b): 'y': unknown name 'y' after 'x'",
        "[[x, x], [x, y]] | line 1, column 14 (b)",
        "[g, g, g, g] | found 4 values",
        "[g, , g] | found 3 values",
        "[[g, g], true] | both lists and values",
        "(g, g)\\n ⋮\\n(g, g) | line 2",
        "1 -1\\n1 1 | line 1",
        "g,g\\nError, no method found\\ng,g | line 2",
        "[x 1]\\n\\n[x 2][+++] | line 3, column 6: PARI/GP cut its output short",
        "b = g, a = 1 | labelled b",
        "i,j\\n1,2 | no header",
        "log_a,log_b\\n1,2 | no header",
        "only words here | no header",
        "q,a,b\\n6,1,1 | line 2, column 1 (q): '6': that is no supported prime power",
        "q,p,a,b\\n9,5,1,1 | the q on this line has p = 3",
        "#DIV/0!,1\\n1,1 | no header",
        "1,1\\n#N/A,1 | line 2, column 1",
        "a,b\\na^2,n/a | the value is missing",
        "a,b\\n1,NA | unknown name 'NA'"
      })
  void whatIsNoListOfPairsIsRefusedByPlace(String text, String cause) {
    assertThat(classify(text, "--n 2 -").fails(2)).contains(cause);
  }

  @Test
  void logarithmsAreToTheRootOfTheModulus() {
    String both = "a_log,b\\n1,x";
    assertThat(logs(classify(both, "--n 2 --modulus x^4+x+2 -"))).matches("(?!1,)(\\d+),\\1");
    assertThat(classify(both, "--n 2 --modulus x^4+x^3+x^2+x+1 -").fails(2))
        .contains("not primitive");
  }

  @Test
  void noSpaceBeforeAnOpenQuoteLosesARow() {
    assertThat(classify("", "--n 2 " + CASES + "tab-before-quote.csv").fails(2)).contains("line 2");
    for (char space : " \t\u000b\f\u001f\u0001\u0085\u00a0\u2003\u2028\u3000".toCharArray()) {
      for (String separator : List.of(",", "\t")) {
        String text =
            "a,b,note\n1,2,%\"foo\n3,4,x\n5,6,y\n".replace(",", separator).replace('%', space);
        Cli.Result result = classify(text, "--n 2 -");
        if (result.code() == 0) {
          assertThat(result.out()).contains("\nx,3,2,3,4,", "\ny,3,2,5,6,");
        } else {
          assertThat(result.fails(2)).contains("line 2");
        }
      }
    }
  }
}
