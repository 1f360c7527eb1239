package ppcat.search.measure;

import java.util.List;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import ppcat.algebra.Domain;
import ppcat.algebra.LogField;
import ppcat.algebra.NumberTheory;
import ppcat.algebra.Residues;
import ppcat.algebra.TableField;
import ppcat.language.eval.Measure;
import ppcat.language.eval.Steps;
import ppcat.language.eval.Term;
import ppcat.language.eval.TermCompiler;
import ppcat.language.tree.Node;
import ppcat.language.tree.ValueTable;
import ppcat.search.Homogeneity;

/**
 * nonlinearity(E), for p = 2: (N − W)/2, where W is the largest absolute Walsh value of a component
 * Tr(v·E). The trace is that of the least subfield that holds E's values, and v runs over its
 * units. For a table of values it is the whole field's, and v must see a bit that the values use.
 *
 * <p>E(ζx) = ζ^r·E(x) gives v and ζ^r·v the same values, so one v of each coset will do. Several
 * components share a long, each in a lane of its own, and go through the fast transform together.
 */
final class Nonlinearity implements Measure {
  private final Domain domain;
  private final MapTable table;
  private final Steps steps;
  private final Optional<List<Long>> bitLogs;
  private long[] sums = {};

  Nonlinearity(Node.Call call, TermCompiler compiler) {
    domain = compiler.domain();
    table = new MapTable(call, compiler);
    steps = MapTable.steps(compiler);
    bitLogs = ValueTable.behind(call.operands().get(0)).map(ValueTable::bitLogs);
  }

  @Override
  public long upTo(long bound) {
    if (domain.p() != 2 || !table.map.load()) {
      return Term.UNDEFINED;
    }
    int[] values = table.tabulate();
    TableField field = table.field();
    int constant = table.index(table.map.constantLog());
    long shared =
        IntStream.of(values)
            .mapToLong(value -> Math.max(0, field.log(value ^ constant)))
            .reduce(field.units(), NumberTheory::gcd);
    int degree = bitLogs.isPresent() ? domain.degree() : 1;
    while (domain.degree() % degree != 0 || shared % (field.units() / ((1L << degree) - 1)) != 0) {
      degree++;
    }
    long units = (1L << degree) - 1;
    Homogeneity shape = table.map.shape();
    long components = units / NumberTheory.gcd(units, shape.d() / shape.fibre());

    // A constant term only changes a component's sign, but it may have made the subfield larger.
    int[] places =
        IntStream.of(values)
            .map(
                value ->
                    (int)
                        (value == constant
                            ? -1
                            : field.log(value ^ constant) / (field.units() / units)))
            .toArray();
    int width = domain.degree() + 2;
    int lanes = Long.SIZE / width;
    long[] signs = signs(field, degree, width, lanes);
    sums = sums.length == 0 ? new long[values.length] : sums;
    long ones = LongStream.range(0, lanes).map(lane -> 1L << (lane * width)).sum();
    long largest = 0;
    for (long t = steps.start((components + lanes - 1) / lanes); steps.include(t); t++) {
      int v = (int) (t * lanes);
      for (int x = 0; x < sums.length; x++) {
        sums[x] = signs[places[x] < 0 ? (int) units : (int) Residues.add(places[x], v, units)];
      }
      transform(sums);
      if (mayExceed(sums, ones, largest)) {
        largest =
            Math.max(largest, largestLane(sums, ones, width, lane -> isComponent(v + lane, signs)));
      }
    }
    return (sums.length - largest) / 2;
  }

  /** Whether Tr(v·b) = 1 for some bit b. The lowest lane holds ±1, and only −1 has the bit 2. */
  private boolean isComponent(long vLog, long[] signs) {
    return bitLogs.isEmpty()
        || bitLogs.get().stream()
            .anyMatch(b -> (signs[(int) ((vLog + b) % domain.units())] & 2) != 0);
  }

  /**
   * At the log j of an element of the subfield, to the base of its generator: the sign of the trace
   * for j, j + 1 and so on, one in each lane. The last entry is for 0.
   */
  private static long[] signs(TableField field, int degree, int width, int lanes) {
    int units = (1 << degree) - 1;
    int[] sign = new int[units];
    for (int j = 0; j < units; j++) {
      long trace = LogField.ZERO;
      long conjugate = field.units() / units * j;
      for (int i = 0; i < degree; i++, conjugate = field.multiply(conjugate, conjugate)) {
        trace = field.add(trace, conjugate);
      }
      sign[j] = trace == LogField.ZERO ? 1 : -1;
    }
    long[] signs = new long[units + 1];
    for (int j = 0; j <= units; j++) {
      for (int lane = 0; lane < lanes; lane++) {
        signs[j] += (j == units ? 1L : sign[(j + lane) % units]) << (lane * width);
      }
    }
    return signs;
  }

  /**
   * The Walsh transform is linear, so a borrow from one lane to the next does no harm. Each pass
   * takes two levels, which halves the loads and stores.
   */
  static void transform(long[] sums) {
    int step = 1;
    for (; 4 * step <= sums.length; step *= 4) {
      for (int start = 0; start < sums.length; start += 4 * step) {
        for (int i = start; i < start + step; i++) {
          long lowSum = sums[i] + sums[i + step];
          long lowDifference = sums[i] - sums[i + step];
          long highSum = sums[i + 2 * step] + sums[i + 3 * step];
          long highDifference = sums[i + 2 * step] - sums[i + 3 * step];
          sums[i] = lowSum + highSum;
          sums[i + step] = lowDifference + highDifference;
          sums[i + 2 * step] = lowSum - highSum;
          sums[i + 3 * step] = lowDifference - highDifference;
        }
      }
    }
    for (int i = 0; i + step < sums.length; i++) {
      long other = sums[i + step];
      sums[i + step] = sums[i] - other;
      sums[i] += other;
    }
  }

  /**
   * Tests every lane at once: one that is beyond ±largest reaches the bit 2N with this bias.
   *
   * @param ones has 1 in each lane
   */
  private static boolean mayExceed(long[] sums, long ones, long largest) {
    long bias = ones * (2L * sums.length - 1 - largest);
    long reached = 0;
    for (long sum : sums) {
      reached |= (bias + sum) | (bias - sum);
    }
    return (reached & ones * 2 * sums.length) != 0;
  }

  /** Adding N to each lane leaves none negative, so that they can be read apart. */
  private static long largestLane(long[] sums, long ones, int width, IntPredicate counts) {
    long bias = ones * sums.length;
    long mask = (1L << width) - 1;
    int largest = 0;
    for (int shift :
        IntStream.range(0, Long.SIZE / width).filter(counts).map(lane -> lane * width).toArray()) {
      for (long sum : sums) {
        largest =
            Math.max(largest, Math.abs((int) (((sum + bias) >>> shift) & mask) - sums.length));
      }
    }
    return largest;
  }
}
