package ppcat.language.parse;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import ppcat.language.text.Token;
import ppcat.language.text.Token.Kind;
import ppcat.language.tree.Builtin;
import ppcat.language.tree.Node;
import ppcat.language.tree.Nodes;
import ppcat.language.tree.Place;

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

  SetParser(Parser parser) {
    this.parser = parser;
    tokens = parser.tokens;
  }

  Node.SetNode set() {
    int outerDepth = tokens.depth();
    Node.SetNode set = simple();
    while (tokens.accept("∖")
        || tokens.accept("-")
        || (startsSet() && tokens.isAfterABackslash())) {
      tokens.deepen();
      set = Nodes.difference(set, simple());
    }
    tokens.returnTo(outerDepth);
    return set;
  }

  /**
   * The range of one name in "1 ≤ k < q", "0 ≤ i, j < q" or "1 ≤ i < j ≤ q". A name lies above
   * those of the step before it, and below the last bound.
   */
  Node.SetNode bounds(String name) {
    Node lower = parser.sum();
    boolean isStrict = isStrict();
    Node least = null;
    List<Token> before = List.of();
    for (int length = tokens.namesAt(0);
        length > 0 && isBelow(tokens.peek(length));
        length = tokens.namesAt(0)) {
      List<Token> names = tokens.commaSeparated(tokens::take);
      if (names.stream().anyMatch(token -> token.isName(name))) {
        Node below = before.isEmpty() ? lower : greatest(before);
        least = isStrict ? Nodes.plus(Builtin.FLOOR.call(below, below.place()), 1) : below;
      }
      before = names;
      isStrict = isStrict();
    }
    if (least == null) {
      throw tokens.expected("a name between two bounds, as in 1 <= k < q");
    }
    Node upper = parser.sum();
    return Nodes.range(
        least, isStrict ? Nodes.plus(Builtin.CEIL.call(upper, upper.place()), -1) : upper);
  }

  private Node greatest(List<Token> names) {
    List<Node> values =
        names.stream()
            .map(name -> parser.scope.resolve(name.text(), tokens.place(name), parser.dialect))
            .toList();
    return values.size() == 1 ? values.get(0) : Builtin.MAX.call(values, values.get(0).place());
  }

  static boolean isBelow(Token token) {
    return token.is("<") || token.is("<=");
  }

  static Node.SetNode withoutZero(Node.SetNode set) {
    Place at = set.place();
    return set instanceof Node.Subgroup field && field.kind() != Node.Subgroup.Kind.ROOTS_OF_UNITY
        ? Nodes.subgroup(Node.Subgroup.Kind.FIELD_WITHOUT_ZERO, field.size(), at)
        : Nodes.difference(set, Nodes.listed(List.of(Nodes.literal(0, at)), at));
  }

  /** The size of the field that the whole text names. */
  Node sizeOfWholeText() {
    boolean isField = tokens.peek(tokens.peek().is("{") ? 1 : 0).kind() == Kind.FIELD;
    return parser.atEnd(isField ? sizeOfAField() : parser.sum());
  }

  Node sizeOfAField() {
    return sizeOfAField(false);
  }

  /** Reads a field, which with {@code mayLackZero} may be named by its nonzero elements. */
  Node sizeOfAField(boolean mayLackZero) {
    Node set = simple();
    if (set instanceof Node.Subgroup field
        && (field.kind() == Node.Subgroup.Kind.FIELD
            || (mayLackZero && field.kind() == Node.Subgroup.Kind.FIELD_WITHOUT_ZERO))) {
      return field.size();
    }
    throw set.error("expected a field, such as F_q, F_{q^3} or GF(256)");
  }

  /** The size of a field that is written as F_q or GF(q), or as the size alone. */
  Node fieldSize() {
    if (tokens.peek().kind() != Kind.FIELD) {
      // A / ends it, since that goes between the two fields.
      List<Node> factors = new ArrayList<>(List.of(parser.signed()));
      while (tokens.peek().kind() == Kind.VARIABLE) {
        factors.add(parser.power());
      }
      return Nodes.chain(Node.Chain.Link.PRODUCT, factors);
    }
    if (!tokens.take().text().equals("GF")) {
      tokens.expect("_");
    }
    return parser.atom();
  }

  private boolean isStrict() {
    if (!isBelow(tokens.peek())) {
      throw tokens.expected("'<' or '<='");
    }
    return tokens.take().is("<");
  }

  private boolean startsSet() {
    return tokens.peek().kind() == Kind.FIELD || tokens.peek().is("{");
  }

  private Node.SetNode simple() {
    Token first = tokens.peek();
    if (first.kind() == Kind.FIELD) {
      return tokens.take().text().equals("mu") ? rootsOfUnity(first) : field(first);
    }
    if (first.is("{") && tokens.peek(1).kind() == Kind.FIELD) {
      // These braces only group, as in {F_p}^*.
      tokens.take();
      Node.SetNode set = tokens.nested(this::set);
      tokens.expect("}");
      return acceptStar() ? withoutZero(set) : set;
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
    return Nodes.range(lower, parser.sum());
  }

  private Node.SetNode field(Token letter) {
    boolean star = acceptStar();
    // With no subscript, F is the field that X runs over.
    boolean isWhole = letter.text().equals("F") && !tokens.accept("_");
    Place at = tokens.place(letter);
    Node.SetNode field =
        Nodes.subgroup(
            Node.Subgroup.Kind.FIELD, isWhole ? parser.scope.fieldSize(at) : parser.atom(), at);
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
    tokens.skip(!star ? 0 : braced ? 4 : 2);
    return star;
  }

  private Node.SetNode rootsOfUnity(Token letter) {
    Place at = tokens.place(letter);
    Node order = tokens.accept("_") ? parser.atom() : Nodes.plus(Nodes.q(at), 1);
    return Nodes.subgroup(Node.Subgroup.Kind.ROOTS_OF_UNITY, order, at);
  }

  private Node.SetNode listOrRange(Token opener) {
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
    return Nodes.listed(members, tokens.place(opener));
  }

  /** {1, 2, ..., q}, {1..q} or [1..q]. */
  private Node.SetNode dotted(List<Node> start, Token opener) {
    for (int i = 1; i < start.size(); i++) {
      Node next = start.get(i);
      if (!(start.get(i - 1) instanceof Node.Literal before
          && next instanceof Node.Literal after
          && after.value().equals(before.value().add(BigInteger.ONE)))) {
        throw next.error("a range goes up in steps of 1; --given can leave values out");
      }
    }
    tokens.take();
    tokens.accept(",");
    Node.SetNode range = Nodes.range(start.get(0), parser.sum());
    tokens.close(opener);
    return range;
  }
}
