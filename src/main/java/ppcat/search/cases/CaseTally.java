package ppcat.search.cases;

import java.io.Serializable;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import ppcat.base.Failure;

/** The counts of some cases in one field, with the first few counterexamples. Not thread-safe. */
public final class CaseTally implements Serializable {
  private static final long serialVersionUID = 1;
  public static final int EXAMPLES = 3;
  private static final int SAMPLED_OF_EACH_OUTCOME = 16;
  private static final int MOST_GROUPS = 1 << 20;

  /** What is counted. */
  public enum Count {
    /** The cases that were decided. */
    CASES,
    /** The cases that permute, or that have whatever other property was asked. */
    MATCHES,
    /** Counterexamples to necessity. */
    PROPERTY_ONLY,
    /** Counterexamples to sufficiency. */
    CONDITION_ONLY,
    /** The choices that gave no polynomial, since it or a parameter's set was undefined. */
    UNDEFINED_CASES,
    /** The choices at which a comparison in --given was undefined, and so false. */
    UNDEFINED_GIVEN,
    /** The cases in which one in the property or the condition was. */
    UNDEFINED_TESTS
  }

  /**
   * One case.
   *
   * @param rank examples are in the lexicographic order of these
   * @param values the values of the parameters
   */
  @SuppressWarnings("ArrayRecordComponent") // Nobody compares these but by rank.
  public record Example(long[] rank, long[] values) implements Serializable {}

  /** A number of cases, and of the matches among them. */
  public record Counts(BigInteger cases, BigInteger matches) implements Serializable {
    Counts plus(Counts more) {
      return new Counts(cases.add(more.cases), matches.add(more.matches));
    }
  }

  private final EnumMap<Count, BigInteger> counts = new EnumMap<>(Count.class);
  private final EnumMap<Count, ArrayList<Example>> examples = new EnumMap<>(Count.class);
  private final EnumMap<CaseOutcome, List<Example>> sample = new EnumMap<>(CaseOutcome.class);
  private final Map<List<Long>, Counts> groups = new HashMap<>();
  private String undefinedPart = "";

  public BigInteger get(Count count) {
    return counts.getOrDefault(count, BigInteger.ZERO);
  }

  public boolean has(Count count) {
    return get(count).signum() > 0;
  }

  public Counts total() {
    return new Counts(get(Count.CASES), get(Count.MATCHES));
  }

  /** The counts for each choice of the request's {@code bySlots} that has a case. */
  public Map<List<Long>, Counts> groups() {
    return groups;
  }

  /** The matches that meet the condition. */
  public BigInteger both() {
    return get(Count.MATCHES).subtract(get(Count.PROPERTY_ONLY));
  }

  /** The first few counterexamples of one kind. The list is the tally's own. */
  public List<Example> examples(Count kind) {
    return examples.computeIfAbsent(kind, absent -> new ArrayList<>());
  }

  /** Some cases of each outcome that has occurred. Their ranks are seeded random numbers. */
  Map<CaseOutcome, List<Example>> sample() {
    return sample;
  }

  /** What had no value in the first of the undefined cases. */
  public String undefinedPart() {
    return undefinedPart;
  }

  public void add(CaseTally later) {
    later.counts.forEach(this::add);
    later.groups.forEach(this::addToGroup);
    later.examples.forEach((kind, some) -> some.forEach(example -> offer(kind, example)));
    later.sample.forEach((outcome, some) -> some.forEach(example -> offer(outcome, example)));
    nameUndefinedPart(() -> later.undefinedPart);
  }

  void add(Count count, BigInteger number) {
    counts.merge(count, number, BigInteger::add);
  }

  void addToGroup(List<Long> group, Counts more) {
    groups.merge(group, more, Counts::plus);
    if (groups.size() > MOST_GROUPS) {
      throw Failure.badInput("--by gives over a million rows in one field; --list has no limit");
    }
  }

  void nameUndefinedPart(Supplier<String> part) {
    undefinedPart = undefinedPart.isEmpty() ? part.get() : undefinedPart;
  }

  /** Whether a counterexample of this rank would be among the first. */
  boolean wants(Count kind, long[] rank) {
    List<Example> first = examples(kind);
    return first.size() < EXAMPLES || Arrays.compare(rank, first.get(EXAMPLES - 1).rank) < 0;
  }

  void offer(Count kind, Example example) {
    insert(example, examples(kind), EXAMPLES);
  }

  void offer(CaseOutcome outcome, Example example) {
    insert(
        example,
        sample.computeIfAbsent(outcome, absent -> new ArrayList<>()),
        SAMPLED_OF_EACH_OUTCOME);
  }

  private static void insert(Example example, List<Example> first, int most) {
    first.add(example);
    first.sort(Comparator.comparing(Example::rank, Arrays::compare));
    first.subList(Math.min(most, first.size()), first.size()).clear();
  }
}
