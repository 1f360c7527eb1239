package ppcat.expression;

import java.math.BigInteger;
import java.util.List;
import ppcat.expression.Node.Op;
import ppcat.expression.Node.Sort;

/** Builds the nodes of one expression, and refuses those whose types do not fit. */
final class NodeFactory {
  private final String text;

  NodeFactory(String text) {
    this.text = text;
  }

  Node number(Token token) {
    BigInteger value = decimal(token.text());
    return new Node(Op.NUMBER, Sort.INTEGER, "", value, List.of(), token.position(), 0);
  }

  Node truth(Token token) {
    BigInteger value = token.is("true") ? BigInteger.ONE : BigInteger.ZERO;
    return new Node(Op.TRUTH, Sort.BOOLEAN, "", value, List.of(), token.position(), 0);
  }

  Node variable(Token token) {
    String name = token.text();
    Sort sort = List.of("p", "n", "q").contains(name) ? Sort.INTEGER : Sort.ELEMENT;
    int uses =
        switch (name) {
          case "a" -> Node.USES_A;
          case "b" -> Node.USES_B;
          case "X" -> Node.USES_X;
          default -> 0;
        };
    return new Node(Op.VARIABLE, sort, name, BigInteger.ZERO, List.of(), token.position(), uses);
  }

  Node generator(Token token) {
    return node(Op.GENERATOR, Sort.ELEMENT, token.text(), List.of(), token.position());
  }

  /** A sum, negation, product or reciprocal: an integer if all its operands are. */
  Node arithmetic(Op op, List<Node> operands, int position) {
    return node(op, valueSort(operands), "", operands, position);
  }

  Node power(Node base, Node exponent) {
    require(exponent, Sort.INTEGER, "an exponent must be an integer");
    return node(Op.POWER, valueSort(List.of(base)), "", List.of(base, exponent), base.position());
  }

  Node remainder(Token sign, Node dividend, Node divisor) {
    require(dividend, Sort.INTEGER, sign.typed() + " takes integers");
    require(divisor, Sort.INTEGER, sign.typed() + " takes integers");
    return node(Op.REMAINDER, Sort.INTEGER, "", List.of(dividend, divisor), dividend.position());
  }

  Node comparison(Token sign, Node left, Node right) {
    String relation = sign.text();
    List<Node> sides = List.of(left, right);
    if (!relation.equals("=") && !relation.equals("!=")) {
      sides.forEach(side -> require(side, Sort.INTEGER, sign.typed() + " compares integers"));
    } else if (left.sort() != Sort.BOOLEAN || right.sort() != Sort.BOOLEAN) {
      valueSort(sides);
    }
    return node(Op.COMPARISON, Sort.BOOLEAN, relation, sides, left.position());
  }

  Node logic(Op op, List<Node> operands, int position) {
    operands.forEach(this::requireCondition);
    return node(op, Sort.BOOLEAN, "", operands, position);
  }

  Node choice(Node test, Node yes, Node no, int position) {
    requireCondition(test);
    if (yes.sort() == Sort.BOOLEAN) {
      requireCondition(no);
    }
    Sort sort = yes.sort() == Sort.BOOLEAN ? Sort.BOOLEAN : valueSort(List.of(yes, no));
    // A choice between integers that depends on the pair is not exact arithmetic over p, n and q.
    sort = sort == Sort.INTEGER && test.uses() != 0 ? Sort.ELEMENT : sort;
    return node(Op.IF, sort, "", List.of(test, yes, no), position);
  }

  Node call(String function, List<Node> arguments, int position) {
    if (function.equals("Z")) {
      arguments.forEach(argument -> require(argument, Sort.INTEGER, "Z takes a field's size"));
    }
    if (arguments.size() > (function.equals("Z") || ElementWords.isResidue(function) ? 2 : 1)) {
      throw new ExpressionException("too many arguments for " + function, text, position);
    }
    valueSort(arguments);
    boolean test = List.of("in_fq", "is_square", "has_root").contains(function);
    return node(Op.CALL, test ? Sort.BOOLEAN : Sort.ELEMENT, function, arguments, position);
  }

  void requireCondition(Node node) {
    require(node, Sort.BOOLEAN, "expected a condition, such as a comparison with =");
  }

  Sort valueSort(List<Node> operands) {
    Sort sort = Sort.INTEGER;
    for (Node operand : operands) {
      if (operand.sort() != Sort.INTEGER) {
        require(operand, Sort.ELEMENT, "expected a number or a field element");
        sort = Sort.ELEMENT;
      }
    }
    return sort;
  }

  private void require(Node node, Sort sort, String rule) {
    if (node.sort() != sort) {
      String reason = rule + ", but this is " + node.sort().description;
      throw new ExpressionException(reason, text, node.position());
    }
  }

  private static Node node(Op op, Sort sort, String name, List<Node> operands, int position) {
    int uses = 0;
    for (Node operand : operands) {
      uses |= operand.uses();
    }
    uses &= name.equals("has_root") ? ~Node.USES_X : ~0;
    return new Node(op, sort, name, BigInteger.ZERO, List.copyOf(operands), position, uses);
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
