package ppcat.language.parse;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import ppcat.language.text.Dialect;
import ppcat.language.text.Letters;
import ppcat.language.text.Token;
import ppcat.language.text.Token.Kind;
import ppcat.language.tree.Node;
import ppcat.language.tree.Nodes;
import ppcat.language.tree.Parameter;
import ppcat.language.tree.Place;

/**
 * Reads what binds a variable, and keeps the variables that are bound just now.
 *
 * <pre>
 * binder = word "(" names "in" set ":" or ")" | "\sum" "_" "{" range "}" ["^" atom] product
 * range  = name "=" sum | name "in" set | sum "≤" name "≤" sum
 * </pre>
 */
final class BinderParser {
  private static final int DEEPEST = 16;

  private final Parser parser;
  private final TokenCursor tokens;

  /** The innermost is last. Their slots follow those of the parameters. */
  private final List<Parameter> bound = new ArrayList<>();

  BinderParser(Parser parser) {
    this.parser = parser;
    tokens = parser.tokens;
  }

  /** The names that are bound somewhere in a text, and so are no parameters. */
  static Set<String> namesBoundIn(List<Token> tokens) {
    Set<String> names = new HashSet<>();
    TokenCursor cursor = new TokenCursor("", tokens);
    for (int at = 0; at < tokens.size(); at++) {
      if (tokens.get(at).kind() == Kind.BINDER) {
        int start = at + 2;
        if (!cursor.peek(at + 1).is("(")) {
          start = at + 1;
          while (!cursor.peek(start).is("_") && cursor.peek(start).kind() != Kind.END) {
            start++;
          }
          start = firstName(cursor, start + 2);
        }
        for (int name = start; name < start + cursor.namesAt(start); name += 2) {
          names.add(cursor.peek(name).text());
        }
      }
    }
    return names;
  }

  /** How far ahead the variable stands in a range that starts so far ahead. */
  private static int firstName(TokenCursor tokens, int start) {
    Token after = tokens.peek(start + tokens.namesAt(start));
    if (after.is("=") || after.is("in")) {
      return start;
    }
    int ahead = start;
    while (!SetParser.isBelow(tokens.peek(ahead)) && tokens.peek(ahead).kind() != Kind.END) {
      ahead++;
    }
    return ahead + 1;
  }

  /** Keeps a function's body off its caller's slots, which an argument may use. */
  void avoidSlotsOf(BinderParser caller) {
    caller.bound.forEach(
        each -> bound.add(new Parameter("?", each.slot(), each.isInteger(), each.set(), true)));
  }

  /** The node for a name, if it is bound here. */
  Optional<Node> resolve(Token name) {
    for (int i = bound.size() - 1; i >= 0; i--) {
      Parameter variable = bound.get(i);
      if (name.text().equals(variable.name())) {
        return Optional.of(Nodes.variable(variable, tokens.place(name)));
      } else if (isIndexedBy(name.text(), variable.name())) {
        throw tokens.error(
            ("%s would be one parameter, whatever %s is; write the terms out, as in '%3$s_0 +"
                    + " %3$s_1 X + %3$s_2 X^2' with --for '%3$s_0, %3$s_1, %3$s_2 in F_q'")
                .formatted(name.text(), variable.name(), name.text().replaceFirst("_.*", "")),
            name);
      }
    }
    return Optional.empty();
  }

  /** a_i, a_{2i} and a_{i,j} have the index i. A name that is declared as k_{min} has not. */
  private boolean isIndexedBy(String name, String variable) {
    String subscript = name.substring(name.indexOf('_') + 1);
    boolean isAWord =
        Letters.nameOf(name.replaceFirst("_.*", "")) == null
            || subscript.matches("(?!ijk)[A-Za-z]{3,}");
    return name.contains("_")
        && subscript.contains(variable)
        && !(isAWord && parser.scope.isDeclared(name));
  }

  /** The binder's own token has been taken. */
  Node binder(Token word) {
    Node.Binder.Kind kind = Node.Binder.Kind.valueOf(word.text().toUpperCase(Locale.ROOT));
    Place at = tokens.place(word);
    if (!tokens.accept("(")) {
      return typeset(kind, at);
    }
    List<Token> names = names(0);
    tokens.skip(2 * names.size() - 1);
    tokens.expect("in");
    Node.SetNode set = parser.sets.set();
    tokens.expect(":");
    Node node = over(kind, names, set, parser::conditions, at);
    tokens.expect(")");
    return node;
  }

  /** As in a paper, the sum takes the product after it, and ends at a plus or a minus. */
  private Node typeset(Node.Binder.Kind kind, Place at) {
    Node upper = tokens.accept("^") ? parser.subscript() : null;
    if (!tokens.accept("_") || !tokens.accept("{")) {
      throw tokens.expected("a range, as in \\sum_{i=0}^{k} or \\sum_{c \\in F_q}");
    }
    int first = firstName(tokens, 0);
    List<Token> names = names(first);
    Node.SetNode set;
    if (first > 0) {
      set = parser.sets.bounds(names.get(0).text());
      tokens.expect("}");
    } else {
      tokens.skip(2 * names.size() - 1);
      if (tokens.accept("=")) {
        Node lower = parser.sum();
        tokens.expect("}");
        if (upper == null) {
          tokens.expect("^");
        }
        set = Nodes.range(lower, upper == null ? parser.subscript() : upper);
      } else {
        tokens.expect("in");
        set = parser.sets.set();
        tokens.expect("}");
      }
    }
    return over(kind, names, set, parser::product, at);
  }

  /** With several names, each further one is bound inside the one before. */
  private Node over(
      Node.Binder.Kind kind, List<Token> names, Node.SetNode set, Supplier<Node> body, Place at) {
    Token name = names.get(0);
    boolean isX = name.text().equalsIgnoreCase("x") && parser.dialect == Dialect.POLYNOMIAL;
    if (isX || parser.scope.isKnown(name.text())) {
      throw tokens.error(
          name.text()
              + " has a meaning outside this already, which a definition would keep; choose another"
              + " letter",
          name);
    } else if (bound.size() == DEEPEST) {
      throw tokens.error("at most " + DEEPEST + " variables may be bound at once", name);
    }
    Parameter variable =
        new Parameter(name.text(), Parameter.MOST + bound.size(), set.canHoldIntegers(), set, true);
    bound.add(variable);
    boolean isLast = names.size() == 1;
    Node inside =
        isLast ? tokens.nested(body) : over(kind, names.subList(1, names.size()), set, body, at);
    bound.remove(bound.size() - 1);
    inside =
        (kind == Node.Binder.Kind.COUNT && parser.comparesMaps())
            ? parser.scope.withMapsCompared(inside)
            : inside;
    Node.Binder.Kind own = kind == Node.Binder.Kind.COUNT && !isLast ? Node.Binder.Kind.SUM : kind;
    return Nodes.binder(own, Nodes.variable(variable, at), set, inside, at);
  }

  private List<Token> names(int start) {
    int length = tokens.namesAt(start);
    if (length == 0) {
      throw tokens.error("expected the name of a variable", tokens.peek(start));
    }
    return IntStream.iterate(start, i -> i < start + length, i -> i + 2)
        .mapToObj(tokens::peek)
        .toList();
  }

  /** Whether a node depends on no element that is bound here. */
  boolean bindsNoElementOf(Node node) {
    return bound.stream().allMatch(each -> each.isInteger() || !node.uses(each.slot()));
  }
}
