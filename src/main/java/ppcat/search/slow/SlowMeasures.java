package ppcat.search.slow;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.LongUnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.jspecify.annotations.Nullable;
import ppcat.algebra.LogField;
import ppcat.language.tree.Builtin;
import ppcat.language.tree.Fraction;
import ppcat.language.tree.Node;
import ppcat.language.tree.ValueTable;

/**
 * The measures of a map, each from its definition.
 *
 * @param table the code of the value at each code
 */
@SuppressWarnings("ArrayRecordComponent") // Nobody compares these.
public record SlowMeasures(LogField field, long[] table) {
  private static final long LARGEST_TABLE = 1 << 22;

  /** The measures of a map, or empty if it is undefined somewhere. */
  public static Optional<SlowMeasures> of(Node map, SlowEvaluator slow) {
    LogField field = slow.field;
    // Known beforehand to be too long, it then costs nothing.
    slow.spend(field.units() < LARGEST_TABLE ? field.units() : Long.MAX_VALUE);
    long[] logs =
        LongStream.rangeClosed(0, field.units()).map(x -> slow.at(map, field.log(x))).toArray();
    return LongStream.of(logs).anyMatch(log -> log == SlowEvaluator.UNDEFINED)
        ? Optional.empty()
        : Optional.of(new SlowMeasures(field, LongStream.of(logs).map(field::code).toArray()));
  }

  /** A Boolean or a Fraction. */
  static Object of(Node.Call call, SlowEvaluator slow) {
    List<Node> arguments = call.operands();
    if (call.function() == Builtin.PERMUTES) {
      return permutes(
          arguments.get(0), arguments.size() == 1 ? null : (Node.SetNode) arguments.get(1), slow);
    }
    SlowMeasures map = of(arguments.get(0), slow).orElse(null);
    if (map == null) {
      return call.isInteger() ? Fraction.UNDEFINED : false;
    }
    return switch (call.function()) {
      case SAME_MAP, OTHER_MAP ->
          of(arguments.get(1), slow)
              .filter(
                  other ->
                      Arrays.equals(map.table, other.table)
                          == (call.function() == Builtin.SAME_MAP))
              .isPresent();
      case VALUES -> Fraction.of(map.values());
      case FIBRE -> Fraction.of(map.fibre(map::at));
      case FIXED_POINTS -> Fraction.of(map.everyX().filter(x -> map.at(x) == x).count());
      case ORDER ->
          map.values() == map.table.length ? Fraction.of(map.order()) : Fraction.UNDEFINED;
      case UNIFORMITY ->
          map.uniformity(
              arguments.size() == 1 ? LogField.ONE : slow.element(arguments.get(1)), slow);
      case BOOMERANG -> Fraction.of(map.boomerang(slow));
      case NONLINEARITY ->
          map.field.spec().p() == 2
              ? Fraction.of(map.nonlinearity(arguments.get(0), slow))
              : Fraction.UNDEFINED;
      case DEGREE -> Fraction.of(map.exponents(slow).max().orElse(0));
      case ALGEBRAIC_DEGREE -> Fraction.of(map.exponents(slow).map(map::weight).max().orElse(0));
      default -> throw new AssertionError(call.function() + " has no slow twin");
    };
  }

  /** Whether a map takes the set, or without one the whole field, onto itself. */
  public static boolean permutes(Node map, Node.@Nullable SetNode within, SlowEvaluator slow) {
    SlowSet set =
        within == null
            ? new SlowSet(() -> LongStream.range(LogField.ZERO, slow.field.units()), log -> true)
            : SlowSet.of(within, false, slow);
    Set<Long> values = new HashSet<>();
    return set != null
        && !set.anyMatch(
            x -> {
              long value = slow.at(map, x);
              slow.spend(values.size() < LARGEST_TABLE ? 1 : Long.MAX_VALUE);
              return value == SlowEvaluator.UNDEFINED
                  || !set.contains().test(value)
                  || !values.add(value);
            });
  }

  public long values() {
    return everyX().map(this::at).distinct().count();
  }

  /** For a permutation: how many cycles it has of each length. */
  public SortedMap<Long, Long> cycleType() {
    SortedMap<Long, Long> counts = new TreeMap<>();
    BitSet seen = new BitSet();
    for (int start = 0; start < table.length; start = seen.nextClearBit(start)) {
      long length = 0;
      for (int x = start; !seen.get(x); x = (int) table[x]) {
        seen.set(x);
        length++;
      }
      counts.merge(length, 1L, Long::sum);
    }
    return counts;
  }

