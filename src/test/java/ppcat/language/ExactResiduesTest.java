package ppcat.language;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import ppcat.Cli;
import ppcat.Fixtures;
import ppcat.algebra.NumberTheory;

/** Irreducibility, binomial coefficients and large prime fields, each against a plain count. */
class ExactResiduesTest {
  private final Cli cli = Fixtures.small();

  /**
   * Gauss's count of the monic irreducibles; the last rows have coefficients in a smaller field.
   */
  @ParameterizedTest
  @CsvSource({
    "4, 4, 20, 60",
    "9, 9, 240, 1620",
    "8, 2, 0, 3",
    "4, 2, 2, 0",
    "16, 4, 20, 0",
    "27, 3, 0, 18"
  })
  void irreduciblesAreAsManyAsTheyShouldBe(int size, int coefficients, int cubics, int quartics) {
    String line =
        "search --over GF(%s) --property '%s is irreducible over F_q' --for '%s in F_%s' X";
    assertThat(matches(line.formatted(size, "X^3+aX^2+bX+c", "a, b, c", coefficients)))
        .isEqualTo(cubics);
    assertThat(matches(line.formatted(size, "X^4+aX^3+bX^2+cX+d", "a, b, c, d", coefficients)))
        .isEqualTo(quartics);
  }

  @ParameterizedTest
  @CsvSource({"F_2, 1", "F_8, 1", "F_4, 0"})
  void aPolynomialOverF2IsTestedOverF2(String field, int irreducible) {
    assertThat(
            matches(
                "search --over GF(2^18) --property 'X^1000+X^5+X^4+X^3+1 is irreducible over "
                    + field
                    + "' X"))
        .isEqualTo(irreducible);
  }

  /** Inside floor, the integer is worked out whole. */
  @ParameterizedTest
  @ValueSource(
      strings = {"binom(k, i)", "-binom(k, i)^2 + 4binom(k + 1, i)/11", "k*binom(k - 1, i - 1)/i"})
  void lucasAgreesWithTheWholeInteger(String integer) {
    String line =
        "search --q 2,3,7 --over F_q --for 'k in -20..40' --for 'i in 1..30' --let 'c = 11(%s)'"
            + " --property 'c*g != floor(c)*g or c mod p != floor(c) mod p' X";
    assertThat(cli.line(line.formatted(integer) + " --format csv").ok().lines().skip(1))
        .hasSize(3)
        .allMatch(row -> row.endsWith(",1830,0"));
  }

  @Test
  void aHugeBinomialCoefficientHasItsResidue() {
    assertThat(
            cli.line("search --n 13 --over F_q --list --format csv '\\binom{q-1}{(q-1)/2} X'").ok())
        .endsWith(",2*X\n");
  }

  /** The roots are PARI's znprimroot. */
  @ParameterizedTest
  @CsvSource({"1009, 11", "65537, 3", "110881, 69"})
  void aLargePrimeFieldHasItsLeastPrimitiveRoot(int p, int root) {
    assertThat(matches("search --over GF(%s) --property 'g = %s' X".formatted(p, root))).isOne();
    long coprime =
        IntStream.rangeClosed(1, 30).filter(d -> NumberTheory.gcd(d, p - 1) == 1).count();
    assertThat(matches("search --p %s --over F_p --for 'd in 1..30' (X+2)^d".formatted(p)))
        .isEqualTo(coprime);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "--over GF(1009^2)",
        "--over GF(16777259)",
        "--over GF(1009*1013)",
        "--q 1009",
        "--p 1009 --n 1"
      })
  void noOtherFieldHasALargeP(String field) {
    assertThat(cli.line("search " + field + " X").fails(2)).contains("below 1000");
  }

  private long matches(String line) {
    String out = cli.line(line + " --format csv").ok().strip();
    return Long.parseLong(out.substring(out.lastIndexOf(',') + 1));
  }
}
