package ppcat.language.parse;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import ppcat.language.text.Dialect;
import ppcat.language.text.Token;
import ppcat.language.tree.Node;
import ppcat.language.tree.Nodes;
import ppcat.language.tree.Place;
import ppcat.language.tree.Sort;

/** Reads a name: X, one of ppcat's letters, a bound variable, or something of the user's. */
final class NameParser {
  private final Parser parser;
  private final TokenCursor tokens;
  private final Scope scope;
  private final Dialect dialect;

  /** X or x, whichever this text uses. */
  private String unknown = "";

  /** In the body of h(y) = …, the y. */
  private @Nullable String argument;

  /** In a body that is written out for a call, the arguments by their letters. */
  private final Map<String, Node> arguments = new HashMap<>();

  private boolean isOfX;

  NameParser(Parser parser) {
    this.parser = parser;
    tokens = parser.tokens;
    scope = parser.scope;
    dialect = parser.dialect;
  }

  /** From now on this letter stands for X. */
  void takeAsArgument(String letter) {
    argument = letter.equalsIgnoreCase("x") ? null : letter;
    isOfX = true;
  }

  boolean isOfX() {
    return isOfX;
  }

  void bind(List<String> letters, List<Node> values) {
    for (int i = 0; i < letters.size(); i++) {
      Node value = values.get(i);
      arguments.put(letters.get(i), Nodes.named(letters.get(i), List.of(), value, value.place()));
    }
  }

  boolean isArgument(String name) {
    return arguments.containsKey(name);
  }

  Node generator(Token token) {
    Node node = Nodes.generator(token.text(), tokens.place(token));
    if (dialect.hasNames() && token.text().matches("z\\d+")) {
      scope.note(
          "%s is read as the generator that Sage names so; for a parameter, write z_1 or name it in"
              + " --for",
          node);
    }
    return node;
  }

  Node name(Token token) {
    Place at = tokens.place(token);
    String name = token.text();
    if (isArgument(name)) {
      return letter(token);
    }
    if (scope.names.isFunction(name)
        && !name.equals(argument)
        && (!name.equals("g") || tokens.peek().opens())) {
      return scope.definitions.function(name, at).call(parser, token);
    }
    Optional<Node> polynomial =
        name.equals("f") && !name.equals(argument) && parser.binders.resolve(token).isEmpty()
            ? scope.f()
            : Optional.empty();
    if (polynomial.isPresent()) {
      Node f = Nodes.named(name, List.of(), polynomial.get(), at);
      if (tokens.peek().is("^")) {
        scope.note(
            "a power of %s is that of its values; f(f) composes, and explain --inverse inverts", f);
      }
      return tokens.peek().opens() ? applied(f, token) : f;
    }
    Node node = letter(token);
    if (dialect.hasNames() && looksLikeAFunction(name, node)) {
      scope.note(
          "%s(...) is read as a product; a function is defined as in --let '%s(x) = 1 + x^3'",
          node);
    }
    return node;
  }

  /** Reads the argument that follows a function's name. */
  private Node applied(Node function, Token name) {
    Node inner = parser.calls.argument(name);
    return Nodes.named(
        name.text(), List.of(inner), Nodes.composition(function, inner), tokens.place(name));
  }

  /** a(X + 1) is a usual product, but h(X + 1), L(X) and a(X) are not. */
  private boolean looksLikeAFunction(String name, Node node) {
    if (!tokens.peek().is("(")
        || node.sort() != Sort.ELEMENT
        || node.usesX()
        || scope.isDeclared(name)) {
      return false;
    }
    List<Token> inside = IntStream.range(1, tokens.closerOf(0)).mapToObj(tokens::peek).toList();
    boolean hasX = inside.stream().anyMatch(token -> token.isName("x") || token.isName("X"));
    return name.matches("[fh]")
        || (hasX
            && (inside.size() == 1 || name.matches("([fghA-Z]|[Pp]hi|[Pp]si|sigma|pi)(_.*|'*)")));
  }

  Node letter(Token token) {
    Place at = tokens.place(token);
    Optional<Node> bound = parser.binders.resolve(token);
    if (bound.isPresent()) {
      return bound.get();
    } else if (isArgument(token.text())) {
      return Objects.requireNonNull(arguments.get(token.text()));
    } else if (token.text().equals(argument)) {
      return Nodes.unknown(at);
    }
    if (dialect.hasNames() && token.text().equalsIgnoreCase("X")) {
      if (argument != null) {
        throw tokens.error("this is a function of " + argument + ", so it cannot use X", token);
      }
      if (!unknown.isEmpty() && !unknown.equals(token.text()) && dialect != Dialect.CONDITION) {
        throw tokens.error(
            "this has both X and x; use one for the variable, and no parameter x", token);
      }
      unknown = token.text();
      return Nodes.unknown(at);
    }
    if (scope.context.generators().contains(token.text())) {
      return Nodes.generator(token.text(), at);
    }
    if (token.text().length() == 1
        && dialect.isVariable(token.text().charAt(0))
        && (!scope.isDeclared(token.text()) || scope.names.isFunction(token.text()))) {
      return switch (token.text()) {
        case "p" -> Nodes.p(at);
        case "n" -> Nodes.constant(Node.Constant.Kind.N, at);
        case "q" -> Nodes.q(at);
        default -> Nodes.generator(token.text(), at);
      };
    }
    return scope.resolve(token.text(), at, dialect);
  }
}
