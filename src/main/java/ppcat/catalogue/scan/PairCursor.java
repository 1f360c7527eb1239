package ppcat.catalogue.scan;

import java.math.BigInteger;
import ppcat.trinomial.Column;

/** Rows of trinomial, in the order of p, n, a, b. */
public interface PairCursor {
  /** Moves to the next row, and says whether there is one. */
  boolean next();

  /** A value of the current row. */
  long get(Column column);

  /** How many pairs the current row stands for. Only {@link PairCounts} makes that more than 1. */
  default BigInteger pairs() {
    return BigInteger.ONE;
  }
}
