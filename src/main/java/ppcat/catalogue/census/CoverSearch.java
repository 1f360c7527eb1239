package ppcat.catalogue.census;

import java.math.BigInteger;
import java.util.Optional;
import java.util.function.LongConsumer;
import ppcat.base.work.WorkspacePool;
import ppcat.catalogue.census.cover.CoverTables;
import ppcat.catalogue.census.cover.CoveringSieve;
import ppcat.field.Field;
import ppcat.trinomial.Circle;
import ppcat.trinomial.Orbits;
import ppcat.trinomial.Trinomials;

/**
 * The search of any family by the {@link CoveringSieve}, with the circle test on what it leaves.
 */
final class CoverSearch implements OrbitSearch {
  /** The sieve's two bitmaps take 1 GB at this q. */
  static final int LARGEST_Q = 1 << 16;

  private static final int MOST_PIVOTS = 16;

  // What the steps cost beside each other, with a pivot's work on one b as the unit. They only
  // decide when to stop striking.
  private static final double COST_OF_A_LEFT_B = 16;
  private static final double COST_OF_A_CIRCLE_TEST_PER_ROOT_Q = 8;

  private final Trinomials trinomials;
  private final Field field;
  private final Orbits orbits;
  private final WorkspacePool<CoveringSieve> sieves;
  private final ThreadLocal<Circle> circles;

  CoverSearch(Trinomials trinomials) {
    this.trinomials = trinomials;
    field = trinomials.field();
    orbits = new Orbits(trinomials);
    CoverTables tables = new CoverTables(field);
    sieves =
        new WorkspacePool<>(
            CoveringSieve.bytes(field.id()), () -> new CoveringSieve(trinomials, tables));
    circles = ThreadLocal.withInitial(() -> new Circle(trinomials));
  }

  @Override
  public long pairsPerSlice() {
    return Math.max(1, (1 << 19) / field.units()) * orbits.scaling().bLimit();
  }

  @Override
  public BigInteger run(long aLog, long fromBLog, long toBLog, LongConsumer bLogs) {
    long accounted = sieves.use(sieve -> search(sieve, aLog, bLogs));
    return BigInteger.valueOf(accounted).multiply(OrbitSearch.valuesOfA(trinomials, aLog));
  }

  private long search(CoveringSieve sieve, long aLog, LongConsumer bLogs) {
    Optional<Mirror> mirror = Mirror.of(trinomials, aLog);
    long all = sieve.start(aLog);
    double left = 1;
    double before = 2;
    for (int i = 1;
        i <= MOST_PIVOTS && left < 0.95 * before && isWorthAPivot(left, mirror.isPresent());
        i++) {
      before = left;
      // Steps of the golden ratio keep the pivots apart, and from being each other's mirror images.
      int pivot = (int) (i * 0.618_033_988_75 % 1 * (field.q() + 1));
      left = (double) sieve.strikeWith(pivot) / (double) all;
    }
    Circle circle = circles.get();
    long bLimit = orbits.scaling().bLimit();
    sieve.forEachLeft(
        bLog -> {
          // A larger log is a scaling of a smaller one. Of two mirror images the smaller speaks
          // for both, and is out if either was struck.
          long image = bLog < bLimit && mirror.isPresent() ? mirror.get().image(bLog) : bLog;
          if (bLog < bLimit
              && bLog <= image
              && sieve.isLeft(image)
              && circle.permutes(aLog, bLog)) {
            bLogs.accept(bLog);
          }
        });
    return all;
  }

  /** A pivot halves what is left, and so saves at least half of the work still to come. */
  private boolean isWorthAPivot(double left, boolean mirrored) {
    double tested =
        (mirrored ? left * left / 2 : left)
            * (double) orbits.scaling().bLimit()
            / (double) field.units();
    return left * COST_OF_A_LEFT_B
            + tested * COST_OF_A_CIRCLE_TEST_PER_ROOT_Q * Math.sqrt(field.q())
        > 2;
  }
}
