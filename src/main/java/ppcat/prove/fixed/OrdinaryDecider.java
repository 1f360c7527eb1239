package ppcat.prove.fixed;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import ppcat.algebra.ConwayField;
import ppcat.algebra.Domain;
import ppcat.language.ParsedCases;
import ppcat.language.eval.TermCompiler;
import ppcat.language.notation.Notation;
import ppcat.language.tree.Parameter;
import ppcat.search.CaseVerdict;
import ppcat.search.cases.CaseJudge;
import ppcat.search.measure.Measures;

/**
 * Decides a case in one field as search does, with nothing of the reduction. It takes the texts as
 * they were typed, wherever all their elements embed. One thread uses it.
 */
final class OrdinaryDecider {
  private final ClosedCases cases;
  private final Map<Integer, Judge> judges = new HashMap<>();

  private record Judge(CaseJudge judge, TermCompiler compiler, ConwayField field) {}

  OrdinaryDecider(ClosedCases cases) {
    this.cases = cases;
  }

  /** q must be within the tables. */
  boolean permutes(long[] choice, ClosedCase closed, int n) {
    Domain domain = new Domain(cases.field.p(), n, cases.question.isOverFq() ? n : 2 * n);
    ParsedCases typed = cases.parsed;
    if (domain.degree() % closed.field().degree() != 0) {
      return false;
    } else if (domain.degree() % cases.field.degree() != 0) {
      ParsedCases alone =
          new ParsedCases(
              typed.texts(),
              closed.polynomial(),
              List.of(),
              Optional.empty(),
              Optional.empty(),
              Optional.of(closed.property()),
              List.of(),
              typed.size(),
              typed.q(),
              typed.reading());
      return judge(alone, domain).judge.verdict() == CaseVerdict.MATCHES;
    }
    Judge judge = judges.computeIfAbsent(n, absent -> judge(typed, domain));
    for (Parameter each : typed.parameters()) {
      long value = choice[each.slot()];
      if (!each.isInteger()) {
        value = ConwayField.toLog(judge.field.from(cases.field, ConwayField.ofLog(value)));
      }
      judge.compiler.point().set(each.slot(), value);
    }
    return judge.judge.verdict() == CaseVerdict.MATCHES;
  }

  private static Judge judge(ParsedCases parsed, Domain domain) {
    TermCompiler compiler = Measures.compiler(domain, Notation.UNSTATED);
    return new Judge(
        new CaseJudge(parsed, compiler), compiler, new ConwayField(domain.p(), domain.degree()));
  }
}
