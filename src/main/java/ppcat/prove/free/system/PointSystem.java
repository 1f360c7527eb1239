package ppcat.prove.free.system;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import ppcat.algebra.WorkBudget;
import ppcat.algebra.multi.Groebner;
import ppcat.algebra.multi.Groebner.Basis;
import ppcat.algebra.multi.Polynomial;

/**
 * Some polynomials that vanish, some that do not, and a table σ of what the q-th power does to each
 * variable. A <em>point</em> is a solution, in any finite field and for any q, at which the q-th
 * power is σ. Immutable.
 *
 * <p>Three rules show that a system has no point:
 *
 * <ol>
 *   <li><b>Conjugate.</b> If g vanishes at a point, so does σ(g); and likewise if it does not.
 *   <li><b>Combine.</b> The members of the ideal vanish, and a factor that does not vanish may be
 *       cancelled. If 1 comes out, there is no point.
 *   <li><b>Split.</b> For any h at all, a point has h = 0 or h ≠ 0.
 * </ol>
 *
 * <p>None needs a basis to be complete or a proposal to be good. Only this class makes the {@link
 * CaseTree} that says that there is no point.
 */
public final class PointSystem {
  /** More conjugates than this are left out, which can only leave a system with more points. */
  private static final int MOST_CONJUGATES = 60;

  /** A factor is left uncancelled if that takes longer, since a split often makes it easy. */
  private static final long QUICK_STEPS = 4_000_000;

  /** The depth at which splits end the work, before useless proposals overflow the stack. */
  private static final int MOST_NESTED_SPLITS = 200;

  private final List<Polynomial> sigma;

  /** Monic equations in one variable each, which keep the conjugates of a polynomial short. */
  private final Basis constants;

  private final Basis vanishing;
  private final List<Polynomial> nonzero;
  private final WorkBudget budget;

  private PointSystem(
      List<Polynomial> sigma,
      Basis constants,
      Basis vanishing,
      List<Polynomial> nonzero,
      WorkBudget budget) {
    this.sigma = sigma;
    this.constants = constants;
    this.vanishing = vanishing;
    this.nonzero = nonzero;
    this.budget = budget;
  }

  /**
   * With σ's image of each variable, and nothing asked. Every system made from it shares the
   * budget.
   */
  public static PointSystem of(List<Polynomial> sigma, WorkBudget budget) {
    return new PointSystem(
        List.copyOf(sigma), Basis.NO_EQUATIONS, Basis.NO_EQUATIONS, List.of(), budget);
  }

  /** The system with further variables, numbered from {@link #variables()} on, by their images. */
  public PointSystem withVariables(List<Polynomial> images) {
    return new PointSystem(joined(sigma, images), constants, vanishing, nonzero, budget);
  }

  /** The system with a monic equation in one variable alone. */
  public PointSystem withConstant(Polynomial equation) {
    Basis more = new Basis(joined(constants.elements(), List.of(equation)), BigInteger.ONE);
    Basis extended = Groebner.extend(vanishing, List.of(equation), nonzero, budget);
    return new PointSystem(sigma, more, extended, nonzero, budget);
  }

  /** The system with its equations alone, and another budget. It has every point that this has. */
  public PointSystem closure(WorkBudget other) {
    return new PointSystem(sigma, constants, vanishing, List.of(), other);
  }

  /** The points at which all of these vanish. */
  public PointSystem whereZero(List<Polynomial> equations) {
    List<Polynomial> fresh =
        equations.stream().filter(g -> !implies(g)).flatMap(g -> conjugates(g).stream()).toList();
    return fresh.isEmpty()
        ? this
        : cancelling(
            Groebner.extend(vanishing, fresh, nonzero, budget), nonzero, nonzero, QUICK_STEPS);
  }

