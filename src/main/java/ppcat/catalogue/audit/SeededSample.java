package ppcat.catalogue.audit;

import java.util.SplittableRandom;

/**
 * Picks about {@code wanted} of {@code expected} rows as they stream past: one at a seeded place in
 * each stretch of equal length, and the very first.
 */
final class SeededSample {
  private final SplittableRandom random = new SplittableRandom(1811_11949);
  private final long stretch;
  private long seen;
  private long chosen;

  SeededSample(double expected, double wanted) {
    stretch = (long) Math.max(1, Math.ceil(expected / wanted));
  }

  static SeededSample all() {
    return new SeededSample(1, 1);
  }

  boolean takesNext() {
    if (seen % stretch == 0 && seen > 0) {
      chosen = seen + random.nextLong(stretch);
    }
    return seen++ == chosen;
  }
}
