package ppcat.search.orbits;

import java.util.ArrayList;
import java.util.List;
import ppcat.algebra.LogField;

/** The translations of a {@link Symmetry}, as changes to the logs of all the parameters. */
public final class Scalings {
  private Scalings() {}

  /** Every translation is a sum of multiples of these. */
  public static List<long[]> generators(Symmetry symmetry, int firstMoving, int parameters) {
    List<long[]> generators = new ArrayList<>();
    for (Level level = symmetry.first(); ; level = level.next(LogField.ONE)) {
      long[] moved = new long[parameters - firstMoving];
      level.move(moved, level.modulus);
      long[] all = new long[parameters];
      System.arraycopy(moved, 0, all, firstMoving, moved.length);
      generators.add(all);
      if (level.isLast()) {
        return generators;
      }
    }
  }
}
