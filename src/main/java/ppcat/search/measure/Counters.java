package ppcat.search.measure;

import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Counts how often each key turns up. One thread uses it again and again, and clearing is free. */
final class Counters {
  static final long MOST_KEYS = (1 << 24) + 1;

  /** An entry is the count plus {@link #base}. One below that is left from an earlier use. */
  private int[] entries = {};

  private int base;
  private int highest;

  /** Takes the place of the table where few keys come from a long range. */
  private @Nullable Map<Long, Integer> sparse;

  /** The keys will be from 0 to range − 1, and at most {@link #MOST_KEYS} will be added. */
  void clear(long range) {
    sparse = range > MOST_KEYS ? new HashMap<>() : null;
    if (sparse == null && (entries.length < range || highest > Integer.MAX_VALUE / 2)) {
      entries = new int[(int) Math.max(range, entries.length)];
      highest = 0;
    }
    base = highest;
  }

  /** Counts a key, and returns its count. */
  int add(long key) {
    if (sparse != null) {
      return sparse.merge(key, 1, Integer::sum);
    }
    int entry = Math.max(entries[(int) key], base) + 1;
    entries[(int) key] = entry;
    highest = Math.max(highest, entry);
    return entry - base;
  }
}
