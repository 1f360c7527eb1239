package ppcat.search.orbits;

import java.util.Arrays;
import ppcat.algebra.LogField;

/**
 * Goes through the translates of a case, in the order of their logs. Cursors sort by where they
 * are.
 */
public final class OrbitCursor implements Comparable<OrbitCursor> {
  private final Level first;
  private final long[] logs;

  /** A cursor that starts at the first translate. */
  OrbitCursor(Level first, long[] anyTranslate) {
    this.first = first;
    logs = anyTranslate.clone();
    rewind(first);
  }

  public long[] logs() {
    return logs.clone();
  }

  /** Moves to the next translate, and returns false if there is none. */
  public boolean advance() {
    return advance(first);
  }

  @Override
  public int compareTo(OrbitCursor other) {
    return Arrays.compare(logs, other.logs);
  }

  /** The last parameter that has a next value takes it, and those after it start again. */
  private boolean advance(Level level) {
    long log = logs[level.index];
    if (!level.isLast() && advance(level.next(log))) {
      return true;
    } else if (log == LogField.ZERO || log + level.modulus >= level.units) {
      return false;
    }
    level.move(logs, level.modulus);
    if (!level.isLast()) {
      rewind(level.next(log));
    }
    return true;
  }

  private void rewind(Level level) {
    long log = logs[level.index];
    if (log != LogField.ZERO) {
      level.move(logs, log % level.modulus - log);
    }
    if (!level.isLast()) {
      rewind(level.next(log));
    }
  }
}
