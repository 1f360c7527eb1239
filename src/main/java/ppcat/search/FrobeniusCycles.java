package ppcat.search;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;

/**
 * The cycles of t ↦ mt on the logs mod ℓ, where x ↦ x^m fixes the coefficients of a sum. The sum
 * then takes each cycle of cosets onto one that is no longer. So it permutes the cosets exactly
 * when it permutes the cycles, and one point of each is enough. Immutable.
 */
final class FrobeniusCycles {
  /** A point of each cycle. Short cycles come first: they are few, so they collide soonest. */
  final int[] points;

  /** For each log mod ℓ, the place in {@link #points} of its cycle. */
  final int[] cycleOf;

  FrobeniusCycles(int length, long multiplier) {
    List<int[]> cycles = new ArrayList<>();
    boolean[] isSeen = new boolean[length];
    int[] cycle = new int[Long.SIZE];
    for (int first = 0; first < length; first++) {
      int size = 0;
      for (int t = first; !isSeen[t]; t = (int) (t * multiplier % length)) {
        isSeen[t] = true;
        cycle[size++] = t;
      }
      if (size > 0) {
        cycles.add(Arrays.copyOf(cycle, size));
      }
    }
    cycles.sort(Comparator.comparingInt(each -> each.length));
    points = cycles.stream().mapToInt(each -> each[0]).toArray();
    cycleOf = new int[length];
    for (int place = 0; place < points.length; place++) {
      for (int t : cycles.get(place)) {
        cycleOf[t] = place;
      }
    }
  }
}
