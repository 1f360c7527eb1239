package ppcat.language.parse;

import java.util.List;
import ppcat.language.text.Token;
import ppcat.language.tree.ExpressionException;
import ppcat.language.tree.Node;
import ppcat.language.tree.Nodes;
import ppcat.language.tree.Place;

/**
 * A function from --let. A call means its body, written out for the arguments: the body is parsed
 * again with them, so they may be integers or elements, and the value may be a condition too.
 *
 * <p>A function of one element is also kept as a tree in X, and a call of it is a composition. Its
 * value is then an element even at an integer, unless the text around it needs an integer.
 *
 * @param shown its body, for the echo
 */
record UserFunction(Declaration declaration, Node shown, boolean isInX) {
  /**
   * Parses a function, so that a fault shows whether or not it is called. One that uses the
   * polynomial is no tree in X, since its argument could not be told from the X of f.
   */
  static UserFunction of(Declaration declaration, Scope scope, boolean usesThePolynomial) {
    List<String> letters = declaration.arguments();
    if (letters.size() == 1 && !usesThePolynomial) {
      try {
        return new UserFunction(
            declaration, scope.read(declaration, parser -> parser.function(letters.get(0))), true);
      } catch (ExpressionException notOfAnElement) {
        // The general reading follows.
      }
    }
    // An integer may stand wherever an element may.
    Place at = new Place(declaration.text(), declaration.position());
    List<Node> integers = letters.stream().map(letter -> Nodes.fieldSize(letter, at)).toList();
    return new UserFunction(
        declaration,
        scope.read(declaration, parser -> parser.writtenOut(letters, integers)),
        false);
  }

  /** The function's heading in the echo, such as "h(X)" or "D(a, b)". */
  String heading() {
    return declaration.name()
        + "("
        + (isInX ? "X" : String.join(", ", declaration.arguments()))
        + ")";
  }

  /** Reads the arguments that follow its name. */
  Node call(Parser caller, Token name) {
    List<Node> arguments = caller.calls.arguments();
    Place at = caller.tokens.place(name);
    if (arguments.size() != declaration.arguments().size()) {
      throw at.error(
          "too %s arguments for %s"
              .formatted(
                  arguments.size() > declaration.arguments().size() ? "many" : "few", name.text()));
    }
    arguments.forEach(Nodes::requireValue);
    if (isInX && !(caller.hasExactCalls && arguments.get(0).isInteger())) {
      return Nodes.named(name.text(), arguments, Nodes.composition(shown, arguments.get(0)), at);
    }
    return Nodes.applied(
        name.text(),
        arguments,
        caller.inside(declaration, at).writtenOut(declaration.arguments(), arguments),
        at);
  }
}
