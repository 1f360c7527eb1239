package ppcat.expression;

import java.util.Arrays;
import ppcat.expression.TermCompiler.Term;

/**
 * The values of the parameters and of X while one thread evaluates expressions. An element is its
 * log, and an integer is itself.
 */
public final class Bindings {
  static final int MOST_PARAMETERS = 24;

  private final long[] values = new long[MOST_PARAMETERS];

  /** The reading of the clock at each parameter's last change. */
  private final long[] changedAt = new long[MOST_PARAMETERS];

  private long clock;
  private long tracesInside;
  private long tracesOutside;
  long x;

  /** Set when a comparison or test was false because one of its values was undefined. */
  boolean metUndefined;

  public long get(int slot) {
    return values[slot];
  }

  public void set(int slot, long value) {
    if (values[slot] != value) {
      values[slot] = value;
      changedAt[slot] = ++clock;
    }
  }

  public void setX(long log) {
    x = log;
  }

  /** A copy of the values in the first slots. */
  public long[] values(int count) {
    return Arrays.copyOf(values, count);
  }

  public boolean satisfies(Term condition) {
    metUndefined = false;
    return condition.at(this) == 1;
  }

  /** Whether the last {@link #satisfies} took a comparison as false because it was undefined. */
  public boolean metUndefined() {
    return metUndefined;
  }

  /** Where the arguments of trace(…) have lain so far. */
  public TraceArguments traces() {
    return new TraceArguments(tracesInside, tracesOutside);
  }

  /** The value of a comparison or test that has an undefined operand. */
  long undefinedIsFalse() {
    metUndefined = true;
    return 0;
  }

  void recordTrace(long bit, boolean inSubfield) {
    tracesInside |= inSubfield ? bit : 0;
    tracesOutside |= inSubfield ? 0 : bit;
  }

  long clock() {
    return clock;
  }

  /**
   * Whether any parameter with a bit in {@code uses} has changed after this reading of the clock.
   */
  boolean hasChanged(long uses, long since) {
    for (long rest = uses; rest != 0; rest &= rest - 1) {
      if (changedAt[Long.numberOfTrailingZeros(rest)] > since) {
        return true;
      }
    }
    return false;
  }
}
