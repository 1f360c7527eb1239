package ppcat.expression.parse;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import ppcat.expression.parse.Declaration.Form;
import ppcat.expression.text.Dialect;
import ppcat.expression.text.Lexicon;
import ppcat.expression.tree.Node;
import ppcat.expression.tree.NodeText;
import ppcat.expression.tree.Nodes;
import ppcat.expression.tree.Parameter;
import ppcat.expression.tree.Place;
import ppcat.expression.tree.Rewriter;
import ppcat.support.Failure;
import ppcat.support.Texts;

/**
 * The user's names in the texts of one command, and what each stands for. It parses those texts,
 * and each definition before the first text that uses it.
 *
 * <p>The parameters of --for come first, in their order. The polynomial's other letters follow in
 * the order in which they occur, except that a letter comes before any set that uses it.
 */
public final class Scope {
  private final Declarations names;
  private final Map<String, Declaration> declared;
  private final Map<String, Parameter> parameters = new LinkedHashMap<>();
  private final Map<String, Node> definitions = new LinkedHashMap<>();

  private final Set<String> notes = new LinkedHashSet<>();

  /** Every tree that has been parsed here. */
  private final List<Node> trees = new ArrayList<>();

  /** For each --for of tuples, the condition that its parameters make one of them. */
  private final List<Node> tupleTests = new ArrayList<>();

  private final FieldContext context;

  /** The size of the field that X runs over, once it has been read. */
  private @Nullable Node size;

  /** POLY, once it has been read. */
  private @Nullable Node polynomial;

  private Scope(List<String> ranges, List<String> lets, FieldContext context) {
    this.context = context;
    names = new Declarations(ranges, lets, context.generators(), this::lexicon);
    declared = names.declared;
  }

  /** For conditions on the catalogue's a and b. */
  public static Scope ofPairs(List<String> lets) {
    Scope scope = new Scope(List.of(), lets, FieldContext.USUAL);
    for (String name : List.of("a", "b")) {
      Declaration clash = scope.declared.get(name);
      if (clash != null) {
        throw clash.error("a and b are the catalogue's pair; to tie them, use --given or --poly");
      }
      scope.add(name, false, scope.everyUnit(), true);
    }
    scope.defineTheRest();
    return scope;
  }

