package ppcat.search.orbits;

import java.util.function.Predicate;
import ppcat.algebra.LogField;
import ppcat.language.eval.Extensions;
import ppcat.language.eval.TermCompiler;
import ppcat.language.tree.Node;

/**
 * Finds the orbits of a bound element on which a binder's body is the same. The element is treated
 * as the only parameter that moves, with every other variable at its present value.
 */
public final class BoundOrbits {
  private BoundOrbits() {}

  /** The binder has no X, runs over a subgroup, and has a truth or an integer as its body. */
  public static Extensions.Orbits of(Node.Binder binder, TermCompiler compiler) {
    return of(binder, compiler, rule -> true);
  }

  static Extensions.Orbits of(
      Node.Binder binder, TermCompiler compiler, Predicate<SymmetryRule> heeds) {
    if (binder.facts().size() > Symmetries.LARGEST_TREE) {
      return Extensions.Orbits.trivial(compiler);
    }
    Constraints constraints = new Constraints(compiler, 1, Symmetries.MOST_BOUND_UNKNOWNS, heeds);
    new Weights(compiler, constraints, binder.uses()).keepBody(binder);
    Symmetry symmetry = constraints.symmetry(1);
    Level level = symmetry.first();
    Twist twist = symmetry.twist(1);
    return new Extensions.Orbits(
        level.modulus,
        log -> log == LogField.ZERO ? 1 : level.orbitLength() * twist.cycleLength(level, log));
  }
}
