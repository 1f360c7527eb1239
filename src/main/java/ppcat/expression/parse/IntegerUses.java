package ppcat.expression.parse;

import java.util.List;
import ppcat.expression.tree.Node;
import ppcat.expression.tree.Rewriter;

/** What some trees do with their integer parameters. Each mask has one bit for each slot. */
final class IntegerUses {
  /** Those that occur where only an integer can stand. */
  long asIntegers;

  /** Those that occur in an integer that is then taken mod p. */
  long asCoefficients;

  /** Those that occur in an equation between integers. */
  long inEquations;

  IntegerUses(List<Node> trees) {
    trees.forEach(tree -> Rewriter.parts(tree, Node.class).forEach(this::include));
  }

  private void include(Node parent) {
    boolean equation =
        (parent instanceof Node.Comparison comparison && comparison.isOfIntegers())
            || (parent instanceof Node.Membership test && test.isOfIntegers());
    boolean staysExact =
        parent.isInteger() || (parent instanceof Node.SetNode set && set.canHoldIntegers());
    List<Node> operands = parent.operands();
    for (int i = 0; i < operands.size(); i++) {
      long uses = operands.get(i).isInteger() ? operands.get(i).uses() : 0;
      if (parent.needsInteger(i)) {
        asIntegers |= uses;
      } else if (equation) {
        inEquations |= uses;
      } else if (!staysExact) {
        asCoefficients |= uses;
      }
    }
  }
}