  /** The points at which g does not vanish. */
  public PointSystem whereNonzero(Polynomial g) {
    if (g.isZero()) {
      return whereZero(List.of(g.constant(1)));
    }
    // A product is nonzero just when its factors are.
    Stream<Polynomial> factors =
        Stream.concat(
            g.commonMonomial().variables().mapToObj(g::variable),
            Stream.of(g.over(g.commonMonomial())));
    List<Polynomial> fresh =
        factors
            .flatMap(factor -> conjugates(factor).stream())
            .map(Polynomial::normalised)
            .filter(factor -> !factor.isConstant() && !nonzero.contains(factor))
            .distinct()
            .toList();
    return cancelling(vanishing, fresh, joined(nonzero, fresh), QUICK_STEPS);
  }

  /**
   * A system with these points, and with every nonzero factor cancelled however long that takes.
   */
  public PointSystem cancelled() {
    return cancelling(vanishing, nonzero, nonzero, Long.MAX_VALUE);
  }

  /**
   * Splits the system wherever the proposer says, until no part has a point.
   *
   * @param rest goes on with a part for which there is no proposal
   */
  public CaseTree split(
      Function<PointSystem, Optional<Polynomial>> proposer, Function<PointSystem, CaseTree> rest) {
    return split(proposer, rest, 0);
  }

  private CaseTree split(
      Function<PointSystem, Optional<Polynomial>> proposer,
      Function<PointSystem, CaseTree> rest,
      int depth) {
    if (hasNoPoint()) {
      return new CaseTree.NoPoint(vanishing.divisor());
    } else if (depth > MOST_NESTED_SPLITS) {
      throw new WorkBudget.Exhausted("its splits did not come to an end");
    }
    Optional<Polynomial> h = proposer.apply(this);
    if (h.isEmpty()) {
      return rest.apply(this);
    }
    CaseTree zero = whereZero(List.of(h.get())).split(proposer, rest, depth + 1);
    PointSystem other = whereNonzero(h.get());
    PointSystem reduced = other.hasTheEquationsOf(this) ? other.cancelled() : other;
    return new CaseTree.Split(h.get(), zero, reduced.split(proposer, rest, depth + 1));
  }

  public boolean hasTheEquationsOf(PointSystem other) {
    return vanishing.elements().equals(other.vanishing.elements());
  }

  /** Whether 1 has come out. Over the integers that holds only modulo most primes. */
  public boolean hasNoPoint() {
    return vanishing.hasNoSolution();
  }

  /** Whether g is a member of the ideal. */
  public boolean implies(Polynomial g) {
    return Groebner.remainder(g, vanishing, budget).isZero();
  }

  public int variables() {
    return sigma.size();
  }

  /** What σ does to a variable. */
  public Polynomial image(int variable) {
    return sigma.get(variable);
  }

  public Basis vanishing() {
    return vanishing;
  }

  public List<Polynomial> nonzero() {
    return nonzero;
  }

  public WorkBudget budget() {
    return budget;
  }

  /** Rule 1: g, σ(g), σ²(g) and so on. */
  public List<Polynomial> conjugates(Polynomial g) {
    List<Polynomial> conjugates = new ArrayList<>();
    Set<Polynomial> seen = new HashSet<>();
    for (Polynomial next = g; seen.size() < MOST_CONJUGATES && seen.add(next.normalised()); ) {
      conjugates.add(next);
      next = Groebner.remainder(next.substitute(sigma::get), constants, budget);
    }
    return conjugates;
  }

  /** Rule 2: cancels some factors from every member of the ideal. */
  private PointSystem cancelling(
      Basis basis, List<Polynomial> factors, List<Polynomial> known, long steps) {
    Basis result = basis;
    for (int i = 0; i < factors.size() && !result.hasNoSolution(); i++) {
      Basis before = result;
      Polynomial factor = factors.get(i);
      result =
          budget
              .within(steps, part -> Groebner.saturate(before, factor, known, part))
              .orElse(before);
    }
    return new PointSystem(sigma, constants, result, known, budget);
  }

  private static List<Polynomial> joined(List<Polynomial> first, List<Polynomial> second) {
    return Stream.concat(first.stream(), second.stream()).toList();
  }
}
