package ppcat.expression;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;
import ppcat.expression.Node.Op;
import ppcat.expression.Node.Sort;
import ppcat.expression.Token.Kind;
import ppcat.support.Texts;

/**
 * Recursive descent over the grammar below, loosest binding first.
 *
 * <pre>
 * or      = and {"or" and}            sum     = product {("+" | "-") product}
 * and     = not {"and" not}           product = signed {("*" | "/" | "%") signed | power}
 * not     = "not" not | compare       signed  = ("-" | "+") signed | power
 * compare = sum [relation sum]        power   = atom ["^" signed]
 * </pre>
 */
final class Parser {
  private static final Set<String> RELATIONS = Set.of("=", "!=", "<", "<=", ">", ">=");
  private static final Map<String, String> BRACKETS = Map.of("(", ")", "{", "}", "[", "]");

  private final String text;
  private final List<Token> tokens;
  private final NodeFactory nodes;
  private int next;
  private int depth;
  private boolean insideHasRoot;

  private Parser(String text, Dialect dialect) {
    this.text = text;
    tokens = new ArrayList<>(Lexer.tokens(text, dialect));
    nodes = new NodeFactory(text);
  }

  /** Parses a condition in the dialect of conditions, and a value in the others. */
  static Node parse(String text, Dialect dialect) {
    Parser parser = new Parser(text, dialect);
    Node node = parser.or();
    if (parser.peek().kind() != Kind.END) {
      throw parser.expected("an operator or the end");
    }
    if (dialect == Dialect.CONDITION) {
      parser.nodes.requireCondition(node);
    } else {
      parser.nodes.valueSort(List.of(node));
    }
    return node;
  }

  private Node or() {
    return junction("or", Op.OR, () -> junction("and", Op.AND, this::not));
  }

  private Node junction(String word, Op op, Supplier<Node> part) {
    List<Node> parts = new ArrayList<>();
    do {
      parts.add(part.get());
    } while (accept(word));
    return parts.size() == 1 ? parts.get(0) : nodes.logic(op, parts, parts.get(0).position());
  }

  private Node not() {
    int position = peek().position();
    if (accept("not")) {
      return nodes.logic(Op.NOT, List.of(nested(this::not)), position);
    }
    Node left = sum();
    if (peek().kind() != Kind.SYMBOL || !RELATIONS.contains(peek().text())) {
      return left;
    }
    Node comparison = nodes.comparison(take(), left, sum());
    if (peek().kind() == Kind.SYMBOL && RELATIONS.contains(peek().text())) {
      throw error("comparisons do not chain; join them with 'and'");
    }
    return comparison;
  }

  private Node sum() {
    List<Node> terms = new ArrayList<>(List.of(product()));
    while (peek().is("+") || peek().is("-")) {
      Token sign = take();
      terms.add(sign.is("+") ? product() : unary(Op.NEGATION, product(), sign));
    }
    return join(Op.SUM, terms);
  }

  private Node product() {
    List<Node> factors = new ArrayList<>(List.of(signed()));
    int outerDepth = depth;
    boolean afterDivision = false;
    while (true) {
      Token token = peek();
      if (accept("*")) {
        factors.add(signed());
      } else if (accept("/")) {
        factors.add(unary(Op.RECIPROCAL, signed(), token));
      } else if (accept("%")) {
        deepen();
        factors =
            new ArrayList<>(List.of(nodes.remainder(token, join(Op.PRODUCT, factors), signed())));
      } else if (startsAtom(token)) {
        factors.add(adjacentFactor(factors.get(factors.size() - 1), afterDivision));
      } else {
        depth = outerDepth;
        return join(Op.PRODUCT, factors);
      }
      afterDivision = token.is("/") || token.is("%");
    }
  }

  /** A factor with no sign before it. Forms that readers would take in two ways are refused. */
  private Node adjacentFactor(Node previous, boolean afterDivision) {
    Token first = peek();
    Token before = tokens.get(next - 1);
    if (first.kind() == Kind.NUMBER) {
      throw expected("an operator");
    }
    if (afterDivision) {
      throw error("is this inside the divisor? Add parentheses or a *");
    }
    Node factor = power();
    Node last = previous.op() == Op.NEGATION ? previous.operand(0) : previous;
    if (last.op() == Op.POWER && before.kind() != Kind.SYMBOL && factor.sort() == Sort.INTEGER) {
      throw new ExpressionException(
          "is this inside the exponent? Add parentheses or a *", text, first.position());
    }
    return factor;
  }

