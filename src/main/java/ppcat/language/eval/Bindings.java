package ppcat.language.eval;

import java.util.Arrays;
import java.util.function.LongUnaryOperator;
import ppcat.language.tree.Facts;

/**
 * The values of the variables and of X while one thread evaluates expressions. An element is its
 * log, and an integer is itself.
 */
public final class Bindings {
  private final long[] values = new long[Long.SIZE];

  /** The reading of the clock at each variable's last change. */
  private final long[] changedAt = new long[Long.SIZE];

  private long clock;
  long x;

  /** Set when a comparison or test was false because one of its values was undefined. */
  boolean metUndefined;

  public long get(int slot) {
    return values[slot];
  }

  Term variable(int slot) {
    return () -> values[slot];
  }

  public void set(int slot, long value) {
    if (values[slot] != value) {
      values[slot] = value;
      changedAt[slot] = ++clock;
    }
  }

  /** Fills the first slots. */
  public void set(long[] first) {
    for (int slot = 0; slot < first.length; slot++) {
      set(slot, first[slot]);
    }
  }

  /** A copy of the values in the first slots. */
  public long[] values(int count) {
    return Arrays.copyOf(values, count);
  }

  public boolean satisfies(Term condition) {
    metUndefined = false;
    return condition.value() == 1;
  }

  /** Whether the last {@link #satisfies} took a comparison as false because it was undefined. */
  public boolean metUndefined() {
    return metUndefined;
  }

  /** From the log of X to the value, with the variables as they are at the time of each call. */
  public LongUnaryOperator mapOfX(Term term) {
    return xLog -> {
      x = xLog;
      return term.value();
    };
  }

  /**
   * A term that is worked out when it is first needed, and again only after a change to one of the
   * variables that have a bit in {@code uses}. It must depend on no other, nor on X.
   */
  public Remembered remembered(Term term, long uses) {
    return new Remembered(term, uses & ~Facts.USES_X);
  }

  /** The value of a comparison or test that has an undefined operand. */
  long undefinedIsFalse() {
    metUndefined = true;
    return 0;
  }

  /** See {@link #remembered}. */
  public final class Remembered implements Term {
    private final Term term;
    private final long uses;
    private long workedOutAt = -1;
    private long value;
    private boolean wasUndefined;

    private Remembered(Term term, long uses) {
      this.term = term;
      this.uses = uses;
    }

    @Override
    public long value() {
      if (isStale()) {
        refresh();
      }
      if (wasUndefined) {
        metUndefined = true;
      }
      return value;
    }

    private boolean isStale() {
      for (long rest = uses; rest != 0; rest &= rest - 1) {
        if (changedAt[Long.numberOfTrailingZeros(rest)] > workedOutAt) {
          return true;
        }
      }
      return workedOutAt < 0;
    }

    private void refresh() {
      boolean before = metUndefined;
      metUndefined = false;
      value = term.value();
      workedOutAt = clock;
      wasUndefined = metUndefined;
      metUndefined = before;
    }
  }
}
