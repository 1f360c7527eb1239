package ppcat.prove.free.read;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import ppcat.algebra.multi.Polynomial;
import ppcat.prove.free.system.PointSystem;

/**
 * A condition on some variables, as a flow chart: each test leads to another decision. A test may
 * rely on those that lead to it, as a quotient does on its divisor. Each kind of test declares here
 * the system where it holds and the one where it fails.
 *
 * <p>Paths meet again, so compare decisions by identity.
 */
public sealed interface Decision {
  /** The decisions that can follow it, with that for "yes" first. */
  List<Decision> next();

  enum End implements Decision {
    YES,
    NO,
    /** The question does not arise, as where the polynomial is undefined. */
    VOID;

    @Override
    public List<Decision> next() {
      return List.of();
    }
  }

  /** Whether g = 0. */
  record IfZero(Polynomial g, List<Decision> next) implements Decision {
    public PointSystem where(boolean holds, PointSystem system) {
      return holds ? system.whereZero(List.of(g)) : system.whereNonzero(g);
    }
  }

  /** The sets in which a root is looked for. Each is what some map φ fixes. */
  enum RootSet {
    /** F_q, where φ is the q-th power. */
    LINE,
    /** μ_{q+1}, where φ is the inverse of the q-th power. */
    CIRCLE,
    /** F_{q²}, where φ is the q²-th power. */
    PLANE
  }

  /**
   * Whether a quadratic or cubic has a root in a set. Its leading coefficient is not 0, and φ
   * permutes its roots. So either φ fixes one, or they are distinct and φ takes them round in a
   * cycle. Squares, cubes and traces to F_2 are all tested so.
   *
   * @param coefficients from the constant term up
   */
  record IfRoot(List<Polynomial> coefficients, RootSet set, List<Decision> next)
      implements Decision {
    public PointSystem where(boolean holds, PointSystem system) {
      Polynomial one = coefficients.get(0).constant(1);
      int count = holds ? 1 : coefficients.size() - 1;
      // Root i is followed by its q-th power, unless that is the next root.
      int stride = set == RootSet.LINE ? 1 : 2;
      List<Polynomial> roots = new ArrayList<>();
      for (int i = 0; i < count + 2; i++) {
        roots.add(one.variable(system.variables() + stride * (i % count)));
      }
      List<Polynomial> images = new ArrayList<>();
      List<Polynomial> equations = new ArrayList<>();
      for (int i = 0; i < count; i++) {
        if (set == RootSet.LINE) {
          images.add(roots.get(i + 1));
        } else {
          images.add(one.variable(system.variables() + 2 * i + 1));
          images.add(roots.get(set == RootSet.PLANE ? i + 1 : i + 2));
        }
      }
      if (set == RootSet.CIRCLE) {
        equations.add(images.get(0).multiply(roots.get(1)).subtract(one));
      }
      // Dividing by each root in turn leaves no remainder.
      List<Polynomial> rest = new ArrayList<>(coefficients);
      for (Polynomial root : roots.subList(0, count)) {
        for (int i = rest.size() - 2; i >= 0; i--) {
          rest.set(i, rest.get(i).add(rest.get(i + 1).multiply(root)));
        }
        equations.add(rest.remove(0));
      }
      PointSystem withRoots = system.withVariables(images).whereZero(equations);
      return holds ? withRoots : withRoots.whereNonzero(roots.get(0).subtract(roots.get(1)));
    }
  }

  /**
   * No test, but the meaning of three variables: w is a square root of the radicand, w′ is its q-th
   * power, and the q-th power of w′ is sw, where s = ±1.
   */
  record SquareRoot(Polynomial w, Polynomial s, Polynomial radicand, List<Decision> next)
      implements Decision {
    public PointSystem where(PointSystem system) {
      return system
          .withConstant(s.power(2).subtract(s.constant(1)))
          .whereZero(List.of(w.power(2).subtract(radicand)));
    }
  }

  /** The rest of a decision, which is read only if it can be reached, and then once. */
  final class Later implements Supplier<Decision> {
    private final Supplier<Decision> reading;
    private final List<Decision> read = new ArrayList<>(1);

    public Later(Supplier<Decision> reading) {
      this.reading = reading;
    }

    @Override
    public Decision get() {
      if (read.isEmpty()) {
        read.add(reading.get());
      }
      return read.get(0);
    }
  }
}
