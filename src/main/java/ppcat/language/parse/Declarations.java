package ppcat.language.parse;

import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import ppcat.language.text.Dialect;
import ppcat.language.text.Letters;
import ppcat.language.text.Lexer;
import ppcat.language.text.Lexicon;
import ppcat.language.text.Token;
import ppcat.language.text.Token.Kind;
import ppcat.language.tree.Parameter;

/** The names from --for and --let, and which of them each text uses, before any text is parsed. */
final class Declarations {
  /** Stands among the names of a text for any word for a property. */
  static final String A_WORD = "a word";

  private static final int MOST_DEFINITIONS = 200;

  final Map<String, Declaration> declared = new LinkedHashMap<>();

  /** The parameters that have their sets so far, declared or not. */
  final Map<String, Parameter> parameters = new LinkedHashMap<>();

  private final Map<String, Set<String>> lettersOfDefinitions = new HashMap<>();
  private final FieldContext context;

  Declarations(List<String> ranges, List<String> lets, FieldContext context) {
    this.context = context;
    ranges.stream().flatMap(text -> Declaration.ofFor(text).stream()).forEach(this::declare);
    lets.stream().map(Declaration::ofLet).forEach(this::declare);
  }

  private void declare(Declaration declaration) {
    if (context.generators().contains(declaration.name())) {
      throw declaration.error(declaration.name() + " names the generator; choose another name");
    }
    if (declared.putIfAbsent(declaration.name(), declaration) != null) {
      throw declaration.error(declaration.name() + " is declared twice");
    }
    if (declared.size() > MOST_DEFINITIONS) {
      throw declaration.error("there may be at most " + MOST_DEFINITIONS + " names");
    }
  }

  /** Whether the name was defined as in h(x) = 1 + x, and so takes an argument. */
  boolean isFunction(String name) {
    Declaration declaration = declared.get(name);
    return declaration != null && declaration.form() == Declaration.Form.FUNCTION;
  }

  Lexicon lexicon(Dialect dialect) {
    Set<String> words =
        declared.values().stream()
            .filter(Declaration::isLong)
            .map(Declaration::name)
            .collect(Collectors.toCollection(HashSet::new));
    context.generators().stream().filter(name -> name.length() > 1).forEach(words::add);
    return new Lexicon(
        dialect,
        declared.keySet(),
        words,
        parameters.keySet(),
        context.allowsParameters(),
        hint(dialect));
  }

  /** What may be written in place of an unknown name. */
  String hint(Dialect dialect) {
    if (!dialect.hasNames()) {
      return dialect.hint();
    }
    if (!context.allowsParameters()) {
      return "give each letter a value, as in --let 'a = g^5'";
    }
    if (dialect == Dialect.POLYNOMIAL) {
      return "put spaces or * between letters that are meant as a product";
    }
    Set<String> known = new LinkedHashSet<>(parameters.keySet());
    known.addAll(declared.keySet());
    known.addAll(List.of("g", "p", "n"));
    return (dialect == Dialect.CONDITION ? "a condition" : "this")
        + " may use "
        + String.join(", ", known)
        + " and q, or a name that "
        + (dialect == Dialect.SET ? "--for or " : "")
        + "--let defines";
  }

  /** The names that are not definitions, with those inside the definitions among them. */
  Set<String> lettersIn(List<String> names, List<String> open) {
    Set<String> letters = new LinkedHashSet<>();
    names.forEach(name -> letters.addAll(lettersOf(name, open)));
    return letters;
  }

  /** {@code open} holds the definitions that led here. */
  Set<String> lettersOf(String name, List<String> open) {
    Declaration declaration = declared.get(name);
    if (declaration == null || !declaration.isDefinition()) {
      return Set.of(name);
    }
    if (open.contains(name)) {
      List<String> circle = open.subList(open.indexOf(name), open.size());
      throw declaration.error(
          "this definition is circular: " + String.join(" uses ", circle) + " uses " + name);
    }
    Set<String> letters = lettersOfDefinitions.get(name);
    if (letters == null) {
      open.add(name);
      letters = lettersIn(namesIn(declaration), open);
      open.remove(name);
      lettersOfDefinitions.put(name, letters);
    }
    return letters;
  }

  List<String> namesIn(Declaration declaration) {
    return namesIn(declaration.text(), declaration.body(), declaration.dialect()).stream()
        .filter(name -> !declaration.arguments().contains(name))
        .filter(name -> !(name.equals("g") && declaration.name().equals("g")))
        .toList();
  }

  /** The names of the user's that occur free in a text. */
  List<String> namesIn(String text, int from, Dialect dialect) {
    List<Token> tokens = Lexer.tokens(text, from, lexicon(dialect));
    Set<String> bound = BinderParser.namesBoundIn(tokens);
    return tokens.stream()
        .filter(token -> token.kind() == Kind.VARIABLE || token.kind() == Kind.PROPERTY)
        .map(token -> token.kind() == Kind.PROPERTY ? A_WORD : token.text())
        .filter(name -> declared.containsKey(name) || !Letters.isReserved(name))
        .filter(name -> !context.generators().contains(name) && !bound.contains(name))
        .distinct()
        .toList();
  }
}
