package ppcat.expression;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import ppcat.expression.Node.Op;
import ppcat.expression.Node.Sort;

/** Finds the part of an element's expression that makes it undefined, for a message. */
public final class UndefinedValue {
  private UndefinedValue() {}

  /** The innermost part that has no value, in an expression that has none at this point. */
  public static Node in(Node node, TermCompiler compiler, Bindings point) {
    List<Node> reached = node.operands();
    if (node.op() == Op.IF) {
      reached = List.of(node.operand(compiler.compile(node.operand(0)).at(point) == 1 ? 1 : 2));
    }
    for (int i = 0; i < reached.size(); i++) {
      if (lacksValue(reached.get(i), isExact(node, i), compiler, point)) {
        return in(reached.get(i), compiler, point);
      }
    }
    return node;
  }

  /** A part that every evaluation reaches, and that has no value whatever the parameters are. */
  public static Optional<Node> inEveryCase(Node element, TermCompiler compiler) {
    return inEveryCase(element, false, compiler, new Bindings());
  }

  private static Optional<Node> inEveryCase(
      Node node, boolean exact, TermCompiler compiler, Bindings point) {
    if (node.uses() == 0) {
      try {
        return lacksValue(node, exact, compiler, point)
            ? Optional.of(in(node, compiler, point))
            : Optional.empty();
      } catch (ExpressionException e) {
        // --given may keep every case away from this fault. If it does not, a case will report it.
        return Optional.empty();
      }
    }
    if (node.op() == Op.IF) {
      return Optional.empty();
    }
    return IntStream.range(0, node.operands().size())
        .mapToObj(i -> inEveryCase(node.operand(i), isExact(node, i), compiler, point))
        .flatMap(Optional::stream)
        .findFirst();
  }

  /** Whether an operand is used as an exact integer. 1/2 is one, but is no element for p = 2. */
  private static boolean isExact(Node parent, int index) {
    return parent.sort() == Sort.INTEGER
        || parent.op() == Op.CALL
        || (index > 0 && parent.op() != Op.SUM && parent.op() != Op.PRODUCT);
  }

  private static boolean lacksValue(
      Node node, boolean exact, TermCompiler compiler, Bindings point) {
    return exact
        ? !compiler.integers().exact(node, point).isDefined()
        : compiler.compile(node).at(point) == TermCompiler.UNDEFINED;
  }
}
