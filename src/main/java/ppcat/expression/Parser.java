package ppcat.expression;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Supplier;
import ppcat.expression.Node.Op;
import ppcat.expression.Node.Sort;
import ppcat.expression.Token.Kind;

/**
 * Recursive descent over the grammar below, loosest binding first. {@link RelationParser}, {@link
 * SetParser} and {@link CallParser} read the parts that have many forms.
 *
 * <pre>
 * or       = and {"or" and}           sum     = product {("+" | "-") product}
 * and      = not {"and" not}          product = signed {("*" | "/" | "//" | "mod") signed | power}
 * not      = "not" not | relation     signed  = ("-" | "+") signed | power
 * relation = sum [...]                power   = atom ["^" signed]
 * </pre>
 */
final class Parser {
  final TokenCursor tokens;
  final NodeFactory nodes;
  final Dialect dialect;
  final RelationParser relations;
  final SetParser sets;
  private final CallParser calls;
  private final Scope scope;

  /** At this depth "mod" ends the right side of a congruence, and is no remainder. */
  private int congruenceDepth = -1;

  private boolean hasOuterOr;
  private String unknown = "";

  Parser(String text, int from, Dialect dialect, Scope scope) {
    this.dialect = dialect;
    this.scope = scope;
    tokens = new TokenCursor(text, Lexer.tokens(text, from, dialect, scope));
    nodes = new NodeFactory(text, scope.remarks());
    relations = new RelationParser(this, scope.remarks());
    sets = new SetParser(this);
    calls = new CallParser(this);
  }

  /** Parses a value in a dialect that has no names of the user's. */
  static Node parse(String text, Dialect dialect) {
    return new Parser(text, 0, dialect, Scope.ofConstants(List.of())).value();
  }

  /** The whole text as an integer or an element. */
  Node value() {
    Node node = anything();
    nodes.valueSort(List.of(node));
    return node;
  }

  Node anything() {
    return atEnd(or());
  }

  /** The whole text as a condition. Here alone a comma may join conditions, as in "A, B, and C". */
  Node condition() {
    List<Node> parts = new ArrayList<>(List.of(or()));
    Set<String> links = new TreeSet<>();
    Token first = tokens.peek();
    while (tokens.accept(",") || tokens.accept(";")) {
      links.add(tokens.accept("or") ? "or" : tokens.accept("and") ? "and" : ",");
      parts.add(or());
    }
    boolean choice = links.contains("or");
    if ((choice && links.size() > 1) || (links.contains(",") && hasOuterOr)) {
      throw tokens.error("does this mean 'and' or 'or'? Write the word, with parentheses", first);
    }
    Node node = parts.size() == 1 ? parts.get(0) : nodes.logic(choice ? Op.OR : Op.AND, parts);
    nodes.requireCondition(atEnd(node));
    return nodes.withoutX(node);
  }

  Node atEnd(Node node) {
    if (tokens.peek().kind() != Kind.END) {
      throw tokens.expected("an operator or the end");
    }
    return node;
  }

  Node or() {
    return junction("or", Op.OR, () -> junction("and", Op.AND, this::not));
  }

  private Node junction(String word, Op op, Supplier<Node> part) {
    List<Node> parts = new ArrayList<>();
    do {
      parts.add(part.get());
    } while (tokens.accept(word));
    hasOuterOr |= op == Op.OR && parts.size() > 1 && tokens.depth() == 0;
    return parts.size() == 1 ? parts.get(0) : nodes.logic(op, parts);
  }

  private Node not() {
    int position = tokens.peek().position();
    return tokens.accept("not")
        ? nodes.not(tokens.nested(this::not), position)
        : relations.relation();
  }

  Node sum() {
    List<Node> terms = new ArrayList<>(List.of(product()));
    while (tokens.peek().is("+") || tokens.peek().is("-")) {
      Token sign = tokens.take();
      terms.add(sign.is("+") ? product() : unary(Op.NEGATION, product(), sign));
    }
    return join(Op.SUM, terms);
  }

