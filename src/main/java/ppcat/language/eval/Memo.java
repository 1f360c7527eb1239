package ppcat.language.eval;

import java.util.function.LongUnaryOperator;

/** A map of logs that keeps its values, once it has been asked often enough to pay for a table. */
final class Memo implements LongUnaryOperator {
  private static final long LARGEST_FIELD = 1 << 20;

  /** One value takes about as long as clearing so many entries does. */
  private static final long ENTRIES_PER_VALUE = 16;

  /** A log plus this is positive even if it is UNDEFINED, so an entry 0 is not yet known. */
  private static final int SHIFT = 3;

  private final LongUnaryOperator map;
  private final long units;
  private long asked;
  private int[] entries = {};

  Memo(LongUnaryOperator map, long units) {
    this.map = map;
    this.units = units;
  }

  @Override
  public long applyAsLong(long log) {
    if (entries.length == 0) {
      if (units >= LARGEST_FIELD || ++asked < units / ENTRIES_PER_VALUE) {
        return map.applyAsLong(log);
      }
      entries = new int[(int) units + SHIFT];
    }
    int index = (int) log + SHIFT;
    if (entries[index] == 0) {
      entries[index] = (int) map.applyAsLong(log) + SHIFT;
    }
    return (long) entries[index] - SHIFT;
  }
}
