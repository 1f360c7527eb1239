package ppcat.expression.eval;

import ppcat.expression.tree.Node;

/** Gives a value to the nodes that name an element in some system's way: g, z2, Z(9), Mod(2, 3). */
public interface ElementNames {
  /** The log of a {@link Node.Generator}, or of a call of a {@link Builtin.Foreign} function. */
  long log(Node name, TermCompiler compiler);
}
