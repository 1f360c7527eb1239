package ppcat.language.tree;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import ppcat.language.tree.Node.Chain.Link;

/** Builds nodes, and refuses those whose types do not fit. */
public final class Nodes {
  private Nodes() {}

  public static Node literal(BigInteger value, Place at) {
    return new Node.Literal(Facts.ofLeaf(Sort.INTEGER, at, 0), value);
  }

  public static Node literal(long value, Place at) {
    return value < 0 ? negation(literal(-value, at), at) : literal(BigInteger.valueOf(value), at);
  }

  public static Node truth(boolean value, Place at) {
    return new Node.Truth(Facts.ofLeaf(Sort.BOOLEAN, at, 0), value);
  }

  public static Node constant(Node.Constant.Kind kind, Place at) {
    String shown = kind.name().toLowerCase(Locale.ROOT);
    return new Node.Constant(Facts.ofLeaf(Sort.INTEGER, at, 0), kind, shown);
  }

  public static Node p(Place at) {
    return constant(Node.Constant.Kind.P, at);
  }

  public static Node q(Place at) {
    return constant(Node.Constant.Kind.Q, at);
  }

  public static Node fieldSize(String shown, Place at) {
    return new Node.Constant(Facts.ofLeaf(Sort.INTEGER, at, 0), Node.Constant.Kind.SIZE, shown);
  }

  public static Node generator(String name, Place at) {
    return new Node.Generator(Facts.ofLeaf(Sort.ELEMENT, at, 0), name);
  }

  public static Node unknown(Place at) {
    return new Node.Unknown(Facts.ofLeaf(Sort.ELEMENT, at, Facts.USES_X));
  }

  public static Node.Variable variable(Parameter parameter, Place at) {
    Sort sort = parameter.isInteger() ? Sort.INTEGER : Sort.ELEMENT;
    Facts facts = Facts.ofLeaf(sort, at, 1L << parameter.slot());
    return new Node.Variable(facts, parameter.name(), parameter.slot(), parameter.isDeclared());
  }

  /** With arguments it is the value of a function, which is never an exact integer. */
  public static Node.Named named(String name, List<Node> arguments, Node value, Place at) {
    Sort sort = value.isInteger() && !arguments.isEmpty() ? Sort.ELEMENT : value.sort();
    return new Node.Named(Facts.over(sort, at, value), name, arguments, value);
  }

  /** The value of a function that is written out for its arguments, and so may be an integer. */
  public static Node.Named applied(String name, List<Node> arguments, Node value, Place at) {
    return new Node.Named(Facts.over(value.sort(), at, value), name, arguments, value);
  }

  public static Node lookup(ValueTable table, Place at) {
    return new Node.Lookup(Facts.ofLeaf(Sort.ELEMENT, at, Facts.USES_X), table);
  }

  /** The integer if p is 2, or with {@code isTwo} false if it is not; and otherwise undefined. */
  public static Node onlyForP(boolean isTwo, Node integer) {
    Place at = integer.place();
    Node test = comparison(Relation.equalIf(isTwo), p(at), literal(2, at));
    return choice(test, integer, quotient(literal(1, at), literal(0, at), at), true, at);
  }

  public static Node composition(Node outer, Node inner) {
    requireValue(inner);
    return outer.usesX() ? new Node.Composition(Facts.composed(outer, inner), outer, inner) : outer;
  }

  /** A sum or product is an integer if all its operands are. A single operand stands for itself. */
  public static Node chain(Link link, List<Node> operands, Place at) {
    if (operands.size() == 1) {
      return operands.get(0);
    }
    boolean logical = link == Link.AND || link == Link.OR;
    operands.forEach(logical ? Nodes::requireCondition : Nodes::requireValue);
    Sort sort = logical ? Sort.BOOLEAN : valueSort(operands);
    if (link == Link.PRODUCT && sort == Sort.ELEMENT) {
      List<Node> joined = withIntegersJoined(operands, at);
      return new Node.Chain(Facts.over(sort, at, joined), link);
    }
    return new Node.Chain(Facts.over(sort, at, operands), link);
  }

  public static Node chain(Link link, List<Node> operands) {
    return chain(link, operands, operands.get(0).place());
  }

  public static Node plus(Node integer, long step) {
    return chain(Link.SUM, List.of(integer, literal(step, integer.place())));
  }

  public static Node quotient(Node dividend, Node divisor, Place at) {
    Node reciprocal = unary(Node.Unary.Kind.RECIPROCAL, divisor, at);
    return chain(Link.PRODUCT, List.of(dividend, reciprocal), at);
  }

