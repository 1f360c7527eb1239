package ppcat.catalogue.census;

import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import ppcat.trinomial.Orbits;

/**
 * Numbers the a that represent orbits, so that every slice of a census has work in it. Those a
 * crowd at the small logs, and slices of consecutive logs would leave most threads with nothing.
 */
public final class Representatives {
  /** A family with more scaling classes of a than this has its logs gone through one by one. */
  private static final long MOST_LISTED = 1 << 23;

  private final long aLimit;
  private final int @Nullable [] listed;

  public Representatives(Orbits orbits) {
    aLimit = orbits.scaling().aLimit();
    listed =
        aLimit > MOST_LISTED
            ? null
            : IntStream.range(0, (int) aLimit)
                .filter(aLog -> orbits.cycleLength(aLog) > 0)
                .toArray();
  }

  public long count() {
    return listed == null ? aLimit : listed.length;
  }

  /** The log with this number. If there were too many to list, it may be no representative. */
  public long aLog(long number) {
    return listed == null ? number : listed[(int) number];
  }
}
