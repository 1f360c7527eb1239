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
 * of each coset will do. A power map needs even less, and goes to {@link PowerUniformity}.
 */
final class Uniformity implements Measure {
  private final Node.Call call;
  private final Domain domain;
  private final CosetMap map;
  private final Steps steps;
  private final boolean isBinary;

  /** For p = 2, the code of h(x) at the code of x. Otherwise its log, at 1 + the log of x. */
  private int[] table = {};

  /** The solutions for each v, indexed as the table is. */
  private int[] counts = {};

  /** For p = 2 pairs are counted in bytes first, since those stay in the processor's cache. */
  private byte[] pairCounts = {};

  private final CosetMap.ValueVisitor keepLog = (xLog, log) -> table[(int) xLog + 1] = (int) log;
  private @Nullable TableField field;
  private @Nullable PowerUniformity powers;
  private long worstU;

  Uniformity(Node.Call call, TermCompiler compiler) {
    this.call = call;
    domain = compiler.domain();
    map = new CosetMap(call.operands().get(0), compiler);
    // One step goes through the whole field.
    steps = new Steps(compiler.loops(), (int) Math.max(1, (1 << 16) / domain.units()));
    isBinary = domain.p() == 2;
  }

  @Override
  public long upTo(long bound) {
    if (!map.load()) {
      return Term.UNDEFINED;
    }
    TableField tables = tables();
    if (isAPowerMap()) {
      powers = powers == null ? new PowerUniformity(tables) : powers;
      return powers.of(Math.floorMod(map.shape().r() - 1, domain.units()) + 1);
    }
    tabulate(tables);
    long most = 0;
    for (long t = steps.start(map.shape().cosets()); most <= bound && steps.include(t); t++) {
      // Any ℓ consecutive logs meet every coset. These start with a high top bit, which is quicker.
      long u = (t + domain.degree() - 1) % domain.units();
      long solutions = mostSolutions(u, tables);
      worstU = solutions > most ? u : worstU;
      most = Math.max(most, solutions);
    }
    return most;
  }

  @Override
  public String evidence() {
    long most = upTo(Long.MAX_VALUE);
    TableField tables = tables();
    tabulate(tables);
    count(worstU, tables);
    int index = 0;
    while (counts[index] != most) {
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
    }
    return field;
  }

  /** Whether h is a nonzero multiple of X^r, so that every u is as bad as any other. */
  private boolean isAPowerMap() {
    return map.shape().cosets() == 1
        && map.h(LogField.ZERO) == LogField.ZERO
        && map.h(LogField.ONE) != LogField.ZERO;
  }

  private void tabulate(TableField tables) {
    if (table.length == 0) {
      table = new int[(int) domain.units() + 1];
      counts = new int[table.length];
      pairCounts = new byte[isBinary ? table.length : 0];
    }
    if (isBinary) {
      map.tabulate(table, tables);
    } else {
      map.forEachValue(keepLog);
    }
  }

  private long mostSolutions(long uLog, TableField tables) {
    int pairs = isBinary ? mostPairs(table, pairCounts, (int) tables.code(uLog)) : Byte.MAX_VALUE;
    if (pairs < Byte.MAX_VALUE) {
      return 2L * pairs;
    }
    count(uLog, tables);
    return takeLargest(counts);
  }

  /**
   * For p = 2: the most pairs x, x + u that share a v, or the largest byte if there are more. One
   * of each pair lacks u's top bit. The masks spare the bounds checks.
   */
  private static int mostPairs(int[] table, byte[] pairCounts, int u) {
    Arrays.fill(pairCounts, (byte) 0);
    int top = Integer.highestOneBit(u);
    int most = 0;
    for (int start = 0; start < table.length; start += 2 * top) {
      for (int x = start; x < start + top; x++) {
        int v = table[x] ^ table[(x ^ u) & (table.length - 1)];
        int pairs = ++pairCounts[v & (pairCounts.length - 1)];
        if (pairs > most) {
          most = pairs;
        }
      }
    }
    return most;
  }

  private void count(long uLog, TableField tables) {
    if (isBinary) {
      int u = (int) tables.code(uLog);
      for (int x = 0; x < table.length; x++) {
        counts[table[x] ^ table[x ^ u]]++;
      }
      return;
    }
    long minusOne = tables.negate(LogField.ONE);
    for (int index = 0; index < table.length; index++) {
      long shifted = table[(int) tables.add(index - 1, uLog) + 1];
      counts[(int) tables.add(shifted, tables.multiply(table[index], minusOne)) + 1]++;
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
