package ppcat.language.parse;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Supplier;
import ppcat.language.text.Dialect;
import ppcat.language.text.Lexer;
import ppcat.language.text.Token;
import ppcat.language.text.Token.Kind;
import ppcat.language.tree.Builtin;
import ppcat.language.tree.Node;
import ppcat.language.tree.Node.Chain.Link;
import ppcat.language.tree.Nodes;
import ppcat.language.tree.Place;
import ppcat.language.tree.Sort;

/**
 * Recursive descent over the grammar below, loosest binding first. {@link RelationParser}, {@link
 * SetParser}, {@link CallParser}, {@link BinderParser} and {@link TupleParser} read the parts that
 * have many forms.
 *
 * <pre>
 * or       = and {"or" and}           sum     = product {("+" | "-") product}
 * and      = not {"and" not}          product = signed {("*" | "/" | "//" | "mod") signed | power}
 * not      = "not" not | relation     signed  = ("-" | "+") signed | power
 * relation = sum [...]                power   = atom ["^" signed]
 * </pre>
 */
final class Parser {
  /** {@link Echo} may find the same factor, and equal notes are given once. */
  static final String LOST_EXPONENT =
      "%s is read as a factor, and taken mod p; if it is an exponent, its ^ has been lost";

  final TokenCursor tokens;

  final Dialect dialect;
  final RelationParser relations;
  final SetParser sets;
  final TupleParser tuples;
  final CallParser calls;
  final BinderParser binders;
  private final NameParser names;
  final Scope scope;

  /** At this depth "mod" ends the right side of a congruence, and is no remainder. */
  private int congruenceDepth = -1;

  /** Whether an "or" stands at the depth of the list of conditions that is being read. */
  private boolean hasOuterOr;

  private int depthOfList;

  /** Whether a function of one element gives an integer at an integer. See {@link UserFunction}. */
  boolean hasExactCalls;

  /** Whether this is inside the braces of an exponent. */
  private boolean isInBraces;

  Parser(String text, int from, Dialect dialect, Scope scope) {
    this.dialect = dialect;
    this.scope = scope;
    tokens = new TokenCursor(text, Lexer.tokens(text, from, scope.names.lexicon(dialect)));
    relations = new RelationParser(this);
    sets = new SetParser(this);
    calls = new CallParser(this);
    tuples = new TupleParser(this);
    binders = new BinderParser(this);
    names = new NameParser(this);
  }

  /** The whole text as the value of a function, with X for its argument. */
  Node function(String letter) {
    names.takeAsArgument(letter);
    return value();
  }

  /** The whole text as the value of a function, for these arguments. */
  Node writtenOut(List<String> letters, List<Node> arguments) {
    names.bind(letters, arguments);
    return anything();
  }

  /** A parser for the body of a function that is called here. */
  Parser inside(Declaration function, Place call) {
    scope.definitions.countCall(call);
    Parser inner = new Parser(function.text(), function.body(), function.dialect(), scope);
    inner.hasExactCalls = hasExactCalls;
    inner.binders.avoidSlotsOf(binders);
    inner.tokens.returnTo(tokens.depth() + 1);
    return inner;
  }

  /** Whether an equation in X is one between maps. In a function of X it is not. */
  boolean comparesMaps() {
    return dialect == Dialect.CONDITION || (dialect == Dialect.DEFINITION && !names.isOfX());
  }

  /** The whole text as an integer or an element. */
  Node value() {
    return Nodes.requireValue(anything());
  }

  Node anything() {
    return atEnd(or());
  }

  /** The whole text as a condition. */
  Node condition() {
    return Nodes.withoutX(scope.withMapsCompared(Nodes.requireCondition(atEnd(conditions()))));
  }

  /** Here alone a comma may join conditions, as in "A, B, and C". */
  Node conditions() {
    int outerDepth = depthOfList;
    boolean outerHasOr = hasOuterOr;
    depthOfList = tokens.depth();
    hasOuterOr = false;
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
    depthOfList = outerDepth;
    hasOuterOr = outerHasOr;
    return Nodes.chain(choice ? Link.OR : Link.AND, parts);
  }

  Node atEnd(Node node) {
    if (tokens.peek().kind() != Kind.END) {
      throw tokens.expected("an operator or the end");
    }
    return node;
  }

