package ppcat.catalogue.census;

import java.math.BigInteger;
import java.util.function.LongConsumer;
import ppcat.base.Cancellation;
import ppcat.trinomial.Circle;
import ppcat.trinomial.Orbits;
import ppcat.trinomial.Trinomials;

/** The plainest search: the circle test on one pair of each orbit. */
final class CircleSearch implements OrbitSearch {
  private static final int PAIRS_BETWEEN_LOOKS = 1 << 12;

  private final int q;

  private final Orbits orbits;
  private final ThreadLocal<Circle> circles;

  CircleSearch(Trinomials trinomials) {
    q = trinomials.id().q();
    orbits = new Orbits(trinomials);
    circles = ThreadLocal.withInitial(() -> new Circle(trinomials));
  }

  /** A slice takes under a second even if every pair permutes, at q steps for each. */
  @Override
  public long pairsPerSlice() {
    return Math.min(1 << 17, (1 << 25) / q);
  }

  @Override
  public BigInteger run(long aLog, long fromBLog, long toBLog, LongConsumer bLogs) {
    Circle circle = circles.get();
    long[] pairs = {0};
    for (long from = fromBLog; from < toBLog; from += PAIRS_BETWEEN_LOOKS) {
      Cancellation.poll();
      orbits.forEach(
          aLog,
          from,
          Math.min(toBLog, from + PAIRS_BETWEEN_LOOKS),
          (a, b, size) -> {
            pairs[0] = Math.addExact(pairs[0], size);
            if (circle.permutes(a, b)) {
              bLogs.accept(b);
            }
          });
    }
    return BigInteger.valueOf(pairs[0]);
  }
}