  /** {@code coefficients} has a bit for each slot whose list of integers is to be taken mod p. */
  public static Scope ofPolynomial(
      String polynomial,
      List<String> ranges,
      List<String> lets,
      FieldContext context,
      long coefficients) {
    Scope scope = new Scope(ranges, lets, context);
    Set<String> free =
        scope.names.lettersIn(
            scope.names.namesIn(polynomial, 0, Dialect.POLYNOMIAL), new ArrayList<>());
    free.removeIf(name -> scope.isDeclared(name) || !context.allowsParameters());
    if (free.size() + scope.declared.values().stream().filter(each -> !each.isDefinition()).count()
        > Parameter.MOST) {
      throw Failure.badInput("there may be at most " + Parameter.MOST + " parameters");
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

  /** Parses a value in a dialect that has no names of the user's. */
  public static Node parse(String text, Dialect dialect) {
    return new Parser(text, 0, dialect, new Scope(List.of(), List.of(), FieldContext.USUAL))
        .value();
  }

  /** A value or a condition with whatever letters it has, to be printed and not evaluated. */
  public static Node asWritten(String text) {
    Scope scope = new Scope(List.of(), List.of(), FieldContext.USUAL);
    scope.names.namesIn(text, 0, Dialect.DEFINITION).stream()
        .limit(Parameter.MOST)
        .forEach(scope::addUndeclared);
    return new Parser(text, 0, Dialect.DEFINITION, scope).anything();
  }

  public Node polynomial(String text) {
    Node typed = new Parser(text, 0, Dialect.POLYNOMIAL, this).value();
    polynomial = kept(new PolynomialReading(this).apply(typed));
    return polynomial;
  }

  /** A condition in which f is POLY, or one of the words for such a condition. */
  public Node property(String text) {
    Place at = new Place(text, 0);
    Node f = Nodes.named("f", List.of(), Objects.requireNonNull(polynomial), at);
    PropertyWord.refuseNearMisses(text, f, this::isKnown);
    return PropertyWord.of(text)
        .map(word -> kept(word.meaning(f)))
        .orElseGet(() -> condition(text));
  }

  /** An element, an integer or a condition, from a position in a text. */
  public Node anything(String text, int from) {
    return kept(
        Nodes.withoutX(
            withMapsCompared(new Parser(text, from, Dialect.CONDITION, this).anything())));
  }

  /** From the "NAME = EXPRESSION" of --show. */
  public Node.Named shown(String text) {
    Declaration column = Declaration.ofShow(text);
    Node value = anything(text, column.body());
    return Nodes.named(column.name(), List.of(), value, new Place(text, column.position()));
  }

  /** POLY, unless f is a name of the user's, or this text comes before POLY. */
  Optional<Node> f() {
    return Optional.ofNullable(isKnown("f") ? null : polynomial);
  }

  Node withMapsCompared(Node node) {
    return new MapComparisons(this).apply(node);
  }

  public Node condition(String text) {
    return kept(new Parser(text, 0, Dialect.CONDITION, this).condition());
  }

  /** The size of the field that a text such as F_{q^3} names. */
  public Node size(String text) {
    Node typed = new Parser(text, 0, Dialect.SET, this).sets.sizeOfWholeText();
    size = kept(Nodes.subgroup(Node.Subgroup.Kind.FIELD, typed, typed.place())).operands().get(0);
    return size;
  }

  /** The q of the texts: the paper's own if it is declared, and otherwise ppcat's. */
  public Node q(Place at) {
    define("q");
    return isDeclared("q") ? resolve("q", at, Dialect.DEFINITION) : Nodes.q(at);
  }

  /** All of some conditions, if there are any. */
  public Optional<Node> given(List<String> texts) {
    List<Node> all =
        Stream.concat(tupleTests.stream(), texts.stream().map(this::condition)).toList();
    return all.isEmpty() ? Optional.empty() : Optional.of(Nodes.chain(Node.Chain.Link.AND, all));
  }

  public List<Parameter> parameters() {
    return List.copyOf(parameters.values());
  }

  /** A note for the user, where the node stands for each %s in it. */
  void note(String form, Node node) {
    notes.add(form.replace("%s", Texts.excerpt(NodeText.of(node))));
  }

  FieldContext context() {
    return context;
  }

  /** The size of the field that X runs over. */
  Node fieldSize(Place at) {
    String usual = isDeclared("q") ? "p^(2*n)" : "q^2";
    return Nodes.fieldSize(Objects.requireNonNullElse(context.over(), usual), at);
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

  boolean usesOnlyIntegers(Node node) {
    return !node.usesX()
        && parameters.values().stream()
            .allMatch(each -> each.isInteger() || !node.uses(each.slot()));
  }

  /** The node for a name of the user's. */
  Node resolve(String name, Place at, Dialect dialect) {
    Parameter parameter = parameters.get(name);
    Node value = definitions.get(name);
    if (parameter != null) {
      return Nodes.variable(parameter, at);
    }
    if (value != null) {
      return Nodes.named(name, List.of(), value, at);
    }
    if (name.equals("f") && !isDeclared(name)) {
      throw at.error(
          "f is the polynomial of --poly or search, and only in --property, --given, --show and a"
              + " condition");
    }
    throw at.error(
        isDeclared(name)
            ? "a set may use only earlier parameters, and " + name + " is not one"
            : "unknown name '" + Texts.excerpt(name) + "'; " + hint(dialect));
  }

  /** What may be written in place of an unknown name. */
  private String hint(Dialect dialect) {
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

  /** The slots of the lists of integers that are taken mod p, and are never needed as integers. */
  public long listsOfCoefficients() {
    IntegerUses uses = integerUses();
    long integers = uses.asIntegers;
    long lists = 0;
    List<Parameter> all = parameters();
    for (int slot = all.size() - 1; slot >= 0; slot--) {
      Node.SetNode set = all.get(slot).set();
      long bit = 1L << slot;
      if ((uses.asCoefficients & ~integers & bit) != 0 && !set.mustHoldIntegers()) {
        lists |= bit;
      } else if (all.get(slot).isInteger()) {
        integers |= set.uses();
      }
    }
    return lists;
  }

  IntegerUses integerUses() {
    return new IntegerUses(trees);
  }

  Map<String, Node> definitions() {
    return definitions;
  }

  Set<String> notes() {
    return notes;
  }

  /** The field that X runs over, such as F_{q^2}. */
  String field() {
    Place at = new Place("", 0);
    return NodeText.of(
        Nodes.subgroup(Node.Subgroup.Kind.FIELD, size == null ? fieldSize(at) : size, at));
  }

  /** Functions such as conj are built with ppcat's q, which the paper's own replaces here. */
  private Node kept(Node tree) {
    Node kept =
        isDeclared("q")
            ? Rewriter.replace(
                tree,
                Node.Constant.class,
                letter -> letter.kind() == Node.Constant.Kind.Q ? q(letter.place()) : null)
            : tree;
    trees.add(kept);
    return kept;
  }

  private void addDeclared(Declaration range, Set<String> free, long coefficients) {
    names.lettersIn(names.namesIn(range), new ArrayList<>()).stream()
        .filter(free::contains)
        .forEach(this::addUndeclared);
    Parser parser = parserFor(range);
    List<String> tuple =
        declared.values().stream()
            .filter(each -> each.text().equals(range.text()))
            .map(Declaration::name)
            .toList();
    int part = tuple.indexOf(range.name());
    List<List<Node>> tuples =
        range.form() == Form.TUPLE ? parser.tuples.list(tuple.size()) : List.of();
    Place at = new Place(range.text(), range.body());
    Node typed =
        switch (range.form()) {
          case BOUNDS -> parser.sets.bounds(range.name());
          case TUPLE -> Nodes.listed(tuples.stream().map(each -> each.get(part)).toList(), at);
          default -> parser.sets.set();
        };
    Node.SetNode set = (Node.SetNode) kept(parser.atEnd(typed));
    boolean asElements = (coefficients & 1L << parameters.size()) != 0;
    Parameter parameter = add(range.name(), set.canHoldIntegers() && !asElements, set, true);
    boolean listsElements = !parameter.isInteger() && parameter.extent() instanceof Node.Listed;
    if (!listsElements && !usesOnlyIntegers(parameter.extent())) {
      throw set.error(
          "the size of this set cannot depend on an element; use a fixed one, and --given");
    }
    if (range.form() == Form.TUPLE && part == tuple.size() - 1) {
      List<Node> parts = tuple.stream().map(name -> resolve(name, at, Dialect.SET)).toList();
      tupleTests.add(TupleParser.isAmong(parts, tuples, true));
    }
  }

  private void addUndeclared(String name) {
    if (!parameters.containsKey(name)) {
      add(name, false, everyUnit(), false);
    }
  }

  private Parameter add(String name, boolean isInteger, Node.SetNode set, boolean isDeclared) {
    Parameter parameter = new Parameter(name, parameters.size(), isInteger, set, isDeclared);
    parameters.put(name, parameter);
    return parameter;
  }

  private Node.SetNode everyUnit() {
    Place at = new Place("", 0);
    return Nodes.subgroup(Node.Subgroup.Kind.FIELD_WITHOUT_ZERO, fieldSize(at), at);
  }

  private void defineTheRest() {
    declared.keySet().forEach(name -> names.lettersOf(name, new ArrayList<>()));
    declared.keySet().forEach(this::define);
  }

  private void define(String name) {
    Declaration declaration = declared.get(name);
    if (declaration != null && declaration.isDefinition() && !definitions.containsKey(name)) {
      Parser parser = parserFor(declaration);
      definitions.put(
          name,
          kept(isFunction(name) ? parser.function(declaration.argument()) : parser.anything()));
    }
  }

  /** Defines what a declaration uses first. {@link Declarations} has ruled out a circle. */
  private Parser parserFor(Declaration declaration) {
    names.namesIn(declaration).forEach(this::define);
    return new Parser(declaration.text(), declaration.body(), declaration.dialect(), this);
  }
}
