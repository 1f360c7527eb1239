package ppcat.cli.commands;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigInteger;
import java.util.List;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import ppcat.Cli;
import ppcat.Fixtures;
import ppcat.io.output.Format;

/** The commands, where they go by orbits. */
class ByOrbitsTest {
  /** X ↦ a*b*c*d*e*X + t permutes whatever its six parameters are. */
  private static final String HUGE = "search --q 64 'a*b*c*d*e*X + t'";

  private static final String HUGE_COUNT = BigInteger.valueOf(4095).pow(6).toString();

  private final Cli cli = new Cli(Fixtures.directory().resolve("none"));

  static List<String> largeCounts() {
    return Fixtures.reference("large.tsv");
  }

  @Tag("large")
  @ParameterizedTest
  @MethodSource
  void largeCounts(String line) {
    String[] cells = line.split("\t");
    for (String entry : cells[1].split(" ")) {
      String[] qAndCount = entry.split(":");
      assertThat(cli.run("search", "--format", "csv", "--q", qAndCount[0], cells[0]).ok())
          .endsWith("," + qAndCount[1] + "\n");
    }
  }

  @ParameterizedTest
  @EnumSource(Format.class)
  void aCountPastSixtyThreeBitsIsPrintedInFull(Format format) {
    assertThat(cli.line(HUGE + " --format " + format).ok().split(HUGE_COUNT)).hasSize(3);
  }

  @Test
  void soIsTheSizeOfAnOrbit() {
    assertThat(cli.line(HUGE + " --list --orbits --format csv").ok().lines())
        .satisfiesExactly(
            header -> assertThat(header).endsWith(",orbit_size"),
            row -> assertThat(row).endsWith("," + HUGE_COUNT));
  }

  @Test
  void aTableKeepsSuchACountAndRefusesSuchASize() {
    String script = "." + HUGE + " --into counts\n.mode csv\nselect * from counts;\n";
    assertThat(Fixtures.small().pipe(script).ok()).contains(HUGE_COUNT + "," + HUGE_COUNT);
    assertThat(Fixtures.small().pipe("." + HUGE + " --list --orbits --into sizes\n").fails(2))
        .contains(HUGE_COUNT, "cannot hold");
  }

  @Test
  void aPolynomialNeedNotBeMonicToBeIrreducible() {
    // Each of the 6 monic irreducible quadratics over F_4 has 3 multiples.
    String property = " --property 'aX^2 + bX + c is irreducible over F_q' X";
    assertThat(cli.line("search --q 4 --format csv --for 'a, b, c in F_q^*'" + property).ok())
        .endsWith(",27,18\n");
  }

  @Test
  void checkCountsPastSixtyThreeBits() {
    assertThat(cli.line("check --q 64 --format csv --poly 'a*b*c*d*e*X + t' 'a = 0'").out())
        .contains(HUGE_COUNT + ",0," + HUGE_COUNT + ",0,exhaustive");
  }

  /** The field's 268 million pairs are the fewest that are not all examined by default. */
  @Tag("large")
  @ParameterizedTest
  @ValueSource(strings = {"'b = a^2 or N(b) = 1'", "--given 'N(a) != g^129' '1/(N(b) - 1) = N(a)'"})
  void checkOnTheCatalogueGivesWhatEveryPairGives(String arguments) {
    String command = "check --format csv --p 2 --n 7 " + arguments;
    Cli.Result orbits = Fixtures.primes().line(command);
    Cli.Result plain = Fixtures.primes().line(command + " --plain --full");
    assertThat(orbits.out()).contains("exhaustive").isEqualTo(plain.out());
    assertThat(plain.err()).contains("explain");
    assertThat(orbits.err().lines())
        .containsSubsequence(
            plain.err().lines().filter(line -> !line.startsWith("Estimate")).toList());
  }
}
