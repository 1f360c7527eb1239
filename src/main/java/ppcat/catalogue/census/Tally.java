package ppcat.catalogue.census;

import java.io.Serializable;
import java.math.BigInteger;
import ppcat.trinomial.Column;

/** Counts of work done on a field, or on a slice of one. */
public record Tally(BigInteger pairs, long permutations, long disagreements, long storedOrbits)
    implements Serializable {
  public static final Tally NONE = new Tally(BigInteger.ZERO, 0, 0, 0);

  /** Counts rows that each stand for {@link Rows#weight} pairs. */
  public static Tally of(Iterable<long[]> rows) {
    long pairs = 0;
    long permutations = 0;
    long disagreements = 0;
    long orbits = 0;
    for (long[] row : rows) {
      long weight = Rows.weight(row);
      long predicted = row[Column.PREDICTED.index()];
      long permutes = row[Column.IS_PP.index()];
      pairs += weight;
      permutations += permutes * weight;
      disagreements += predicted != Column.NULL && predicted != permutes ? weight : 0;
      orbits += Rows.isOrbit(row) ? 1 : 0;
    }
    return new Tally(BigInteger.valueOf(pairs), permutations, disagreements, orbits);
  }

  public Tally plus(Tally other) {
    return new Tally(
        pairs.add(other.pairs),
        permutations + other.permutations,
        disagreements + other.disagreements,
        storedOrbits + other.storedOrbits);
  }

  public Tally withPairs(BigInteger pairs) {
    return new Tally(pairs, permutations, disagreements, storedOrbits);
  }

  public Tally withStoredOrbits(long storedOrbits) {
    return new Tally(pairs, permutations, disagreements, storedOrbits);
  }
}
