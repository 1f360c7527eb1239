package ppcat.expression.parse;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import ppcat.expression.text.Token;
import ppcat.expression.tree.Builtin;
import ppcat.expression.tree.Node;
import ppcat.expression.tree.NodeText;
import ppcat.expression.tree.Nodes;
import ppcat.expression.tree.Place;

/** Reads the use of a function, with the subscripts that traces, norms and valuations have. */
final class CallParser {
  private static final String BARE_TRACE =
      "which trace is this? Tr_{q^2/q}(x) is x + x^q, and Tr_{q/p}(x) goes from F_q to F_p";

  private final Parser parser;
  private final TokenCursor tokens;

  private boolean insideHasRoot;

  CallParser(Parser parser) {
    this.parser = parser;
    tokens = parser.tokens;
  }

  /** The function's own token has been taken. */
  Node call(Token function) {
    return switch (function.text()) {
      case "Tr" -> betweenFields(true, function);
      case "N" ->
          tokens.peek().opens() ? plain(Builtin.NORM, function) : betweenFields(false, function);
      case "v" -> valuation(function);
      default -> plain(Objects.requireNonNull(Builtin.spelled(function.text())), function);
    };
  }

  private Node plain(Builtin function, Token name) {
    boolean outer = insideHasRoot;
    if (outer && function == Builtin.HAS_ROOT) {
      throw tokens.error("has_root cannot be nested", name);
    }
    insideHasRoot |= function == Builtin.HAS_ROOT;
    List<Node> arguments = arguments();
    insideHasRoot = outer;
    return function.call(arguments, tokens.place(name));
  }

  private List<Node> arguments() {
    Token opener = tokens.peek();
    if (!opener.opens()) {
      throw tokens.expected("'('");
    }
    tokens.take();
    List<Node> arguments = new ArrayList<>();
    do {
      arguments.add(tokens.nested(parser::or));
    } while (tokens.accept(","));
    tokens.close(opener);
    return arguments;
  }

  Node argument(Token function) {
    List<Node> arguments = arguments();
    if (arguments.size() > 1) {
      throw tokens.error("too many arguments for " + function.text(), function);
    }
    return arguments.get(0);
  }

  /** v_3(k). */
  private Node valuation(Token function) {
    tokens.expect("_");
    Node base = parser.atom();
    return Builtin.VALUATION.call(List.of(argument(function), base), tokens.place(function));
  }

  /**
   * Tr_{q/2} and Tr_q^{q^2} give the sizes of the two fields, and Tr_1^n their degrees over F_p.
   */
  private Node betweenFields(boolean isTrace, Token function) {
    Setting setting = parser.scope.setting();
    if (isTrace && setting.over() != null && tokens.peek().opens()) {
      Place at = tokens.place(function);
      Node below = setting.isOverFq() ? Nodes.p(at) : Nodes.q(at);
      return Nodes.conjugates(true, argument(function), parser.scope.fieldSize(at), below, at);
    }
    Node top = tokens.accept("^") ? tokens.nested(parser::atom) : null;
    if (!tokens.accept("_")) {
      throw tokens.error(isTrace ? BARE_TRACE : "write N(x), or N_{q^2/q}(x)", function);
    }
    Node bottom;
    if (top == null && tokens.peek().is("{") && !isFollowedByASuperscript()) {
      tokens.take();
      top = tokens.nested(parser.sets::fieldSize);
      if (!tokens.accept("/") && !tokens.accept("|")) {
        throw tokens.error(BARE_TRACE, function);
      }
      bottom = tokens.nested(parser.sets::fieldSize);
      tokens.expect("}");
    } else {
      bottom = tokens.nested(parser::atom);
      if (top == null && !tokens.accept("^")) {
        throw tokens.error(BARE_TRACE, function);
      }
      top = top == null ? tokens.nested(parser::atom) : top;
      if (!isASize(top) && !isASize(bottom)) {
        top = sizeOfDegree(top);
        bottom = sizeOfDegree(bottom);
      }
    }
    return Nodes.conjugates(isTrace, argument(function), top, bottom, tokens.place(function));
  }

  /** Whether a ^ comes after the braces that open here. */
  private boolean isFollowedByASuperscript() {
    int ahead = 0;
    for (int open = 1; open > 0 && tokens.peek(++ahead).kind() != Token.Kind.END; ) {
      open += tokens.peek(ahead).is("{") ? 1 : tokens.peek(ahead).is("}") ? -1 : 0;
    }
    return tokens.peek(ahead + 1).is("^");
  }

  private static boolean isASize(Node node) {
    return node instanceof Node.Power || NodeText.of(node).matches("[pq]");
  }

  private static Node sizeOfDegree(Node degree) {
    return Nodes.power(Node.Power.Kind.PARTIAL, Nodes.p(degree.place()), degree);
  }
}
