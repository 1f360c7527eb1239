package ppcat.prove.fixed;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import ppcat.Cli;
import ppcat.algebra.Domain;
import ppcat.algebra.FieldSpec;
import ppcat.base.ExitCode;
import ppcat.base.Failure;
import ppcat.language.ParsedCases;
import ppcat.language.notation.Notation;
import ppcat.language.tree.ExpressionException;
import ppcat.search.CaseVerdict;
import ppcat.search.cases.CaseJudge;
import ppcat.search.measure.Measures;

/** Holds prove against search where a part of the polynomial has a value for only some n. */
class UndefinedValuesTest {
  private static final int SEEDS = Integer.getInteger("ppcat.seeds", 1500);
  private static final int LARGEST_Q = 27;

  /** C stands for a constant, E for an exponent, and F for an expression in X. */
  private static final List<String> CONSTANTS =
      List.of(
          ("0;1;-1;p;2;q;1/p;1/2;q/p;q-p^2;Z(p^2);Z(p^2)^{p+1};Z(p)-Z(p);Tr_{p^2/p}(C);N_{p^2/p}(C);"
               + "Tr_{p^3/p}(1);(C)^{E};(C)/(C);(C)(C);(C)+(C);0^{E};trace(C)")
              .split(";"));

  private static final List<String> EXPONENTS =
      List.of(
          "0;1;2;-1;q;-q;q-1;q-2;q-p^2;p^2-q;-(q-p^2)^2;1-q;p^{n(n-2)/(n-2)};(q-p^2)/((q-p^2)/90)"
              .split(";"));

  private static final List<String> EXPRESSIONS =
      List.of(
          ("X;X;X;X^q;X+(C);(C)(F);(F)+(F);(F)^{E};(F)/(C);(F)/(F);0(F);(C)+0(F);Tr_{p^2/p}(F);"
                  + "trace(F);abs_trace(F);D_{E}(F, C);(X^p-X)^{q-1};\\sum_{i=0}^{1} (i(F))")
              .split(";"));

  @TempDir Path directory;

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      value = {
        "--p 2 'X + 0^{-(q-32768)^2}' | n = 15",
        "--p 2 'X + 0^{32768-q}' | n <= 15",
        "--p 2 'X + Z(4) + 0^{4096-q}' | n in {2, 4, 6, 8, 10, 12}",
        "--p 2 --let 'h(X) = 0X + 1' 'X + h(X + 0^{8-q})' | n <= 3",
        "--p 131 'X + Tr_{p^2/p}(1)' | true",
        "--p 131 'N_{p^2/p}(2) X' | true",
        "--p 131 --for 'a in F_p' --given 'Tr_{p^2/p}(a) = 2' aX | true",
        "--p 3 'X + Tr_{4/2}(1)' | false",
        "--p 2 --for 'a in F_2' --given 'a = 0' 'X + aX^2/2' | false"
      })
  void theConditionIsRight(String arguments, String condition) {
    assertThat(prove("--format csv " + arguments).ok())
        .containsPattern(",\"?" + Pattern.quote(condition) + "\"?,");
  }

  @Test
  void theProofSetsAsideTheFieldsWhereThePolynomialHasAValue() {
    assertThat(prove("--p 2 'X + 0^{-(q-32768)^2}'").ok())
        .contains("Suppose that n = 15.", "1. For n = 15 a computer decided");
  }

  @Test
  void aPowerOfZeroIsPrintedAsItsValue() {
    assertThat(prove("--p 3 'X + (0X)^{-1} + 3X/(3 + 0X)'").ok()).contains("f(X) = X.");
  }

  /**
   * Each polynomial here changes its value in a field too large for the check against the decider.
   */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      value = {
        "--p 131 'X + Tr_{p^3/p}(1)' | at most 2^20 elements",
        "--p 131 --for 'k in 1..2' 'X + Tr_{p^k/p}(1)' | may not depend on a parameter",
        "--p 131 'X + 0 Tr_{p/p}(X)' | the only trace and norm",
        "--p 131 'X^{p^{n(n-3)/(n-3)}}' | must be a polynomial in q",
        "--p 2 'X + 0(q-32768)^{-1}' | must be a polynomial in q",
        "--p 2 'X + 0 D_{32768-q}(X, 1)' | this degree must be a number",
        "--p 2 'X^{(q-32768)/((q-32768)/1073774592)}' | must be a polynomial in q",
        "--p 2 'X + (1/2)^{32768-q}' | this coefficient depends on n"
      })
  void whatCannotBeKnownIsRefused(String arguments, String reason) {
    assertThat(prove(arguments).fails(2)).contains(reason);
  }

  @Test
  void everyTheoremHoldsOfThePolynomialAsItWasTyped() {
    int permuting = 0;
    for (long seed = 0; seed < SEEDS; seed++) {
      Random random = new Random(seed * 7919 + 1);
      random.nextInt();
      String typed = expand(random.nextBoolean() ? "X+(F)" : "X+(C)", random, 4);
      String property = random.nextBoolean() ? "permutes(%s)".formatted(typed) : null;
      RandomFamily family =
          new RandomFamily(
              2 + random.nextInt(2),
              property == null ? typed : "X",
              random.nextBoolean(),
              property);
      try {
        ProvedCase proved = new Prover(family.question(Set.of())).prove(new long[0], 1);
        for (int n = 1; new FieldSpec(family.p(), n).size() <= LARGEST_Q; n++) {
          boolean holds = proved.condition().holds(n);
          CaseVerdict verdict = search(family, n);
          // Only as it is typed does a polynomial need a field of degree 2 or 3 that drops out.
          if (verdict == CaseVerdict.MATCHES || !typed.matches(".*(Z\\(|_\\{)p\\^[23].*")) {
            assertThat(verdict == CaseVerdict.MATCHES).as("%s, n = %s", family, n).isEqualTo(holds);
          }
          permuting += holds ? 1 : 0;
        }
      } catch (ExpressionException refused) {
        continue;
      } catch (Failure failure) {
        assertThat(failure.exitCode()).as("%s: %s", family, failure).isEqualTo(ExitCode.BAD_INPUT);
      }
    }
    assertThat(permuting).isGreaterThan(SEEDS);
  }

  private Cli.Result prove(String arguments) {
    return new Cli(directory.resolve("none")).line("prove --over F_q " + arguments);
  }

  private static CaseVerdict search(RandomFamily family, int n) {
    Domain domain = new Domain(family.p(), n, family.isOverFq() ? n : 2 * n);
    return new CaseJudge(
            ParsedCases.of(family.question(Set.of()).texts()),
            Measures.compiler(domain, Notation.UNSTATED))
        .verdict();
  }

  /** Replaces each C, E and F at random, and at depth 0 by one of the first two choices. */
  private static String expand(String form, Random random, int depth) {
    StringBuilder text = new StringBuilder();
    for (char letter : form.toCharArray()) {
      int kind = "CEF".indexOf(letter);
      if (kind < 0) {
        text.append(letter);
      } else {
        List<String> choices = List.of(CONSTANTS, EXPONENTS, EXPRESSIONS).get(kind);
        text.append(
            expand(choices.get(random.nextInt(depth > 0 ? choices.size() : 2)), random, depth - 1));
      }
    }
    return text.toString();
  }
}
