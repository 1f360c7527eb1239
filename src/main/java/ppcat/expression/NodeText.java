package ppcat.expression;

import static java.util.stream.Collectors.joining;

import ppcat.expression.Node.Op;

/**
 * Writes a tree with brackets around every operation inside another, so that a reader can see how
 * it was understood. The text parses back to the same meaning.
 */
public final class NodeText {
  private NodeText() {}

  public static String of(Node node) {
    return switch (node.op()) {
      case NUMBER -> node.number().toString();
      case TRUTH -> node.number().signum() == 0 ? "false" : "true";
      case VARIABLE, GENERATOR, PARAMETER, DEFINITION -> node.name();
      case UNKNOWN -> "X";
      case CALL -> node.name() + "(" + list(node) + ")";
      case SUM -> chain(node, " + ", Op.NEGATION, " - ");
      case PRODUCT -> chain(node, "*", Op.RECIPROCAL, "/");
      case NEGATION -> "-" + inner(node.operand(0));
      case RECIPROCAL -> "1/" + inner(node.operand(0));
      case REMAINDER -> joined(node, " mod ");
      case POWER, POLYNOMIAL_POWER ->
          node.name().isEmpty() ? joined(node, "^") : applied(node, node.name());
      case TRACE, NORM -> applied(node, node.name().isEmpty() ? betweenFields(node) : node.name());
      case COMPARISON -> joined(node, " " + node.name() + " ");
      case SET_TEST -> inner(node.operand(0)) + " " + node.name() + " " + of(node.operand(1));
      case AND -> joined(node, " and ");
      case OR -> joined(node, " or ");
      case NOT -> "not " + inner(node.operand(0));
      case IF ->
          "if %s then %s else %s"
              .formatted(inner(node.operand(0)), inner(node.operand(1)), inner(node.operand(2)));
      case SUBFIELD -> "F_" + subscript(node.operand(0)) + (node.name().isEmpty() ? "" : "^*");
      case ROOTS_OF_UNITY -> "mu_" + subscript(node.operand(0));
      case LIST -> "{" + list(node) + "}";
      case RANGE -> joined(node, "..");
      case DIFFERENCE -> difference(node);
    };
  }

  private static String inner(Node node) {
    return isBracketedAlready(node) ? of(node) : "(" + of(node) + ")";
  }

  private static boolean isBracketedAlready(Node node) {
    return switch (node.op()) {
      case DEFINITION, CALL, TRACE, NORM -> true;
      case POWER -> !node.name().isEmpty();
      default -> node.operands().isEmpty();
    };
  }

  /** A sum or product, where an inverse after the first operand is written with its own sign. */
  private static String chain(Node node, String sign, Op inverse, String inverseSign) {
    StringBuilder text = new StringBuilder(inner(node.operand(0)));
    for (Node next : node.operands().subList(1, node.operands().size())) {
      text.append(next.op() == inverse ? inverseSign + inner(next.operand(0)) : sign + inner(next));
    }
    return text.toString();
  }

  private static String joined(Node node, String separator) {
    return node.operands().stream().map(NodeText::inner).collect(joining(separator));
  }

  private static String list(Node node) {
    return node.operands().stream().map(NodeText::of).collect(joining(", "));
  }

  private static String applied(Node node, String function) {
    return function + "(" + of(node.operand(0)) + ")";
  }

  private static String betweenFields(Node node) {
    return "%s_{%s/%s}"
        .formatted(
            node.op() == Op.TRACE ? "Tr" : "N", size(node.operand(1)), size(node.operand(2)));
  }

  private static String size(Node node) {
    return node.op() == Op.POWER ? of(node) : inner(node);
  }

  private static String subscript(Node node) {
    return node.operands().isEmpty() ? of(node) : "{" + of(node) + "}";
  }

  private static String difference(Node node) {
    return node.operands().stream()
        .map(set -> set.op() == Op.RANGE ? "{" + of(set) + "}" : of(set))
        .collect(joining(" \\setminus "));
  }
}
