package ppcat.search.measure;

import java.util.Arrays;
import ppcat.base.Cancellation;
import ppcat.language.eval.Measure;
import ppcat.language.eval.Steps;
import ppcat.language.eval.Term;
import ppcat.language.eval.TermCompiler;
import ppcat.language.tree.Node;

/**
 * boomerang(E): the most pairs (x, y) with E(x) − E(y) = b = E(x + a) − E(y + a), over nonzero a
 * and b.
 *
 * <p>The second equation says that x and y have the same difference E(x + a) − E(x). So only the
 * pairs within each class of such x are visited. One a of each coset will do, as for {@link
 * Uniformity}.
 */
final class Boomerang implements Measure {
  private final MapTable table;
  private final Steps steps;

  /**
   * For each difference, the last x that has it; and for each x, the one before. −1 ends a class.
   */
  private int[] last = {};

  private int[] before = {};

  /** The pairs for each b. */
  private int[] counts = {};

  Boomerang(Node.Call call, TermCompiler compiler) {
    table = new MapTable(call, compiler);
    steps = MapTable.steps(compiler);
  }

  @Override
  public long upTo(long bound) {
    if (!table.map.load()) {
      return Term.UNDEFINED;
    }
    int[] values = table.tabulate();
    if (counts.length == 0) {
      last = new int[values.length];
      before = new int[values.length];
      counts = new int[values.length];
    }
    long most = 0;
    for (long t = steps.start(table.map.shape().cosets()); most <= bound && steps.include(t); t++) {
      most = Math.max(most, mostPairs(values, table.index(t)));
    }
    return most;
  }

  private int mostPairs(int[] values, int a) {
    Arrays.fill(last, -1);
    for (int x = 0; x < values.length; x++) {
      if (x % 1024 == 0) {
        Cancellation.poll();
      }
      int difference = table.subtract(values[table.add(x, a)], values[x]);
      before[x] = last[difference];
      last[difference] = x;
      for (int y = before[x]; y >= 0; y = before[y]) {
        add(table.subtract(values[x], values[y]));
        add(table.subtract(values[y], values[x]));
      }
    }
    return MapTable.takeLargest(counts);
  }

  /** b = 0 does not count. */
  private void add(int b) {
    counts[b] = b == 0 ? 0 : Math.addExact(counts[b], 1);
  }
}
