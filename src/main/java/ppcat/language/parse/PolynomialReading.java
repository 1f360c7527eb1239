package ppcat.language.parse;

import ppcat.language.tree.Builtin;
import ppcat.language.tree.Node;
import ppcat.language.tree.Nodes;
import ppcat.language.tree.Rewriter;

/**
 * Reads a tree as a map of the whole field: a negative power of 0 is 0, and dividing by an
 * expression in X is its power −1. It goes into definitions too, so each means what it would mean
 * written out in that place.
 */
final class PolynomialReading extends Rewriter {
  private final Scope scope;

  /** For the body of a function whose argument is a coefficient, so that its X is no variable. */
  private final PolynomialReading ofACoefficient;

  private final boolean isOfX;

  PolynomialReading(Scope scope) {
    this(scope, true);
  }

  private PolynomialReading(Scope scope, boolean isOfX) {
    this.scope = scope;
    this.isOfX = isOfX;
    ofACoefficient = isOfX ? new PolynomialReading(scope, false) : this;
  }

  @Override
  protected Node rewrite(Node node) {
    if (node instanceof Node.RootTest || Builtin.isMeasure(node)) {
      return node;
    } else if (node instanceof Node.Composition call && !call.inner().usesX()) {
      return Nodes.composition(ofACoefficient.apply(call.outer()), apply(call.inner()));
    } else if (node instanceof Node.Choice choice && isOfX && choice.test().usesX()) {
      throw choice
          .test()
          .error("a polynomial cannot choose by X; the test of an if may use its parameters");
    } else if (node instanceof Node.Power power
        && power.kind() == Node.Power.Kind.PARTIAL
        && !power.isInteger()) {
      return Nodes.power(Node.Power.Kind.TOTAL, apply(power.base()), apply(power.exponent()));
    } else if (node.isUnary(Node.Unary.Kind.RECIPROCAL) && isOfX && node.usesX()) {
      Node divisor = apply(node.operands().get(0));
      scope.note("dividing by %s is read as its power -1, which is 0 wherever it is 0", divisor);
      return Nodes.power(Node.Power.Kind.TOTAL, divisor, Nodes.literal(-1, node.place()));
    }
    return withOperandsRewritten(node);
  }
}
