package ppcat.polynomial.slow;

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
import ppcat.expression.tree.Builtin;
import ppcat.expression.tree.Fraction;
import ppcat.expression.tree.Node;
import ppcat.galois.LogField;

/**
 * The measures of a map, each from its definition.
 *
 * @param table the code of the value at each code
 */
@SuppressWarnings("ArrayRecordComponent") // Nobody compares these.
public record SlowMeasures(LogField field, long[] table) {
  private static final long LARGEST_TABLE = 1 << 22;

  /** Empty if the map is undefined somewhere. */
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
      case UNIFORMITY -> Fraction.of(map.uniformity(slow));
      default -> throw new AssertionError(call.function() + " has no slow twin");
    };
  }

  /** Whether it takes the set, or without one the whole field, onto itself. */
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

  private long uniformity(SlowEvaluator slow) {
    slow.spend(field.units() * table.length);
    return everyX().skip(1).map(u -> fibre(x -> minus(at(plus(x, u)), at(x)))).max().orElseThrow();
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