  /** Parses a value that stops before "mod". */
  Node beforeMod(Supplier<Node> value) {
    int outer = congruenceDepth;
    congruenceDepth = tokens.depth();
    Node node = value.get();
    congruenceDepth = outer;
    return node;
  }

  Node product() {
    List<Node> factors = new ArrayList<>(List.of(signed()));
    int outerDepth = tokens.depth();
    boolean afterDivision = false;
    while (true) {
      Token token = tokens.peek();
      boolean remainder = token.is("%") || (token.is("mod") && outerDepth != congruenceDepth);
      if (tokens.accept("*")) {
        factors.add(signed());
      } else if (tokens.accept("/")) {
        factors.add(reciprocal(signed(), token));
      } else if (remainder || token.is("//")) {
        tokens.take();
        tokens.deepen();
        factors = new ArrayList<>(List.of(integerDivision(join(Op.PRODUCT, factors), token)));
      } else if (startsAtom(token)) {
        factors.add(adjacentFactor(factors.get(factors.size() - 1), afterDivision));
      } else {
        tokens.returnTo(outerDepth);
        return join(Op.PRODUCT, factors);
      }
      afterDivision = token.is("/") || token.is("//") || remainder;
    }
  }

  private Node integerDivision(Node dividend, Token operator) {
    boolean bare = tokens.peek().kind() == Kind.VARIABLE;
    Node divisor = signed();
    nodes.requireIntegers(List.of(dividend, divisor), operator.typed() + " takes integers");
    if (operator.is("//")) {
      return nodes.floorOfQuotient(dividend, divisor);
    }
    Node remainder = nodes.remainder(dividend, divisor, "");
    if (operator.is("mod") && bare && (tokens.peek().is("+") || tokens.peek().is("-"))) {
      scope
          .remarks()
          .note(
              "mod binds as * does, so the modulus here is %s alone; a sum needs parentheses, as in"
                  + " mod (q+1)",
              divisor);
    }
    return remainder;
  }

  /** A factor with no sign before it. Forms that readers would take in two ways are refused. */
  private Node adjacentFactor(Node previous, boolean afterDivision) {
    Token first = tokens.peek();
    Token before = tokens.peek(-1);
    if (first.kind() == Kind.NUMBER) {
      throw tokens.expected("an operator");
    }
    if (afterDivision) {
      throw tokens.error("is this inside the divisor? Add parentheses or a *");
    }
    Node factor = power();
    Node last = previous.op() == Op.NEGATION ? previous.operand(0) : previous;
    boolean power =
        (last.op() == Op.POWER && last.name().isEmpty()) || last.op() == Op.POLYNOMIAL_POWER;
    if (power && before.kind() != Kind.SYMBOL && factor.sort() == Sort.INTEGER) {
      throw tokens.error("is this inside the exponent? Add parentheses or a *", first);
    }
    return factor;
  }

  Node signed() {
    Token sign = tokens.peek();
    if (tokens.accept("-")) {
      return unary(Op.NEGATION, tokens.nested(this::signed), sign);
    }
    return tokens.accept("+") ? tokens.nested(this::signed) : power();
  }

  Node power() {
    Node base = atom();
    if (tokens.accept(".is_square")) {
      return nodes.call("is_square", List.of(base), base.position());
    }
    if (!tokens.accept("^")) {
      return base;
    }
    boolean ofAMap =
        dialect == Dialect.POLYNOMIAL
            ? base.sort() == Sort.ELEMENT && !calls.isInsideHasRoot()
            : isMap(base);
    return nodes.power(ofAMap ? Op.POLYNOMIAL_POWER : Op.POWER, base, tokens.nested(this::signed));
  }

  /** Whether it is a function of the polynomial's own X. */
  private boolean isMap(Node node) {
    return node.usesX() && dialect != Dialect.CONDITION && !calls.isInsideHasRoot();
  }

