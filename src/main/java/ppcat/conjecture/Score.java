package ppcat.conjecture;

import java.util.Comparator;
import java.util.List;
import java.util.TreeSet;
import ppcat.expression.Condition;
import ppcat.field.Field;

/** How a condition has fared against PP status on some pairs of a field. Not thread-safe. */
public final class Score {
  /** A pair by its codes. */
  public record Pair(long a, long b) {}

  private static final int EXAMPLES = 3;
  private static final Comparator<Pair> ORDER =
      Comparator.comparingLong(Pair::a).thenComparingLong(Pair::b);

  /** The pairs of one kind of counterexample: how many, and the smallest few. */
  public static final class Counterexamples {
    private final TreeSet<Pair> smallest = new TreeSet<>(ORDER);
    private long count;

    public long count() {
      return count;
    }

    public List<Pair> smallest() {
      return List.copyOf(smallest);
    }

    private void record(Field field, long aLog, long bLog) {
      count++;
      long a = field.code(aLog);
      if (smallest.size() < EXAMPLES || a <= smallest.last().a()) {
        offer(new Pair(a, field.code(bLog)));
      }
    }

    private void offer(Pair pair) {
      smallest.add(pair);
      if (smallest.size() > EXAMPLES) {
        smallest.pollLast();
      }
    }

    private void add(Counterexamples other) {
      count += other.count;
      other.smallest.forEach(this::offer);
    }
  }

  private final Counterexamples permutesOnly = new Counterexamples();
  private final Counterexamples conditionOnly = new Counterexamples();
  private long pairs;
  private long both;
  private long undefined;

  /** The pairs examined. */
  public long pairs() {
    return pairs;
  }

  /** The permutations that meet the condition. */
  public long both() {
    return both;
  }

  /** The pairs at which a comparison divided by zero, and so was false. */
  public long undefined() {
    return undefined;
  }

  /** Counterexamples to necessity. */
  public Counterexamples permutesOnly() {
    return permutesOnly;
  }

  /** Counterexamples to sufficiency. */
  public Counterexamples conditionOnly() {
    return conditionOnly;
  }

  void examine(Condition.Compiled condition, Field field, long aLog, long bLog, boolean permutes) {
    boolean holds = condition.holds(aLog, bLog);
    pairs++;
    undefined += condition.metUndefined() ? 1 : 0;
    if (holds != permutes) {
      (permutes ? permutesOnly : conditionOnly).record(field, aLog, bLog);
    } else if (holds) {
      both++;
    }
  }

  void add(Score other) {
    pairs += other.pairs;
    both += other.both;
    undefined += other.undefined;
    permutesOnly.add(other.permutesOnly);
    conditionOnly.add(other.conditionOnly);
  }
}
