package ppcat.language.parse;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import ppcat.language.text.Phrase;
import ppcat.language.text.Token;
import ppcat.language.text.Token.Kind;
import ppcat.language.tree.Node;
import ppcat.language.tree.Node.Chain.Link;
import ppcat.language.tree.Nodes;
import ppcat.language.tree.Relation;
import ppcat.language.tree.Sort;

/**
 * Reads a value and whatever is then said of it: a comparison, a congruence, divisibility, parity
 * or membership. The tests of integers all become comparisons of remainders.
 */
final class RelationParser {
  private final Parser parser;
  private final TokenCursor tokens;

  RelationParser(Parser parser) {
    this.parser = parser;
    tokens = parser.tokens;
  }

  Node relation() {
    if (startsNames(0)) {
      return aboutEachName();
    }
    Optional<Node> ofTuples = parser.dialect.hasNames() ? parser.tuples.test() : Optional.empty();
    if (ofTuples.isPresent()) {
      return ofTuples.get();
    }
    Node left = parser.sum();
    Token relation = tokens.peek();
    if (relation.phrase() != null) {
      tokens.take();
      return new PhraseParser(parser, left, relation.phrase()).test();
    }
    if (isComparison(relation)) {
      Node comparison = comparison(left, tokens.take(), false);
      Phrase phrase = tokens.peek().phrase();
      if (phrase == null
          || !(comparison instanceof Node.Comparison bound)
          || bound.relation().isEquality()
          || isLiteral(bound.left()) == isLiteral(bound.right())) {
        return comparison;
      }
      // "n ≥ 5 is odd" says both things of n.
      tokens.take();
      Node subject = isLiteral(left) ? bound.right() : left;
      return Nodes.chain(
          Link.AND, List.of(comparison, new PhraseParser(parser, subject, phrase).test()));
    }
    if (tokens.accept("pmod")) {
      return Nodes.remainder(left, parser.power(), false);
    }
    if (tokens.accept("≡") || tokens.accept("≢")) {
      return congruence(left, relation.is("≡"));
    }
    if (tokens.accept("|") || tokens.accept("∤")) {
      return divides(left, parser.sum(), relation.is("|"));
    }
    if (tokens.accept("in") || tokens.accept("∉")) {
      return Nodes.membership(left, parser.sets.set(), null, !relation.is("in"));
    }
    return left;
  }

  /** Whether "a, b in F_q" or "a, b ≠ 0" starts so far ahead. */
  private boolean startsNames(int ahead) {
    int length = tokens.namesAt(ahead);
    Token after = tokens.peek(ahead + length);
    return length > 1 && (after.is("in") || after.is("∉") || after.is("!="));
  }

  private Node aboutEachName() {
    List<Node> names = tokens.commaSeparated(parser::sum);
    Token sign = tokens.take();
    if (sign.is("!=")) {
      List<Node> values = valuesFor(names.get(0));
      Optional<Node> modulus = modulus();
      return anyOrAll(
          names.stream().map(name -> compared(Relation.UNEQUAL, name, values, modulus)).toList(),
          false);
    }
    Node.SetNode set = parser.sets.set();
    return anyOrAll(
        names.stream().map(name -> Nodes.membership(name, set, null, sign.is("∉"))).toList(),
        false);
  }

  /** After an integer that is no remainder itself, "= 1 mod 4" is a congruence. */
  private List<Node> valuesFor(Node left) {
    return left.isInteger() && !(left instanceof Node.Remainder)
        ? parser.beforeMod(this::values)
        : values();
  }

  /** The right side of an equality: one value, or several as in "a ≠ 0, ±1". */
  private List<Node> values() {
    List<Node> values = new ArrayList<>(withSigns(parser::sum));
    while (tokens.peek().is(",") && parser.dialect.hasNames() && !startsNames(1)) {
      Optional<List<Node>> more = tokens.attempt(this::bareValue);
      if (more.isEmpty()) {
        break;
      }
      values.addAll(more.get());
    }
    return values;
  }