  private Node reciprocal(Node divisor, Token operator) {
    if (!isMap(divisor)) {
      return unary(Op.RECIPROCAL, divisor, operator);
    }
    scope
        .remarks()
        .note("dividing by %s is read as its power -1, which is 0 wherever it is 0", divisor);
    Node minusOne = unary(Op.NEGATION, nodes.number(1, operator.position()), operator);
    return nodes.power(Op.POLYNOMIAL_POWER, divisor, minusOne);
  }

  Node atom() {
    Token token = tokens.peek();
    if (token.is("true") || token.is("false")) {
      return nodes.truth(tokens.take());
    }
    if (tokens.accept("if")) {
      return choice(token);
    }
    if (!startsAtom(token)) {
      throw tokens.expected("a number, a name or '('");
    }
    tokens.take();
    return switch (token.kind()) {
      case NUMBER -> nodes.number(token);
      case VARIABLE -> name(token);
      case GENERATOR -> nodes.generator(token);
      case FUNCTION -> calls.call(token);
      default -> tokens.nested(() -> group(token));
    };
  }

  private Node choice(Token start) {
    Node test = tokens.nested(this::or);
    if (isMap(test)) {
      throw test.error("a polynomial cannot choose by X; the test of an if may use its parameters");
    }
    tokens.expect("then");
    Node yes = tokens.nested(this::or);
    tokens.expect("else");
    Node no = tokens.nested(yes.sort() == Sort.BOOLEAN ? this::or : this::sum);
    return nodes.choice(test, yes, no, scope.usesOnlyIntegers(test), start.position());
  }

  private Node name(Token token) {
    if (dialect.hasNames() && token.text().equalsIgnoreCase("X")) {
      if (!unknown.isEmpty() && !unknown.equals(token.text()) && dialect != Dialect.CONDITION) {
        throw tokens.error(
            "this has both X and x; use one for the variable, and no parameter x", token);
      }
      unknown = token.text();
      return nodes.unknown(token);
    }
    if (token.text().length() == 1 && dialect.isVariable(token.text().charAt(0))) {
      return nodes.variable(token.text(), token.position());
    }
    Node node = scope.resolve(token, dialect, nodes);
    if (scope.isFunction(token.text())) {
      return nodes.application(node, calls.argument(token));
    }
    if (token.text().matches("[fh]") && !scope.isDeclared(token.text()) && tokens.peek().is("(")) {
      scope
          .remarks()
          .note(
              "%s(...) is read as a product; a function is defined as in --let '%s(x) = 1 + x^3'",
              node);
    }
    return node;
  }

  private Node group(Token opener) {
    if (opener.is("\\bar")) {
      return nodes.call("conj", List.of(latexArgument()), opener.position());
    }
    if (opener.is("\\frac")) {
      Node numerator = latexArgument();
      Node reciprocal = reciprocal(latexArgument(), opener);
      return nodes.arithmetic(Op.PRODUCT, List.of(numerator, reciprocal), opener.position());
    }
    Node inner = or();
    // Papers write (r, q − 1) for a greatest common divisor.
    if (opener.is("(")
        && dialect.hasNames()
        && inner.sort() == Sort.INTEGER
        && tokens.accept(",")) {
      inner = nodes.call("gcd", List.of(inner, sum()), opener.position());
    }
    tokens.close(opener);
    return inner;
  }

  /** LaTeX takes one digit at a time where there are no braces: \frac12 is a half. */
  private Node latexArgument() {
    return tokens.peek().kind() == Kind.NUMBER ? nodes.number(tokens.takeDigit()) : atom();
  }

  private static boolean startsAtom(Token token) {
    return switch (token.kind()) {
      case NUMBER, VARIABLE, GENERATOR, FUNCTION -> true;
      case SYMBOL -> token.opens() || token.text().startsWith("\\");
      default -> false;
    };
  }

  Node unary(Op op, Node operand, Token operator) {
    return nodes.arithmetic(op, List.of(operand), operator.position());
  }

  private Node join(Op op, List<Node> operands) {
    Node first = operands.get(0);
    return operands.size() == 1 ? first : nodes.arithmetic(op, operands, first.position());
  }
}
