package ppcat.search.measure;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import ppcat.algebra.Domain;
import ppcat.algebra.LogField;
import ppcat.language.eval.Measure;
import ppcat.language.eval.Steps;
import ppcat.language.eval.Term;
import ppcat.language.eval.TermCompiler;
import ppcat.language.tree.Node;
import ppcat.search.CosetMap;

/**
 * uniformity(E, c): the most solutions of E(x + u) − c·E(x) = v, over all u and v. The usual c is
 * 1, and then u is not 0.
 *
 * <p>Multiplying u by a d-th root of unity ζ multiplies each solution by ζ and v by ζ^r, so one u
 * of each coset will do. For c = 1 a power map needs even less, and goes to {@link
 * PowerUniformity}.
 */
final class Uniformity implements Measure {
  private final Domain domain;
  private final MapTable table;
  private final CosetMap map;
  private final Term factor;
  private final Steps steps;

  /** h(x) and c·h(x), at each x. Both are indexed as the table is. */
  private int[] values = {};

  private int[] multiples = {};

  /** The solutions for each v. */
  private int[] counts = {};

  /** For p = 2 pairs are counted in bytes first, since those stay in the processor's cache. */
  private byte[] pairCounts = {};

  private @Nullable PowerUniformity powers;
  private long worstU;

  Uniformity(Node.Call call, TermCompiler compiler) {
    domain = compiler.domain();
    table = new MapTable(call, compiler);
    map = table.map;
    factor =
        call.operands().size() == 1 ? () -> LogField.ONE : compiler.compile(call.operands().get(1));
    steps = MapTable.steps(compiler);
  }

  @Override
  public long upTo(long bound) {
    long c = factor.value();
    if (c == Term.UNDEFINED || !map.load()) {
      return Term.UNDEFINED;
    }
    worstU = c == LogField.ONE ? LogField.ONE : LogField.ZERO;
    if (c == LogField.ONE && isAPowerMap()) {
      powers = powers == null ? new PowerUniformity(table.field()) : powers;
      return powers.of(Math.floorMod(map.shape().r() - 1, domain.units()) + 1);
    }
    tabulate(c);
    long most = c == LogField.ONE ? 0 : mostSolutions(LogField.ZERO, false);
    for (long t = steps.start(map.shape().cosets()); most <= bound && steps.include(t); t++) {
      // Any ℓ consecutive logs meet every coset. These start with a high top bit, which is quicker.
      long u = (t + domain.degree() - 1) % domain.units();
      long solutions = mostSolutions(u, domain.p() == 2 && c == LogField.ONE);
      worstU = solutions > most ? u : worstU;
      most = Math.max(most, solutions);
    }
    return most;
  }

  @Override
  public String evidence() {
    long most = upTo(Long.MAX_VALUE);
    long c = factor.value();
    tabulate(c);
    count(worstU);
    int index = 0;
    while (counts[index] != most) {
      index++;
    }
    Arrays.fill(counts, 0);
    LogField field = table.field();
    // The table lacks the constant term.
    long v =
        field.add(
            table.log(index), field.multiply(field.subtract(LogField.ONE, c), map.constantLog()));
    return "so many x solve E(x + u) - %sE(x) = v for u = %s and v = %s"
        .formatted(
            c == LogField.ONE ? "" : "c*", Measures.text(field, worstU), Measures.text(field, v));
  }

  /** Whether h is a nonzero multiple of X^r, so that every u is as bad as any other. */
  private boolean isAPowerMap() {
    return map.shape().cosets() == 1
        && map.h(LogField.ZERO) == LogField.ZERO
        && map.h(LogField.ONE) != LogField.ZERO;
  }

  private void tabulate(long cLog) {
    values = table.tabulate();
    multiples =
        cLog == LogField.ONE
            ? values
            : IntStream.of(values)
                .map(value -> table.index(table.field().multiply(table.log(value), cLog)))
                .toArray();
    if (counts.length == 0) {
      counts = new int[values.length];
      pairCounts = new byte[domain.p() == 2 ? values.length : 0];
    }
  }

  private long mostSolutions(long uLog, boolean comeInPairs) {
    int pairs = comeInPairs ? mostPairs(values, pairCounts, table.index(uLog)) : Byte.MAX_VALUE;
    if (pairs < Byte.MAX_VALUE) {
      return 2L * pairs;
    }
    count(uLog);
    return MapTable.takeLargest(counts);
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

  private void count(long uLog) {
    int u = table.index(uLog);
    for (int x = 0; x < values.length; x++) {
      counts[table.subtract(values[table.add(x, u)], multiples[x])]++;
    }
  }
}
