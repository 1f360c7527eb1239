package ppcat.catalogue.audit;

import ppcat.catalogue.census.Depth;
import ppcat.catalogue.scan.StoredField;
import ppcat.field.FieldId;
import ppcat.trinomial.Column;

/**
 * Chooses the rows for the checks that are too slow to run on all. Permutations are rare and cost
 * the most, so they are sampled apart from the other rows.
 */
final class RowsToRecompute {
  private static final double PAIRS_ALWAYS_RECOMPUTED = 1.1e6;

  // The unit of effort is one product of two digits on the slow field: about a nanosecond.
  private static final double EFFORT_FOR_ALL = 2e10;
  private static final double EFFORT_FOR_A_SAMPLE = 2e9;

  private final SeededSample permutations;
  private final SeededSample others;

  RowsToRecompute(StoredField field, long permutingPairs, boolean full) {
    FieldId id = field.id();
    double orbitSize = 2.0 * id.n() * (id.q() + 1);
    double pairs = id.pairs().doubleValue();
    boolean ofPairs = field.depth() == Depth.PAIRS;
    double permuting = (double) permutingPairs / (ofPairs ? 1 : orbitSize);
    double rest = Math.max(0, (ofPairs ? pairs : 0) + (double) field.storedOrbits() - permuting);
    double operation = 30 + 5.0 * id.n() * id.n();
    double otherCost = operation * (15.0 * id.q() + 500);
    double permutingCost =
        otherCost
            + operation
                * (SlowRows.decidesByDefinition(id)
                    ? 5.0 * (double) id.units()
                    : 3.0 * id.n() * id.q());
    if (full
        || pairs <= PAIRS_ALWAYS_RECOMPUTED
        || permuting * permutingCost + rest * otherCost <= EFFORT_FOR_ALL) {
      permutations = SeededSample.all();
      others = SeededSample.all();
    } else {
      permutations = new SeededSample(permuting, Math.max(2, EFFORT_FOR_A_SAMPLE / permutingCost));
      others = new SeededSample(rest, Math.max(2, EFFORT_FOR_A_SAMPLE / otherCost));
    }
  }

  /** Whether to recompute a row. Must be called once for each row, in order. */
  boolean takes(long[] row) {
    return (row[Column.IS_PP.index()] == 1 ? permutations : others).takesNext();
  }
}
