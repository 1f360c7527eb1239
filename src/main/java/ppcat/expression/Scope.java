package ppcat.expression;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import ppcat.expression.Declaration.Form;
import ppcat.expression.Token.Kind;
import ppcat.support.Failure;
import ppcat.support.Texts;

/**
 * The user's names in the texts of one command, and what each stands for. It parses those texts,
 * and each definition before the first text that uses it.
 *
 * <p>The parameters of --for come first, in their order. The polynomial's other letters follow in
 * the order in which they occur, except that a letter comes before any set that uses it.
 */
final class Scope {
  private static final int MOST_DEFINITIONS = 200;

  private final Map<String, Declaration> declared = new LinkedHashMap<>();
  private final Map<String, Parameter> parameters = new LinkedHashMap<>();
  private final Map<String, Node> definitions = new LinkedHashMap<>();
  private final Map<String, Set<String>> lettersOfDefinitions = new HashMap<>();
  private final Remarks remarks = new Remarks();

  private final boolean allowsParameters;

  private Scope(List<String> ranges, List<String> lets, boolean allowsParameters) {
    this.allowsParameters = allowsParameters;
    ranges.stream().flatMap(text -> Declaration.ofFor(text).stream()).forEach(this::declare);
    lets.stream().map(Declaration::ofLet).forEach(this::declare);
  }

  /** For texts in which every name must be defined. */
  static Scope ofConstants(List<String> lets) {
    Scope scope = new Scope(List.of(), lets, false);
    scope.defineTheRest();
    return scope;
  }

  /** For conditions on the catalogue's a and b. */
  static Scope ofPairs(List<String> lets) {
    Scope scope = new Scope(List.of(), lets, true);
    for (String name : List.of("a", "b")) {
      Declaration clash = scope.declared.get(name);
      if (clash != null) {
        throw clash.error("a and b are the catalogue's pair; to tie them, use --given or --poly");
      }
      scope.add(name, false, everyUnit());
    }
    scope.defineTheRest();
    return scope;
  }

  /** {@code coefficients} has a bit for each slot whose list of integers is to be taken mod p. */
  static Scope ofPolynomial(CaseTexts texts, long coefficients) {
    Scope scope = new Scope(texts.ranges(), texts.definitions(), true);
    Set<String> free =
        scope.lettersIn(texts.polynomial(), 0, Dialect.POLYNOMIAL, new ArrayList<>());
    free.removeAll(scope.declared.keySet());
    if (free.size() + scope.declared.values().stream().filter(each -> !each.isDefinition()).count()
        > Bindings.MOST_PARAMETERS) {
      throw Failure.badInput("there may be at most " + Bindings.MOST_PARAMETERS + " parameters");
    }
    for (Declaration range : scope.declared.values()) {
      if (!range.isDefinition()) {
        scope.addDeclared(range, free, coefficients);
      }
    }
    free.forEach(scope::addUndeclared);
    scope.defineTheRest();
    return scope;
  }

  Node polynomial(String text) {
    return new Parser(text, 0, Dialect.POLYNOMIAL, this).value();
  }

  Node condition(String text) {
    return new Parser(text, 0, Dialect.CONDITION, this).condition();
  }

  /** All of some conditions, if there are any. */
  Optional<Node> given(List<String> texts) {
    List<Node> all = texts.stream().map(this::condition).toList();
    return all.size() < 2
        ? all.stream().findFirst()
        : Optional.of(new NodeFactory(texts.get(0), remarks).logic(Node.Op.AND, all));
  }

  List<Parameter> parameters() {
    return List.copyOf(parameters.values());
  }

  Remarks remarks() {
    return remarks;
  }

  boolean allowsParameters() {
    return allowsParameters;
  }

  boolean isDeclared(String name) {
    return declared.containsKey(name);
  }

  boolean isKnown(String name) {
    return isDeclared(name) || parameters.containsKey(name);
  }

  /** Whether the name was defined as in h(x) = 1 + x, and so takes an argument. */
  boolean isFunction(String name) {
    Declaration declaration = declared.get(name);
    return declaration != null && declaration.form() == Form.FUNCTION;
  }

  boolean isLongName(String word) {
    Declaration declaration = declared.get(word);
    return declaration != null && declaration.isLong();
  }

  boolean usesOnlyIntegers(Node node) {
    return !node.usesX()
        && parameters.values().stream()
            .allMatch(each -> each.isInteger() || !node.uses(each.slot()));
  }

  /** The node for a name of the user's. */
  Node resolve(Token name, Dialect dialect, NodeFactory nodes) {
    Parameter parameter = parameters.get(name.text());
    Node value = definitions.get(name.text());
    if (parameter != null) {
      return nodes.parameter(parameter, name.position());
    }
    if (value != null) {
      return nodes.definition(name.text(), value.sort(), value, name.position());
    }
    throw nodes.error(
        isDeclared(name.text())
            ? "a set may use only earlier parameters, and " + name.text() + " is not one"
            : "unknown name '" + Texts.excerpt(name.text()) + "'; " + hint(dialect),
        name);
  }

  /** What may be written in place of an unknown name. */
  String hint(Dialect dialect) {
    if (!dialect.hasNames()) {
      return dialect.hint();
    }
    if (!allowsParameters) {
      return "give each letter a value, as in --let 'a = g^5'";
    }
    if (dialect == Dialect.POLYNOMIAL) {
      return "put spaces or * between letters that are meant as a product";
    }
    Set<String> names = new LinkedHashSet<>(parameters.keySet());
    names.addAll(declared.keySet());
    names.addAll(List.of("g", "p", "n"));
    return (dialect == Dialect.CONDITION ? "a condition" : "this")
        + " may use "
        + String.join(", ", names)
        + " and q, or a name that --let defines";
  }

