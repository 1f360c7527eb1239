package ppcat.prove.free.argue;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import ppcat.algebra.multi.Polynomial;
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
    /** No part: the path has had this very root test, with the other outcome. */
    SAME_ROOT_TEST,
    /** One part, in which equations of several terms are only compared. */
    COMPARING,
    /** A part for each way in which the q-th power may act on the class's constants. */
    CONSTANTS
  }

  /** The cause of a fork with one part, which has the systems of the root tests on its path too. */
  public record Roots(List<RootOutcome> outcomes) implements CaseTree.Cause {}

  public record Goal(Decision decision, Decision.End end) {}

  /** A root test, and how it came out on a path. */
  public record RootOutcome(Decision.IfRoot test, boolean holds) {
    boolean contradicts(RootOutcome other) {
      return holds != other.holds
          && test.set() == other.test.set()
          && test.coefficients().equals(other.test.coefficients());
    }
  }

  /** Goes on with a system in which every decision has come to its wanted end. */
  public interface Ending {
    CaseTree of(PointSystem system, List<RootOutcome> roots);
  }

  /**
   * How the tests so far came out.
   *
   * @param noted the outcomes of equations that were not put into the system
   */
  private record Path(
      PointSystem system, List<RootOutcome> roots, Map<Polynomial, Boolean> noted) {}

  private final List<Goal> goals;
  private final Ending ending;
  private final boolean onlyCompares;
  private final List<IdentityHashMap<Decision, Boolean>> reaching = new ArrayList<>();

  private CaseWalk(List<Goal> goals, boolean onlyCompares, Ending ending) {
    this.goals = goals;
    this.onlyCompares = onlyCompares;
    this.ending = ending;
    goals.forEach(goal -> reaching.add(new IdentityHashMap<>()));
  }

  /**
   * The tree of the cases in which the goals may all be met.
   *
   * @param onlyCompares whether an equation of several terms enters the system only where the path
   *     has had it with the other outcome. That settles decisions that mirror each other, however
   *     long their equations are
   */
  public static CaseTree of(
      PointSystem start, List<Goal> goals, boolean onlyCompares, Ending ending) {
    CaseWalk walk = new CaseWalk(goals, onlyCompares, ending);
    for (int i = 0; i < goals.size(); i++) {
      if (!walk.reaches(i, goals.get(i).decision)) {
        return otherEnd();
      }
    }
    CaseTree tree = walk.from(0, goals.get(0).decision, new Path(start, List.of(), Map.of()));
    return onlyCompares ? new CaseTree.Fork(Reason.COMPARING, List.of(tree)) : tree;
  }

  /** The system with those of its root tests. */
  public static PointSystem withRoots(PointSystem system, List<RootOutcome> roots) {
    PointSystem result = system;
    for (RootOutcome root : roots) {
      result = root.test.where(root.holds, result);
    }
    return result;
  }

  private CaseTree from(int goal, Decision decision, Path path) {
    return path.system.split(unsplit -> Optional.empty(), open -> step(goal, decision, path));
  }

  private CaseTree step(int goal, Decision decision, Path path) {
    path.system.budget().spend(100);
    if (decision instanceof Decision.End) {
      return goal + 1 == goals.size()
          ? ending.of(path.system, path.roots)
          : step(goal + 1, goals.get(goal + 1).decision, path);
    } else if (decision instanceof Decision.SquareRoot root) {
      PointSystem system = onlyCompares ? path.system : root.where(path.system);
      return from(goal, root.next().get(0), new Path(system, path.roots, path.noted));
    }
    List<CaseTree> parts = new ArrayList<>();
    for (boolean holds : new boolean[] {true, false}) {
      Decision next = decision.next().get(holds ? 0 : 1);
      if (!reaches(goal, next)) {
        parts.add(otherEnd());
      } else if (decision instanceof Decision.IfZero test) {
        parts.add(from(goal, next, after(test, holds, path)));
      } else {
        RootOutcome outcome = new RootOutcome((Decision.IfRoot) decision, holds);
        List<RootOutcome> roots = Stream.concat(path.roots.stream(), Stream.of(outcome)).toList();
        parts.add(
            path.roots.stream().anyMatch(outcome::contradicts)
                ? new CaseTree.Fork(Reason.SAME_ROOT_TEST, List.of())
                : step(goal, next, new Path(path.system, roots, path.noted)));
      }
    }
    return new CaseTree.Fork(Reason.TEST, parts);
  }

  private Path after(Decision.IfZero test, boolean holds, Path path) {
    if (!onlyCompares || test.g().size() <= 1) {
      return new Path(test.where(holds, path.system), path.roots, path.noted);
    }
    Map<Polynomial, Boolean> noted = new HashMap<>(path.noted);
    boolean differs = Objects.equals(noted.put(test.g(), holds), !holds);
    noted.put(test.g().negate(), holds);
    return new Path(
        differs ? test.where(true, test.where(false, path.system)) : path.system,
        path.roots,
        noted);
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
