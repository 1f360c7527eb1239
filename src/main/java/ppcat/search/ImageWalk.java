package ppcat.search;

import java.util.Arrays;
import java.util.function.LongUnaryOperator;
import ppcat.language.eval.LoopMonitor;
import ppcat.language.eval.Steps;
import ppcat.language.eval.Term;

/**
 * Looks for two points whose images are the same mod ℓ. The points are 0 and g^t for 0 ≤ t < ℓ, and
 * their images are logs. With ℓ = N this is the definition of a permutation. One thread uses it,
 * for any number of maps, and it keeps its tables from one to the next.
 */
final class ImageWalk {
  /** The answer when all images differ. Any answer from 0 up is a point that repeats an image. */
  static final long NO_REPEAT = -1;

  /** Up to this ℓ there is a mark for every image. */
  static final int MOST_MARKS = 1 << 16;

  /** Clearing a table for more points than this takes longer than finding an early repeat. */
  private static final int MOST_CLEARED_AT_ONCE = 1 << 8;

  private static final long BITS_PER_PASS = 1L << 29;
  private static final int POINTS_PER_POLL = 1 << 12;

  /** An estimate waits so long for an early repeat, and then counts on there being none. */
  private static final double SECONDS_FOR_AN_EARLY_REPEAT = 4;

  private final Steps early;
  private final Steps steps;
  private final Steps passes;
  private int[] marks = {};
  private int mark;
  private long[] hashed = {};
  private long[] bits = {};

  ImageWalk(LoopMonitor loops) {
    early = new Steps(loops, POINTS_PER_POLL, SECONDS_FOR_AN_EARLY_REPEAT);
    steps = new Steps(loops);
    passes = new Steps(loops);
  }

  /** An image as a number from 0 to ℓ, where ℓ stands for the element 0. */
  static long residue(long log, long length) {
    return log < 0 ? length : log < length ? log : log % length;
  }

  long firstRepeat(LongUnaryOperator map, long length) {
    if (length <= MOST_MARKS) {
      return withMarks(map, (int) length);
    }
    long repeat = firstEarlyRepeat(map, length);
    long pass = passes.start(length / BITS_PER_PASS + 1);
    for (; repeat == NO_REPEAT && passes.include(pass); pass++) {
      repeat = withBits(map, length, pass * BITS_PER_PASS);
    }
    return repeat;
  }

  /**
   * Looks only at the first 5√ℓ points. A random map gets past them with a chance of e^−12.5, so
   * the large table is seldom needed.
   */
  private long firstEarlyRepeat(LongUnaryOperator map, long length) {
    return withHashing(map, length, 5 * (long) Math.sqrt((double) length));
  }

  /** Whether a map to the logs mod N has different values at the so many points from −1 on. */
  boolean differs(LongUnaryOperator map, long units, long points) {
    long first = 5 * (long) Math.sqrt((double) points);
    return (points <= MOST_CLEARED_AT_ONCE || withHashing(map, units, first) == NO_REPEAT)
        && (points == 1 || withHashing(map, units, points - 1) == NO_REPEAT);
  }

  /** Whether a map has a value at each g^t with t < ℓ. */
  boolean isDefinedThroughout(LongUnaryOperator map, long length) {
    for (long point = steps.start(length); steps.include(point); point++) {
      if (map.applyAsLong(point) == Term.UNDEFINED) {
        return false;
      }
    }
    return true;
  }

  /** The point −1 is {@link LogField#ZERO}, and every other is its own log. */
  private long withMarks(LongUnaryOperator map, int length) {
    if (marks.length <= length || mark == Integer.MAX_VALUE) {
      marks = new int[length + 1];
      mark = 0;
    }
    mark++;
    for (long step = steps.start(length + 1); steps.include(step); step++) {
      long point = step - 1;
      int image = (int) residue(map.applyAsLong(point), length);
      if (marks[image] == mark) {
        return point;
      }
      marks[image] = mark;
    }
    return NO_REPEAT;
  }

  /** Open addressing. A slot holds its image plus one, so that 0 is an empty slot. */
  private long withHashing(LongUnaryOperator map, long length, long points) {
    int size = 2 * Integer.highestOneBit((int) (points + points / 2));
    hashed = cleared(hashed, size);
    for (long step = early.start(points + 1); early.include(step); step++) {
      long point = step - 1;
      long entry = residue(map.applyAsLong(point), length) + 1;
      int slot = (int) ((entry * 0x9e3779b97f4a7c15L) >>> 32) & (size - 1);
      for (; hashed[slot] != 0; slot = (slot + 1) & (size - 1)) {
        if (hashed[slot] == entry) {
          return point;
        }
      }
      hashed[slot] = entry;
    }
    return NO_REPEAT;
  }

  /** Goes through every point, but heeds only one window of images, so that memory is bounded. */
  private long withBits(LongUnaryOperator map, long length, long firstImage) {
    long window = Math.min(BITS_PER_PASS, length + 1 - firstImage);
    bits = cleared(bits, (int) (window / Long.SIZE) + 1);
    for (long step = steps.start(length + 1); steps.include(step); step++) {
      long point = step - 1;
      long image = residue(map.applyAsLong(point), length) - firstImage;
      if (image >= 0 && image < window) {
        int word = (int) (image / Long.SIZE);
        long bit = 1L << (image % Long.SIZE);
        if ((bits[word] & bit) != 0) {
          return point;
        }
        bits[word] |= bit;
      }
    }
    return NO_REPEAT;
  }

  private static long[] cleared(long[] table, int size) {
    if (table.length < size) {
      return new long[size];
    }
    Arrays.fill(table, 0, size, 0);
    return table;
  }
}
