package ppcat.expression;

import java.math.BigInteger;
import java.util.List;
import ppcat.expression.Node.Op;
import ppcat.expression.Node.Sort;
import ppcat.support.Texts;

/** Builds the nodes of one text, and refuses those whose types do not fit. */
final class NodeFactory {
  /** The name of a remainder whose dividend may not be a fraction, as in a test of divisibility. */
  static final String OF_A_WHOLE_NUMBER = "whole";

  /** No single text reaches these. Definitions that each use the last one twice soon would. */
  private static final long LARGEST_TREE = 2L * Texts.LONGEST_INPUT;

  private static final int TALLEST_TREE = 6 * Texts.DEEPEST_NESTING;

  private final String text;
  private final Remarks remarks;

  NodeFactory(String text, Remarks remarks) {
    this.text = text;
    this.remarks = remarks;
  }

  Node number(Token token) {
    return leaf(Op.NUMBER, Sort.INTEGER, "", decimal(token.text()), token.position(), 0);
  }

  Node number(int value, int position) {
    return leaf(Op.NUMBER, Sort.INTEGER, "", BigInteger.valueOf(value), position, 0);
  }

  Node truth(Token token) {
    BigInteger value = token.is("true") ? BigInteger.ONE : BigInteger.ZERO;
    return leaf(Op.TRUTH, Sort.BOOLEAN, "", value, token.position(), 0);
  }

  /** p, n, q or g. */
  Node variable(String name, int position) {
    Sort sort = List.of("p", "n", "q").contains(name) ? Sort.INTEGER : Sort.ELEMENT;
    return leaf(Op.VARIABLE, sort, name, BigInteger.ZERO, position, 0);
  }

  Node generator(Token token) {
    return leaf(Op.GENERATOR, Sort.ELEMENT, token.text(), BigInteger.ZERO, token.position(), 0);
  }

  Node unknown(Token token) {
    return leaf(Op.UNKNOWN, Sort.ELEMENT, "X", BigInteger.ZERO, token.position(), Node.USES_X);
  }

  Node parameter(Parameter parameter, int position) {
    Sort sort = parameter.isInteger() ? Sort.INTEGER : Sort.ELEMENT;
    BigInteger slot = BigInteger.valueOf(parameter.slot());
    return leaf(Op.PARAMETER, sort, parameter.name(), slot, position, 1L << parameter.slot());
  }

  Node definition(String name, Sort sort, Node value, int position) {
    return node(Op.DEFINITION, sort, name, List.of(value), position);
  }

  /** h(u), from the node for the name h. It is a definition whose name has the argument in it. */
  Node application(Node function, Node argument) {
    requireElement(argument);
    String name = function.name() + "(" + NodeText.of(argument) + ")";
    return definition(
        name, Sort.ELEMENT, substitute(function.operand(0), argument), function.position());
  }

  /** The new nodes keep their places in the text of the definition. */
  private Node substitute(Node node, Node argument) {
    if (!node.usesX() || node.op() == Op.UNKNOWN) {
      return node.usesX() ? argument : node;
    }
    List<Node> operands = node.operands().stream().map(each -> substitute(each, argument)).toList();
    return new NodeFactory(node.text(), remarks)
        .node(node.op(), node.sort(), node.name(), node.number(), operands, node.position());
  }

  /** A sum, negation, product or reciprocal: an integer if all its operands are. */
  Node arithmetic(Op op, List<Node> operands, int position) {
    return node(op, valueSort(operands), "", operands, position);
  }

  Node power(Op op, Node base, Node exponent) {
    requireInteger(exponent, "an exponent must be an integer");
    return node(op, valueSort(List.of(base)), "", List.of(base, exponent), base.position());
  }

  Node remainder(Node dividend, Node divisor, String name) {
    requireIntegers(
        List.of(dividend, divisor), "congruences and divisibility are between integers");
    return node(Op.REMAINDER, Sort.INTEGER, name, List.of(dividend, divisor), dividend.position());
  }

  Node parity(Node integer, boolean even) {
    int at = integer.position();
    return comparison(
        "=", remainder(integer, number(2, at), OF_A_WHOLE_NUMBER), number(even ? 0 : 1, at));
  }

  Node floorOfQuotient(Node dividend, Node divisor) {

    int at = dividend.position();
    List<Node> factors = List.of(dividend, arithmetic(Op.RECIPROCAL, List.of(divisor), at));
    return call("floor", List.of(arithmetic(Op.PRODUCT, factors, at)), at);
  }

