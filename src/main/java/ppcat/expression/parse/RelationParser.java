package ppcat.expression.parse;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import ppcat.expression.text.Token;
import ppcat.expression.text.Token.Kind;
import ppcat.expression.tree.Node;
import ppcat.expression.tree.Node.Chain.Link;
import ppcat.expression.tree.Nodes;
import ppcat.expression.tree.Parameter;
import ppcat.expression.tree.Relation;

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
    if (startsNamesInASet()) {
      return namesInASet();
    }
    Node left = parser.sum();
    Token relation = tokens.peek();
    if (relation.kind() == Kind.PHRASE) {
      return phrase(left, tokens.take().text());
    }
    if (isComparison(relation)) {
      return comparison(left, tokens.take());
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

  /** "a, b in F_q". */
  private boolean startsNamesInASet() {
    int ahead = 0;
    while (tokens.peek(ahead).kind() == Kind.VARIABLE
        && tokens.peek(ahead + 1).is(",")
        && ahead < 2 * Parameter.MOST) {
      ahead += 2;
    }
    return ahead > 0
        && tokens.peek(ahead).kind() == Kind.VARIABLE
        && tokens.peek(ahead + 1).is("in");
  }

  private Node namesInASet() {
    List<Node> names = new ArrayList<>();
    do {
      names.add(parser.sum());
    } while (tokens.accept(","));
    tokens.expect("in");
    Node.SetNode set = parser.sets.set();
    return Nodes.chain(
        Link.AND, names.stream().map(name -> Nodes.membership(name, set, null, false)).toList());
  }

  private Node comparison(Node left, Token sign) {
    Relation relation = Relation.written(sign.text()).orElseThrow();
    boolean equality = relation.isEquality();
    boolean bracketed = tokens.peek().opens();
    List<Node> sides = equality ? withSigns(parser::sum) : List.of(parser.sum());
    Node right = sides.get(0);
    if (!equality) {
      Nodes.requireIntegers(List.of(left, right), sign.typed() + " compares integers");
    }
    if (equality && tokens.accept("pmod")) {
      return congruent(left, sides, parser.power(), relation == Relation.EQUAL);
    }
    if (equality
        && !bracketed
        && right instanceof Node.Remainder remainder
        && isLiteral(remainder.dividend())) {
      parser.scope.note(
          "%s is a remainder, which the left side must equal; for a congruence write \\equiv, or"
              + " (mod m)",
          right);
    }
    Node comparison =
        anyOrAll(
            sides.stream().map(side -> Nodes.comparison(relation, left, side)).toList(),
            relation == Relation.EQUAL);
    Token next = tokens.peek();
    if (!isComparison(next)) {
      return comparison;
    }
    if (equality || next.text().charAt(0) != sign.text().charAt(0)) {
      throw tokens.error("comparisons do not chain; join them with 'and'");
    }
    tokens.take();
    return Nodes.chain(Link.AND, List.of(comparison, tokens.nested(() -> comparison(right, next))));
  }

  /** "q ≡ ±1 (mod 12)", "q ≡ 1, 3 mod 8". */
  private Node congruence(Node left, boolean wanted) {
    List<Node> residues = new ArrayList<>();
    do {
      residues.addAll(withSigns(() -> parser.beforeMod(parser::sum)));
    } while (tokens.accept(",") || tokens.accept("or"));
    if (tokens.accept("mod")) {
      return congruent(left, residues, parser.sum(), wanted);
    }
    if (!tokens.accept("pmod")) {
      throw tokens.expected("a modulus, as in \\pmod 4 or (mod 4)");
    }
    return congruent(left, residues, parser.power(), wanted);
  }

  private Node congruent(Node left, List<Node> residues, Node modulus, boolean wanted) {
    Node remainder = Nodes.remainder(left, modulus, false);
    return anyOrAll(
        residues.stream()
            .map(
                each ->
                    Nodes.comparison(
                        Relation.equalIf(wanted), remainder, Nodes.remainder(each, modulus, false)))
            .toList(),
        wanted);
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

  private Node phrase(Node subject, String words) {
    boolean negated = words.contains("not ");
    if (words.endsWith("even") || words.endsWith("odd")) {
      return Nodes.parity(subject, words.endsWith("even") != negated);
    }
    if (words.endsWith("by")) {
      return divides(parser.sum(), subject, !negated);
    }
    if (words.endsWith("divide")) {
      return divides(subject, parser.sum(), false);
    }
    if (!words.endsWith(" in") && !words.endsWith(" of")) {
      throw tokens.expected("where it is one, as in 'is a square in F_q^*'");
    }
    Node.SetNode set = parser.sets.set();
    if (words.startsWith("has")) {
      return Nodes.rootTest(subject, set, words.contains("no "));
    }
    if (!words.contains("square") && !words.contains("cube")) {
      return Nodes.membership(subject, set, null, negated);
    }
    Node exponent = Nodes.literal(words.contains("square") ? 2 : 3, subject.place());
    Node.SetNode among = words.contains("nonzero") ? SetParser.withoutZero(set) : set;
    if (!words.contains("nonsquare") && !words.contains("noncube")) {
      return Nodes.membership(subject, among, exponent, negated);
    }
    // A nonsquare in a set is a member of it, where "not a square in" says nothing of that.
    return anyOrAll(
        List.of(
            Nodes.membership(subject, among, null, negated),
            Nodes.membership(subject, among, exponent, !negated)),
        negated);
  }

  private static Node divides(Node divisor, Node number, boolean wanted) {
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

  private static boolean isLiteral(Node node) {
    return node instanceof Node.Literal
        || (node instanceof Node.Inverse negation && isLiteral(negation.operand()));
  }
}