  /** The slots of the lists of integers that are taken mod p, and are never needed as integers. */
  long listsOfCoefficients() {
    long integers = remarks.usedAsIntegers;
    long lists = 0;
    List<Parameter> all = parameters();
    for (int slot = all.size() - 1; slot >= 0; slot--) {
      Node set = all.get(slot).set();
      long bit = 1L << slot;
      if ((remarks.usedAsCoefficients & ~integers & bit) != 0 && !SetTests.mustHoldIntegers(set)) {
        lists |= bit;
      } else if (all.get(slot).isInteger()) {
        integers |= set.uses();
      }
    }
    return lists;
  }

  /** The lines about the polynomials go first. */
  Reading reading(
      List<String> start, boolean withRanges, Optional<Node> given, Optional<Node> condition) {
    List<String> lines = new ArrayList<>(start);
    List<String> notes = new ArrayList<>(remarks.notes());
    long doubtful =
        remarks.usedAsCoefficients & remarks.equatedAsIntegers & ~remarks.usedAsIntegers;
    for (Parameter parameter : withRanges ? parameters() : List.<Parameter>of()) {
      boolean integerList = parameter.isInteger() && !SetTests.mustHoldIntegers(parameter.set());
      lines.add(
          "for %s in %s%s"
              .formatted(
                  parameter.name(),
                  NodeText.of(parameter.set()),
                  integerList ? ", as integers" : ""));
      if (parameter.isInteger() && (doubtful & 1L << parameter.slot()) != 0) {
        notes.add(
            "%1$s is an integer, so an equation in it is between integers, not mod p; for an element use --for '%1$s in F_p'"
                .formatted(parameter.name()));
      }
    }
    definitions.forEach(
        (name, value) ->
            lines.add("let " + name + (isFunction(name) ? "(X) = " : " = ") + NodeText.of(value)));
    given.ifPresent(node -> lines.add("given: " + NodeText.of(node)));
    condition.ifPresent(node -> lines.add("condition: " + NodeText.of(node)));
    return new Reading(lines, notes, remarks.traces());
  }

  private void declare(Declaration declaration) {
    if (declared.putIfAbsent(declaration.name(), declaration) != null) {
      throw declaration.error(declaration.name() + " is declared twice");
    }
    if (declared.size() > MOST_DEFINITIONS) {
      throw declaration.error("there may be at most " + MOST_DEFINITIONS + " names");
    }
  }

  private void addDeclared(Declaration range, Set<String> free, long coefficients) {
    lettersIn(range.text(), range.body(), Dialect.SET, new ArrayList<>()).stream()
        .filter(free::contains)
        .forEach(this::addUndeclared);
    Parser parser = parserFor(range);
    Node set = parser.atEnd(range.form() == Form.BOUNDS ? parser.sets.bounds() : parser.sets.set());
    boolean asElements = (coefficients & 1L << parameters.size()) != 0;
    add(range.name(), SetTests.canHoldIntegers(set) && !asElements, set);
  }

  private void addUndeclared(String name) {
    if (!parameters.containsKey(name)) {
      remarks.undeclared.add(add(name, false, everyUnit()));
    }
  }

  private Parameter add(String name, boolean isInteger, Node set) {
    Parameter parameter = new Parameter(name, parameters.size(), isInteger, set);
    parameters.put(name, parameter);
    return parameter;
  }

  private static Node everyUnit() {
    NodeFactory nodes = new NodeFactory("F_{q^2}^*", new Remarks());
    Node size = nodes.power(Node.Op.POWER, nodes.variable("q", 0), nodes.number(2, 0));
    return nodes.set(Node.Op.SUBFIELD, "*", List.of(size), 0);
  }

  private void defineTheRest() {
    declared.keySet().forEach(name -> lettersOf(name, new ArrayList<>()));
    declared.keySet().forEach(this::define);
  }

  private void define(String name) {
    Declaration declaration = declared.get(name);
    if (declaration != null && declaration.isDefinition() && !definitions.containsKey(name)) {
      Parser parser = parserFor(declaration);
      definitions.put(name, isFunction(name) ? parser.value() : parser.anything());
    }
  }

  /** Defines what a declaration uses first. {@link #lettersOf} has ruled out a circle. */
  private Parser parserFor(Declaration declaration) {
    namesIn(declaration.text(), declaration.body(), declaration.dialect()).forEach(this::define);
    return new Parser(declaration.text(), declaration.body(), declaration.dialect(), this);
  }

  /**
   * The names in a text that are not definitions, with those inside the definitions that it uses.
   */
  private Set<String> lettersIn(String text, int from, Dialect dialect, List<String> open) {
    Set<String> letters = new LinkedHashSet<>();
    namesIn(text, from, dialect).forEach(name -> letters.addAll(lettersOf(name, open)));
    return letters;
  }

  /** {@code open} holds the definitions that led here. */
  private Set<String> lettersOf(String name, List<String> open) {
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
      letters = lettersIn(declaration.text(), declaration.body(), Dialect.DEFINITION, open);
      open.remove(name);
      lettersOfDefinitions.put(name, letters);
    }
    return letters;
  }

  private List<String> namesIn(String text, int from, Dialect dialect) {
    return Lexer.tokens(text, from, dialect, this).stream()
        .filter(token -> token.kind() == Kind.VARIABLE)
        .map(Token::text)
        .filter(name -> !Letters.isReserved(name))
        .distinct()
        .toList();
  }
}
