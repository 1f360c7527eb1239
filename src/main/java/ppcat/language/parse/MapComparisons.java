package ppcat.language.parse;

import java.util.List;
import ppcat.language.tree.Builtin;
import ppcat.language.tree.Node;
import ppcat.language.tree.Relation;
import ppcat.language.tree.Rewriter;
import ppcat.language.tree.Sort;

/** Reads an equation that has a free X as one between functions, which must agree at every X. */
final class MapComparisons extends Rewriter {
  private final Scope scope;

  MapComparisons(Scope scope) {
    this.scope = scope;
  }

  @Override
  protected Node rewrite(Node node) {
    if (!node.usesX()) {
      return node;
    }
    if (!(node instanceof Node.Comparison equation) || equation.left().sort() == Sort.BOOLEAN) {
      return withOperandsRewritten(node);
    }
    // X = 1 is never true of functions, so it was meant in some other way.
    boolean isSlip =
        equation.operands().stream().allMatch(side -> !side.usesX() || isBareX(side))
            && !equation.operands().stream().allMatch(Node::usesX);
    if (isSlip && equation.operands().stream().noneMatch(side -> side.isLetter("f"))) {
      return node;
    }
    PolynomialReading reading = new PolynomialReading(scope);
    Builtin test = equation.relation() == Relation.EQUAL ? Builtin.SAME_MAP : Builtin.OTHER_MAP;
    return test.call(
        List.of(reading.apply(equation.left()), reading.apply(equation.right())), node.place());
  }

  private static boolean isBareX(Node node) {
    return node instanceof Node.Unknown
        || (node instanceof Node.Named named && isBareX(named.value()));
  }
}
