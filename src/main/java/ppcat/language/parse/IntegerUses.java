package ppcat.language.parse;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import ppcat.language.tree.Builtin;
import ppcat.language.tree.Node;
import ppcat.language.tree.Rewriter;

/** What some trees do with their integers. Each mask has one bit for each slot. */
final class IntegerUses {
  /** The parameters that occur where only an integer can stand. */
  long asIntegers;

  /** The parameters that occur in an integer that is then taken mod p. */
  long asCoefficients;

  /** The parameters that occur in an equation between integers. */
  long inEquations;

  /** The positive numbers that are taken mod p, in themselves or as a definition's value. */
  final List<BigInteger> coefficients = new ArrayList<>();

  /** The factors p and q of an element, which make it 0. */
  final List<Node> vanishingFactors = new ArrayList<>();

  /** The equations of integers that could have been meant in the field, such as k^2 = −1. */
  final List<Node> doubtfulEquations = new ArrayList<>();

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
    if (parent instanceof Node.Comparison comparison && equation && isDoubtful(comparison)) {
      doubtfulEquations.add(parent);
    }
    for (int i = 0; i < operands.size(); i++) {
      long uses = operands.get(i).isInteger() ? operands.get(i).uses() : 0;
      if (parent.needsInteger(i)) {
        asIntegers |= uses;
      } else if (equation) {
        inEquations |= uses;
      } else if (!staysExact) {
        asCoefficients |= uses;
        if (!(parent instanceof Node.Call call && call.function() == Builtin.MOD)) {
          includeCoefficient(operands.get(i), parent);
        }
      }
    }
  }

  private void includeCoefficient(Node node, Node parent) {
    if (node instanceof Node.Literal literal) {
      coefficients.add(literal.value());
    } else if (node instanceof Node.Named named && node.isInteger()) {
      includeCoefficient(named.value(), parent);
    } else if (node instanceof Node.Constant
        && !node.isLetter("n")
        && parent.isChain(Node.Chain.Link.PRODUCT)) {
      vanishingFactors.add(node);
    }
  }

  /** Divisibility and functions such as gcd are plainly about integers, and so is "k = 1". */
  private static boolean isDoubtful(Node.Comparison equation) {
    List<Node> parts = Rewriter.parts(equation, Node.class);
    return equation.relation().isEquality()
        && equation.operands().stream()
            .noneMatch(side -> side instanceof Node.Remainder || side instanceof Node.Call)
        && parts.stream()
            .anyMatch(
                part ->
                    part instanceof Node.Power
                        || part instanceof Node.Unary
                        || part instanceof Node.Chain);
  }
}
