package ppcat.language.eval;

import java.util.function.LongUnaryOperator;
import ppcat.language.tree.Node;

/** Gives a value to the nodes whose meaning lies outside the language. */
public interface Extensions {
  /**
   * The log of an element that is named in some system's way, such as g, z2, Z(9) or Mod(2, 3): a
   * {@link Node.Generator}, or a call of a {@link Builtin.Foreign} function.
   */
  long log(Node name, TermCompiler compiler);

  /**
   * The orbits of a bound element, each with its least log first.
   *
   * @param logsBelow a divisor of N, above the first log of every orbit
   * @param size from a log below that to the size of its orbit, or to 0 if it is not the first
   */
  record Orbits(long logsBelow, LongUnaryOperator size) {
    /** Every element is an orbit by itself. */
    public static Orbits trivial(TermCompiler compiler) {
      return new Orbits(compiler.field().units(), log -> 1);
    }
  }

  /** Orbits on each of which a binder's body is the same, for the present bindings. */
  default Orbits orbits(Node.Binder binder, TermCompiler compiler) {
    return Orbits.trivial(compiler);
  }

  /** Compiles a call of a {@link Builtin.OfAMap} function. */
  default Measure measure(Node.Call call, TermCompiler compiler) {
    throw call.error("a measure such as " + call.function() + " cannot stand here");
  }
}
