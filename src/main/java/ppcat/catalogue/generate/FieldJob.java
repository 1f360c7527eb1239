package ppcat.catalogue.generate;

import java.util.Locale;
import java.util.Optional;
import ppcat.base.Failure;
import ppcat.base.Texts;
import ppcat.catalogue.census.CensusMethod;
import ppcat.catalogue.census.Depth;
import ppcat.catalogue.census.GenerationTask;
import ppcat.trinomial.Scaling;
import ppcat.trinomial.Trinomials;

/**
 * One field to add at one depth. The formulas here only choose a depth; no stored count comes from
 * them.
 */
public record FieldJob(Trinomials trinomials, Depth depth) {
  private static final double PAIRS_BY_DEFAULT = 1.1e6;
  private static final double MOST_PAIRS = 100e6;
  private static final double ORBITS_BY_DEFAULT = 2e6;

  /** Depth orbits refuses more, and a census asks first. */
  public static final long MOST_ORBITS = 50_000_000;

  /** At the depth asked for, or the default for the field's size. Fails above a depth's limit. */
  public static FieldJob of(Trinomials trinomials, Optional<Depth> asked) {
    double pairs = trinomials.id().pairs().doubleValue();
    double orbits = orbits(trinomials);
    Depth beyondPairs = orbits <= ORBITS_BY_DEFAULT ? Depth.ORBITS : Depth.CENSUS;
    Depth usual = pairs <= PAIRS_BY_DEFAULT ? Depth.PAIRS : beyondPairs;
    FieldJob job = new FieldJob(trinomials, asked.orElse(usual));
    if (job.depth == Depth.PAIRS && pairs > MOST_PAIRS) {
      throw job.tooLarge(pairs, MOST_PAIRS, usual);
    }
    if (job.depth == Depth.ORBITS && orbits > MOST_ORBITS) {
      throw job.tooLarge(orbits, MOST_ORBITS, usual);
    }
    return job;
  }

  public GenerationTask order() {
    return GenerationTask.of(trinomials, depth, CensusMethod.fastestFor(trinomials));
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