  /** The nearest integer above a number, or with the direction −1 below it. */
  Node nextInteger(Node number, int direction) {
    int at = number.position();
    Node rounded = call(direction > 0 ? "floor" : "ceil", List.of(number), at);
    Node one = direction > 0 ? number(1, at) : arithmetic(Op.NEGATION, List.of(number(1, at)), at);
    return arithmetic(Op.SUM, List.of(rounded, one), at);
  }

  /** The caller has required integers, unless the relation is = or !=. */
  Node comparison(String relation, Node left, Node right) {
    List<Node> sides = List.of(left, right);
    if ((left.sort() != Sort.BOOLEAN || right.sort() != Sort.BOOLEAN)
        && valueSort(sides) == Sort.INTEGER
        && (relation.equals("=") || relation.equals("!="))) {
      remarks.equatedAsIntegers |= left.uses() | right.uses();
    }
    return node(Op.COMPARISON, Sort.BOOLEAN, relation, sides, left.position());
  }

  Node logic(Op op, List<Node> operands) {
    operands.forEach(this::requireCondition);
    return node(op, Sort.BOOLEAN, "", operands, operands.get(0).position());
  }

  Node not(Node operand, int position) {
    requireCondition(operand);
    return node(Op.NOT, Sort.BOOLEAN, "", List.of(operand), position);
  }

  /** A choice between integers is exact arithmetic only if its test depends on no element. */
  Node choice(Node test, Node yes, Node no, boolean testsIntegers, int position) {
    requireCondition(test);
    if (yes.sort() == Sort.BOOLEAN) {
      requireCondition(no);
    }
    Sort sort = yes.sort() == Sort.BOOLEAN ? Sort.BOOLEAN : valueSort(List.of(yes, no));
    sort = sort == Sort.INTEGER && !testsIntegers ? Sort.ELEMENT : sort;
    return node(Op.IF, sort, "", List.of(test, yes, no), position);
  }

  Node call(String function, List<Node> arguments, int position) {
    boolean several = List.of("gcd", "lcm", "min", "max").contains(function);
    int least = several || function.equals("valuation") ? 2 : 1;
    int most =
        several
            ? Integer.MAX_VALUE
            : function.equals("Z") || ElementWords.isResidue(function) ? 2 : least;
    if (arguments.size() < least || arguments.size() > most) {
      String reason = "too " + (arguments.size() < least ? "few" : "many") + " arguments for ";
      throw new ExpressionException(reason + function, text, position);
    }
    Node first = arguments.get(0);
    if (Dialect.INTEGER_FUNCTIONS.contains(function) || function.equals("Z")) {
      String rule = function.equals("Z") ? "Z takes a field's size" : function + " takes integers";
      requireIntegers(arguments, rule);
      return node(
          Op.CALL,
          function.equals("Z") ? Sort.ELEMENT : Sort.INTEGER,
          function,
          arguments,
          position);
    }
    if (function.equals("is_even") || function.equals("is_odd")) {
      return parity(first, function.equals("is_even"));
    }
    requireElement(first);
    if (ElementWords.isResidue(function)) {
      Node modulus = arguments.get(arguments.size() - 1);
      if (first.usesX() || (valueSort(List.of(modulus)) == Sort.ELEMENT && modulus.uses() != 0)) {
        throw first.error(function + " is for a constant, as in Mod(2, 3)");
      }
      return node(Op.CALL, Sort.ELEMENT, function, arguments, position);
    }
    Node q = variable("q", position);
    return switch (function) {
      case "conj" -> node(Op.POWER, Sort.ELEMENT, function, List.of(first, q), position);
      case "norm" -> {
        Node exponent = arithmetic(Op.SUM, List.of(q, number(1, position)), position);
        yield node(Op.POWER, Sort.ELEMENT, function, List.of(first, exponent), position);
      }
      case "trace" -> trace(first, power(Op.POWER, q, number(2, position)), q, position);
      case "abs_trace" ->
          betweenFields(Op.TRACE, function, first, q, variable("p", position), position);
      default -> node(Op.CALL, Sort.BOOLEAN, function, arguments, position);
    };
  }

  /** A trace or norm. The name is empty unless it has one of its own. */
  Node betweenFields(Op op, String name, Node argument, Node top, Node bottom, int position) {
    requireElement(argument);
    requireIntegers(List.of(top, bottom), "a field's size or degree must be an integer");
    return node(op, Sort.ELEMENT, name, List.of(argument, top, bottom), position);
  }

