package ppcat.cli.commands;

import static java.util.stream.Collectors.counting;
import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.toMap;
import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigInteger;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import ppcat.Cli;
import ppcat.Fixtures;

/** search --by. */
class CountsByParameterTest {
  private static final String SHAPE = " 'X(1 + aX^{s(q-1)} + bX^{t(q-1)})'";
  private static final String RANGES = " --for 's in 1..3' --for 't in s+1..q'";

  private final Cli cli = new Cli(Fixtures.directory().resolve("none"));

  @ParameterizedTest
  @ValueSource(strings = {"", " --plain", " --given 's + t != 5 and N(a) != 1'"})
  void theCountsAreThoseOfTheList(String options) {
    String search = "search --q 3,4,5 --format csv" + RANGES + options + SHAPE;
    Map<String, Long> cases = listed(search + " --property true");
    Map<String, Long> matches = listed(search);
    assertThat(matches).hasSizeGreaterThan(3);
    assertThat(
            rows(search + " --by s,t")
                .collect(
                    toMap(
                        row -> String.join(",", row[0], row[1], row[3], row[4]),
                        row -> row[5] + " " + row[6])))
        .isEqualTo(
            cases.keySet().stream()
                .collect(
                    toMap(
                        key -> key, key -> cases.get(key) + " " + matches.getOrDefault(key, 0L))));
  }

  @Test
  void anInnerParameterIsSummedOverTheOuterOnes() {
    assertThat(cli.line("search --q 3 --format csv --by t" + RANGES + " 'X^{s+t}'").ok().lines())
        .containsExactly("p,n,q,t,cases,permutations", "3,1,3,2,1,1", "3,1,3,3,2,1");
  }

  @Test
  void theFieldsStandSideBySideForReading() {
    assertThat(cli.line("search --q 2,4 --by d --for 'd in 1..q+1' X^d").ok().lines())
        .map(line -> line.replace(" ", ""))
        .startsWith("d|q=2|q=4")
        .endsWith("2|1|1", "3|0|0", "4|NULL|1", "5|NULL|0");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "--for 'd in F_{q^2}' --for 's in 1..q' '(X^q - X + d)^s + X'",
        "--for 'a, b in mu' --for 'c in {1, -1}' --for 's in 1..q' 'X^s + aX^q + bcX'",
        "--for 'a in F_q' --for 's in 1..q' --for 'b in {a, 1}' 'X^s + aX^q + bX'",
        "--for 'a in F_q' --for 's in 1..q' --for 'b in F_q \\setminus {a}' 'X^s + aX^q + bX'",
        "--for 'a in F_p^*' --for 's in 1..200' --for 't in 1..100' 'X^s + aX^t'"
      })
  void theOrderOfTheParametersChangesNoCount(String cases) {
    String search = "search --q 3,4,5 --format csv --by s " + cases;
    assertThat(cli.line(search).ok()).isEqualTo(cli.line(search + " --plain").ok());
  }

  @Test
  void elementsGoByOrbitsEvenIfTheyComeFirst() {
    BigInteger count = BigInteger.valueOf(4095).pow(5);
    assertThat(
            cli.line(
                    "search --q 64 --format csv --for 'a, b, c, d, e in F_{q^2}^*' --for 'k in"
                        + " 2..3' 'a*b*c*d*e*X^k'")
                .ok())
        .contains("2,6,64," + count.shiftLeft(1) + "," + count);
  }

  @Test
  void theMatchesAreCountedWithoutBeingListed() {
    BigInteger count = BigInteger.valueOf(4095).pow(6);
    assertThat(
            cli.line("search --q 64 --format csv --by k --for 'k in 2..3' 'a*b*c*d*e*X^k + t'")
                .ok()
                .lines())
        .endsWith("2,6,64,2," + count + "," + count, "2,6,64,3," + count + ",0");
  }

  @Test
  void tablesTakeARowForEachFieldAndChoice(@TempDir Path folder) {
    Cli keeping = new Cli(folder.resolve("kept"));
    String search = "search --for 'd in 2..3' X^d --by d";
    keeping.line(search + " --q 2 --keep powers").ok();
    keeping.line(search + " --q 2,3 --keep powers").ok();
    String rows = "q,d,permutations\n2,2,1\n2,3,0\n3,2,0\n3,3,1\n";
    String select = "select q, d, permutations from %s order by q, d;\n";
    String script = "." + search + " --q 2,3 --into t\n.mode csv\n";
    assertThat(keeping.pipe(script + select.formatted("t") + select.formatted("powers")).ok())
        .isEqualTo(rows + rows);
    assertThat(keeping.line("search --for 'd in 2..3' X^d --q 4 --keep powers").fails(2))
        .contains("another question");
  }

  @ParameterizedTest
  @ValueSource(strings = {"a", "k", "s --list", "s --classes"})
  void whatCannotBeCountedSoIsRefused(String by) {
    assertThat(cli.line("search --q 4" + RANGES + SHAPE + " --by " + by).fails(2)).contains("--by");
  }

  /** The number of rows in the list for each p, n, s and t. */
  private Map<String, Long> listed(String search) {
    return rows(search + " --list")
        .collect(groupingBy(row -> String.join(",", Arrays.copyOf(row, 4)), counting()));
  }

  private Stream<String[]> rows(String command) {
    return cli.line(command).ok().lines().skip(1).map(line -> line.split(",", -1));
  }
}
