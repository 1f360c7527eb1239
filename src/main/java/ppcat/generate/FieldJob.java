package ppcat.generate;

import java.util.Locale;
import java.util.Optional;
import ppcat.census.CensusMethod;
import ppcat.census.Depth;
import ppcat.census.FieldOrder;
import ppcat.census.williams.SieveLines;
import ppcat.support.Failure;
import ppcat.support.Texts;
import ppcat.trinomial.Scaling;
import ppcat.trinomial.Trinomials;

/**
 * One field to add at one depth. The formulas here only choose a depth and forecast the cost; no
 * stored count comes from them.
 */
public record FieldJob(Trinomials trinomials, Depth depth) {
  private static final double PAIRS_BY_DEFAULT = 1.1e6;
  private static final double MOST_PAIRS = 100e6;
  private static final double ORBITS_BY_DEFAULT = 2e6;
  private static final double MOST_ORBITS = 50e6;

  // Rounded from the runs in docs/performance.md.
  private static final double SECONDS_PER_STORED_ROW = 5e-6;
  private static final double BYTES_PER_STORED_ROW = 60;
  private static final double CORE_SECONDS_PER_SIEVED_ORBIT = 1.2e-11;
  private static final double CORE_SECONDS_PER_CIRCLE_STEP = 1.2e-8;

  /** At the depth asked for, or the default for the field's size. Fails above a depth's limit. */
  public static FieldJob of(Trinomials trinomials, Optional<Depth> asked) {
    double pairs = trinomials.id().pairs().doubleValue();
    double orbits = orbits(trinomials);
    Depth usual =
        pairs <= PAIRS_BY_DEFAULT
            ? Depth.PAIRS
            : orbits <= ORBITS_BY_DEFAULT ? Depth.ORBITS : Depth.CENSUS;
    FieldJob job = new FieldJob(trinomials, asked.orElse(usual));
    if (job.depth == Depth.PAIRS && pairs > MOST_PAIRS) {
      throw job.tooLarge(pairs, MOST_PAIRS, usual);
    }
    if (job.depth == Depth.ORBITS && orbits > MOST_ORBITS) {
      throw job.tooLarge(orbits, MOST_ORBITS, usual);
    }
    return job;
  }

  public double estimatedSeconds(int threads) {
    double root = Math.sqrt(trinomials.id().q());
    double perOrbit =
        depth == Depth.CENSUS && trinomials.hasDiscriminant()
            ? CORE_SECONDS_PER_SIEVED_ORBIT / SieveLines.pairsPerString(trinomials.id())
            : CORE_SECONDS_PER_CIRCLE_STEP * root;
    double perRow =
        CORE_SECONDS_PER_CIRCLE_STEP * trinomials.id().q() * (depth == Depth.CENSUS ? 2 : 0.5);
    double computing = orbits(trinomials) * perOrbit + storedRows() * perRow;
    // The writer works beside the other threads.
    return 0.5 + Math.max(computing / threads, storedRows() * SECONDS_PER_STORED_ROW);
  }

  public double estimatedBytes() {
    return 50_000 + storedRows() * BYTES_PER_STORED_ROW;
  }

  FieldOrder order() {
    return FieldOrder.of(trinomials, depth, CensusMethod.fastestFor(trinomials));
  }

  private double storedRows() {
    return switch (depth) {
      case PAIRS -> trinomials.id().pairs().doubleValue() + orbits(trinomials);
      case ORBITS -> orbits(trinomials);
      case CENSUS -> (double) trinomials.id().q() / trinomials.id().n();
    };
  }

  /** Nearly every orbit has 2n scaling classes. */
  private static double orbits(Trinomials trinomials) {
    Scaling scaling = new Scaling(trinomials);
    return (double) scaling.aLimit() * (double) scaling.bLimit() / (2 * trinomials.id().n());
  }

  private Failure tooLarge(double rows, double limit, Depth usual) {
    return Failure.badInput(
        String.format(
            Locale.ROOT,
            "%s has about %.2g %s, and depth %s stores at most %s; use --depth %s",
            trinomials.id(),
            rows,
            depth,
            depth,
            Texts.count((long) limit),
            usual));
  }
}