  /** A search stops at the first collision, so it cannot tell where a function of X lies. */
  private Node trace(Node argument, Node top, Node bottom, int position) {
    int index = argument.usesX() ? -1 : remarks.nextTraceIndex();
    List<Node> operands = List.of(argument, top, bottom);
    Node trace =
        node(Op.TRACE, Sort.ELEMENT, "trace", BigInteger.valueOf(index), operands, position);
    if (index >= 0) {
      remarks.addTrace(trace);
    }
    return trace;
  }

  Node set(Op op, String name, List<Node> operands, int position) {
    if (op == Op.LIST) {
      valueSort(operands);
    } else if (op != Op.DIFFERENCE) {
      String rule = op == Op.RANGE ? "a range runs between integers" : "a size must be an integer";
      requireIntegers(operands, rule);
    }
    Node set = withoutX(node(op, Sort.SET, name, operands, position));
    if (SetTests.mustHoldIntegers(set) && !SetTests.canHoldIntegers(set)) {
      throw set.error("this mixes a range of integers with field elements");
    }
    return set;
  }

  Node setTest(String name, Node subject, Node set) {
    if (SetTests.isAboutIntegers(name, subject, set)) {
      remarks.usedAsIntegers |= SetTests.mustHoldIntegers(set) ? subject.uses() : 0;
      remarks.equatedAsIntegers |= subject.uses();
    } else if (SetTests.mustHoldIntegers(set)) {
      throw set.error("this is a range of integers, but the test is of a field element");
    } else {
      requireElement(subject);
    }
    return node(Op.SET_TEST, Sort.BOOLEAN, name, List.of(subject, set), subject.position());
  }

  /** The same node, if X does not occur free in it. */
  Node withoutX(Node node) {
    if (!node.usesX()) {
      return node;
    }
    if (node.op() == Op.UNKNOWN || node.op() == Op.DEFINITION) {
      throw node.error("X has a meaning only inside has_root(...), or in a polynomial");
    }
    node.operands().forEach(this::withoutX);
    return node;
  }

  ExpressionException error(String reason, Token at) {
    return new ExpressionException(reason, text, at.position());
  }

  void requireCondition(Node node) {
    require(node, Sort.BOOLEAN, "expected a condition, such as a comparison with =");
  }

  Sort valueSort(List<Node> operands) {
    if (operands.stream().allMatch(operand -> operand.sort() == Sort.INTEGER)) {
      return Sort.INTEGER;
    }
    operands.forEach(this::requireElement);
    return Sort.ELEMENT;
  }

  private void requireElement(Node node) {
    if (node.sort() == Sort.INTEGER) {
      remarks.usedAsCoefficients |= node.uses();
    } else {
      require(node, Sort.ELEMENT, "expected a number or a field element");
    }
  }

  void requireIntegers(List<Node> nodes, String rule) {
    nodes.forEach(node -> requireInteger(node, rule));
  }

  private void requireInteger(Node node, String rule) {
    require(node, Sort.INTEGER, rule);
    remarks.usedAsIntegers |= node.uses();
  }

  private void require(Node node, Sort sort, String rule) {
    if (node.sort() != sort) {
      String hint = sort == Sort.INTEGER ? remarks.hintForAnInteger(node) : "";
      throw node.error(rule + ", but this is " + node.sort().description + hint);
    }
  }

  private Node leaf(Op op, Sort sort, String name, BigInteger number, int position, long uses) {
    return new Node(op, sort, name, number, List.of(), text, position, uses, 1, 0);
  }

  private Node node(Op op, Sort sort, String name, List<Node> operands, int position) {
    return node(op, sort, name, BigInteger.ZERO, operands, position);
  }

  private Node node(
      Op op, Sort sort, String name, BigInteger number, List<Node> operands, int position) {
    long uses = 0;
    long size = 1;
    int height = 0;
    for (Node operand : operands) {
      uses |= operand.uses();
      size += operand.size();
      height = Math.max(height, operand.height() + 1);
    }
    uses &= op == Op.SET_TEST && name.startsWith("has") ? ~Node.USES_X : ~0;
    Node node =
        new Node(op, sort, name, number, List.copyOf(operands), text, position, uses, size, height);
    if (size > LARGEST_TREE || height > TALLEST_TREE) {
      throw node.error("this is too long once its definitions are written out");
    }
    return node;
  }

  /** By halves, since {@code new BigInteger} is quadratic in the number of digits. */
  private static BigInteger decimal(String digits) {
    if (digits.length() < 1000) {
      return new BigInteger(digits);
    }
    int half = digits.length() / 2;
    BigInteger high = decimal(digits.substring(0, half));
    return high.multiply(BigInteger.TEN.pow(digits.length() - half))
        .add(decimal(digits.substring(half)));
  }
}
