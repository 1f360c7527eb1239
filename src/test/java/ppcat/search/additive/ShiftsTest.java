package ppcat.search.additive;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.function.Predicate;
import java.util.stream.LongStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import ppcat.algebra.Domain;
import ppcat.algebra.LogField;
import ppcat.language.CaseTexts;
import ppcat.language.ParsedCases;
import ppcat.language.eval.TermCompiler;
import ppcat.search.CaseVerdict;
import ppcat.search.cases.CaseJudge;
import ppcat.search.cases.FieldCases;
import ppcat.search.cases.ParameterWalk;

class ShiftsTest {
  private static final Domain FIELD = new Domain(5, 1, 2);
  private static final String ANY_D = "d in F_{q^2}";

  @ParameterizedTest
  @EnumSource(ShiftRule.class)
  void withoutAnyOneRuleSomeCasesGetTheWrongVerdict(ShiftRule dropped) {
    CaseTexts texts =
        switch (dropped) {
          case COFACTORS -> asking("permutes(dX)", ANY_D);
          case FACTOR -> asking("db = 1", ANY_D, "b in F_q^*");
          case POWER -> asking("d^2 = 1", ANY_D);
          case POLE -> asking("d^{-19} - d^5 = 0", ANY_D);
          case TRACE -> asking("Tr_{q/q}(d) - d = 0", ANY_D);
          case SET -> asking("d + b = 0", ANY_D, "b in F_q");
          case OWN_X -> asking("permutes(X + d, F_q)", ANY_D);
          case OTHER -> asking("d is primitive", ANY_D);
        };
    assertThat(wrongCounts(texts, rule -> true)).isZero();
    assertThat(wrongCounts(texts, rule -> rule != dropped)).isPositive();
  }

  /** The field has 3^6 elements, with q = 27. */
  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      textBlock =
          """
          (X^q - X + d)^5 + X;                        27;  27
          (trace(gX) + d)^5 + gX^3 - X;               27;  27
          (X^9 - X + d)^5 + (X^9 - X - d)^7 + X;      9;   1
          (X^9 - X + d)^5 + (X^9 - X + d + 1)^7 + X;  9;   81
          (Tr_{q^2/3}(X) + d)^5 + X;                  243; 3
          (sum(i in 0..2: X^{9^i}) + d)^5 + X;        81;  9
          ((X - d)^3 - X)^5*(X^3 - X - d^3 + 1) + X;  3;   243
          (X^q - X + d)^5 + X^2;                      1;   1
          """)
  void findsTheKernelAndTheSteps(String polynomial, long kernelSize, long steps) {
    CaseTexts texts = new CaseTexts(polynomial, List.of(ANY_D), List.of(), List.of(), null);
    ParsedCases cases = ParsedCases.of(texts);
    TermCompiler compiler = new FieldCases(texts, new Domain(3, 3, 6)).compiler();
    Kernel kernel = new Kernel(cases.polynomial(), compiler);
    assertThat(kernel.load(729)).isEqualTo(kernelSize > 1);
    assertThat(kernel.cosets()).isEqualTo(729 / kernelSize);
    assertThat(new Translates(cases, 0, compiler).steps().size()).isEqualTo(steps);
  }

  private static CaseTexts asking(String property, String... ranges) {
    return new CaseTexts("X", List.of(ranges), List.of(), List.of(), null)
        .asking(property, List.of());
  }

  /** How many pairs of values of d lie in one coset of the steps, and have different counts. */
  private static long wrongCounts(CaseTexts texts, Predicate<ShiftRule> heeds) {
    ParsedCases cases = ParsedCases.of(texts);
    TermCompiler compiler = new FieldCases(texts, FIELD).compiler();
    Subspace steps = new Translates(cases, 0, compiler, heeds).steps();
    CaseJudge judge = new CaseJudge(cases, compiler);
    ParameterWalk later =
        new ParameterWalk(cases.parameters().subList(1, cases.parameters().size()), compiler);
    long[] logs = LongStream.range(LogField.ZERO, FIELD.units()).toArray();
    int[] matches = new int[logs.length];
    long wrong = 0;
    for (int i = 0; i < logs.length; i++) {
      int place = i;
      compiler.point().set(0, logs[i]);
      later.forEach(() -> matches[place] += judge.verdict() == CaseVerdict.MATCHES ? 1 : 0);
      for (int j = 0; j < i; j++) {
        wrong +=
            steps.cosetOf(logs[i]) == steps.cosetOf(logs[j]) && matches[i] != matches[j] ? 1 : 0;
      }
    }
    return wrong;
  }
}
