package ppcat.search.cases;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import ppcat.language.eval.Bindings;
import ppcat.language.eval.Term;
import ppcat.language.eval.TermCompiler;
import ppcat.language.tree.Node;
import ppcat.search.cases.CaseTally.Count;

/**
 * Takes verdicts one case at a time, from a search or from the catalogue, holds the condition
 * against each and tallies them. Its caller puts each case into the compiler's bindings.
 *
 * <p>A case may stand for its whole orbit. It then counts with its own weight, times the factors
 * that it shares with the cases around it, so that the counting itself needs only a {@code long}.
 */
@SuppressWarnings("EnumOrdinal") // An EnumMap would box a count for every case.
public final class VerdictStream {
  /** Where the present case stands among the others. */
  public interface Position {
    /** The case's rank, as in {@link CaseTally.Example}. */
    long[] rank();

    /** The first few of the cases that the present one stands for, which is itself their first. */
    List<CaseTally.Example> firstOfOrbit();

    /** Hears that the present case is a counterexample. */
    default void isCounterexample(Count kind) {}
  }

  /** Between two calls of scaleBy a count grows by less than 2⁴³, so it can wait for this many. */
  private static final int MOST_STRETCHES_PENDING = 1 << 18;

  private final Bindings point;
  private final @Nullable Term given;
  private final @Nullable Term condition;
  private final Position position;
  private final long[] pending = new long[Count.values().length];
  private final int parameters;

  /** For each outcome, how many such cases to pass over before the next one joins the sample. */
  private final long[] untilSampled = new long[CaseOutcome.values().length];

  /**
   * For each outcome, the last gap that was set between two sampled cases. The gaps grow, so that a
   * long stretch gives few.
   */
  private final long[] gaps = new long[untilSampled.length];

  private long[] factors = {};
  private List<Long> group = List.of();
  private int stretches;
  private CaseTally tally = new CaseTally();

  public VerdictStream(
      TermCompiler compiler,
      int parameters,
      Optional<Node> given,
      Optional<Node> condition,
      Position position) {
    point = compiler.point();
    this.given = given.map(node -> compiler.compileForEachCase(node, parameters)).orElse(null);
    this.condition =
        condition.map(node -> compiler.compileForEachCase(node, parameters)).orElse(null);
    this.position = position;
    this.parameters = parameters;
  }

  /** Whether the present choice meets --given. Only then is it a case, whose verdict is wanted. */
  public boolean admits(long weight) {
    if (given == null) {
      return true;
    }
    boolean met = point.satisfies(given);
    count(Count.UNDEFINED_GIVEN, point.metUndefined() ? weight : 0);
    if (!met) {
      sample(CaseOutcome.LEFT_OUT);
    }
    return met;
  }

  /** With {@code metUndefined}, the verdict took a comparison as false because it was undefined. */
  public void accept(boolean matches, boolean metUndefined, long weight) {
    boolean undefined = metUndefined;
    count(Count.CASES, weight);
    count(Count.MATCHES, matches ? weight : 0);
    boolean holds = matches;
    if (condition != null) {
      holds = point.satisfies(condition);
      undefined |= point.metUndefined();
      if (holds != matches) {
        acceptCounterexample(matches ? Count.PROPERTY_ONLY : Count.CONDITION_ONLY, weight);
      }
    }
    count(Count.UNDEFINED_TESTS, undefined ? weight : 0);
    sample(CaseOutcome.of(matches, holds));
  }

  /** The tally since the last call. */
  public CaseTally takeTally() {
    flush();
    CaseTally taken = tally;
    tally = new CaseTally();
    Arrays.fill(untilSampled, 0);
    Arrays.fill(gaps, 0);
    return taken;
  }

  /**
   * Whether the stream evaluates nothing, so that cases that do not match can be counted together.
   */
  boolean onlyCounts() {
    return given == null && condition == null;
  }

  void count(Count count, long weight) {
    pending[count.ordinal()] += weight;
  }

  /** Offers the present case to the sample. Which are taken depends on the stretch alone. */
  void sample(CaseOutcome outcome) {
    if (--untilSampled[outcome.ordinal()] < 0) {
      long[] values = point.values(parameters);
      SplittableRandom random = new SplittableRandom(Arrays.hashCode(values));
      tally.offer(outcome, new CaseTally.Example(new long[] {random.nextLong()}, values));
      gaps[outcome.ordinal()] += 1 + random.nextLong(1 + 4 * gaps[outcome.ordinal()]);
      untilSampled[outcome.ordinal()] = gaps[outcome.ordinal()] - 1;
    }
  }

  /** Counts a choice that gives no polynomial, since this part of it has no value. */
  void acceptUndefined(Supplier<String> part, long weight) {
    count(Count.UNDEFINED_CASES, weight);
    tally.nameUndefinedPart(part);
  }

  /** From now on each weight is multiplied by the first so many factors. */
  void scaleBy(long[] all, int length) {
    if (!Arrays.equals(factors, 0, factors.length, all, 0, length)
        || ++stretches == MOST_STRETCHES_PENDING) {
      flush();
      factors = Arrays.copyOf(all, length);
    }
  }

  /** From now on the cases are also counted under these parameters' present values. */
  void groupBy(List<Integer> slots) {
    flush();
    long[] values = point.values(parameters);
    group = slots.stream().map(slot -> values[slot]).toList();
  }

  /** The number of cases that one with this weight stands for. */
  BigInteger scaled(long weight) {
    BigInteger product = BigInteger.valueOf(weight);
    for (long factor : factors) {
      product = product.multiply(BigInteger.valueOf(factor));
    }
    return product;
  }

  private void acceptCounterexample(Count kind, long weight) {
    count(kind, weight);
    position.isCounterexample(kind);
    if (tally.wants(kind, position.rank())) {
      position.firstOfOrbit().forEach(example -> tally.offer(kind, example));
    }
  }

  private void flush() {
    long cases = pending[Count.CASES.ordinal()];
    long matches = pending[Count.MATCHES.ordinal()];
    if (!group.isEmpty() && (cases != 0 || matches != 0)) {
      tally.addToGroup(group, new CaseTally.Counts(scaled(cases), scaled(matches)));
    }
    for (Count count : Count.values()) {
      if (pending[count.ordinal()] != 0) {
        tally.add(count, scaled(pending[count.ordinal()]));
      }
    }
    Arrays.fill(pending, 0);
    stretches = 0;
  }
}
