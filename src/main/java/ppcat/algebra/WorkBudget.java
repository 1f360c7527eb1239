package ppcat.algebra;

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

  public long spent() {
    return spent;
  }
}
