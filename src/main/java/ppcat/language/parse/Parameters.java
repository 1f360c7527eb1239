package ppcat.language.parse;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import ppcat.base.Failure;
import ppcat.language.parse.Declaration.Form;
import ppcat.language.text.Dialect;
import ppcat.language.tree.Node;
import ppcat.language.tree.Nodes;
import ppcat.language.tree.Parameter;
import ppcat.language.tree.Place;

/**
 * Gives each parameter its set and its slot. The parameters of --for come first, in their order.
 * The polynomial's other letters follow in the order in which they occur, except that a letter
 * comes before any set that uses it.
 */
final class Parameters {
  /** For each --for of tuples, the condition that its parameters make one of them. */
  final List<Node> tupleTests = new ArrayList<>();

  private final Scope scope;
  private final Declarations names;

  Parameters(Scope scope, Declarations names) {
    this.scope = scope;
    this.names = names;
  }

  void addThoseOf(String polynomial, long coefficients) {
    Set<String> free =
        names.lettersIn(names.namesIn(polynomial, 0, Dialect.POLYNOMIAL), new ArrayList<>());
    free.removeIf(
        name ->
            name.equals(Declarations.A_WORD)
                || scope.isDeclared(name)
                || !scope.context.allowsParameters());
    if (free.size() + names.declared.values().stream().filter(each -> !each.isDefinition()).count()
        > Parameter.MOST) {
      throw Failure.badInput("there may be at most " + Parameter.MOST + " parameters");
    }
    for (Declaration range : names.declared.values()) {
      if (!range.isDefinition()) {
        addDeclared(range, free, coefficients);
      }
    }
    free.forEach(name -> addUnit(name, false));
  }

  /** Adds a parameter that runs over the nonzero elements, unless the name has its set already. */
  void addUnit(String name, boolean isDeclared) {
    Place at = new Place("", 0);
    add(
        name,
        false,
        Nodes.subgroup(Node.Subgroup.Kind.FIELD_WITHOUT_ZERO, scope.fieldSize(at), at),
        isDeclared);
  }

  boolean usesOnlyIntegers(Node node) {
    return !node.usesX()
        && names.parameters.values().stream()
            .allMatch(each -> each.isInteger() || !node.uses(each.slot()));
  }

  long listsOfCoefficients(IntegerUses uses) {
    long integers = uses.asIntegers;
    long lists = 0;
    List<Parameter> all = scope.parameters();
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

  private void addDeclared(Declaration range, Set<String> free, long coefficients) {
    names.lettersIn(names.namesIn(range), new ArrayList<>()).stream()
        .filter(free::contains)
        .forEach(name -> addUnit(name, false));
    names.namesIn(range).forEach(scope.definitions::define);
    Parser parser = new Parser(range.text(), range.body(), range.dialect(), scope);
    List<String> tuple =
        names.declared.values().stream()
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
    Node.SetNode set = (Node.SetNode) scope.recorded(parser.atEnd(typed));
    boolean asElements = (coefficients & 1L << names.parameters.size()) != 0;
    Parameter parameter = add(range.name(), set.canHoldIntegers() && !asElements, set, true);
    boolean listsElements = !parameter.isInteger() && parameter.extent() instanceof Node.Listed;
    if (!listsElements && !usesOnlyIntegers(parameter.extent())) {
      throw set.error(
          "the size of this set cannot depend on an element; use a fixed one, and --given");
    }
    if (range.form() == Form.TUPLE && part == tuple.size() - 1) {
      List<Node> parts = tuple.stream().map(name -> scope.resolve(name, at, Dialect.SET)).toList();
      tupleTests.add(TupleParser.isAmong(parts, tuples, true));
    }
  }

  private Parameter add(String name, boolean isInteger, Node.SetNode set, boolean isDeclared) {
    int slot = names.parameters.size();
    return names.parameters.computeIfAbsent(
        name, absent -> new Parameter(name, slot, isInteger, set, isDeclared));
  }
}