  private Node signed() {
    Token sign = peek();
    if (accept("-")) {
      return unary(Op.NEGATION, nested(this::signed), sign);
    }
    return accept("+") ? nested(this::signed) : power();
  }

  private Node power() {
    Node base = atom();
    return accept("^") ? nodes.power(base, nested(this::signed)) : base;
  }

  private Node atom() {
    Token token = peek();
    if (token.is("true") || token.is("false")) {
      return nodes.truth(take());
    }
    if (accept("if")) {
      Node test = nested(this::or);
      expect("then");
      Node yes = nested(this::or);
      expect("else");
      Node no = nested(yes.sort() == Sort.BOOLEAN ? this::or : this::sum);
      return nodes.choice(test, yes, no, token.position());
    }
    if (!startsAtom(token)) {
      throw expected("a number, a name or '('");
    }
    if (token.kind() == Kind.VARIABLE && token.text().equals("X") && !insideHasRoot) {
      throw error("X has a meaning only inside has_root(...)");
    }
    take();
    return switch (token.kind()) {
      case NUMBER -> nodes.number(token);
      case VARIABLE -> nodes.variable(token);
      case GENERATOR -> nodes.generator(token);
      case FUNCTION -> call(token);
      default -> nested(() -> group(token));
    };
  }

  private Node group(Token opener) {
    if (opener.is("\\bar")) {
      return nodes.call("conj", List.of(latexArgument()), opener.position());
    }
    if (opener.is("\\frac")) {
      Node numerator = latexArgument();
      Node reciprocal = unary(Op.RECIPROCAL, latexArgument(), opener);
      return nodes.arithmetic(Op.PRODUCT, List.of(numerator, reciprocal), opener.position());
    }
    Node inner = or();
    expect(BRACKETS.getOrDefault(opener.text(), ")"));
    return inner;
  }

  /** LaTeX takes one digit at a time where there are no braces: \frac12 is a half. */
  private Node latexArgument() {
    Token token = peek();
    if (token.kind() == Kind.NUMBER && token.text().length() > 1) {
      tokens.set(next, new Token(Kind.NUMBER, token.text().substring(1), token.position() + 1));
      return nodes.number(new Token(Kind.NUMBER, token.text().substring(0, 1), token.position()));
    }
    return atom();
  }

  private Node call(Token function) {
    boolean binds = function.text().equals("has_root");
    if (binds && insideHasRoot) {
      throw new ExpressionException("has_root cannot be nested", text, function.position());
    }
    insideHasRoot |= binds;
    expect("(");
    List<Node> arguments = new ArrayList<>();
    do {
      arguments.add(nested(this::or));
    } while (accept(","));
    expect(")");
    insideHasRoot &= !binds;
    return nodes.call(function.text(), arguments, function.position());
  }

  private static boolean startsAtom(Token token) {
    return token.kind() == Kind.SYMBOL
        ? BRACKETS.containsKey(token.text()) || token.text().startsWith("\\")
        : token.kind() != Kind.END;
  }

  private Node unary(Op op, Node operand, Token operator) {
    return nodes.arithmetic(op, List.of(operand), operator.position());
  }

  private Node join(Op op, List<Node> operands) {
    Node first = operands.get(0);
    return operands.size() == 1 ? first : nodes.arithmetic(op, operands, first.position());
  }

  private Node nested(Supplier<Node> inner) {
    deepen();
    Node node = inner.get();
    depth--;
    return node;
  }

  private void deepen() {
    if (++depth > Texts.DEEPEST_NESTING) {
      throw error("this is nested more than " + Texts.DEEPEST_NESTING + " deep");
    }
  }

  private Token peek() {
    return tokens.get(next);
  }

  private Token take() {
    return tokens.get(next++);
  }

  private boolean accept(String symbol) {
    boolean found = peek().is(symbol);
    next += found ? 1 : 0;
    return found;
  }

  private void expect(String symbol) {
    if (!accept(symbol)) {
      throw expected("'" + symbol + "'");
    }
  }

  private ExpressionException expected(String what) {
    String found =
        peek().kind() == Kind.END ? "the end" : "'" + Texts.excerpt(peek().typed()) + "'";
    return error("expected " + what + ", but found " + found);
  }

  private ExpressionException error(String reason) {
    return new ExpressionException(reason, text, peek().position());
  }
}
