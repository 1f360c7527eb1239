package ppcat.cli.commands;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import ppcat.Cli;
import ppcat.Fixtures;

/** Which field a command takes from --over and from a closing "∈ F[X]", and how it says so. */
class AnyFieldTest {
  private final Cli cli = new Cli(Fixtures.directory().resolve("none"));

  private List<String> rows(String line) {
    return cli.line(line + " --format csv").ok().lines().toList();
  }

  /**
   * The rows are p, n, size, q, cases and permutations, or without the size over the usual field. x
   * + a·Tr(x) permutes unless Tr(a) = −1, so its count shows where the trace goes.
   */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          --q 7 --over F_7 'x^4+3x \\in \\mathbb{F}_7[x]' | F_7 | 7,1,7,7,1,1
          --over GF(256) x^7 | F_256 | 2,8,256,256,1,1
          --over F_2 --for 'a in {1, g}' ax | F_2 | 2,1,2,2,1,1
          --over F_{2^n} --n 3,4 x+aTr(x) | F_{2^n} | 2,3,8,8,7,3 2,4,16,16,15,7
          --over F_{q^3} --q 4 x+aTr(x) | F_{q^3} | 2,2,64,4,63,47
          --over F_{q^n} --q 2,3 --for 'n in 2..3' x+aTr(x) | F_{q^n} | 2,1,4,2,3,1 2,1,8,2,7,3 3,1,9,3,8,5 3,1,27,3,26,17
          --over F_{p^n} --p 2,3 --for 'n in 2..3' x+aTr(x) | F_{p^n} | 2,2,4,4,3,1 2,3,8,8,7,3 3,2,9,9,8,5 3,3,27,27,26,17
          --over F_{2^m} --p 2 --for 'm in 3..4' x^{q-2} | F_{2^m} | 2,3,8,8,1,1 2,4,16,16,1,1
          --over F_p --p 5,7 x^3 | F_p | 5,1,5,5,1,1 7,1,7,7,1,0
          --over F_{2^{mk}} --for 'm in 1..2' --for 'k in 1..2' x^m | F_{2^(m*k)} | 2,1,2,2,1,1 2,2,4,4,2,2 2,4,16,16,1,1
          --over F_{q^3} --let 'q = 4' x+aTr(x) | F_{q^3} | 2,6,64,64,63,47
          --over F_{q^3} --let 'q = 4' 'x+a trace(x)' | F_{q^3} | 2,6,64,64,63,47
          --over F_{q^3} --let 'q = 4' conj(x)-ax | F_{q^3} | 2,6,64,64,63,42
          --q 3 'x^q+ax \\in F_{q^2}[x]' | F_{q^2} | 3,1,3,8,4
          --q 4 'x^q+ax \\in F_{16}[x]' | F_{q^2} | 2,2,4,15,10
          --q 3 'x^q+ax \\in F_q[x]' | F_{q^2} | 3,1,3,8,4
          --q 3 'x^q+ax \\in F_{q^3}[x]' | F_{q^3} | 3,1,27,3,26,13
          --q 2 --let 'n = 3' 'x^3 \\in F_{q^n}[x]' | F_{q^n} | 2,1,8,2,1,1
          --for 'q in {2, 4}' 'x^q+ax \\in F_{q^2}[x]' | F_{q^2} | 2,2,4,4,3,0 2,4,16,16,15,10
          --let 'q = 3' 'x^q+ax \\in F_{q^3}[x]' | F_{q^3} | 3,3,27,27,26,13
          --over F_8 --generator w x+(w^3+w+1)x^2 | F_8 | 2,3,8,8,1,1
          --over F_8 --modulus w^3+w^2+1 x+(w^3+w^2+1)x^2 | F_8 | 2,3,8,8,1,1
          --over F_8 --modulus w^3+w^2+1 x+(w^3+w+1)x^2 | F_8 | 2,3,8,8,1,0
          """)
  void theFieldIsTheOneThatWasStated(String arguments, String field, String rows) {
    Cli.Result result = cli.line("search --format csv " + arguments);
    assertThat(result.ok().lines().skip(1)).containsExactly(rows.split(" "));
    assertThat(result.err().lines()).contains("field: " + field);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          search --q 7 'x^4+3x \\in \\mathbb{F}_7[x]' | Give --over 'F_7' or --over 'F_{q^2}'
          search --q 7 'x^4+3x \\in \\mathbb{Z}_7[x]' | Give --over 'F_7' or --over 'F_{q^2}'
          search --q 7 'x^4+3x \\in \\Fq[x]' | Give --over 'F_q' or --over 'F_{q^2}'
          search --q 3,5 'x^{(q+1)/2}+ax \\in F_q[x]' | which field does X run over?
          search --q 2 --for 'n in 1..2' 'x^q \\in F_{q^n}[x]' | Give --over 'F_{q^n}'
          search --for 'm in 2..3' 'x^{q+1} \\in F_{2^m}[x]' | --over 'F_{q^2}' with a --q
          search --let 'q = 4' x^q+ax | q is the paper's own
          search --q 2 --over F_q 'x^3 \\in F_{q^2}[x]' | F_{q^2}, which does not embed in F_q
          search --q 2 --over F_{q^n} x | --let 'n = 3'
          search --over GF(6) x | F_6 has the size 6, which is no power of a prime
          search --over F_{2^25} x | F_{2^25} is too large
          search --over F_{2^44} x | F_{2^44} is too large
          search --over F_{2^m} --let 'm = 10^9' x | F_{2^m} is too large
          search --q 8 --over F_{p^{n/2}} x | a degree that must be an integer, but it is 3/2
          search --q 3 --over F_{2^5} x | has characteristic 2, but p is 3
          search --q 2 --over F_{q^3} --for 'a in F_{q^2}' ax | does not embed in GF(2^3)
          search --q 2 --over F_q^* x | expected a field
          search --over F_8 --modulus w^4+w+1 wx | the modulus has degree 4
          check --over F_q --n 1 a=b | need --poly
          explain --over F_{q^3} --poly x | explain needs one field
          equivalent --q 2 'x \\in F_8[x]' 'x \\in F_32[x]' | does not embed in F_8
          """)
  void aDoubtfulOrImpossibleFieldIsRefusedWithItsCause(String line, String cause) {
    assertThat(cli.line(line).fails(2)).contains(cause);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          --over F_{2^m} --for 'm in {3, 25}' x | skipping a field: for m = 25, F_{2^m} is too large
          --over F_q --for 'q in 5..6' x | skipping a field: for q = 6, F_q has the size 6
          --q 4,8 --over F_q --for 'a in F_4' ax | (size 8), where F_4, which does not embed
          --q 3 'x^q+ax \\in F_q[x]' | X runs over F_{q^2}, and not over the closing F_q
          --q 3 'x^q+ax \\in F_q[x]' | give --for 'a in F_q^*'
          --q 3 'x \\in K[x]' | is ignored: X runs over F_{q^2}
          --q 16 --let 'q = 4' x^q | the paper's own q does not choose the field
          """)
  void whatIsLeftOutOrDecidedForTheUserGetsANote(String arguments, String note) {
    Cli.Result result = cli.line("search --format csv " + arguments);
    assertThat(result.ok().lines()).hasSize(2);
    assertThat(result.err()).contains(note);
  }

  @Test
  void aSizeMayComeFromAParameterThatLaterRangesUse() {
    assertThat(rows("search --over F_{2^m} --for 'm in 3..9' --for 'i in 2..q-2' x^i+ax"))
        .map(row -> row.substring(row.lastIndexOf(',') + 1))
        .containsExactly("permutations", "0", "10", "0", "196", "0", "684", "1002");
  }

  @Test
  void thePapersOwnLettersGetColumnsOfTheirOwn() {
    assertThat(rows("search --list --over F_{q^n} --for 'q in {2}' --for 'n in 3..4' x^7"))
        .containsExactly("p,n,size,q_,n_,polynomial", "2,4,16,2,4,X^7");
  }

  @Test
  void eachCounterexampleIsACommandThatConfirmsIt() {
    Cli.Result result =
        cli.line(
            "check --over F_{q^3} --for 'q in {2, 4}' --poly 'x + a(Tr(x) + conj(x))^5 + norm(x)'"
                + " --claim if true");
    assertThat(result.code()).isEqualTo(1);
    assertThat(result.out()).contains("X runs over F_{q^3}.");
    assertThat(result.out().lines().filter(line -> line.startsWith("  ppcat explain")))
        .isNotEmpty()
        .allSatisfy(
            line ->
                assertThat(cli.line(line.substring("  ppcat ".length())).ok())
                    .contains("GF(2^3)", "Verdict: not a permutation"));
  }

  @Test
  void equivalenceIsThatOfTheField() {
    assertThat(cli.line("equivalent --over F_8 x gx^3").ok()).contains("over F_8:");
    assertThat(cli.line("equivalent --q 8 x gx^3").code()).isEqualTo(1);
    assertThat(rows("search --q 7 --over F_q --classes x^4+ax")).endsWith("7,1,7,7,6,2,1");
  }

  @Test
  void aTableKeepsTheElementsOfAnotherFieldAsText() {
    Cli.Result result =
        cli.pipe(
            """
            .mode csv
            .search --over F_8 --for 'a in {g^5}' --list --into t ax
            select size, a from t;
            """);
    assertThat(result.ok()).endsWith("size,a\n8,g^5\n");
    assertThat(result.err()).contains("kept as text");
  }
}
