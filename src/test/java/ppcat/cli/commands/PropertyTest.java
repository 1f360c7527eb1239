package ppcat.cli.commands;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import ppcat.Cli;
import ppcat.Fixtures;
import ppcat.io.output.Format;

/** --property, --show and --inverse, as a user types them. */
class PropertyTest {
  /** X^3 over F_16 is APN and no permutation, so the columns are of each kind and one is empty. */
  private static final String SHOWN =
      "search --q 4 --property apn --for 'a in {g}' --list --show 'third = a^3'"
          + " --show 'du = 4320 + uniformity(f)' --show 'onto = permutes(f)'"
          + " --show 'cycles = order(f)' aX^3";

  private final Cli cli = new Cli(Fixtures.directory().resolve("none"));

  @ParameterizedTest
  @CsvSource(
      delimiter = '#',
      textBlock =
          """
          25  # GF(32)  # apn
          8   # GF(256) # involution
          8   # GF(256) # f(f(x)) = x
          8   # GF(256) # order(f) <= 2
          8   # GF(256) # permutes(f) and uniformity(f) <= 4
          6   # GF(27)  # planar
          128 # GF(256) # permutation
          """)
  void powerMapsAreCounted(int count, String field, String property) {
    String search = "search --format csv --for 'd in 1..q-2' x^d --over %s --property '%s'";
    assertThat(cli.line(search.formatted(field, property)).ok()).endsWith("," + count + "\n");
  }

  @Test
  void goldsFunctionsAreApnExactlyWhenTheyShouldBe() {
    String check =
        "check --p 2 --n 3..10 --over F_q --property apn --for '1 \\le i < n' --poly 'x^{2^i+1}' ";
    cli.line(check + "'gcd(i, n) = 1'").ok();
    assertThat(cli.line(check + "'i = 1'").code()).isEqualTo(1);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '#',
      quoteCharacter = '`',
      textBlock =
          """
          search --q 3 --property 'values(a) = 1' aX # this has no X
          search --q 3 --property 'uniformity(f)' aX # expected a condition
          search --q 3 --property planr aX # one of the words
          search --q 3 --property 'f is APN' aX # write the word APN alone
          search --q 3 --show c=a aX # --list
          search --q 3 --list --show 'values(f)' aX # NAME = EXPRESSION
          search --q 3 --list --show c=f aX # X has a meaning only
          search --q 3 --list --show a=a^2 aX # there is a column a already
          search --over GF(2^26) --property apn x^3 # try a smaller field
          explain --over GF(16) --inverse --poly x^3 # 1 and g^5 have the same value
          explain --n 1 --inverse 1 1 # --inverse needs --poly
          """)
  void badInputIsNamed(String line, String cause) {
    assertThat(cli.line(line).fails(2)).contains(cause);
  }

  @Test
  @Tag("large")
  void aUniformityOverAHugeFieldAsksFirst() {
    String search = "search --over GF(2^24) --property 'uniformity(f) < 1000' x^3+x^13+x^100";
    assertThat(cli.line(search).err()).contains("not started", "--yes");
  }

  /** X permutes F_9, and X² does not. */
  @ParameterizedTest
  @CsvSource({"permutes(f), 0", "permutes(f) and true, 0", "permutation, 1"})
  void anFOfTheUsersIsNotThePolynomial(String property, int matches) {
    String search = "search --q 3 --format csv --let f=X^2 --property '%s' X";
    assertThat(cli.line(search.formatted(property)).ok()).endsWith(",1," + matches + "\n");
  }

  @Test
  void aPowerOfThePolynomialIsNoCompositionAndSaysSo() {
    assertThat(cli.line("search --q 3 --property 'f^{-1} = f' aX").err())
        .contains("a power of f is that of its values");
  }

  @ParameterizedTest
  @EnumSource(Format.class)
  void everyFormatHasTheShownColumns(Format format) {
    String name = format.name().toLowerCase(Locale.ROOT);
    assertThat(cli.line(SHOWN + " --format " + name).ok()).contains("third", "cycles", "4322");
  }

  @Test
  void aTableKeepsTheShownColumnsWithTheirTypes(@TempDir Path directory) {
    Cli own = new Cli(directory.resolve("db")).generate("--n 1");
    String query = "select third, du + 1, not onto, cycles is null from mine";
    assertThat(
            own.pipe("." + SHOWN + " --into mine\n.mode csv\n.elements power\n" + query + ";\n")
                .ok())
        .contains("g^3,4323,true,true");
  }

  /** The condition is made to be wrong in both directions. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '#',
      textBlock =
          """
          8  # apn
          9  # planar
          9  # complete
          8  # involution
          9  # permutes(f, F_p) and a != 1
          7  # values(f) = 3 or fibre(f) > 3
          16 # permutes(f, \\mu_5) and order(f) > 1
          9  # fixed_points(f - a) = 1
          8  # h(f) = a^2 X^{2k} + a X^k + 1 and k is odd
          9  # exists(c in F_q^*: permutes(f + cX)) and k > 1
          9  # count(c in F_q: f(c) = ac^2) = q
          """)
  void eachCounterexampleIsExplainedAsClaimed(int q, String property) {
    Cli.Result result =
        cli.line(
            "check --q %s --over F_q --for 'k in 1..q-1' --let 'h(y) = y^2 + y + 1'".formatted(q)
                + " --poly aX^k --property '%s' 'k = q - 1 or k = 4'".formatted(property));
    assertThat(result.code()).as(result.err()).isEqualTo(1);
    List<String> halves = List.of((result.out() + result.err()).split("is not sufficient"));
    assertThat(halves).hasSize(2);
    for (int half = 0; half < 2; half++) {
      String verdict = half == 0 ? "Property: holds" : "Property: fails";
      assertThat(halves.get(half).lines().filter(line -> line.startsWith("  ppcat explain")))
          .isNotEmpty()
          .allSatisfy(
              line -> assertThat(cli.line(line.replace("ppcat", "")).ok()).contains(verdict));
    }
  }
}