  Node or() {
    return junction("or", Link.OR, () -> junction("and", Link.AND, this::not));
  }

  private Node junction(String word, Link link, Supplier<Node> part) {
    List<Node> parts = new ArrayList<>();
    do {
      parts.add(part.get());
    } while (tokens.accept(word));
    hasOuterOr |= link == Link.OR && parts.size() > 1 && tokens.depth() == depthOfList;
    return Nodes.chain(link, parts);
  }

  private Node not() {
    Place at = tokens.place(tokens.peek());
    return tokens.accept("not")
        ? Nodes.unary(Node.Unary.Kind.NOT, tokens.nested(this::not), at)
        : relations.relation();
  }

  Node sum() {
    List<Node> terms = new ArrayList<>(List.of(product()));
    while (tokens.peek().is("+") || tokens.peek().is("-")) {
      Token sign = tokens.take();
      boolean isDouble =
          tokens.peek().is(sign.is("+") ? "-" : "+")
              && tokens.peek().position() == sign.position() + 1;
      terms.add(sign.is("+") ? product() : Nodes.negation(product(), tokens.place(sign)));
      if (isDouble) {
        scope.note(
            "+- after a value is read as a minus, in %s; for both signs, write both values",
            Nodes.chain(Link.SUM, terms));
      }
    }
    return Nodes.chain(Link.SUM, terms);
  }

