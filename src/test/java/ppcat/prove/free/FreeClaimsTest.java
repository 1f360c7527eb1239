package ppcat.prove.free;

import static org.assertj.core.api.Assertions.assertThat;
import static ppcat.prove.free.Claims.CLI;
import static ppcat.prove.free.Claims.prove;
import static ppcat.prove.free.Claims.rows;

import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import ppcat.Cli;
import ppcat.prove.free.Claims.Reference;
import ppcat.prove.free.Claims.Row;

/** The verdicts of prove with free coefficients, and the conditions that it finds. */
class FreeClaimsTest {
  private static final String ATLAS =
      "--for 'r in 1..4' --for '1 \\le s < t \\le 4' --given 'r + 4 \\ge 2t' 'X^r(1 + aX^{s(q-1)} +"
          + " bX^{t(q-1)})'";

  @ParameterizedTest
  @MethodSource("ppcat.prove.free.Claims#references")
  void aReferenceClaimGetsItsVerdict(Reference claim) {
    Cli.Result result = prove(claim.arguments());
    assertThat(rows(result))
        .singleElement()
        .satisfies(
            row -> {
              assertThat(row.verdict()).isIn((Object[]) claim.verdict().split(" or "));
              assertThat(row.exceptions()).isEqualTo(claim.exceptions());
              assertThat(row.p().isEmpty()).isEqualTo(claim.arguments().contains("--p all"));
            });
    assertThat(result.code()).isEqualTo(claim.verdict().equals("proved") ? 0 : 1);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '#',
      quoteCharacter = '"',
      textBlock =
          """
          --p 5 --claim only-if --poly 'aX + X^{2q-1}' 'a^{q+1} in {1, 9}' # proved #
          --p 5 --poly 'aX + X^{2q-1}' 'a^{q+1} in {1, 9}' # refuted #
          --p 5 --claim if --poly 'aX + X^{2q-1}' '(-a)^{(q+1)/2} = 3' # proved #
          --p 3 --poly 'aX + X^q' 'N(a) != 1 or q = 9' # refuted # 9
          --p 3 --poly 'aX + X^q' 'N(a) != 1 and n > 2' # refuted # 3 9
          --p all --poly 'aX + X^q' 'N(a) != 1 and n > 1' # refuted #
          --p all --poly 'aX + X^q' 'N(a) != 1 and p != 7' # refuted #
          --p all --poly 'aX + X^q' 'N(a) != 1 and 101a != 0' # refuted #
          --p all --for 'a in F_q^*' --claim if --over F_q --poly 'X^3 - aX' 'p = 3 and a is a nonsquare in F_q' # proved #
          --p all --claim if --over F_q --poly 'X^5 - 5aX^3 + 5a^2X' 'q = 2, 3 mod 5' # proved #
          --p all --claim if --over F_q --poly 'X^5 - 5aX^3 + 5a^2X' 'q = 2, 4 mod 5' # refuted #
          --p all --for 't in F_q^*' --given 'q > 2' --poly '-X + tX^q + X^{2q-1}' 'p = 2 and Tr_{q/2}(1/t) = 0 or q = 1 mod 8 and t^2 = -2' # proved #
          --p all --for 't in F_q' --given 'p > 7 and t^2 = -7' --poly X 'q mod 7 in {1, 2, 4}' # proved #
          --p 2 --claim if --poly 'X^4 + aX + b' 'a is not a cube in F_{q^2}' # proved #
          --p 3 --claim if --poly 'X^{q-2} + aX^{q^2-2}' 'a = 0 and false' # proved #
          --p 7 --claim if --poly '(X + aX^q)^5 + b(a^q X + X^q)^5' 'gcd(5, q^2 - 1) = 1 and N(a) != 1 and N(b) != 1' # proved #
          --p 2 --poly 'Z(4)aX + X^q + b' 'N(a) != (if n is odd then 1 else Z(4))' # proved #
          --p 3 --for 'a in mu' --for 'c in {1, -1}' --poly '(a + c)X + X^q' 'trace(a) != -c' # proved #
          --p 3 --for 'a in F_{q^2} \\setminus F_q' --poly 'X/(a - a^q) + X^q' '(a - a^q)^2 != -1' # proved #
          --p 2 --poly 'X^3(1 + aX^{3(q-1)})' 'n = 0 or gcd(3, q^2 - 1) = 1' # proved #
          --p 2 --poly 'X^5 + X^{q+4} + X^{5q}' 'n = 2 mod 4' # proved #
          --p 2 --poly 'X^5 + X^{q+4} + X^{5q}' 'n is even' # refuted #
          --p 2 --poly 'X + X^q + X^{10q-9}' 'n <= 5' # refuted # 64
          --p 2 --claim if --poly 'X^{11}(X^{10(q-1)} + X^{4(q-1)} + 1)' 'gcd(31, q - 1) = 1' # proved #
          """)
  void otherClaimsGetTheirs(String arguments, String verdict, String exceptions) {
    assertThat(rows(prove(arguments)))
        .singleElement()
        .extracting(Row::verdict, Row::exceptions)
        .containsExactly(verdict, exceptions == null ? "" : exceptions);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '#',
      quoteCharacter = '"',
      textBlock =
          """
          --poly 'X^5(1 + aX^{q-1})' 'a = 1' # formal degree 5 # check
          'X^5(1 + aX^{q-1})' # formal degree 5 # suggest
          --poly 'X^{q+2} + aX' 'a = 1' # not of the form X^r*h(X^{q-1}), so prove takes only --claim if # check
          --p 2 'X + aX^{(q^2+q)/2}' # X to half a polynomial in q # suggest
          --over F_q --poly 'X^3 + aX' 'a = 1' # only --claim if # check
          --poly 'aX + X^q' 'a = g' # another element for each n # check
          --poly 'aX + X^q' 'abs_trace(N(a)) = 0' # only the trace of a coefficient to F_2 # check
          --poly 'aX + X^q' 'a^{(q^2-1)/4} = 1' # or half of one # check
          --p 2 --poly 'aX + X^q' 'a^{(q+1)/2} = 1' # not whole for every q # check
          --poly 'aX + X^q' 'a is a 5-th power in F_q' # squares and cubes # check
          --poly 'aX + X^q' 'X^4 + a has a root in F_q' # degree up to 3 # check
          --poly 'aX + X^q' 'exists(c in F_q: c = a)' # bound variables # check
          --poly 'aX + X^q' 'gcd(n, q - 1) = 1' # a congruence, a gcd or a comparison # check
          --poly 'aX + X^q' 'chi(a) = 1' # depends on the coefficients # check
          --poly 'aX + X^q' 'permutes(f + X)' # cannot take this test # check
          --for 'k in 1..n' --poly 'aX + X^{3^k}' 'a = 1' # the same rows for every q # check
          --property complete 'aX + X^q' # only whether the polynomial permutes # suggest
          --p all 'aX + X^p' # a polynomial in q # suggest
          --for 'r in 1..7' 'X^r(1 + aX^{q-1})' # for p = 3, r = 5, # suggest
          """)
  void whatItCannotTakeIsRefusedByItsCause(String arguments, String cause, String other) {
    assertThat(CLI.line("prove " + arguments).fails(2))
        .contains(cause, "For evidence from small fields: ppcat " + other);
  }

