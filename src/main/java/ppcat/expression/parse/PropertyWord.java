package ppcat.expression.parse;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import ppcat.expression.text.WordLexer;
import ppcat.expression.tree.Builtin;
import ppcat.expression.tree.Node;
import ppcat.expression.tree.NodeText;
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

  private static final Pattern WORD = Pattern.compile("[A-Za-z]+");

  public static Optional<PropertyWord> of(String text) {
    return Stream.of(values())
        .filter(word -> word.name().equalsIgnoreCase(text.strip()))
        .findFirst();
  }

  /** A word is a whole property. Inside a longer one, or misspelt, it would be read as letters. */
  static void refuseNearMisses(String text, Node f, Predicate<String> isUsersName) {
    if (of(text).isPresent()) {
      return;
    }
    for (MatchResult found : WORD.matcher(text).results().toList()) {
      Optional<PropertyWord> word = of(found.group()).filter(w -> !isUsersName.test(found.group()));
      if (word.isPresent()) {
        throw new Place(text, found.start())
            .error(
                "the word %s must stand alone; in a longer property, write %s"
                    .formatted(word.get(), NodeText.of(word.get().meaning(f))));
      }
    }
    String bare = text.strip();
    if (WORD.matcher(bare).matches() && !isUsersName.test(bare) && !WordLexer.isTaken(bare)) {
      throw new Place(text, 0)
          .error("a property is a condition on f, or one of the words " + List.of(values()));
    }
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
