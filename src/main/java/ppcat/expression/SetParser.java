package ppcat.expression;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import ppcat.expression.Node.Op;
import ppcat.expression.Token.Kind;

/**
 * Reads a set.
 *
 * <pre>
 * set    = simple {"\setminus" simple}
 * simple = field ["^*"] | "mu" ["_" order] | "{" values "}" | "{" 1, ..., q "}" | sum ".." sum
 * </pre>
 */
final class SetParser {
  private static final String EXAMPLES = "a set, such as F_q, F_{q^2}^*, mu, {1, -1} or 1..q";

  private final Parser parser;
  private final TokenCursor tokens;
  private final NodeFactory nodes;

  SetParser(Parser parser) {
    this.parser = parser;
    tokens = parser.tokens;
    nodes = parser.nodes;
  }

  Node set() {
    int outerDepth = tokens.depth();
    Node set = simple();
    while (tokens.accept("∖")
        || tokens.accept("-")
        || (startsSet() && tokens.isAfterABackslash())) {
      tokens.deepen();
      set = nodes.set(Op.DIFFERENCE, "", List.of(set, simple()), set.position());
    }
    tokens.returnTo(outerDepth);
    return set;
  }

  /** "1 ≤ k < q", where the name in the middle is the one being declared. */
  Node bounds() {
    Node lower = parser.sum();
    boolean aboveLower = isStrict();
    tokens.take();
    boolean belowUpper = isStrict();
    Node upper = parser.sum();
    return range(
        aboveLower ? nodes.nextInteger(lower, 1) : lower,
        belowUpper ? nodes.nextInteger(upper, -1) : upper);
  }

  Node withoutZero(Node set) {
    if (set.op() == Op.SUBFIELD) {
      return nodes.set(Op.SUBFIELD, "*", set.operands(), set.position());
    }
    Node zero = nodes.set(Op.LIST, "", List.of(nodes.number(0, set.position())), set.position());
    return nodes.set(Op.DIFFERENCE, "", List.of(set, zero), set.position());
  }

  /** The size of a field that is written as F_q or GF(q), or as the size alone. */
  Node fieldSize() {
    if (tokens.peek().kind() != Kind.FIELD) {
      return parser.signed();
    }
    if (!tokens.take().text().equals("GF")) {
      tokens.expect("_");
    }
    return parser.atom();
  }

  private boolean isStrict() {
    if (!tokens.peek().is("<") && !tokens.peek().is("<=")) {
      throw tokens.expected("'<' or '<='");
    }
    return tokens.take().is("<");
  }

  private boolean startsSet() {
    return tokens.peek().kind() == Kind.FIELD || tokens.peek().is("{");
  }

  private Node simple() {
    Token first = tokens.peek();
    if (first.kind() == Kind.FIELD) {
      return tokens.take().text().equals("mu") ? rootsOfUnity(first) : field(first);
    }
    if (first.is("{") || first.is("[")) {
      return tokens.nested(() -> listOrRange(tokens.take()));
    }
    if (first.kind() == Kind.END || (first.kind() == Kind.VARIABLE && first.text().equals("F"))) {
      throw tokens.expected(EXAMPLES);
    }
    Node lower = parser.sum();
    if (!tokens.accept("..") && !tokens.accept("...")) {
      throw tokens.error("expected " + EXAMPLES, first);
    }
    return range(lower, parser.sum());
  }

  private Node field(Token letter) {
    boolean star = acceptStar();
    if (letter.text().equals("F")) {
      tokens.expect("_");
    }
    Node field = nodes.set(Op.SUBFIELD, "", List.of(parser.atom()), letter.position());
    star |= acceptStar() || tokens.accept("*");
    if (tokens.peek().is("^")) {
      throw tokens.error(
          "a field's size goes in braces, as in F_{q^2}; after it only ^* may follow");
    }
    return star ? withoutZero(field) : field;
  }

  /** ^* or ^{*}. */
  private boolean acceptStar() {
    boolean braced = tokens.peek(1).is("{") && tokens.peek(2).is("*") && tokens.peek(3).is("}");
    boolean star = tokens.peek().is("^") && (braced || tokens.peek(1).is("*"));
    for (int i = braced ? 4 : 2; star && i > 0; i--) {
      tokens.take();
    }
    return star;
  }

  private Node rootsOfUnity(Token letter) {
    int at = letter.position();
    Node order =
        tokens.accept("_")
            ? parser.atom()
            : nodes.arithmetic(Op.SUM, List.of(nodes.variable("q", at), nodes.number(1, at)), at);
    return nodes.set(Op.ROOTS_OF_UNITY, "", List.of(order), at);
  }

  private Node listOrRange(Token opener) {
    List<Node> members = new ArrayList<>();
    do {
      if (!tokens.peek().is("...") || members.isEmpty()) {
        members.addAll(parser.relations.withSigns(parser::sum));
      }
      if (tokens.peek().is("..") || tokens.peek().is("...")) {
        return dotted(members, opener);
      }
    } while (tokens.accept(","));
    if (opener.is("[")) {
      throw tokens.error("is this a list or an interval? Write {1, 5} or 1..5", opener);
    }
    tokens.close(opener);
    return nodes.set(Op.LIST, "", members, opener.position());
  }

  /** {1, 2, ..., q}, {1..q} or [1..q]. */
  private Node dotted(List<Node> start, Token opener) {
    for (int i = 1; i < start.size(); i++) {
      Node next = start.get(i);
      if (start.get(i - 1).op() != Op.NUMBER
          || next.op() != Op.NUMBER
          || !next.number().equals(start.get(i - 1).number().add(BigInteger.ONE))) {
        throw next.error("a range goes up in steps of 1; --given can leave values out");
      }
    }
    tokens.take();
    tokens.accept(",");
    Node range = range(start.get(0), parser.sum());
    tokens.close(opener);
    return range;
  }

  private Node range(Node lower, Node upper) {
    return nodes.set(Op.RANGE, "", List.of(lower, upper), lower.position());
  }
}
