package ppcat.catalogue.census;

import java.math.BigInteger;
import java.util.function.LongConsumer;
import ppcat.trinomial.Orbits;
import ppcat.trinomial.Trinomials;

/** A {@link CensusMethod} at work on one field. It knows nothing of the theorem. Thread-safe. */
public interface OrbitSearch {
  /**
   * How many pairs make a slice. A sieve takes every b of an a at once, and ignores the range
   * below.
   */
  long pairsPerSlice();

  /**
   * Goes through the orbits whose representative has this a, and a log b in the half-open range.
   * Reports at least one log b of each that it cannot rule out.
   *
   * @return the number of pairs in the orbits that it has been through, counted as it went
   */
  BigInteger run(long aLog, long fromBLog, long toBLog, LongConsumer bLogs);

  /**
   * How many a a representative stands for: its scaling class, and those that Frobenius reaches.
   */
  static BigInteger valuesOfA(Trinomials trinomials, long aLog) {
    Orbits orbits = new Orbits(trinomials);
    return BigInteger.valueOf(
        orbits.cycleLength(aLog) * (trinomials.id().units() / orbits.scaling().aLimit()));
  }
}
