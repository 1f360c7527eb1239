package ppcat.language.eval;

import ppcat.language.tree.Builtin;
import ppcat.language.tree.Node;
import ppcat.language.tree.Nodes;

/** Finds the part of an element's expression that makes it undefined, for a message. */
public final class UndefinedValue {
  private UndefinedValue() {}

  /** The innermost part that has no value, in an expression that has none at this point. */
  public static Node in(Node node, TermCompiler compiler) {
    if (node instanceof Node.Binder || Builtin.isMeasure(node)) {
      return node;
    } else if (node instanceof Node.Composition composition) {
      long x = compiler.compile(composition.inner()).value();
      if (x == Term.UNDEFINED) {
        return in(composition.inner(), compiler);
      }
      compiler.point().x = x;
      return Nodes.composition(in(composition.outer(), compiler), composition.inner());
    }
    int first = 0;
    int last = node.operands().size() - 1;
    if (node instanceof Node.Choice choice) {
      first = compiler.compile(choice.test()).value() == 1 ? 1 : 2;
      last = first;
    }
    for (int i = first; i <= last; i++) {
      if (lacksValue(node.operands().get(i), isExact(node, i), compiler)) {
        Node part = in(node.operands().get(i), compiler);
        // The user wrote abs_trace(x), and not what it stands for.
        boolean unwritten = node instanceof Node.Named && part.place().equals(node.place());
        return unwritten ? node : part;
      }
    }
    return node;
  }

  /** Whether an operand is used as an exact integer. 1/2 is one, but is no element for p = 2. */
  static boolean isExact(Node parent, int operand) {
    return parent.operands().get(operand).isInteger()
        && (parent.isInteger() || parent.needsInteger(operand));
  }

  static boolean lacksValue(Node node, boolean exact, TermCompiler compiler) {
    return exact
        ? !compiler.integers().exact(node).isDefined()
        : compiler.compile(node).value() == Term.UNDEFINED;
  }
}
