package ppcat.polynomial.search;

import java.util.Optional;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import ppcat.expression.eval.Bindings;
import ppcat.expression.eval.Term;
import ppcat.expression.eval.TermCompiler;
import ppcat.expression.tree.Node;

/**
 * Takes verdicts one case at a time, from a search or from the catalogue, holds the condition
 * against each and tallies them. Its caller puts each case into the compiler's bindings.
 */
public final class VerdictStream {
  private final Bindings point;
  private final @Nullable Term given;
  private final @Nullable Term condition;
  private final Supplier<long[]> rank;
  private CaseTally tally = new CaseTally();

  /** {@code rank} gives that of the present case, as in {@link CaseTally.Example}. */
  public VerdictStream(
      TermCompiler compiler,
      int parameters,
      Optional<Node> given,
      Optional<Node> condition,
      Supplier<long[]> rank) {
    point = compiler.point();
    this.given = given.map(node -> compiler.compileForEachCase(node, parameters)).orElse(null);
    this.condition =
        condition.map(node -> compiler.compileForEachCase(node, parameters)).orElse(null);
    this.rank = rank;
  }

  /** Whether the present choice meets --given. Only then is it a case, whose verdict is wanted. */
  public boolean admits() {
    if (given == null) {
      return true;
    }
    boolean met = point.satisfies(given);
    tally.undefinedGiven += point.metUndefined() ? 1 : 0;
    return met;
  }

  /** With {@code metUndefined}, the verdict took a comparison as false because it was undefined. */
  public void accept(boolean matches, boolean metUndefined) {
    boolean undefined = metUndefined;
    tally.cases++;
    tally.permutations += matches ? 1 : 0;
    if (condition != null) {
      if (point.satisfies(condition) != matches) {
        (matches ? tally.permutesOnly() : tally.conditionOnly()).record(rank.get(), point);
      }
      undefined |= point.metUndefined();
    }
    tally.undefinedConditions += undefined ? 1 : 0;
  }

  /** For a choice that gives no polynomial, since this part of it has no value. */
  void acceptUndefined(Supplier<String> part) {
    tally.recordUndefined(part);
  }

  /** The tally since the last call. */
  public CaseTally takeTally() {
    CaseTally taken = tally;
    tally = new CaseTally();
    return taken;
  }
}
