package ppcat.language.parse;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import ppcat.base.Texts;
import ppcat.language.text.Dialect;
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
 * Parses the texts of one command, and says what each of the user's names stands for in them. The
 * names are in {@link Declarations}, and get their meanings from {@link Parameters} and {@link
 * Definitions}.
 */
public final class Scope {
  final FieldContext context;
  final Declarations names;
  final Definitions definitions;
  final Parameters parameters;
  final Set<String> notes = new LinkedHashSet<>();
  final Map<Integer, String> notesForP = new HashMap<>();

  /** Every tree that has been parsed here. */
  private final List<Node> trees = new ArrayList<>();

  /** The size of the field that X runs over, once it has been read. */
  @Nullable Node size;

  /** POLY, once it has been read. */
  private @Nullable Node polynomial;

  private Scope(List<String> ranges, List<String> lets, FieldContext context) {
    this.context = context;
    names = new Declarations(ranges, lets, context);
    parameters = new Parameters(this, names);
    definitions = new Definitions(this, names);
  }

  /** A scope with no names, in which f is this polynomial. */
  static Scope around(Node polynomial, FieldContext context) {
    Scope scope = new Scope(List.of(), List.of(), context);
    scope.polynomial = polynomial;
    return scope;
  }

  /** For conditions on the catalogue's a and b. */
  public static Scope ofPairs(List<String> lets) {
    Scope scope = new Scope(List.of(), lets, FieldContext.USUAL);
    for (String name : List.of("a", "b")) {
      Declaration clash = scope.names.declared.get(name);
      if (clash != null) {
        throw clash.error("a and b are the catalogue's pair; to tie them, use --given or --poly");
      }
      scope.parameters.addUnit(name, true);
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
    scope.parameters.addThoseOf(polynomial, coefficients);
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
        .forEach(name -> scope.parameters.addUnit(name, false));
    return new Parser(text, 0, Dialect.DEFINITION, scope).anything();
  }

  public Node polynomial(String text) {
    ValueTable table = context.table();
    Node typed =
        table == null
            ? read(text, 0, Dialect.POLYNOMIAL, Parser::value)
            : Nodes.lookup(table, new Place(table.file(), 0));
    Node read = recorded(new PolynomialReading(this).apply(typed));
    polynomial = read;
    definitions.defineAll(true);
    return read;
  }

  /** A condition that may be just a word. */
  public Node property(String text) {
    PropertyParser.refuseNearMiss(text, this::isKnown);
    return condition(text);
  }

  /** The condition that a word for a property, such as apn, stands for. */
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
    return recorded(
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
    return recorded(read(text, 0, Dialect.CONDITION, Parser::condition));
  }

  /** The size of the field that a text such as F_{q^3} names. */
  public Node size(String text) {
    Node typed = new Parser(text, 0, Dialect.SET, this).sets.sizeOfWholeText();
    size =
        recorded(Nodes.subgroup(Node.Subgroup.Kind.FIELD, typed, typed.place())).operands().get(0);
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
        Stream.concat(parameters.tupleTests.stream(), texts.stream().map(this::condition)).toList();
    return all.isEmpty() ? Optional.empty() : Optional.of(Nodes.chain(Node.Chain.Link.AND, all));
  }

  public List<Parameter> parameters() {
    return List.copyOf(names.parameters.values());
  }

  /** The slots of the lists of integers that are taken mod p, and are never needed as integers. */
  public long listsOfCoefficients() {
    return parameters.listsOfCoefficients(integerUses());
  }

  /** A note for the user, where the node stands for each %s in it. */
  void note(String form, Node node) {
    notes.add(form.replace("%s", Texts.excerpt(NodeText.of(node))));
  }

  /** The size of the field that X runs over. */
  Node fieldSize(Place at) {
    String usual = isDeclared("q") ? "p^(2*n)" : "q^2";
    return Nodes.fieldSize(Objects.requireNonNullElse(context.over(), usual), at);
  }

  boolean isDeclared(String name) {
    return names.declared.containsKey(name);
  }

  boolean isKnown(String name) {
    return isDeclared(name) || names.parameters.containsKey(name);
  }

  /** The node for a name of the user's. */
  Node resolve(String name, Place at, Dialect dialect) {
    Parameter parameter = names.parameters.get(name);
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
            : "unknown name '" + Texts.excerpt(name) + "'; " + names.hint(dialect));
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

  IntegerUses integerUses() {
    return new IntegerUses(trees);
  }

  /** Records a tree for the echo. The paper's own q replaces ppcat's, as in conj. */
  Node recorded(Node tree) {
    Node withOwnQ =
        isDeclared("q")
            ? Rewriter.replace(
                tree,
                Node.Constant.class,
                letter -> letter.kind() == Node.Constant.Kind.Q ? q(letter.place()) : null)
            : tree;
    trees.add(withOwnQ);
    return withOwnQ;
  }
}