  @Test
  void aLongSumIsTakenAndAnEndlessChainOfTestsIsRefused() {
    String claim = "prove --format csv --poly 'aX + X^q' 'N(a) != 1";
    assertThat(CLI.line(claim + " + a - a".repeat(2000) + "'").ok()).contains(",proved,");
    assertThat(CLI.line(claim + " and a^q != a + 1".repeat(20_000) + "'").fails(2))
        .contains("too large for prove");
  }

  @Test
  void aClaimWithNoCaseIsNoTheorem() {
    assertThat(CLI.line("prove --given 'a = 0' --poly 'aX + X^q' false").fails(2))
        .contains("there is no case");
  }

  @Test
  void longWorkBelowTheBoundAsksFirst() {
    assertThat(
            CLI.line("prove --p 2 --poly 'aX + bX^q + cX^{2q-1} + dX^{2-q}' 'q > 1000'").fails(2))
        .contains("--yes");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '#',
      quoteCharacter = '"',
      textBlock =
          """
          --p 2 'X^4(1 + aX^{q-1} + bX^{3(q-1)})' # a^q*b = a^2 and X^3 + X + b/a^3 has no root in F_q
          --p all 'aX + X^{2q-1}' # q is odd and ((-a)^{(q+1)/2} = -1 or (-a)^{(q+1)/2} = 3)
          --p all 'aX + bX^q' # b^{q+1} != a^{q+1}
          --p all 'X^3(a + X^{3(q-1)})' # p = 3 and a^{q+1} != 1
          --p all '3aX + 3X^q' # p != 3 and a^{q+1} != 1
          --p all '15aX + 15X^q' # p not in {3, 5} and a^{q+1} != 1
          --p 3 'X^2(1 + aX^{q-1})' # false
          """)
  void aConditionIsFoundAsAPaperWouldPrintIt(String arguments, String condition) {
    assertThat(rows(prove(arguments)))
        .singleElement()
        .extracting(Row::condition, Row::verdict)
        .containsExactly(condition, "proved");
  }