  public static Node negation(Node operand, Place at) {
    return unary(Node.Unary.Kind.NEGATION, operand, at);
  }

  public static Node unary(Node.Unary.Kind kind, Node operand, Place at) {
    Node checked = kind == Node.Unary.Kind.NOT ? requireCondition(operand) : requireValue(operand);
    return new Node.Unary(Facts.over(checked.sort(), at, operand), kind, operand);
  }

  public static Node power(Node.Power.Kind kind, Node base, Node exponent) {
    requireIntegers(List.of(exponent), "an exponent must be an integer");
    Sort sort = kind == Node.Power.Kind.PARTIAL ? base.sort() : Sort.ELEMENT;
    requireValue(base);
    return new Node.Power(Facts.over(sort, base.place(), base, exponent), kind, base, exponent);
  }

  public static Node conjugates(boolean isTrace, Node argument, Node top, Node bottom, Place at) {
    requireValue(argument);
    requireIntegers(List.of(top, bottom), "a field's size or degree must be an integer");
    Facts facts = Facts.over(Sort.ELEMENT, at, argument, top, bottom);
    return new Node.Conjugates(facts, isTrace, argument, top, bottom);
  }

  public static Node remainder(Node dividend, Node modulus, boolean isOfAWholeNumber) {
    requireIntegers(
        List.of(dividend, modulus), "congruences and divisibility are between integers");
    Facts facts = Facts.over(Sort.INTEGER, dividend.place(), dividend, modulus);
    return new Node.Remainder(facts, dividend, modulus, isOfAWholeNumber);
  }

  public static Node parity(Node integer, boolean even) {
    Place at = integer.place();
    Node remainder = remainder(integer, literal(2, at), true);
    return comparison(Relation.EQUAL, remainder, literal(even ? 0 : 1, at));
  }

  /** The caller has required integers, unless the relation is an equality. */
  public static Node comparison(Relation relation, Node left, Node right) {
    if (left.sort() != Sort.BOOLEAN || right.sort() != Sort.BOOLEAN) {
      valueSort(List.of(left, right));
    }
    Facts facts = Facts.over(Sort.BOOLEAN, left.place(), left, right);
    return new Node.Comparison(facts, relation, left, right);
  }

  public static Node membership(
      Node subject, Node.SetNode set, @Nullable Node exponent, boolean isNegated) {
    List<Node> operands =
        exponent == null ? List.of(subject, set) : List.of(subject, set, exponent);
    Facts facts = Facts.over(Sort.BOOLEAN, subject.place(), operands);
    Node.Membership test = new Node.Membership(facts, subject, set, exponent, isNegated);
    if (!test.isOfIntegers()) {
      requireElements(subject, set);
    }
    return test;
  }

  public static Node rootTest(
      Node polynomial, Node.SetNode set, boolean isOfFactors, boolean isNegated) {
    requireElements(polynomial, set);
    if (isOfFactors
        && !(set instanceof Node.Subgroup field && field.kind() == Node.Subgroup.Kind.FIELD)) {
      throw set.error("a polynomial is irreducible over a field, such as F_q");
    }
    Facts facts = Facts.over(Sort.BOOLEAN, polynomial.place(), polynomial, set);
    return new Node.RootTest(facts.binding(Facts.USES_X), polynomial, set, isOfFactors, isNegated);
  }

  public static Node binder(
      Node.Binder.Kind kind, Node.Variable variable, Node.SetNode set, Node body, Place at) {
    Sort sort =
        switch (kind) {
          case SUM, PROD -> requireValue(body).sort();
          case EXISTS, ALL -> requireCondition(body).sort();
          case MAX, MIN ->
              withoutX(require(body, Sort.INTEGER, "max and min compare integers")).sort();
          case COUNT -> {
            withoutX(requireCondition(body));
            yield Sort.INTEGER;
          }
        };
    Facts facts = Facts.over(sort, at, set, body).binding(variable.uses());
    return new Node.Binder(facts, kind, variable, set, body);
  }

  /** A choice between integers is exact arithmetic only if its test depends on no element. */
  public static Node choice(Node test, Node yes, Node no, boolean testsIntegers, Place at) {
    requireCondition(test);
    Sort sort =
        yes.sort() == Sort.BOOLEAN ? requireCondition(no).sort() : valueSort(List.of(yes, no));
    sort = sort == Sort.INTEGER && !testsIntegers ? Sort.ELEMENT : sort;
    return new Node.Choice(Facts.over(sort, at, test, yes, no), test, yes, no);
  }

