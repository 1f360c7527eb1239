package ppcat.prove.free.argue;

import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import ppcat.prove.free.read.Decision;
import ppcat.prove.free.system.CaseTree;
import ppcat.prove.free.system.PointSystem;

/**
 * Takes a system through some decisions in turn, along every path on which each comes to a wanted
 * end. A root test brings new variables, so its system is only noted on the way.
 */
public final class CaseWalk {
  /** Why a tree of cases forks. */
  public enum Reason implements CaseTree.Cause {
    /** A test of a decision, with the part where it holds first. */
    TEST,
    /** No part: the decision cannot come to the wanted end from here. */
    OTHER_END,
    /** A part for each way in which the q-th power may act on the class's constants. */
    CONSTANTS
  }

  /** The cause of a fork with one part, which has the systems of the root tests on its path too. */
  public record Roots(List<RootOutcome> outcomes) implements CaseTree.Cause {}

  public record Goal(Decision decision, Decision.End end) {}

  /** A root test, and how it came out on a path. */
  public record RootOutcome(Decision.IfRoot test, boolean holds) {}

  /** Goes on with a system in which every decision has come to its wanted end. */
  public interface Ending {
    CaseTree of(PointSystem system, List<RootOutcome> roots);
  }

  private final List<Goal> goals;
  private final Ending ending;
  private final List<IdentityHashMap<Decision, Boolean>> reaching = new ArrayList<>();

  private CaseWalk(List<Goal> goals, Ending ending) {
    this.goals = goals;
    this.ending = ending;
    goals.forEach(goal -> reaching.add(new IdentityHashMap<>()));
  }

  public static CaseTree of(PointSystem start, List<Goal> goals, Ending ending) {
    CaseWalk walk = new CaseWalk(goals, ending);
    for (int i = 0; i < goals.size(); i++) {
      if (!walk.reaches(i, goals.get(i).decision)) {
        return otherEnd();
      }
    }
    return walk.from(0, goals.get(0).decision, start, List.of());
  }

  /** The system with those of its root tests. */
  public static PointSystem withRoots(PointSystem system, List<RootOutcome> roots) {
    PointSystem result = system;
    for (RootOutcome root : roots) {
      result = root.test.where(root.holds, result);
    }
    return result;
  }

  private CaseTree from(int goal, Decision decision, PointSystem system, List<RootOutcome> roots) {
    return system.split(unsplit -> Optional.empty(), open -> step(goal, decision, open, roots));
  }

  private CaseTree step(int goal, Decision decision, PointSystem system, List<RootOutcome> roots) {
    system.budget().spend(100);
    if (decision instanceof Decision.End) {
      return goal + 1 == goals.size()
          ? ending.of(system, roots)
          : step(goal + 1, goals.get(goal + 1).decision, system, roots);
    } else if (decision instanceof Decision.SquareRoot root) {
      return from(goal, root.next().get(0), root.where(system), roots);
    }
    List<CaseTree> parts = new ArrayList<>();
    for (boolean holds : new boolean[] {true, false}) {
      Decision next = decision.next().get(holds ? 0 : 1);
      if (!reaches(goal, next)) {
        parts.add(otherEnd());
      } else if (decision instanceof Decision.IfZero test) {
        parts.add(from(goal, next, test.where(holds, system), roots));
      } else {
        RootOutcome outcome = new RootOutcome((Decision.IfRoot) decision, holds);
        parts.add(
            step(goal, next, system, Stream.concat(roots.stream(), Stream.of(outcome)).toList()));
      }
    }
    return new CaseTree.Fork(Reason.TEST, parts);
  }

  private boolean reaches(int goal, Decision decision) {
    Boolean known = reaching.get(goal).get(decision);
    if (known == null) {
      known =
          decision.equals(goals.get(goal).end)
              || decision.next().stream().anyMatch(next -> reaches(goal, next));
      reaching.get(goal).put(decision, known);
    }
    return known;
  }

  static CaseTree otherEnd() {
    return new CaseTree.Fork(Reason.OTHER_END, List.of());
  }
}
