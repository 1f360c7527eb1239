package ppcat.algebra;

import java.util.Optional;
import java.util.function.Function;
import ppcat.base.Cancellation;

/**
 * Bounds a computation by a count of steps, so that how far it gets does not depend on the clock. A
 * step is about one operation on a term or a field element. For one thread.
 */
public final class WorkBudget {
  private static final int STEPS_BETWEEN_POLLS = 1 << 18;

  private final long limit;
  private long spent;
  private long nextPoll;

  /** The computation has used all its steps, or has outgrown some other fixed limit. */
  public static final class Exhausted extends RuntimeException {
    public Exhausted(String what) {
      super(what, null, false, false);
    }
  }

  public WorkBudget(long limit) {
    this.limit = limit;
  }

  public static WorkBudget unlimited() {
    return new WorkBudget(Long.MAX_VALUE);
  }

  /** Throws {@link Exhausted} past the limit, and stops on Ctrl-C. */
  public void spend(long steps) {
    spent += steps;
    if (spent > limit) {
      throw new Exhausted("its steps ran out");
    } else if (spent > nextPoll) {
      nextPoll = spent + STEPS_BETWEEN_POLLS;
      Cancellation.poll();
    }
  }

  /** Does some of the work with at most so many of these steps. Empty if that was not enough. */
  public <T> Optional<T> within(long steps, Function<WorkBudget, T> work) {
    WorkBudget part = new WorkBudget(Math.min(steps, limit - spent));
    try {
      return Optional.of(work.apply(part));
    } catch (Exhausted tooLong) {
      return Optional.empty();
    } finally {
      spend(part.spent);
    }
  }

  public long spent() {
    return spent;
  }
}
