package ppcat.census;

import java.math.BigInteger;
import java.util.function.LongConsumer;

/** A {@link CensusMethod} at work on one field. It knows nothing of the theorem. Thread-safe. */
public interface OrbitSearch {
  /** How many pairs make a slice. Fewer than there are values of b cut one a into several. */
  long pairsPerSlice();

  /**
   * Goes through the orbits whose representative has this a, and a log b in the half-open range.
   * Reports at least one log b of each that it cannot rule out.
   *
   * @return the number of pairs in the orbits that it has been through, counted as it went
   */
  BigInteger run(long aLog, long fromBLog, long toBLog, LongConsumer bLogs);
}
