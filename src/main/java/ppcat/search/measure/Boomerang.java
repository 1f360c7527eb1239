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
  private final boolean isBinary;

  /**
   * For each difference, the last x that has it; and for each x, the one before. −1 ends a class.
   */
  private int[] last = {};

  private int[] before = {};

  /** For p = 2: the x that are not the first of their class. */
  private int[] later = {};

  /** The pairs for each b. */
  private int[] counts = {};

  Boomerang(Node.Call call, TermCompiler compiler) {
    table = new MapTable(call, compiler);
    steps = MapTable.steps(compiler);
    isBinary = compiler.domain().p() == 2;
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
      later = new int[isBinary ? values.length / 2 : 0];
    }
    long most = 0;
    for (long t = steps.start(table.map.shape().cosets()); most <= bound && steps.include(t); t++) {
      int a = table.index(t);
      most = Math.max(most, isBinary ? mostBinaryPairs(values, a) : mostPairs(values, a));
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
        add(table.subtract(values[x], values[y]), 1);
        add(table.subtract(values[y], values[x]), 1);
      }
    }
    return MapTable.takeLargest(counts);
  }

  /**
   * For p = 2, x and x + a have the same difference D, so only the one that lacks a's top bit is
   * visited. It gives two pairs with b = D. Two such x and y of one class give four pairs with b =
   * E(x) + E(y), and four with b + D.
   */
  private int mostBinaryPairs(int[] values, int a) {
    int found = chainClasses(values, a);
    for (int i = 0; i < found; i++) {
      if (i % 1024 == 0) {
        Cancellation.poll();
      }
      int x = later[i];
      int difference = values[x] ^ values[x ^ a];
      for (int y = before[x]; y >= 0; y = before[y]) {
        add(values[x] ^ values[y], 4);
        add(values[x] ^ values[y] ^ difference, 4);
      }
    }
    counts[0] = 0;
    return MapTable.takeLargest(counts);
  }

  /** For p = 2: links the classes, counts the pairs x, x + a, and says how many x come later. */
  private int chainClasses(int[] values, int a) {
    Arrays.fill(last, -1);
    int above = -Integer.highestOneBit(a);
    int found = 0;
    for (int i = 0; i < later.length; i++) {
      int x = i + (i & above);
      int difference = values[x] ^ values[x ^ a];
      int y = last[difference];
      before[x] = y;
      last[difference] = x;
      counts[difference] += 2;
      // Whether y exists cannot be foreseen, so a branch on it would be slow.
      later[found] = x;
      found += ~y >>> 31;
    }
    return found;
  }

  /** b = 0 does not count. */
  private void add(int b, int pairs) {
    counts[b] = b == 0 ? 0 : Math.addExact(counts[b], pairs);
  }
}
