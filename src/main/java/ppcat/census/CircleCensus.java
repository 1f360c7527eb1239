package ppcat.census;

import java.math.BigInteger;
import ppcat.support.Failure;
import ppcat.trinomial.Circle;
import ppcat.trinomial.Scaling;
import ppcat.trinomial.Trinomials;

/** The census where there is no discriminant: the circle test on one pair of each orbit. */
public final class CircleCensus extends Census {
  private static final int PAIRS_BETWEEN_LOOKS = 1 << 16;

  public CircleCensus(Trinomials trinomials) {
    super(trinomials, Math.max(1 << 17, new Scaling(trinomials).bLimit() / 64 + 1));
  }

  @Override
  public Search newSearch() {
    Circle circle = new Circle(trinomials);
    return (aLog, cell, bLogs) -> {
      long[] pairs = {0};
      for (long from = cell.fromB(); from < cell.toB(); from += PAIRS_BETWEEN_LOOKS) {
        if (Thread.currentThread().isInterrupted()) {
          throw Failure.interrupted();
        }
        orbits.forEach(
            aLog,
            from,
            Math.min(cell.toB(), from + PAIRS_BETWEEN_LOOKS),
            (a, b, size) -> {
              pairs[0] = Math.addExact(pairs[0], size);
              if (circle.permutes(a, b)) {
                bLogs.accept(b);
              }
            });
      }
      return BigInteger.valueOf(pairs[0]);
    };
  }

  @Override
  public String method() {
    return "circle test on one pair of each orbit";
  }
}
