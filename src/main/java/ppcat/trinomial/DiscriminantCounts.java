package ppcat.trinomial;

import java.util.Arrays;
import ppcat.field.Field;
import ppcat.field.Subfield;

/**
 * How often k·δ(W) is a nonsquare, zero or a nonzero square of F_q as W runs over the circle, where
 * δ(W) = 1 + Tr(ā·W − b·W²) is the Williams discriminant's closed form for p = 3.
 *
 * <p>It holds the counts for one pair at a time, so it is not thread-safe.
 */
public final class DiscriminantCounts {
  private final Field field;
  private final Subfield sub;

  /** W and −W share Tr(bW²), so half the circle is walked: 1 ± Tr(āW) at 2t and 2t + 1. */
  private final int[] constants;

  /** Indexed by the quadratic character of δ, plus 1. */
  private final int[] tally = new int[3];

  private long preparedALog = Field.ZERO;

  /**
   * Prepares the counts for a field of characteristic 3.
   *
   * @param field the field
   * @throws IllegalArgumentException if p is not 3
   */
  public DiscriminantCounts(Field field) {
    if (field.id().p() != 3) {
      throw new IllegalArgumentException("the discriminant needs p = 3");
    }
    this.field = field;
    sub = field.subfield();
    constants = new int[field.q() + 1];
  }

  /**
   * Counts for this pair, in O(q) steps.
   *
   * @param aLog the log of a
   * @param bLog the log of b
   * @return this object
   * @throws IllegalArgumentException if a or b is zero, or no log of the field
   */
  public DiscriminantCounts of(long aLog, long bLog) {
    Logs.checkPair(aLog, bLog, field.units());
    if (aLog != preparedALog) {
      prepare(aLog);
    }
    Arrays.fill(tally, 0);
    long step = 2L * (field.q() - 1);
    long minusBW2 = field.negate(bLog);
    for (int i = 0; i < constants.length; i += 2) {
      int trace = field.traceIndex(minusBW2);
      tally[1 + sub.character(sub.add(constants[i], trace))]++;
      tally[1 + sub.character(sub.add(constants[i + 1], trace))]++;
      minusBW2 = field.multiply(minusBW2, step);
    }
    return this;
  }

  /** {@return the points where k·δ is a nonsquare} As k is one, δ is a nonzero square there. */
  public int nonsquares() {
    return tally[2];
  }

  /** {@return the points where δ vanishes} */
  public int zeros() {
    return tally[1];
  }

  /** {@return the points where k·δ is a nonzero square} A permutation has none. */
  public int squares() {
    return tally[0];
  }

  private void prepare(long aLog) {
    long conjugateAW = field.conjugate(aLog);
    for (int i = 0; i < constants.length; i += 2) {
      int trace = field.traceIndex(conjugateAW);
      constants[i] = sub.onePlus(trace);
      constants[i + 1] = sub.onePlus(sub.negate(trace));
      conjugateAW = field.multiply(conjugateAW, field.q() - 1);
    }
    preparedALog = aLog;
  }
}
