package ppcat.expression;

import java.math.BigInteger;
import java.util.List;
import ppcat.expression.Node.Op;
import ppcat.expression.Node.Type;

/** Builds the nodes of one expression, and refuses those whose types do not fit. */
final class Nodes {
  private final String text;

  Nodes(String text) {
    this.text = text;
  }

  Node number(Token token) {
    BigInteger value = decimal(token.text());
    return new Node(Op.NUMBER, Type.INTEGER, "", value, List.of(), token.position(), 0);
  }

  Node truth(Token token) {
    BigInteger value = token.is("true") ? BigInteger.ONE : BigInteger.ZERO;
    return new Node(Op.TRUTH, Type.BOOLEAN, "", value, List.of(), token.position(), 0);
  }

  Node variable(Token token) {
    String name = token.text();
    Type type = List.of("p", "n", "q").contains(name) ? Type.INTEGER : Type.ELEMENT;
    int uses =
        switch (name) {
          case "a" -> Node.USES_A;
          case "b" -> Node.USES_B;
          case "X" -> Node.USES_X;
          default -> 0;
        };
    return new Node(Op.VARIABLE, type, name, BigInteger.ZERO, List.of(), token.position(), uses);
  }

  /** A sum, negation, product or reciprocal: an integer if all its operands are. */
  Node arithmetic(Op op, List<Node> operands, int position) {
    return node(op, valueType(operands), "", operands, position);
  }

  Node power(Node base, Node exponent) {
    require(exponent, Type.INTEGER, "an exponent must be an integer");
    return node(Op.POWER, valueType(List.of(base)), "", List.of(base, exponent), base.position());
  }

  Node remainder(Node dividend, Node divisor) {
    require(dividend, Type.INTEGER, "% takes integers");
    require(divisor, Type.INTEGER, "% takes integers");
    return node(Op.REMAINDER, Type.INTEGER, "", List.of(dividend, divisor), dividend.position());
  }

  Node comparison(String relation, Node left, Node right) {
    List<Node> sides = List.of(left, right);
    if (!relation.equals("=") && !relation.equals("!=")) {
      sides.forEach(side -> require(side, Type.INTEGER, relation + " compares integers"));
    } else if (left.type() != Type.BOOLEAN || right.type() != Type.BOOLEAN) {
      valueType(sides);
    }
    return node(Op.COMPARISON, Type.BOOLEAN, relation, sides, left.position());
  }

  Node logic(Op op, List<Node> operands, int position) {
    operands.forEach(this::requireCondition);
    return node(op, Type.BOOLEAN, "", operands, position);
  }

  Node choice(Node test, Node yes, Node no, int position) {
    requireCondition(test);
    if (yes.type() == Type.BOOLEAN) {
      requireCondition(no);
    }
    Type type = yes.type() == Type.BOOLEAN ? Type.BOOLEAN : valueType(List.of(yes, no));
    // A choice between integers that depends on the pair is not exact arithmetic over p, n and q.
    type = type == Type.INTEGER && test.uses() != 0 ? Type.ELEMENT : type;
    return node(Op.IF, type, "", List.of(test, yes, no), position);
  }

  Node call(String function, List<Node> arguments, int position) {
    if (function.equals("Z")) {
      arguments.forEach(argument -> require(argument, Type.INTEGER, "Z takes a field's size"));
    }
    if (arguments.size() > (function.equals("Z") ? 2 : 1)) {
      throw new ExpressionException("too many arguments for " + function, text, position);
    }
    valueType(arguments);
    boolean test = List.of("in_fq", "is_square", "has_root").contains(function);
    return node(Op.CALL, test ? Type.BOOLEAN : Type.ELEMENT, function, arguments, position);
  }

  void requireCondition(Node node) {
    require(node, Type.BOOLEAN, "expected a condition, such as a comparison with =");
  }

  Type valueType(List<Node> operands) {
    Type type = Type.INTEGER;
    for (Node operand : operands) {
      if (operand.type() != Type.INTEGER) {
        require(operand, Type.ELEMENT, "expected a number or a field element");
        type = Type.ELEMENT;
      }
    }
    return type;
  }

  private void require(Node node, Type type, String rule) {
    if (node.type() != type) {
      String reason = rule + ", but this is " + node.type().description;
      throw new ExpressionException(reason, text, node.position());
    }
  }

  private static Node node(Op op, Type type, String name, List<Node> operands, int position) {
    int uses = 0;
    for (Node operand : operands) {
      uses |= operand.uses();
    }
    uses &= name.equals("has_root") ? ~Node.USES_X : ~0;
    return new Node(op, type, name, BigInteger.ZERO, List.copyOf(operands), position, uses);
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
