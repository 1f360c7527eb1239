package ppcat.polynomial.search;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.Supplier;
import ppcat.expression.eval.Bindings;

/** The counts of some cases in one field, with the first few counterexamples. Not thread-safe. */
public final class CaseTally implements Serializable {
  private static final long serialVersionUID = 1;
  public static final int EXAMPLES = 3;

  /**
   * One case.
   *
   * @param rank examples are in the lexicographic order of these
   * @param values those of its parameters
   */
  @SuppressWarnings("ArrayRecordComponent") // Nobody compares these but by rank.
  public record Example(long[] rank, long[] values) implements Serializable {}

  /** Cases of one kind: how many, and the first few. */
  public static final class Mismatches implements Serializable {
    private static final long serialVersionUID = 1;

    private final ArrayList<Example> first = new ArrayList<>();
    private long count;

    public long count() {
      return count;
    }

    public List<Example> first() {
      return List.copyOf(first);
    }

    void record(long[] rank, Bindings point) {
      count++;
      if (first.size() < EXAMPLES || Arrays.compare(rank, first.get(EXAMPLES - 1).rank) < 0) {
        offer(new Example(rank.clone(), point.values(rank.length)));
      }
    }

    private void offer(Example example) {
      first.add(example);
      first.sort(Comparator.comparing(Example::rank, Arrays::compare));
      first.subList(Math.min(EXAMPLES, first.size()), first.size()).clear();
    }

    private void add(Mismatches other) {
      count += other.count;
      other.first.forEach(this::offer);
    }
  }

  private final Mismatches permutesOnly = new Mismatches();
  private final Mismatches conditionOnly = new Mismatches();
  long cases;
  long permutations;
  long undefinedGiven;
  long undefinedConditions;
  private long undefinedCases;
  private String undefinedPart = "";

  /** The cases that were decided. */
  public long cases() {
    return cases;
  }

  /** The cases that permute, or that have whatever other property was asked. */
  public long permutations() {
    return permutations;
  }

  /** The permutations that meet the condition. */
  public long both() {
    return permutations - permutesOnly.count;
  }

  /** Counterexamples to necessity. */
  public Mismatches permutesOnly() {
    return permutesOnly;
  }

  /** Counterexamples to sufficiency. */
  public Mismatches conditionOnly() {
    return conditionOnly;
  }

  /** The choices that gave no polynomial, since it or a parameter's set was undefined. */
  public long undefinedCases() {
    return undefinedCases;
  }

  /** What had no value in the first of those. */
  public String undefinedPart() {
    return undefinedPart;
  }

  /** The choices at which a comparison in --given was undefined, and so false. */
  public long undefinedGiven() {
    return undefinedGiven;
  }

  /**
   * The cases in which a comparison in the property or the condition was undefined, and so false.
   */
  public long undefinedConditions() {
    return undefinedConditions;
  }

  public void add(CaseTally later) {
    cases += later.cases;
    permutations += later.permutations;
    permutesOnly.add(later.permutesOnly);
    conditionOnly.add(later.conditionOnly);
    undefinedPart = undefinedCases == 0 ? later.undefinedPart : undefinedPart;
    undefinedCases += later.undefinedCases;
    undefinedGiven += later.undefinedGiven;
    undefinedConditions += later.undefinedConditions;
  }

  /** For a choice that gives no polynomial, since this part of it has no value. */
  void recordUndefined(Supplier<String> part) {
    if (undefinedCases++ == 0) {
      undefinedPart = part.get();
    }
  }
}
