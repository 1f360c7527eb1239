package ppcat.prove.free.argue;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.NavigableSet;
import java.util.TreeSet;
import java.util.function.IntFunction;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import ppcat.algebra.NumberTheory;
import ppcat.algebra.WorkBudget;
import ppcat.base.Parallel;
import ppcat.prove.free.read.ClaimReader.Read;
import ppcat.prove.free.system.CaseTree;
import ppcat.prove.free.system.PointSystem;
import ppcat.search.check.ClaimDirection;

/**
 * The algebra of a claim, which proves it for all but the small fields unless it meets an obstacle.
 * For every p at once it runs over the integers, and then again for each prime that the reading set
 * apart or that a step divided by.
 */
public final class Argument {

  private static final int LARGEST_TRIAL_DIVISOR = 1 << 16;

  /**
   * How much work an argument may do.
   *
   * @param steps for one implication. All together may take twice as many
   * @param effort that of the last {@link ppcat.prove.free.system.Proposer}
   */
  public record Limits(long steps, int effort, int threads) {
    private static final int FULL_EFFORT = 2000;

    /** So many steps take some ten seconds. */
    public static final long USUAL_STEPS = 1_500_000_000L;

    public static final long NO_BOUND = Long.MAX_VALUE / 4;

    public Limits(long steps, int threads) {
      this(steps, steps == NO_BOUND ? 4 * FULL_EFFORT : FULL_EFFORT, threads);
    }
  }

  /** An implication with its tree of cases. */
  public record Proved(Implication implication, CaseTree tree) {}

  /** What was proved for one p, or for 0 over the integers. */
  public record ForPrime(Read read, List<Proved> implications) {}

  /**
   * Why the argument stopped.
   *
   * @param left a case that was not ruled out; null if the work ran out
   */
  public record Obstacle(
      int p, Implication implication, @Nullable PointSystem left, String reason) {}

  private record Attempt(@Nullable Proved proved, @Nullable Obstacle obstacle, long steps) {}

  private final List<ForPrime> primes = new ArrayList<>();
  private final NavigableSet<Integer> waiting = new TreeSet<>();
  private final Limits limits;
  private @Nullable Obstacle obstacle;
  private long steps;

  private Argument(Limits limits) {
    this.limits = limits;
  }

  /** The function reads the claim for one prime, or for 0. */
  public static Argument of(
      int p, IntFunction<Read> reader, ClaimDirection direction, Limits limits) {
    Argument argument = new Argument(limits);
    for (Integer next = p;
        next != null && argument.obstacle == null;
        next = argument.waiting.pollFirst()) {
      argument.argue(reader.apply(next), direction);
    }
    return argument;
  }

  /** Argues for the fields of one reading alone, and so not for the primes that it leaves out. */
  static Argument of(Read read, ClaimDirection direction, Limits limits) {
    Argument argument = new Argument(limits);
    argument.argue(read, direction);
    return argument;
  }

  public List<ForPrime> primes() {
    return primes;
  }

  public @Nullable Obstacle obstacle() {
    return obstacle;
  }

  /** The primes that are still to be argued. */
  NavigableSet<Integer> waiting() {
    return waiting;
  }

  long steps() {
    return steps;
  }

  private void argue(Read read, ClaimDirection direction) {
    List<Proved> proved = new ArrayList<>();
    primes.add(new ForPrime(read, proved));
    waiting.addAll(read.specialPrimes());
    List<Implication> implications =
        read.classes().stream()
            .flatMap(
                fields -> Stream.of(new Implication(fields, false), new Implication(fields, true)))
            .filter(
                each -> each.isNecessity() ? direction.saysNecessary() : direction.saysSufficient())
            .toList();
    // The results are taken in order, and so the first obstacle is the same on any threads.
    try (Parallel<Attempt> workers =
        new Parallel<>(limits.threads, each -> take(each, read.p(), proved))) {
      implications.forEach(each -> workers.submit(() -> attempt(each, read.p())));
      workers.finish();
    } catch (WorkBudget.Exhausted stopped) {
      // The obstacle says why.
    }
  }

  private Attempt attempt(Implication implication, int p) {
    WorkBudget budget = new WorkBudget(limits.steps);
    try {
      return new Attempt(
          new Proved(implication, implication.prove(budget, limits.effort)), null, budget.spent());
    } catch (Implication.Survivor survivor) {
      return new Attempt(null, new Obstacle(p, implication, survivor.system, ""), budget.spent());
    } catch (WorkBudget.Exhausted exhausted) {
      String reason = String.valueOf(exhausted.getMessage());
      return new Attempt(null, new Obstacle(p, implication, null, reason), budget.spent());
    }
  }

  private void take(Attempt attempt, int p, List<Proved> proved) {
    steps += attempt.steps;
    obstacle = attempt.obstacle;
    Proved done = attempt.proved;
    if (done != null) {
      proved.add(done);
      if (steps > 2 * limits.steps) {
        obstacle = new Obstacle(p, done.implication, null, "its steps ran out");
      } else if (!done.tree.cases().allMatch(this::notesItsPrimes)) {
        obstacle =
            new Obstacle(
                p, done.implication, null, "a step divided by a number with too large a factor");
      }
    }
    if (obstacle != null) {
      throw new WorkBudget.Exhausted(obstacle.reason);
    }
  }

  /** Queues the primes that a leaf divided by. False if one may be too large to run. */
  private boolean notesItsPrimes(CaseTree leaf) {
    BigInteger rest = leaf instanceof CaseTree.NoPoint closed ? closed.divisor() : BigInteger.ONE;
    for (int k = 2; k <= LARGEST_TRIAL_DIVISOR && rest.bitLength() >= Integer.SIZE; k++) {
      BigInteger less = NumberTheory.primeTo(rest, BigInteger.valueOf(k));
      if (!less.equals(rest)) {
        waiting.add(k);
      }
      rest = less;
    }
    if (rest.bitLength() < Integer.SIZE) {
      NumberTheory.primeFactors(rest.longValue()).forEach(prime -> waiting.add((int) prime));
    }
    return rest.bitLength() < Integer.SIZE;
  }
}
