package ppcat.expression;

import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import ppcat.expression.Node.Op;
import ppcat.expression.Node.Sort;

/** Finds the part of an element's expression that makes it undefined, for a message. */
public final class UndefinedValue {
  private UndefinedValue() {}

  /** The innermost part that has no value, in an expression that has none at this point. */
  public static Node in(Node node, TermCompiler compiler, Bindings point) {
    int first = 0;
    int last = node.operands().size() - 1;
    if (node.op() == Op.IF) {
      first = compiler.compile(node.operand(0)).at(point) == 1 ? 1 : 2;
      last = first;
    }
    for (int i = first; i <= last; i++) {
      if (lacksValue(node.operand(i), isExact(node, i), compiler, point)) {
        return in(node.operand(i), compiler, point);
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
    boolean integersOnly = index > 0 && !Set.of(Op.SUM, Op.PRODUCT, Op.IF).contains(parent.op());
    return parent.operand(index).sort() == Sort.INTEGER
        && (parent.sort() == Sort.INTEGER || parent.op() == Op.CALL || integersOnly);
  }

  private static boolean lacksValue(
      Node node, boolean exact, TermCompiler compiler, Bindings point) {
    return exact
        ? !compiler.integers().exact(node, point).isDefined()
        : compiler.compile(node).at(point) == TermCompiler.UNDEFINED;
  }
}
