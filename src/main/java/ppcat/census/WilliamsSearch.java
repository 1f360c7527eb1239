package ppcat.census;

import java.math.BigInteger;
import java.util.function.LongConsumer;
import ppcat.census.williams.Kernel;
import ppcat.census.williams.Kernels;
import ppcat.census.williams.Sieve;
import ppcat.census.williams.SieveLines;
import ppcat.census.williams.WordKernel;
import ppcat.trinomial.Orbits;
import ppcat.trinomial.Trinomials;

/** The search of the paper's family for p = 3, by the {@link Sieve}. */
final class WilliamsSearch implements OrbitSearch {
  /** Below this q a census is over before the Vector API has been compiled. */
  private static final int LEAST_Q_FOR_VECTORS = 10_000;

  private final Trinomials trinomials;
  private final Orbits orbits;
  private final ThreadLocal<Sieve> sieves;

  WilliamsSearch(Trinomials trinomials) {
    this.trinomials = trinomials;
    orbits = new Orbits(trinomials);
    SieveLines lines = new SieveLines(trinomials.field(), Integer.MAX_VALUE);
    Kernel kernel =
        trinomials.id().q() < LEAST_Q_FOR_VECTORS ? new WordKernel() : Kernels.fastest();
    sieves = ThreadLocal.withInitial(() -> new Sieve(lines, kernel));
  }

  /** Every b of an a, and enough values of a for a slice to take some milliseconds. */
  @Override
  public long pairsPerSlice() {
    return Math.max(1L << 33, trinomials.id().units());
  }

  @Override
  public BigInteger run(long aLog, long fromBLog, long toBLog, LongConsumer bLogs) {
    long valuesOfA = orbits.cycleLength(aLog) * orbits.scaling().classSize();
    return BigInteger.valueOf(sieves.get().run(aLog, bLogs))
        .multiply(BigInteger.valueOf(valuesOfA));
  }
}
