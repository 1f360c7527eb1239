package ppcat.language.parse;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import ppcat.language.text.Token;
import ppcat.language.tree.Builtin;
import ppcat.language.tree.Node;
import ppcat.language.tree.Nodes;
import ppcat.language.tree.Place;
import ppcat.language.tree.Rewriter;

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
      case "D" -> dickson(function);
      default -> plain(Objects.requireNonNull(Builtin.spelled(function.text())), function);
    };
  }

  private Node plain(Builtin function, Token name) {
    if (function.value() instanceof Builtin.OfAMap) {
      return measure(function, name);
    }
    boolean outer = insideHasRoot;
    if (outer && function == Builtin.HAS_ROOT) {
      throw tokens.error("has_root cannot be nested", name);
    }
    insideHasRoot |= function == Builtin.HAS_ROOT;
    List<Node> arguments = arguments();
    insideHasRoot = outer;
    return function.call(arguments, tokens.place(name));
  }

  /** uniformity(E), or permutes(E, SET). */
  private Node measure(Builtin function, Token name) {
    Token opener = tokens.open();
    Node map = new PolynomialReading(parser.scope).apply(tokens.nested(parser::sum));
    List<Node> arguments = new ArrayList<>(List.of(map));
    if (tokens.accept(",")) {
      arguments.add(function == Builtin.PERMUTES ? tokens.nested(parser.sets::set) : parser.sum());
    }
    tokens.close(opener);
    return function.call(arguments, tokens.place(name));
  }

  List<Node> arguments() {
    Token opener = tokens.open();
    List<Node> arguments = tokens.commaSeparated(() -> tokens.nested(parser::or));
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

  /** D_k(x, a), or D_k(x) for a = 1. */
  private Node dickson(Token function) {
    Place at = tokens.place(function);
    tokens.expect("_");
    List<Node> all = new ArrayList<>(List.of(parser.subscript()));
    all.addAll(arguments());
    if (all.size() == 2) {
      all.add(Nodes.literal(1, at));
    }
    return Builtin.DICKSON.call(all, at);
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
    FieldContext context = parser.scope.context;
    if (isTrace && context.over() != null && tokens.peek().opens()) {
      Place at = tokens.place(function);
      Node below = context.isOverFq() ? Nodes.p(at) : Nodes.q(at);
      return Nodes.conjugates(true, argument(function), parser.scope.fieldSize(at), below, at);
    }
    Node top = tokens.accept("^") ? tokens.nested(parser::atom) : null;
    if (!tokens.accept("_")) {
      throw tokens.error(isTrace ? BARE_TRACE : "write N(x), or N_{q^2/q}(x)", function);
    }
    Node bottom;
    if (top == null && tokens.peek().is("{") && !tokens.peek(tokens.closerOf(0) + 1).is("^")) {
      tokens.take();
      top = tokens.nested(parser.sets::fieldSize);
      if (!tokens.accept("/") && !tokens.accept("|")) {
        throw tokens.error(BARE_TRACE, function);
      }
      bottom = tokens.nested(parser.sets::fieldSize);
      tokens.expect("}");
      if (areDegrees(top, bottom)) {
        top = sizeOfDegree(top);
        bottom = sizeOfDegree(bottom);
      }
    } else {
      boolean isQuotient = tokens.peek().is("{") && tokens.encloses(0, "/");
      bottom = tokens.nested(parser::subscript);
      if (top == null && !tokens.accept("^")) {
        throw tokens.error(BARE_TRACE, function);
      }
      top = top == null ? tokens.nested(parser::subscript) : top;
      // Tr_{n/2}^n has two degrees, but Tr_{q^2/q}^2 names both fields below.
      if (isQuotient && (top instanceof Node.Literal || isASize(bottom.operands().get(0)))) {
        throw top.error("is this a power of the trace? Write that as Tr_{q^2/q}(x)^2");
      } else if (top.isLiteral(1) && !bottom.isLiteral(1)) {
        throw top.error("the larger field goes above, as in Tr_1^n");
      }
      if (!isASize(top) && !isASize(bottom)) {
        top = sizeOfDegree(top);
        bottom = sizeOfDegree(bottom);
      }
    }
    return Nodes.conjugates(isTrace, argument(function), top, bottom, tokens.place(function));
  }

  /** Tr_{n/1} and Tr_{2n/n} cannot be between sizes. */
  private static boolean areDegrees(Node top, Node bottom) {
    boolean hasN =
        Stream.of(top, bottom)
            .flatMap(node -> Rewriter.parts(node, Node.class).stream())
            .anyMatch(node -> node.isLetter("n"));
    return !isASize(top) && !isASize(bottom) && (hasN || bottom.isLiteral(1));
  }

  private static boolean isASize(Node node) {
    return node instanceof Node.Power
        || (node instanceof Node.Named named && isASize(named.value()))
        || node.isLetter("p")
        || node.isLetter("q");
  }

  private static Node sizeOfDegree(Node degree) {
    return Nodes.power(Node.Power.Kind.PARTIAL, Nodes.p(degree.place()), degree);
  }
}
