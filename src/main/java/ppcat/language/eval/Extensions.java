package ppcat.language.eval;

import ppcat.language.tree.Node;

/** Gives a value to the nodes whose meaning lies outside the language. */
public interface Extensions {
  /**
   * The log of an element that is named in some system's way, such as g, z2, Z(9) or Mod(2, 3): a
   * {@link Node.Generator}, or a call of a {@link Builtin.Foreign} function.
   */
  long log(Node name, TermCompiler compiler);

  /** Compiles a call of a {@link Builtin.OfAMap} function. */
  default Measure measure(Node.Call call, TermCompiler compiler) {
    throw call.error("a measure such as " + call.function() + " cannot stand here");
  }
}
