package ppcat.search.check;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import ppcat.Cli;
import ppcat.Fixtures;

class CheckTest {
  private static final String FIRST = "(a*b)^q = a*(b^(q+1) - a^(q+1))";
  private static final String BOTH = FIRST + " and is_square(1 - (b/a)^(q+1))";

  private static Cli.Result check(Cli cli, String options, String condition) {
    return cli.run(
        ("check|--format|csv|" + options.replace(' ', '|') + "|" + condition).split("\\|"));
  }

  @Test
  void theoremOnePointOneHoldsForThree() {
    Cli.Result result = check(Fixtures.deep(), "--n 1..4", BOTH);
    assertThat(result.ok())
        .isEqualTo(
            """
            p,n,pairs,both,permutes_only,condition_only,coverage
            3,1,64,0,0,0,exhaustive
            3,2,6400,30,0,0,exhaustive
            3,3,529984,336,0,0,exhaustive
            3,4,43033600,3198,0,0,exhaustive
            """);
    assertThat(result.err()).contains("is necessary and sufficient for p = 3, n = 1..4");
  }

  @Tag("large")
  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      value = {
        "--p 2 --n 1..6; 2,6,16769025,3965,0,0,exhaustive; b(1+a^{q+1}+b^{q+1})+a^{2q}=0 and if"
            + " b^{q+1}=1 then abs_trace(1+\\frac 1{a^{q+1}})=0 else"
            + " abs_trace(\\frac{b^{q+1}}{a^{q+1}})=0",
        "--p 5..13; 7,2,5760000,2250,0,0,exhaustive; a^qb^q=a(b^{q+1}-a^{q+1}) and"
            + " is_square(1-4(b/a)^{q+1}) or a^{q-1}+3b=0 and is_square(-3(1-4(b/a)^{q+1}))"
      })
  void itHoldsForTheOtherCharacteristics(String options, String row, String condition) {
    assertThat(check(Fixtures.primes(), options, condition).ok()).contains(row);
  }

  @Test
  void housResultForOneQuarterAndThreeQuartersHoldsUpToSixtyFour() {
    Cli cli = Fixtures.made("--family 1/4,3/4 --p 2 --n 1..6 --depth census");
    assertThat(check(cli, "--p 2", "b = a^(2-q) and not has_root(X^3 + X + a^(-1-q))").ok())
        .contains("2,5,1046529,363,0,0,exhaustive")
        .containsPattern("2,6,16769025,\\d+,0,0,exhaustive");
  }

  @Test
  void withoutTheSquareConditionTheSmallestCounterexamplesGoToExplain() {
    Cli cli = Fixtures.standard();
    Cli.Result result = check(cli, "--n 3", FIRST);
    assertThat(result.code()).isEqualTo(1);
    assertThat(result.out()).contains("3,3,529984,336,0,364,exhaustive");
    assertThat(result.err()).contains("is necessary", "is not sufficient");
    List<String> commands =
        result
            .err()
            .lines()
            .filter(line -> line.startsWith("  ppcat "))
            .map(line -> line.substring(8))
            .toList();
    assertThat(commands.stream().map(command -> command.replaceFirst(".* (\\d+) (\\d+)", "$1,$2")))
        .containsExactlyElementsOf(
            cli.rows(
                "select a, b from pair where n = 3 and cond1 and not is_pp order by a, b limit 3"));
    assertThat(cli.run(commands.get(0).split(" ")).ok())
        .contains("not a permutation", "cond1 = true");
  }

  @ParameterizedTest
  @CsvSource({"--n 1..2", "--n 1..2 --depth orbits", "--n 1..2 --depth census"})
  void aConditionIsEvaluatedOnPairsNotOnRepresentatives(String generation) {
    assertThat(check(Fixtures.made(generation), "--n 2", "a = g").out())
        .contains("3,2,6400,1,29,79,exhaustive");
  }

  @Tag("large")
  @Test
  void aSampleIsNeverCalledSufficient() {
    Cli.Result result = check(Fixtures.deep(), "--n 5 --plain", BOTH);
    assertThat(result.ok()).containsPattern("3,5,\\d{8},29280,0,0,sampled");
    assertThat(result.err())
        .contains("is necessary", "undecided", "--full")
        .doesNotContain("is sufficient", "and sufficient");
  }

  @Test
  void aConditionWithFewEnoughOrbitsIsCheckedExhaustively() {
    Cli.Result result = check(Fixtures.deep(), "--n 5 --verbose", BOTH);
    assertThat(result.ok()).contains("3,5,3486666304,29280,0,0,exhaustive");
    assertThat(result.err()).contains("symmetries: 244 scalings");
  }

  @Tag("large")
  @Test
  void aConditionWithNoSymmetryIsSampled() {
    assertThat(check(Fixtures.deep(), "--n 5", "a = g").out()).contains("sampled");
  }

  @Tag("large")
  @Test
  void fullEvaluatesEveryPairAboveTheLimit() {
    assertThat(check(Fixtures.primes(), "--p 2 --n 7 --full --plain", "false").out())
        .contains("2,7,268402689,0,16383,0,exhaustive");
  }

  @Test
  void pairsThatDivideByZeroAreCounted() {
    assertThat(check(Fixtures.small(), "--n 2", "1/(a - b) = g").err())
        .contains("at 80 pairs a comparison divided by zero");
  }

  @Test
  void givenAndClaimWorkOnTheCatalogueAsOnItsPolynomial() {
    List<String> arguments =
        List.of(
            "check",
            "--format",
            "csv",
            "--n",
            "2",
            "--let",
            "v = N(b/a)",
            "--given",
            "v != 1",
            "--claim",
            "only-if",
            FIRST);
    Cli.Result stored = Fixtures.small().run(arguments.toArray(String[]::new));
    assertThat(stored.ok()).contains("3,2,5600,30,0,");
    assertThat(stored.err()).contains("n = 2, under --given", "Sufficiency is not claimed");
    Stream<String> polynomial = Stream.of("--poly", "X(1 + aX^{q(q-1)} + bX^{2(q-1)})");
    assertThat(
            Fixtures.small()
                .run(Stream.concat(arguments.stream(), polynomial).toArray(String[]::new))
                .ok())
        .isEqualTo(stored.out().replace("pairs", "cases"));
  }

  @Tag("large")
  @Test
  void givenGuardsTheConditionAndMustLeaveAPair() {
    assertThat(check(Fixtures.primes(), "--verbose --q 4,5 --given p=2", "a^(q/2) = 1").err())
        .contains("there is no case for p = 5, n = 1");
    assertThat(check(Fixtures.small(), "--n 2 --given a=0", "true").fails(2)).contains("no case");
  }

  @Test
  void aTraceThatNeverLeavesTheSubfieldGetsANote() {
    assertThat(check(Fixtures.small(), "--n 2", "trace(norm(a)) = trace(b)").err())
        .contains("trace(norm(a)) lay in F_q")
        .doesNotContain("trace(b) always");
  }

  @Test
  void badInputIsRefused() {
    assertThat(check(Fixtures.small(), "--p 5", "a = b").fails(2)).contains("generate --p 5");
    assertThat(check(Fixtures.small(), "--p 6", "a = b").fails(2)).contains("not a prime");
    assertThat(check(Fixtures.small(), "--n 1", "a^(q^q^q^q) = b").fails(2)).contains("too large");
  }
}
