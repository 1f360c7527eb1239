package ppcat.expression;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.Supplier;
import ppcat.expression.Node.Op;
import ppcat.expression.Token.Kind;

/**
 * Reads a value and whatever is then said of it: a comparison, a congruence, divisibility, parity
 * or membership. The tests of integers all become comparisons of remainders.
 */
final class RelationParser {
  private static final Set<String> COMPARISONS = Set.of("=", "!=", "<", "<=", ">", ">=");

  private final Parser parser;
  private final TokenCursor tokens;
  private final NodeFactory nodes;
  private final Remarks remarks;

  RelationParser(Parser parser, Remarks remarks) {
    this.parser = parser;
    this.remarks = remarks;
    tokens = parser.tokens;
    nodes = parser.nodes;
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
      return nodes.remainder(left, parser.power(), "");
    }
    if (tokens.accept("≡") || tokens.accept("≢")) {
      return congruence(left, relation.is("≡"));
    }
    if (tokens.accept("|") || tokens.accept("∤")) {
      return divides(left, parser.sum(), relation.is("|"));
    }
    if (tokens.accept("in") || tokens.accept("∉")) {
      return nodes.setTest(
          relation.is("in") ? SetTests.IN : SetTests.NOT_IN, left, parser.sets.set());
    }
    return left;
  }

  /** "a, b in F_q". */
  private boolean startsNamesInASet() {
    int ahead = 0;
    while (tokens.peek(ahead).kind() == Kind.VARIABLE
        && tokens.peek(ahead + 1).is(",")
        && ahead < 2 * Bindings.MOST_PARAMETERS) {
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
    Node set = parser.sets.set();
    return nodes.logic(
        Op.AND, names.stream().map(name -> nodes.setTest(SetTests.IN, name, set)).toList());
  }

  private Node comparison(Node left, Token sign) {
    String relation = sign.text();
    boolean equality = relation.equals("=") || relation.equals("!=");
    boolean bracketed = tokens.peek().opens();
    List<Node> sides = equality ? withSigns(parser::sum) : List.of(parser.sum());
    Node right = sides.get(0);
    if (!equality) {
      nodes.requireIntegers(List.of(left, right), sign.typed() + " compares integers");
    }
    if (equality && tokens.accept("pmod")) {
      return congruent(left, sides, parser.power(), relation.equals("="));
    }
    if (equality && !bracketed && right.op() == Op.REMAINDER && isLiteral(right.operand(0))) {
      remarks.note(
          "%s is a remainder, which the left side must equal; for a congruence write \\equiv, or"
              + " (mod m)",
          right);
    }
    Node comparison =
        anyOrAll(
            sides.stream().map(side -> nodes.comparison(relation, left, side)).toList(),
            relation.equals("="));
    Token next = tokens.peek();
    if (!isComparison(next)) {
      return comparison;
    }
    if (equality || next.text().charAt(0) != relation.charAt(0)) {
      throw tokens.error("comparisons do not chain; join them with 'and'");
    }
    tokens.take();
    return nodes.logic(Op.AND, List.of(comparison, tokens.nested(() -> comparison(right, next))));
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
    Node remainder = nodes.remainder(left, modulus, "");
    return anyOrAll(
        residues.stream()
            .map(
                each ->
                    nodes.comparison(
                        wanted ? "=" : "!=", remainder, nodes.remainder(each, modulus, "")))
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
    return List.of(node, parser.unary(Op.NEGATION, node, sign));
  }

  private Node phrase(Node subject, String words) {
    boolean negated = words.contains("not ");
    if (words.endsWith("even") || words.endsWith("odd")) {
      return nodes.parity(subject, words.endsWith("even") != negated);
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
    Node set = parser.sets.set();
    if (words.startsWith("has")) {
      return nodes.setTest(
          words.contains("no ") ? SetTests.HAS_NO_ROOT : SetTests.HAS_ROOT, subject, set);
    }
    String power = words.contains("square") ? "square" : words.contains("cube") ? "cube" : "";
    if (power.isEmpty()) {
      return nodes.setTest(negated ? SetTests.NOT_IN : SetTests.IN, subject, set);
    }
    Node among = words.contains("nonzero") ? parser.sets.withoutZero(set) : set;
    if (!words.contains("non" + power)) {
      return nodes.setTest(SetTests.ofPower(power, negated), subject, among);
    }
    // A nonsquare in a set is a member of it, where "not a square in" says nothing of that.

    return anyOrAll(
        List.of(
            nodes.setTest(negated ? SetTests.NOT_IN : SetTests.IN, subject, among),
            nodes.setTest(SetTests.ofPower(power, !negated), subject, among)),
        negated);
  }

  private Node divides(Node divisor, Node number, boolean wanted) {
    return nodes.comparison(
        wanted ? "=" : "!=",
        nodes.remainder(number, divisor, NodeFactory.OF_A_WHOLE_NUMBER),
        nodes.number(0, divisor.position()));
  }

  /** With {@code any}, one of the tests must hold; otherwise all. */
  private Node anyOrAll(List<Node> tests, boolean any) {
    return tests.size() == 1 ? tests.get(0) : nodes.logic(any ? Op.OR : Op.AND, tests);
  }

  private static boolean isComparison(Token token) {
    return token.kind() == Kind.SYMBOL && COMPARISONS.contains(token.text());
  }

  private static boolean isLiteral(Node node) {
    return node.op() == Op.NUMBER || (node.op() == Op.NEGATION && isLiteral(node.operand(0)));
  }
}
