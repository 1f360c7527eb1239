package ppcat.language.parse;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import ppcat.language.text.Token;
import ppcat.language.tree.Node;
import ppcat.language.tree.Node.Chain.Link;
import ppcat.language.tree.Nodes;
import ppcat.language.tree.Relation;

/**
 * Reads "(a, b) ≠ (1, 1)" and "(r, s) in {(1, 2), (3, q)}". Papers also write (r, q − 1) for a
 * greatest common divisor, so a pair is a tuple only beside other tuples.
 */
final class TupleParser {
  private final Parser parser;
  private final TokenCursor tokens;

  TupleParser(Parser parser) {
    this.parser = parser;
    tokens = parser.tokens;
  }

  /** The test of tuples that starts here, if one does. */
  Optional<Node> test() {
    if (!isTupleAt(0)) {
      return Optional.empty();
    }
    int after = tokens.closerOf(0) + 1;
    Token sign = tokens.peek(after);
    boolean inAList = (sign.is("in") || sign.is("∉")) && tokens.peek(after + 1).is("{");
    if (!(inAList || sign.is("=") || sign.is("!=")) || !isTupleAt(after + (inAList ? 2 : 1))) {
      return Optional.empty();
    }
    return tokens.attempt(
        () -> {
          List<Node> left = tuple(0);
          tokens.take();
          List<List<Node>> others = inAList ? list(left.size()) : List.of(tuple(left.size()));
          if (others.stream().allMatch(right -> mayBeGcds(left, right))) {
            parser.scope.note(
                "(%s, ...) is read as a greatest common divisor; for a pair, compare its parts one"
                    + " by one",
                left.get(0));
            return Optional.empty();
          }
          return Optional.of(isAmong(left, others, sign.is("=") || sign.is("in")));
        });
  }

  /** "{(1, 2), (3, q)}". */
  List<List<Node>> list(int length) {
    tokens.expect("{");
    List<List<Node>> tuples = tokens.commaSeparated(() -> tuple(length));
    tokens.expect("}");
    return tuples;
  }

  static Node isAmong(List<Node> tuple, List<List<Node>> others, boolean wanted) {
    List<Node> each = new ArrayList<>();
    for (List<Node> other : others) {
      List<Node> parts =
          IntStream.range(0, tuple.size())
              .mapToObj(i -> Nodes.comparison(Relation.equalIf(wanted), tuple.get(i), other.get(i)))
              .toList();
      each.add(Nodes.chain(wanted ? Link.AND : Link.OR, parts));
    }
    return Nodes.chain(wanted ? Link.OR : Link.AND, each);
  }

  /** Nobody writes the gcd of two numbers, or of 1 and anything. */
  private static boolean mayBeGcds(List<Node> left, List<Node> right) {
    return left.size() == 2
        && Stream.concat(left.stream(), right.stream()).allMatch(Node::isInteger)
        && !right.stream().allMatch(RelationParser::isLiteral)
        && right.stream().noneMatch(part -> part.isLiteral(0) || part.isLiteral(1));
  }

  /** Reads a tuple, which must have this length, unless that is 0. */
  private List<Node> tuple(int length) {
    Token opener = tokens.peek();
    tokens.expect("(");
    List<Node> parts = tokens.commaSeparated(() -> tokens.nested(parser::sum));
    tokens.expect(")");
    if (length != 0 && parts.size() != length) {
      throw tokens.error(
          "this has %s parts, where %s are wanted".formatted(parts.size(), length), opener);
    }
    return parts;
  }

  private boolean isTupleAt(int ahead) {
    return tokens.peek(ahead).is("(") && tokens.encloses(ahead, ",");
  }
}
