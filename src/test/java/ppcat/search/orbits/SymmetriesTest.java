package ppcat.search.orbits;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.function.Predicate;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import ppcat.algebra.Domain;
import ppcat.algebra.LogField;
import ppcat.language.CaseTexts;
import ppcat.language.ParsedCases;
import ppcat.language.eval.Extensions.Orbits;
import ppcat.language.eval.SetMembers;
import ppcat.language.eval.TermCompiler;
import ppcat.language.tree.Node;
import ppcat.search.CaseVerdict;
import ppcat.search.cases.CaseJudge;
import ppcat.search.cases.FieldCases;

class SymmetriesTest {
  private static final Domain FIELD = new Domain(5, 1, 2);

  @ParameterizedTest
  @EnumSource(SymmetryRule.class)
  void withoutAnyOneRuleSomeCasesGetTheWrongVerdict(SymmetryRule dropped) {
    String property =
        switch (dropped) {
          case TERMS -> "permutes(X^5 + aX)";
          case SIDES -> "a^2 = b";
          case BRANCHES -> "(if a^2 = 1 then 1 else b) = 1";
          case SUBFIELD -> "trace(a) = 0";
          case SUBGROUP -> "a in F_q";
          case LIST -> "a in {1, b}";
          case CONJUGATION -> "fixed_points(aX) = 1";
          case DICKSON -> "D_2(a, b) = 0";
          case OTHER -> "a is primitive";
          case CONSTANT -> "a = g";
        };
    CaseTexts texts =
        new CaseTexts("abX", List.of(), List.of(), List.of(), null).asking(property, List.of());
    assertThat(wrongVerdicts(texts, rule -> true)).isZero();
    assertThat(wrongVerdicts(texts, rule -> rule != dropped)).isPositive();
  }

  /** Here b is bound, and a = g^3 stays as it is. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '#',
      textBlock =
          """
          TERMS # F_{q^2} # permutes(X^5 + bX)
          SIDES # F_{q^2} # b^2 = 1
          SUBFIELD # F_{q^2} # trace(b) = 0
          SUBGROUP # F_q^* # b^3 = b^3
          LIST # F_{q^2} # b in {1, 2}
          CONSTANT # F_{q^2} # b = a
          """)
  void withoutARuleTheOrbitsOfABoundElementGiveAWrongCount(
      SymmetryRule dropped, String set, String body) {
    CaseTexts texts =
        new CaseTexts("aX", List.of(), List.of(), List.of(), null)
            .asking(null, List.of("c = count(b in %s: %s)".formatted(set, body)));
    Node.Binder count = (Node.Binder) ParsedCases.of(texts).shown().get(0).value();
    TermCompiler compiler = new FieldCases(texts, FIELD).compiler();
    compiler.point().set(0, 3);
    long plain = compiler.integers().exact(count).small();
    assertThat(countByOrbits(count, compiler, rule -> true)).isEqualTo(plain);
    assertThat(countByOrbits(count, compiler, rule -> rule != dropped)).isNotEqualTo(plain);
  }

  private static long countByOrbits(
      Node.Binder count, TermCompiler compiler, Predicate<SymmetryRule> heeds) {
    Orbits orbits = BoundOrbits.of(count, compiler, heeds);
    SetMembers set = SetMembers.of(count.set(), false, compiler);
    set.load();
    long sum = 0;
    for (long log = LogField.ZERO; log < orbits.logsBelow(); log++) {
      compiler.point().set(count.variable().slot(), log);
      if (set.contains(log) && compiler.point().satisfies(compiler.compile(count.body()))) {
        sum += orbits.size().applyAsLong(log);
      }
    }
    return sum;
  }

  /** How many cases have another verdict than the first of their orbit, which stands for them. */
  private static int wrongVerdicts(CaseTexts texts, Predicate<SymmetryRule> heeds) {
    ParsedCases cases = ParsedCases.of(texts);
    TermCompiler compiler = new FieldCases(texts, FIELD).compiler();
    Symmetry symmetry = new Symmetries(cases, compiler, false, heeds).find();
    CaseJudge judge = new CaseJudge(cases, compiler);
    int wrong = 0;
    for (long aLog = 0; aLog < FIELD.units(); aLog++) {
      for (long bLog = 0; bLog < FIELD.units(); bLog++) {
        long[] logs = {aLog, bLog};
        compiler.point().set(logs);
        CaseVerdict own = judge.verdict();
        compiler.point().set(symmetry.orbitOf(logs).get(0).logs());
        wrong += judge.verdict() == own ? 0 : 1;
      }
    }
    return wrong;
  }
}
