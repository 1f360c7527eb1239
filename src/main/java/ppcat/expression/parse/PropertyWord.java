package ppcat.expression.parse;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;
import ppcat.expression.tree.Builtin;
import ppcat.expression.tree.Node;
import ppcat.expression.tree.Nodes;
import ppcat.expression.tree.Place;
import ppcat.expression.tree.Relation;

/** The words that stand for properties of f. */
public enum PropertyWord {
  PERMUTATION,
  COMPLETE,
  INVOLUTION,
  APN,
  PLANAR;

  public static Optional<PropertyWord> of(String text) {
    return Stream.of(values())
        .filter(word -> word.name().equalsIgnoreCase(text.strip()))
        .findFirst();
  }

  public Node meaning(Node f) {
    Place at = f.place();
    Node x = Nodes.unknown(at);
    return switch (this) {
      case PERMUTATION -> Builtin.PERMUTES.call(f, at);
      case COMPLETE ->
          Nodes.chain(
              Node.Chain.Link.AND,
              List.of(
                  Builtin.PERMUTES.call(f, at),
                  Builtin.PERMUTES.call(Nodes.chain(Node.Chain.Link.SUM, List.of(f, x)), at)));
      case INVOLUTION ->
          Builtin.SAME_MAP.call(
              List.of(Nodes.named("f", List.of(f), Nodes.composition(f, f), at), x), at);
      case APN, PLANAR ->
          Nodes.comparison(
              Relation.EQUAL,
              Builtin.UNIFORMITY.call(f, at),
              Nodes.literal(this == APN ? 2 : 1, at));
    };
  }

  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT);
  }
}
