package ppcat.prove.fixed;

import java.util.List;
import java.util.Optional;
import ppcat.algebra.FieldSpec;
import ppcat.base.Failure;
import ppcat.language.tree.NodeText;
import ppcat.language.tree.TextStyle;

/**
 * Proves the cases of one question, and holds each answer against the ordinary decider. One thread
 * uses it.
 */
final class Prover {
  /** The largest q in which an answer is held against the decider, alone and in a range. */
  static final int CHECKED_ALONE = 1 << 14;

  static final int CHECKED_IN_A_RANGE = 1 << 9;

  final ClosedCases cases;
  private final OrdinaryDecider decider;

  Prover(ProofQuestion question) {
    cases = new ClosedCases(question);
    decider = new OrdinaryDecider(cases);
  }

  /** Proves a case, and checks it for q = p and every q up to the given one. */
  ProvedCase prove(long[] choice, int largestChecked) {
    ClosedCase closed = cases.closed(choice);
    ProvedCase proved =
        ProvedCase.of(closed, n -> decider.permutes(choice, closed, n), cases.question.dropped());
    for (int n = 1; n == 1 || new FieldSpec(cases.field.p(), n).size() <= largestChecked; n++) {
      boolean permutes = decider.permutes(choice, closed, n);
      if (permutes != proved.condition().holds(n) && !proved.unsettled().contains(n)) {
        throw Failure.environment(
            "ppcat's two methods disagree, which is a fault in ppcat; please report it\nFor %s and n = %s, the decider finds that %s %s, against the proof"
                .formatted(
                    cases.describe(choice),
                    n,
                    NodeText.of(closed.polynomial(), TextStyle.PLAIN),
                    permutes ? "permutes" : "does not permute"));
      }
    }
    return proved;
  }

  ProofRow row(long[] choice, ProvedCase proved, boolean withCertificate) {
    Optional<ProvedCase.Part> part = proved.mainPart();
    Formulas formulas = Formulas.inTheLanguage(proved.closed().field());
    return new ProofRow(
        cases.field.p(),
        cases.cells(choice),
        NodeText.of(proved.closed().polynomial(), TextStyle.PLAIN),
        proved.closed().meaning(),
        proved.condition(),
        proved.unsettled(),
        part.map(each -> NodeText.of(formulas.of(each.map(), "X"), TextStyle.PLAIN)).orElse(null),
        part.map(each -> Math.max(0, each.map().degree())).orElse(0),
        part.map(each -> each.analysis().componentDegrees()).orElse(List.of()),
        part.map(ProvedCase.Part::isPower).orElse(null),
        withCertificate ? Certificate.of(proved) : "");
  }
}