  public static Node.SetNode subgroup(Node.Subgroup.Kind kind, Node size, Place at) {
    requireIntegers(List.of(size), "a size must be an integer");
    return checked(new Node.Subgroup(Facts.over(Sort.SET, at, size), kind, size));
  }

  public static Node.SetNode listed(List<Node> members, Place at) {
    valueSort(members);
    return checked(new Node.Listed(Facts.over(Sort.SET, at, members)));
  }

  public static Node.SetNode range(Node lower, Node upper) {
    requireIntegers(List.of(lower, upper), "a range runs between integers");
    return checked(new Node.Range(Facts.over(Sort.SET, lower.place(), lower, upper), lower, upper));
  }

  public static Node.SetNode difference(Node.SetNode whole, Node.SetNode removed) {
    Facts facts = Facts.over(Sort.SET, whole.place(), whole, removed);
    return checked(new Node.Difference(facts, whole, removed));
  }

  /** Refuses a node in which X occurs free. */
  public static Node withoutX(Node node) {
    if (node.usesX() && (node.operands().isEmpty() || node instanceof Node.Named)) {
      throw node.error(
          "X has a meaning only inside has_root(...) or a measure such as permutes(...), or in a"
              + " polynomial");
    } else if (node.usesX()) {
      node.operands().forEach(Nodes::withoutX);
    }
    return node;
  }

  public static Node requireCondition(Node node) {
    return require(node, Sort.BOOLEAN, "expected a condition, such as a comparison with =");
  }

  public static Node requireValue(Node node) {
    return node.isInteger()
        ? node
        : require(node, Sort.ELEMENT, "expected a number or a field element");
  }

  public static void requireIntegers(List<Node> nodes, String rule) {
    nodes.forEach(node -> require(node, Sort.INTEGER, rule));
  }

  /**
   * The integer factors are multiplied exactly before they are taken mod p. That matters only where
   * one of them divides, as in k/(k − i) times a binomial coefficient.
   */
  private static List<Node> withIntegersJoined(List<Node> operands, Place at) {
    List<Node> factors = new ArrayList<>();
    operands.forEach(operand -> addFactors(operand, factors));
    List<Node> integers = factors.stream().filter(Node::isInteger).toList();
    if (integers.size() < 2 || integers.stream().noneMatch(Nodes::divides)) {
      return operands;
    }
    factors.removeIf(Node::isInteger);
    factors.add(0, chain(Link.PRODUCT, integers, at));
    return factors;
  }

  private static void addFactors(Node node, List<Node> factors) {
    if (!node.isInteger() && node.isChain(Link.PRODUCT)) {
      node.operands().forEach(operand -> addFactors(operand, factors));
    } else {
      factors.add(node);
    }
  }

  private static boolean divides(Node integer) {
    return integer.isUnary(Node.Unary.Kind.RECIPROCAL)
        || (integer instanceof Node.Power power && power.exponent() instanceof Node.Unary)
        || (!(integer instanceof Node.Call || integer instanceof Node.Remainder)
            && integer.operands().stream().anyMatch(Nodes::divides));
  }

  private static Sort valueSort(List<Node> operands) {
    operands.forEach(Nodes::requireValue);
    return operands.stream().allMatch(Node::isInteger) ? Sort.INTEGER : Sort.ELEMENT;
  }

  private static void requireElements(Node subject, Node.SetNode set) {
    if (set.mustHoldIntegers()) {
      throw set.error("this is a range of integers, but the test is of a field element");
    }
    requireValue(subject);
  }

  private static Node.SetNode checked(Node.SetNode set) {
    withoutX(set);
    if (set.mustHoldIntegers() && !set.canHoldIntegers()) {
      throw set.error("this mixes a range of integers with field elements");
    }
    return set;
  }

  private static Node require(Node node, Sort sort, String rule) {
    if (node.sort() != sort) {
      String hint = sort == Sort.INTEGER ? hintForAnInteger(node) : "";
      throw node.error(rule + ", but this is " + node.sort().description + hint);
    }
    return node;
  }

  /** The cure, if a node is no integer because of a parameter that has no range. */
  private static String hintForAnInteger(Node node) {
    return Rewriter.parts(node, Node.Variable.class).stream()
        .filter(variable -> !variable.isDeclared())
        .min(Comparator.comparingInt(Node.Variable::slot))
        .map(
            variable ->
                "; say what %1$s is, as in --for '%1$s in 1..q' or --let '%1$s = n'"
                    .formatted(variable.name()))
        .orElse("");
  }
}
