package ppcat.census.williams;

import java.math.BigInteger;
import ppcat.census.Census;
import ppcat.trinomial.Trinomials;

/** The census of the paper's family for p = 3, by the {@link Sieve}. */
public final class SieveCensus extends Census {
  /** Below this q a census is over before the Vector API has been compiled. */
  private static final int LEAST_Q_FOR_VECTORS = 10_000;

  private final ThreadLocal<Sieve> sieves;

  public SieveCensus(Trinomials trinomials) {
    // Whole rows of b, and enough of them for a slice to take some milliseconds.
    super(trinomials, Math.max(1L << 33, trinomials.id().units()));
    SieveLines lines = new SieveLines(trinomials.field(), Integer.MAX_VALUE);
    Kernel kernel =
        trinomials.id().q() < LEAST_Q_FOR_VECTORS ? new WordKernel() : Kernels.fastest();
    sieves = ThreadLocal.withInitial(() -> new Sieve(lines, kernel));
  }

  @Override
  public Search newSearch() {
    Sieve sieve = sieves.get();
    return (aLog, cell, bLogs) -> {
      long valuesOfA = orbits.cycleLength(aLog) * orbits.scaling().classSize();
      return BigInteger.valueOf(sieve.run(aLog, bLogs)).multiply(BigInteger.valueOf(valuesOfA));
    };
  }

  @Override
  public String method() {
    return "Williams sieve on every orbit, then the circle test on each survivor";
  }
}
