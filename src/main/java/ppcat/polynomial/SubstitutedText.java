package ppcat.polynomial;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import ppcat.expression.Bindings;
import ppcat.expression.Node;
import ppcat.expression.TermCompiler;
import ppcat.field.Field;

/**
 * Writes a polynomial in the shape in which it was typed, with each coefficient and exponent worked
 * out for the present values of the parameters. The polynomial must be defined.
 */
record SubstitutedText(TermCompiler compiler, Bindings point, PolynomialSyntax syntax) {
  String of(Node typed) {
    Node node = reached(typed);
    if (!node.usesX()) {
      return syntax.element(compiler.field(), compiler.compile(node).at(point));
    }
    return switch (node.op()) {
      case UNKNOWN -> syntax.unknown;
      case NEGATION -> "-" + factor(node.operand(0));
      case SUM ->
          node.operands().stream().map(this::of).collect(joining(" + ")).replace("+ -", "- ");
      case PRODUCT -> product(node);
      case POWER, POLYNOMIAL_POWER ->
          syntax.power(base(node.operand(0)), compiler.exponent(node.operand(1)).at(point));
      case TRACE, NORM ->
          syntax.overConjugates(
              node.op() == Node.Op.TRACE,
              compiler.subfieldSize(node.operand(1)).at(point),
              compiler.subfieldSize(node.operand(2)).at(point),
              of(node.operand(0)));
      default -> throw new AssertionError(node.op() + " cannot depend on X");
    };
  }

  /** The coefficient comes first, as one element. */
  private String product(Node node) {
    Field field = compiler.field();
    long coefficient = Field.ONE;
    List<String> factors = new ArrayList<>();
    for (Node operand : factorsOf(node).toList()) {
      if (reached(operand).usesX()) {
        factors.add(factor(operand));
      } else {
        coefficient = field.multiply(coefficient, compiler.compile(operand).at(point));
      }
    }
    if (coefficient != Field.ONE || factors.isEmpty()) {
      factors.add(0, syntax.element(field, coefficient));
    }
    return String.join(syntax.times, factors);
  }

  private Stream<Node> factorsOf(Node typed) {
    Node node = reached(typed);
    return node.op() == Node.Op.PRODUCT && node.usesX()
        ? node.operands().stream().flatMap(this::factorsOf)
        : Stream.of(node);
  }

  /** A first power prints as its base, which {@link #base} has already put in brackets. */
  private String factor(Node node) {
    Node.Op op = reached(node).op();
    return op == Node.Op.SUM || op == Node.Op.NEGATION ? "(" + of(node) + ")" : of(node);
  }

  private String base(Node node) {
    return reached(node).op() == Node.Op.UNKNOWN ? of(node) : "(" + of(node) + ")";
  }

  /** Looks through definitions, and through an if to the branch that is taken. */
  private Node reached(Node node) {
    if (node.op() == Node.Op.DEFINITION) {
      return reached(node.operand(0));
    }
    return node.op() == Node.Op.IF
        ? reached(node.operand(compiler.compile(node.operand(0)).at(point) == 1 ? 1 : 2))
        : node;
  }
}
