package ppcat.expression;

import java.util.List;
import java.util.Optional;
import ppcat.expression.parse.Reading;
import ppcat.expression.parse.Scope;
import ppcat.expression.tree.Node;
import ppcat.expression.tree.NodeText;

/** Polynomials that have no free parameter, and may share definitions. Immutable. */
public record FixedPolynomials(List<Node> trees, Reading reading) {
  /** Throws {@link ExpressionException} for a fault in any of the texts. */
  public static FixedPolynomials parse(List<String> texts, List<String> definitions) {
    Scope scope = Scope.ofConstants(definitions);
    List<Node> trees = texts.stream().map(scope::polynomial).toList();
    List<String> lines = trees.stream().map(tree -> "polynomial: " + NodeText.of(tree)).toList();
    return new FixedPolynomials(
        trees, scope.reading(lines, false, Optional.empty(), Optional.empty()));
  }
}
