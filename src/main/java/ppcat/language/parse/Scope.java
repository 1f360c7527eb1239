package ppcat.language.parse;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import ppcat.base.Failure;
import ppcat.base.Texts;
import ppcat.language.parse.Declaration.Form;
import ppcat.language.text.Dialect;
import ppcat.language.text.Lexicon;
import ppcat.language.text.PropertyWords;
import ppcat.language.tree.ExpressionException;
import ppcat.language.tree.Node;
import ppcat.language.tree.NodeText;
import ppcat.language.tree.Nodes;
import ppcat.language.tree.Parameter;
import ppcat.language.tree.Place;
import ppcat.language.tree.Rewriter;
import ppcat.language.tree.ValueTable;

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
  private final Definitions definitions;

  private final Set<String> notes = new LinkedHashSet<>();
  private final Map<Integer, String> notesForP = new HashMap<>();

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
    definitions = new Definitions(this, names);
  }

  /** One with no names, in which f is this polynomial. */
  static Scope around(Node polynomial, FieldContext context) {
    Scope scope = new Scope(List.of(), List.of(), context);
    scope.polynomial = polynomial;
    return scope;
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
    scope.definitions.defineAll(true);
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
    free.removeIf(
        name ->
            name.equals(Declarations.A_WORD)
                || scope.isDeclared(name)
                || !context.allowsParameters());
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
    scope.definitions.defineAll(false);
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
    ValueTable table = context.table();
    Node typed =
        table == null
            ? read(text, 0, Dialect.POLYNOMIAL, Parser::value)
            : Nodes.lookup(table, new Place(table.file(), 0));
    Node read = kept(new PolynomialReading(this).apply(typed));
    polynomial = read;
    definitions.defineAll(true);
    return read;
  }

  /** A condition that may be just a word. */
  public Node property(String text) {
    PropertyParser.refuseNearMiss(text, this::isKnown);
    return condition(text);
  }

  /** That of a word for a property. */
  Node meaningOf(String word, Place at) {
    if (polynomial == null) {
      throw at.error(word + " is said of the polynomial of --poly or search, and only after it");
    }
    PropertyWords.meanings(word).stream()
        .filter(each -> each.p() > 0)
        .forEach(
            each ->
                notesForP.put(
                    each.p(),
                    "for p = %s, %s means %s".formatted(each.p(), each.word(), each.text())));
    return PropertyParser.meaning(word, polynomial, context);
  }

  /** An element, an integer or a condition, from a position in a text. */
  public Node anything(String text, int from) {
    return kept(
        Nodes.withoutX(withMapsCompared(read(text, from, Dialect.CONDITION, Parser::anything))));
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
    return kept(read(text, 0, Dialect.CONDITION, Parser::condition));
  }

  /** The size of the field that a text such as F_{q^3} names. */
  public Node size(String text) {
    Node typed = new Parser(text, 0, Dialect.SET, this).sets.sizeOfWholeText();
    size = kept(Nodes.subgroup(Node.Subgroup.Kind.FIELD, typed, typed.place())).operands().get(0);
    return size;
  }

  /** The q of the texts: the paper's own if it is declared, and otherwise ppcat's. */
  public Node q(Place at) {
    definitions.define("q");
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
    Node value = definitions.value(name);
    if (parameter != null) {
      return Nodes.variable(parameter, at);
    }
    if (value != null) {
      return Nodes.named(name, List.of(), value, at);
    }
    if (name.equals("f") && !isDeclared(name)) {
      throw at.error(
          "f is the polynomial of --poly or search, and only in --property, --given, --show, a"
              + " condition and their definitions");
    }
    throw at.error(
        isDeclared(name)
            ? "a set may use only earlier parameters, and " + name + " is not one"
            : "unknown name '" + Texts.excerpt(name) + "'; " + hint(dialect));
  }

  UserFunction function(String name, Place at) {
    UserFunction function = definitions.function(name);
    if (function == null) {
      throw at.error(name + " uses the polynomial, and so cannot stand here");
    }
    return function;
  }

  void countCall(Place at) {
    definitions.countCall(at);
  }

  Node read(Declaration declaration, Function<Parser, Node> how) {
    return read(declaration.text(), declaration.body(), declaration.dialect(), how);
  }

  /** If the text does not parse with elements as functions' values, it is tried with integers. */
  private Node read(String text, int from, Dialect dialect, Function<Parser, Node> how) {
    try {
      return how.apply(new Parser(text, from, dialect, this));
    } catch (ExpressionException fault) {
      if (!definitions.hasAFunctionInX()) {
        throw fault;
      }
      Parser exact = new Parser(text, from, dialect, this);
      exact.hasExactCalls = true;
      return how.apply(exact);
    }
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
    return definitions.shown();
  }

  Map<Integer, String> notesForP() {
    return notesForP;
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
  Node kept(Node tree) {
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
    names.namesIn(range).forEach(definitions::define);
    Parser parser = new Parser(range.text(), range.body(), range.dialect(), this);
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
}
