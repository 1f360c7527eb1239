package ppcat.search.check;

import ppcat.language.eval.TermCompiler;
import ppcat.language.tree.Builtin;
import ppcat.language.tree.Node;
import ppcat.language.tree.Nodes;
import ppcat.language.tree.Parameter;
import ppcat.language.tree.Place;
import ppcat.language.tree.Rewriter;

/**
 * Puts one case's values into a property, and writes its definitions out, so that its text stands
 * on its own and has no quote in it. Only f keeps its name.
 */
final class ForOneCase extends Rewriter {
  private final TermCompiler compiler;
  private final Node polynomial;

  ForOneCase(TermCompiler compiler, Node polynomial) {
    this.compiler = compiler;
    this.polynomial = polynomial;
  }

  @Override
  @SuppressWarnings("ReferenceEquality") // See Node.
  protected Node rewrite(Node node) {
    Place at = node.place();
    if (node instanceof Node.Named named) {
      return named.value() == polynomial ? node : apply(named.value());
    } else if (node instanceof Node.Binder binder) {
      Node.Variable variable = (Node.Variable) apply(binder.variable());
      return Nodes.binder(
          binder.kind(), variable, (Node.SetNode) apply(binder.set()), apply(binder.body()), at);
    } else if (node instanceof Node.Variable bound && bound.slot() >= Parameter.MOST) {
      String name = "t_" + (bound.slot() - Parameter.MOST);
      return new Node.Variable(bound.facts(), name, bound.slot(), true);
    } else if (node instanceof Node.Variable
        || node instanceof Node.Generator
        || isSizeOrForeign(node)) {
      return valueOf(node);
    }
    return withOperandsRewritten(node);
  }

  private static boolean isSizeOrForeign(Node node) {
    return (node instanceof Node.Constant size && size.kind() == Node.Constant.Kind.SIZE)
        || (node instanceof Node.Call call
            && call.function().value() instanceof Builtin.Foreign
            && call.uses() >> Parameter.MOST == 0);
  }

  private Node valueOf(Node node) {
    Place at = node.place();
    if (node.isInteger()) {
      return Nodes.literal(compiler.integers().small(node).value(), at);
    }
    long code = compiler.field().code(compiler.compile(node).value());
    return Builtin.CODE.call(Nodes.literal(code, at), at);
  }
}
