package ppcat.polynomial.measure;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import ppcat.expression.eval.Measure;
import ppcat.expression.eval.Steps;
import ppcat.expression.eval.Term;
import ppcat.expression.eval.TermCompiler;
import ppcat.expression.tree.Node;
import ppcat.galois.Domain;
import ppcat.galois.FieldSize;
import ppcat.galois.LogField;
import ppcat.galois.TableField;
import ppcat.polynomial.CosetMap;

/**
 * uniformity(E): the most solutions of E(x + u) − E(x) = v, over u ≠ 0 and all v.
 *
 * <p>Multiplying u by a d-th root of unity ζ multiplies each solution by ζ and v by ζ^r, so one u
 * of each coset will do. For a power map that is a single u.
 */
final class Uniformity implements Measure {
  private final Node.Call call;
  private final Domain domain;
  private final CosetMap map;
  private final Steps steps;
  private final boolean isBinary;

  /** For p = 2, the code of h(x) at the code of x. Otherwise its log, at 1 + the log of x. */
  private int[] table = {};

  /** The solutions for each v, indexed as the table is. For p = 2, the pairs x, x + u of them. */
  private int[] counts = {};

  private final CosetMap.ValueVisitor tabulate = (xLog, log) -> table[(int) xLog + 1] = (int) log;
  private @Nullable TableField field;
  private long worstU;

  Uniformity(Node.Call call, TermCompiler compiler) {
    this.call = call;
    domain = compiler.domain();
    map = new CosetMap(call.operands().get(0), compiler);
    // One step goes through the whole field.
    steps = new Steps(compiler.trial(), (int) Math.max(1, (1 << 16) / domain.units()));
    isBinary = domain.p() == 2;
  }

  @Override
  public long upTo(long bound) {
    if (!map.load()) {
      return Term.UNDEFINED;
    }
    TableField tables = tables();
    if (isBinary) {
      map.tabulate(table, tables);
    } else {
      map.forEachValue(tabulate);
    }
    long most = 0;
    for (long u = steps.start(map.cosets()); most <= bound && steps.include(u); u++) {
      count(u, tables);
      long solutions = (isBinary ? 2L : 1L) * takeLargest(counts);
      worstU = solutions > most ? u : worstU;
      most = Math.max(most, solutions);
    }
    return most;
  }

  @Override
  public String evidence() {
    long most = upTo(Long.MAX_VALUE);
    TableField tables = tables();
    count(worstU, tables);
    int index = 0;
    while (counts[index] != (isBinary ? most / 2 : most)) {
      index++;
    }
    Arrays.fill(counts, 0);
    return "so many x solve E(x + u) - E(x) = v for u = %s and v = %s"
        .formatted(
            Measures.text(tables, worstU),
            Measures.text(tables, isBinary ? tables.log(index) : index - 1));
  }

  private TableField tables() {
    if (field == null) {
      if (domain.units() >= FieldSize.LARGEST_OF_ODD_DEGREE) {
        throw Measures.tooLarge(call, domain);
      }
      field = TableField.of(domain.size());
      table = new int[(int) domain.units() + 1];
      counts = new int[table.length];
    }
    return field;
  }

  private void count(long uLog, TableField tables) {
    if (isBinary) {
      countPairs(table, counts, (int) tables.code(uLog));
      return;
    }
    long minusOne = tables.negate(LogField.ONE);
    for (int index = 0; index < table.length; index++) {
      long shifted = table[(int) tables.add(index - 1, uLog) + 1];
      counts[(int) tables.add(shifted, tables.multiply(table[index], minusOne)) + 1]++;
    }
  }

  /** Of x and x + u it takes the one that lacks u's top bit. The masks spare the bounds checks. */
  private static void countPairs(int[] table, int[] counts, int u) {
    int top = Integer.highestOneBit(u);
    int half = table.length / 2;
    for (int i = 0; i < half; i++) {
      int x = i + (i & -top);
      int v = table[x & (table.length - 1)] ^ table[(x ^ u) & (table.length - 1)];
      counts[v & (counts.length - 1)]++;
    }
  }

  /** It leaves the counts at 0. */
  private static int takeLargest(int[] counts) {
    int largest = 0;
    for (int count : counts) {
      largest = Math.max(largest, count);
    }
    Arrays.fill(counts, 0);
    return largest;
  }
}
