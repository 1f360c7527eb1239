package ppcat.prove.fixed;

import java.io.Serializable;
import java.util.Optional;
import java.util.Set;
import ppcat.algebra.ConwayField;
import ppcat.algebra.Domain;
import ppcat.base.Failure;
import ppcat.language.CaseTexts;
import ppcat.language.ParsedCases;
import ppcat.language.eval.TermCompiler;
import ppcat.language.notation.Elements;
import ppcat.language.tree.ExpressionException;
import ppcat.language.tree.Fraction;
import ppcat.language.tree.Node;
import ppcat.prove.NoValue;
import ppcat.prove.QExponent;
import ppcat.prove.fixed.curve.ProofStep;

/**
 * What prove is asked for one characteristic. It is small, and any machine can set the work up.
 *
 * @param texts the texts, whose field is F_q or the usual F_{q²}
 * @param dropped empty, except in tests of the proof's steps
 */
public record ProofQuestion(CaseTexts texts, int p, Set<ProofStep> dropped)
    implements Serializable {
  /**
   * The question for the texts as they were typed. A field other than F_q and F_{q²} is refused.
   */
  public static ProofQuestion of(CaseTexts typed, int p) {
    String over = typed.context().over();
    Optional<String> closing = typed.closingField();
    if (over == null && closing.isEmpty()) {
      return new ProofQuestion(typed, p, Set.of());
    }
    Node size =
        ParsedCases.of(typed.over(over == null ? closing.get() : over, false)).size().orElseThrow();
    QExponent inQ = sizeInQ(size, p);
    if (over == null && !inQ.is(0, 0, 1)) {
      throw Failure.badInput("which field does X run over? Give --over F_q or --over 'F_{q^2}'");
    } else if (!inQ.is(0, 1) && !inQ.is(0, 0, 1)) {
      throw size.error("prove works over F_q or F_{q^2}, where q = %s^n".formatted(p));
    }
    return new ProofQuestion(
        inQ.is(0, 1) ? typed.over("q", true) : typed.over(null, false), p, Set.of());
  }

  /** A size as a polynomial in q, or 0 if it is none. */
  static QExponent sizeInQ(Node size, int p) {
    if (size.uses() != 0) {
      return QExponent.constant(Fraction.of(0), size);
    }
    try {
      TermCompiler integers = new TermCompiler(new Domain(p, 1, 1), Elements.strictNames());
      return QExponent.of(new ClosedForm(integers, new ConwayField(p, 1), false).apply(size), p);
    } catch (ExpressionException | NoValue other) {
      return QExponent.constant(Fraction.of(0), size);
    }
  }

  boolean isOverFq() {
    return texts.context().isOverFq();
  }
}