  /** Parses a value that stops before "mod". */
  <T> T beforeMod(Supplier<T> value) {
    int outer = congruenceDepth;
    congruenceDepth = tokens.depth();
    T parsed = value.get();
    congruenceDepth = outer;
    return parsed;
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
        factors.add(Nodes.unary(Node.Unary.Kind.RECIPROCAL, signed(), tokens.place(token)));
      } else if (remainder || token.is("//")) {
        tokens.take();
        tokens.deepen();
        factors =
            new ArrayList<>(List.of(integerDivision(Nodes.chain(Link.PRODUCT, factors), token)));
      } else if (startsAtom(token)) {
        factors.add(adjacentFactor(factors.get(factors.size() - 1), afterDivision));
      } else {
        tokens.returnTo(outerDepth);
        return Nodes.chain(Link.PRODUCT, factors);
      }
      afterDivision = token.is("/") || token.is("//") || remainder;
    }
  }

  private Node integerDivision(Node dividend, Token operator) {
    boolean bare = tokens.peek().kind() == Kind.VARIABLE;
    Node divisor = signed();
    Nodes.requireIntegers(List.of(dividend, divisor), operator.typed() + " takes integers");
    if (operator.is("//")) {
      Place at = dividend.place();
      return Builtin.FLOOR.call(Nodes.quotient(dividend, divisor, at), at);
    }
    Node remainder = Nodes.remainder(dividend, divisor, false);
    if (operator.is("mod") && bare && (tokens.peek().is("+") || tokens.peek().is("-"))) {
      scope.note(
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
    if (tokens.isAfterALineBreak()) {
      throw tokens.error("does the product go on from the last line? Write a *, a comma or 'and'");
    }
    Node factor = power();
    Node last = previous instanceof Node.Unary negation ? negation.operand() : previous;
    if (names.isArgument(first.text())
        || (isInBraces && last.isInteger() && before.kind() == Kind.VARIABLE)) {
      // An argument may be an element in the next call, and x^{2^iq} is read as LaTeX reads it.
      return factor;
    }
    if (last instanceof Node.Power && before.kind() != Kind.SYMBOL && factor.isInteger()) {
      throw tokens.error("is this inside the exponent? Add parentheses or a *", first);
    }
    if (factor.isInteger()
        && first.kind() == Kind.VARIABLE
        && before.kind() == Kind.VARIABLE
        && !previous.isInteger()) {
      scope.note(LOST_EXPONENT, factor);
    }
    return factor;
  }

  Node signed() {
    Token sign = tokens.peek();
    if (tokens.accept("-")) {
      return Nodes.negation(tokens.nested(this::signed), tokens.place(sign));
    }
    return tokens.accept("+") ? tokens.nested(this::signed) : power();
  }

  Node power() {
    Node base = atom();
    if (tokens.accept(".is_square")) {
      return Builtin.IS_SQUARE.call(base, base.place());
    }
    if (!tokens.accept("^")) {
      return base;
    }
    boolean outer = isInBraces;
    isInBraces |= tokens.peek().is("{");
    Node exponent = tokens.nested(this::signed);
    isInBraces = outer;
    return PowerReading.of(base, exponent, scope);
  }

  Node atom() {
    Token token = tokens.peek();
    if (token.is("true") || token.is("false")) {
      return Nodes.truth(tokens.take().is("true"), tokens.place(token));
    }
    if (tokens.accept("if")) {
      return choice(token);
    }
    if (token.kind() == Kind.PROPERTY) {
      return scope.meaningOf(tokens.take().text(), tokens.place(token));
    }
    if (dialect.hasNames() && tokens.accept("|")) {
      return tokens.nested(() -> betweenBars(token));
    }
    if (!startsAtom(token)) {
      throw tokens.expected("a number, a name or '('");
    }
    tokens.take();
    return switch (token.kind()) {
      case NUMBER -> number(token);
      case VARIABLE -> names.name(token);
      case GENERATOR -> names.generator(token);
      case FUNCTION -> calls.call(token);
      case BINDER -> tokens.nested(() -> binders.binder(token));
      case CODE ->
          Builtin.CODE.call(
              Nodes.literal(new BigInteger(token.text(), 16), tokens.place(token)),
              tokens.place(token));
      default -> tokens.nested(() -> group(token));
    };
  }

  /** The atom after the _ or ^ of a function, whose bracket is then no part of it. */
  Node subscript() {
    return tokens.peek().kind() == Kind.VARIABLE ? names.letter(tokens.take()) : atom();
  }

  private Node choice(Token start) {
    Node test = tokens.nested(this::or);

    tokens.expect("then");
    Node yes = tokens.nested(this::or);
    tokens.expect("else");
    Node no = tokens.nested(yes.sort() == Sort.BOOLEAN ? this::or : this::sum);
    return Nodes.choice(
        test,
        yes,
        no,
        scope.parameters.usesOnlyIntegers(test) && binders.bindsNoElementOf(test),
        tokens.place(start));
  }

  private Node group(Token opener) {
    Place at = tokens.place(opener);
    if (opener.is("\\bar")) {
      return Builtin.CONJ.call(latexArgument(), at);
    }
    if (opener.is("\\lvert")) {
      return betweenBars(opener);
    }
    if (opener.is("\\frac")) {
      return Nodes.quotient(latexArgument(), latexArgument(), at);
    }
    if (opener.is("\\binom")) {
      return Builtin.BINOM.call(List.of(latexArgument(), latexArgument()), at);
    }
    Node inner = or();
    if (tokens.accept("choose")) {
      inner = Builtin.BINOM.call(List.of(inner, sum()), at);
    }
    // Papers write (r, q − 1) for a greatest common divisor.
    if (opener.is("(") && dialect.hasNames() && inner.isInteger() && tokens.accept(",")) {
      inner = Builtin.GCD.call(List.of(inner, sum()), at);
    }
    tokens.close(opener);
    return inner;
  }

  /** An absolute value, or the size of a field. */
  private Node betweenBars(Token opener) {
    Node value =
        tokens.peek().kind() == Kind.FIELD
            ? sets.sizeOfAField()
            : Builtin.ABS.call(sum(), tokens.place(opener));
    tokens.expect("|");
    return value;
  }

  /** LaTeX takes one digit at a time where there are no braces: \frac12 is a half. */
  private Node latexArgument() {
    return tokens.peek().kind() == Kind.NUMBER ? number(tokens.takeDigit()) : atom();
  }

  static boolean startsAtom(Token token) {
    return switch (token.kind()) {
      case NUMBER, VARIABLE, GENERATOR, FUNCTION, BINDER, CODE -> true;
      case SYMBOL -> token.opens() || token.text().startsWith("\\");
      default -> false;
    };
  }

  private Node number(Token token) {
    return Nodes.literal(decimal(token.text()), tokens.place(token));
  }

  /** Reads by halves, since {@code new BigInteger} is quadratic in the number of digits. */
  private static BigInteger decimal(String digits) {
    if (digits.length() < 1000) {
      return new BigInteger(digits);
    }
    int half = digits.length() / 2;
    BigInteger high = decimal(digits.substring(0, half));
    return high.multiply(BigInteger.TEN.pow(digits.length() - half))
        .add(decimal(digits.substring(half)));
  }
}