  @Test
  void aFoundConditionLeavesItsExceptionsOutAndCountsThem() {
    assertThat(
            CLI.line("prove --p 2 'X^4(1 + aX^{q-1} + bX^{2(q-1)})'").ok().replaceAll("\\s+", " "))
        .contains("Assume that q != 4.", "For q = 4 the condition misses ");
  }

  @Test
  void theAtlasOfOnePrimeIsProvedAndPassesCheck() {
    assertThat(rows(prove("--p 3 " + ATLAS))).hasSize(13).allSatisfy(row -> passesCheck(row, 27));
  }

  @Tag("large")
  @Test
  void soIsTheWholeAtlas() {
    assertThat(rows(prove("--p 2,3,5 " + ATLAS)))
        .hasSize(39)
        .allSatisfy(row -> passesCheck(row, 256));
  }

  /** The fixed prover shares no step with the free one after the reading of exponents. */
  @ParameterizedTest
  @CsvSource({
    "three, 3, F_9",
    "two, 2, F_16",
    "large, 5, F_5",
    "large, 7, F_7",
    "binomial, 5, F_25",
    "quarters, 2, F_4"
  })
  void withItsCoefficientsFixedATheoremAgreesWithTheFixedProver(String key, int p, String field) {
    String parameters = key.equals("binomial") ? "a" : "a, b";
    String arguments =
        Claims.arguments(key)
            .replaceFirst("--p \\w+", "--p %s --for '%s in %s^*'".formatted(p, parameters, field));
    assertThat(rows(prove(arguments)))
        .hasSizeGreaterThan(8)
        .extracting(Row::verdict)
        .containsOnly("proved");
  }

  @Test
  void rowsAreKeptAndExtended(@TempDir Path folder) {
    Cli cli = new Cli(folder.resolve("kept"));
    String shape = " --keep atlas --for 'r in 1..3' 'X^r(1 + aX^{q-1})'";
    cli.line("prove --p 2" + shape).ok();
    assertThat(cli.line("prove --p 2,3" + shape).err()).contains("atlas has 1 of the 2 already");
    assertThat(
            cli.rows("select p, r, condition, verdict, degree from atlas where r = 1 order by p"))
        .containsExactly("2,1,a^{q+1} != 1,proved,1", "3,1,a^{q+1} != 1,proved,1");
    String wrong = "prove --p all --keep wrong --poly 'aX + X^q' 'a != 1'";
    assertThat(cli.line(wrong).code()).isEqualTo(1);
    assertThat(cli.line(wrong))
        .matches(again -> again.code() == 1 && again.err().contains("kept before is not proved"));
    assertThat(cli.rows("select count(*) from wrong where p is null and verdict = 'refuted'"))
        .containsExactly("1");
  }

  @Test
  void theVerdictAndTheTextDoNotDependOnTheThreads() {
    String command = "prove " + Claims.arguments("trinomial");
    assertThat(CLI.line(command + " --threads 1").ok())
        .isEqualTo(CLI.line(command + " --threads 3").ok());
  }

  private static void passesCheck(Row row, int lastQ) {
    assertThat(row.verdict()).isEqualTo("proved");
    assertThat(row.condition()).hasSizeLessThanOrEqualTo(400);
    int p = Integer.parseInt(row.p());
    for (int q = p; q <= lastQ; q *= p) {
      boolean isLeftOut = List.of(row.exceptions().split(" ")).contains("" + q);
      assertThat(
              CLI.run("check", "--q", "" + q, "--poly", row.polynomial(), row.condition()).code())
          .as("%s at q = %s", row, q)
          .isEqualTo(isLeftOut ? 1 : 0);
    }
  }
}