  /** What follows a comma, unless that is the start of another condition. */
  private Optional<List<Node>> bareValue() {
    tokens.take();
    Token first = tokens.peek();
    boolean isTuple = first.is("(") && tokens.encloses(0, ",");
    if (isTuple || !(Parser.startsAtom(first) || first.is("-") || first.is("±"))) {
      return Optional.empty();
    }
    List<Node> value = withSigns(parser::sum);
    Token next = tokens.peek();
    boolean ends =
        next.kind() == Kind.END
            || next.closes()
            || Stream.of(",", ";", "and", "or", "then", "else", "mod", "pmod").anyMatch(next::is);
    return ends && value.get(0).sort() != Sort.BOOLEAN ? Optional.of(value) : Optional.empty();
  }

  private static Node compared(
      Relation relation, Node left, List<Node> sides, Optional<Node> modulus) {
    UnaryOperator<Node> reduced =
        value -> modulus.map(m -> Nodes.remainder(value, m, false)).orElse(value);
    Node subject = reduced.apply(left);
    return anyOrAll(
        sides.stream()
            .map(side -> Nodes.comparison(relation, subject, reduced.apply(side)))
            .toList(),
        relation == Relation.EQUAL);
  }

  private Node comparison(Node left, Token sign, boolean isInAChain) {
    Relation relation = Relation.written(sign.text()).orElseThrow();
    boolean equality = relation.isEquality();
    List<Node> sides = equality ? valuesFor(left) : List.of(parser.sum());
    Node right = sides.get(0);
    if (!equality) {
      Nodes.requireIntegers(List.of(left, right), sign.typed() + " compares integers");
    }
    Optional<Node> modulus = equality ? modulus() : Optional.empty();
    if (modulus.isPresent() && (isInAChain || isComparison(tokens.peek()))) {
      throw tokens.error("congruences do not chain; join them with 'and'", sign);
    }
    Node comparison = compared(relation, left, sides, modulus);
    Token next = tokens.peek();
    if (!isComparison(next)) {
      return comparison;
    }
    if (relation == Relation.UNEQUAL
        || sides.size() > 1
        || next.text().charAt(0) != sign.text().charAt(0)) {
      throw tokens.error("comparisons do not chain; join them with 'and'");
    }
    tokens.take();
    return Nodes.chain(
        Link.AND, List.of(comparison, tokens.nested(() -> comparison(right, next, true))));
  }

  /** "q ≡ ±1 (mod 12)", "q ≡ 1, 3 mod 8". */
  private Node congruence(Node left, boolean wanted) {
    List<Node> residues = new ArrayList<>();
    do {
      residues.addAll(withSigns(() -> parser.beforeMod(parser::sum)));
    } while (tokens.accept(",") || tokens.accept("or"));
    Optional<Node> modulus = modulus();
    if (modulus.isEmpty()) {
      throw tokens.expected("a modulus, as in \\pmod 4 or (mod 4)");
    }
    return compared(Relation.equalIf(wanted), left, residues, modulus);
  }

  /** Takes the "mod q + 1" or "(mod 4)" that ends a congruence, if one follows. */
  private Optional<Node> modulus() {
    if (tokens.accept("mod")) {
      return Optional.of(parser.sum());
    }
    return tokens.accept("pmod") ? Optional.of(parser.power()) : Optional.empty();
  }

  /** A value, or after ± that value and its negative. */
  List<Node> withSigns(Supplier<Node> value) {
    Token sign = tokens.peek();
    if (!tokens.accept("±")) {
      return List.of(value.get());
    }
    Node node = parser.beforeMod(parser::product);
    if (tokens.peek().is("+") || tokens.peek().is("-")) {
      throw tokens.error(
          "does ± apply to the whole sum? Add parentheses, or write both values", sign);
    }
    return List.of(node, Nodes.negation(node, tokens.place(sign)));
  }

  static Node divides(Node divisor, Node number, boolean wanted) {
    return Nodes.comparison(
        Relation.equalIf(wanted),
        Nodes.remainder(number, divisor, true),
        Nodes.literal(0, divisor.place()));
  }

  /** With {@code any}, one of the tests must hold; otherwise all. */
  private static Node anyOrAll(List<Node> tests, boolean any) {
    return Nodes.chain(any ? Link.OR : Link.AND, tests);
  }

  private static boolean isComparison(Token token) {
    return token.kind() == Kind.SYMBOL && Relation.written(token.text()).isPresent();
  }

  static boolean isLiteral(Node node) {
    return node instanceof Node.Literal
        || (node instanceof Node.Unary negation && isLiteral(negation.operand()));
  }
}
