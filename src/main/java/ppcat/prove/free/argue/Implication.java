package ppcat.prove.free.argue;

import java.util.List;
import java.util.function.Function;
import ppcat.algebra.WorkBudget;
import ppcat.prove.free.argue.CaseWalk.Goal;
import ppcat.prove.free.argue.CaseWalk.Reason;
import ppcat.prove.free.read.ClassOfFields;
import ppcat.prove.free.read.Decision.End;
import ppcat.prove.free.read.FieldConstant;
import ppcat.prove.free.system.CaseTree;
import ppcat.prove.free.system.PointSystem;
import ppcat.prove.free.system.Proposer;

/**
 * One direction of a claim, for one class of fields. It holds if no point is a case of the claim
 * and a counterexample.
 */
public record Implication(ClassOfFields fields, boolean isNecessity) {
  /** The efforts of {@link Proposer}. The later stages have more to find, and fewer to come. */
  private static final int BEFORE_ROOTS = 30;

  private static final int BEFORE_CONSTANTS = 60;

  /** A case that was not ruled out. It ends the work on a claim. */
  public static final class Survivor extends RuntimeException {
    public final transient PointSystem system;

    Survivor(PointSystem system) {
      super(null, null, false, false);
      this.system = system;
    }
  }

  /** What a counterexample would meet. */
  public List<Goal> goals() {
    Goal isACase = new Goal(fields.isACase(), End.YES);
    return isNecessity
        ? List.of(
            isACase, new Goal(fields.permutes(), End.YES), new Goal(fields.condition(), End.NO))
        : List.of(
            isACase, new Goal(fields.condition(), End.YES), new Goal(fields.permutes(), End.NO));
  }

  /** Throws {@link Survivor} at the first case that it cannot rule out. */
  CaseTree prove(WorkBudget budget, int effort) {
    try {
      return CaseWalk.of(
          fields.start(budget),
          goals(),
          true,
          (system, roots) -> {
            throw new Survivor(system);
          });
    } catch (Survivor needsAlgebra) {
      return withAlgebra(budget, effort);
    }
  }

  private CaseTree withAlgebra(WorkBudget budget, int effort) {
    Function<PointSystem, CaseTree> last = system -> withFullEffort(system, effort);
    Function<PointSystem, CaseTree> withRoots =
        fields.constants().get(0).isEmpty()
            ? last
            : system ->
                system.split(new Proposer(BEFORE_CONSTANTS), left -> byConstants(left, last));
    return CaseWalk.of(
        fields.start(budget),
        goals(),
        false,
        (system, roots) ->
            roots.isEmpty()
                ? withRoots.apply(system)
                : system.split(
                    new Proposer(BEFORE_ROOTS),
                    part ->
                        new CaseTree.Fork(
                            new CaseWalk.Roots(roots),
                            List.of(withRoots.apply(CaseWalk.withRoots(part, roots))))));
  }

  private static CaseTree withFullEffort(PointSystem system, int effort) {
    return system.split(
        new Proposer(effort),
        left -> {
          PointSystem cancelled = left.cancelled();
          if (cancelled.hasTheEquationsOf(left)) {
            throw new Survivor(left);
          }
          return withFullEffort(cancelled, effort);
        });
  }

  private CaseTree byConstants(PointSystem system, Function<PointSystem, CaseTree> rest) {
    return new CaseTree.Fork(
        Reason.CONSTANTS,
        fields.constants().stream().map(constants -> rest.apply(with(constants, system))).toList());
  }

  private PointSystem with(List<FieldConstant> constants, PointSystem system) {
    PointSystem result = system;
    for (FieldConstant constant : constants) {
      result = constant.addTo(result, fields.zero());
    }
    return result;
  }
}