  private BigInteger order() {
    return cycleType().keySet().stream()
        .map(BigInteger::valueOf)
        .reduce(BigInteger.ONE, (x, y) -> x.multiply(y).divide(x.gcd(y)));
  }

  private Fraction uniformity(long cLog, SlowEvaluator slow) {
    if (cLog == SlowEvaluator.UNDEFINED) {
      return Fraction.UNDEFINED;
    }
    slow.spend(field.units() * table.length);
    long c = field.code(cLog);
    return Fraction.of(
        everyX()
            .skip(c == 1 ? 1 : 0)
            .map(u -> fibre(x -> minus(at(plus(x, u)), times(c, at(x)))))
            .max()
            .orElseThrow());
  }

  private long boomerang(SlowEvaluator slow) {
    long most = 0;
    spendOnEach(3, slow);
    for (long a = 1; a < table.length; a++) {
      long[] pairs = new long[table.length];
      for (long x = 0; x < table.length; x++) {
        for (long y = 0; y < table.length; y++) {
          long b = minus(at(x), at(y));
          pairs[(int) b] += b == minus(at(plus(x, a)), at(plus(y, a))) ? 1 : 0;
        }
      }
      most = Math.max(most, LongStream.of(pairs).skip(1).max().orElseThrow());
    }
    return most;
  }

  private long nonlinearity(Node map, SlowEvaluator slow) {
    spendOnEach(3, slow);
    int n = field.spec().degree();
    Optional<List<Long>> bitLogs = ValueTable.behind(map).map(ValueTable::bitLogs);
    int m =
        IntStream.rangeClosed(bitLogs.isPresent() ? n : 1, n)
            .filter(k -> n % k == 0 && everyX().allMatch(x -> power(at(x), 1L << k) == at(x)))
            .findFirst()
            .orElseThrow();
    long largest = 0;
    for (long v : everyX().skip(1).filter(each -> power(each, 1L << m) == each).toArray()) {
      if (bitLogs.isPresent()
          && bitLogs.get().stream().allMatch(bit -> trace(times(v, field.code(bit)), n) == 0)) {
        continue;
      }
      for (long u : everyX().toArray()) {
        long walsh =
            everyX().map(x -> trace(times(v, at(x)), m) == trace(times(u, x), n) ? 1 : -1).sum();
        largest = Math.max(largest, Math.abs(walsh));
      }
    }
    return (table.length - largest) / 2;
  }

  /** The positive ones that have a term. That of X^k is −Σ f(x)·x^{N−k}, by Lagrange's formula. */
  private LongStream exponents(SlowEvaluator slow) {
    spendOnEach(2, slow);
    return everyX()
        .skip(1)
        .filter(
            k ->
                everyX().map(x -> times(at(x), power(x, field.units() - k))).reduce(0, this::plus)
                    != 0);
  }

  private long weight(long exponent) {
    return IntStream.of(field.spec().digits(exponent)).sum();
  }

  /** The trace from the subfield of this degree to F_2. */
  private long trace(long x, int degree) {
    return IntStream.range(0, degree).mapToLong(i -> power(x, 1L << i)).reduce(0, this::plus);
  }

  /** A step for each choice of so many elements. */
  private void spendOnEach(int elements, SlowEvaluator slow) {
    slow.spend((long) Math.pow(table.length, elements));
  }

  private long times(long x, long y) {
    return field.code(field.multiply(field.log(x), field.log(y)));
  }

  private long power(long x, long exponent) {
    return field.code(field.power(field.log(x), exponent));
  }

  /** The most x that a map of codes takes to one value. */
  private long fibre(LongUnaryOperator map) {
    int[] counts = new int[table.length];
    everyX().forEach(x -> counts[(int) map.applyAsLong(x)]++);
    return IntStream.of(counts).max().orElseThrow();
  }

  private long at(long x) {
    return table[(int) x];
  }

  private long plus(long x, long y) {
    return field.code(field.add(field.log(x), field.log(y)));
  }

  private long minus(long x, long y) {
    return field.code(field.subtract(field.log(x), field.log(y)));
  }

  private LongStream everyX() {
    return LongStream.range(0, table.length);
  }
}
