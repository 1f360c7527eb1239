package ppcat.expression;

import java.util.ArrayList;
import java.util.List;
import ppcat.expression.Node.Op;

/** Reads the use of a function, with the subscripts that traces, norms and valuations have. */
final class CallParser {
  private static final String BARE_TRACE =
      "which trace is this? Tr_{q^2/q}(x) is x + x^q, and Tr_{q/p}(x) goes from F_q to F_p";

  private final Parser parser;
  private final TokenCursor tokens;
  private final NodeFactory nodes;
  private boolean insideHasRoot;

  CallParser(Parser parser) {
    this.parser = parser;
    tokens = parser.tokens;
    nodes = parser.nodes;
  }

  boolean isInsideHasRoot() {
    return insideHasRoot;
  }

  /** The function's own token has been taken. */
  Node call(Token function) {
    return switch (function.text()) {
      case "Tr" -> betweenFields(Op.TRACE, function);
      case "N" ->
          tokens.peek().opens() ? plain("norm", function) : betweenFields(Op.NORM, function);
      case "v" -> valuation(function);
      case "has_root" -> hasRoot(function);
      default -> plain(function.text(), function);
    };
  }

  private Node plain(String name, Token function) {
    return nodes.call(name, arguments(), function.position());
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

  private Node hasRoot(Token function) {
    if (insideHasRoot) {
      throw tokens.error("has_root cannot be nested", function);
    }
    insideHasRoot = true;
    Node polynomial = argument(function);
    insideHasRoot = false;
    int at = function.position();
    Node subfield = nodes.set(Op.SUBFIELD, "", List.of(nodes.variable("q", at)), at);
    return nodes.setTest(SetTests.HAS_ROOT, polynomial, subfield);
  }

  /** v_3(k). */
  private Node valuation(Token function) {
    tokens.expect("_");
    Node base = parser.atom();
    return nodes.call("valuation", List.of(argument(function), base), function.position());
  }

  /**
   * Tr_{q/2} and Tr_q^{q^2} give the sizes of the two fields, and Tr_1^n their degrees over F_p.
   */
  private Node betweenFields(Op op, Token function) {
    Node top = tokens.accept("^") ? tokens.nested(parser::atom) : null;
    if (!tokens.accept("_")) {
      throw tokens.error(op == Op.TRACE ? BARE_TRACE : "write N(x), or N_{q^2/q}(x)", function);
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
    return nodes.betweenFields(op, "", argument(function), top, bottom, function.position());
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
    return node.op() == Op.POWER || (node.op() == Op.VARIABLE && !node.name().equals("n"));
  }

  private Node sizeOfDegree(Node degree) {
    return nodes.power(Op.POWER, nodes.variable("p", degree.position()), degree);
  }
}
