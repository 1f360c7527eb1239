package ppcat.conjecture;

import java.util.Comparator;
import java.util.List;
import java.util.TreeSet;
import ppcat.expression.Condition;
import ppcat.expression.TraceArguments;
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
  private long leftOut;
  private long both;
  private long undefined;
  private long undefinedGiven;
  private TraceArguments traces = TraceArguments.NONE;

  /** The pairs examined that meet --given. */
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

  /** The pairs at which a comparison in --given was undefined, and so false. */
  public long undefinedGiven() {
    return undefinedGiven;
  }

  public TraceArguments traces() {
    return traces;
  }

  /** The pairs examined, with those that --given left out. */
  long visited() {
    return pairs + leftOut;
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
    boolean given = condition.meetsGiven(aLog, bLog);
    undefinedGiven += condition.metUndefined() ? 1 : 0;
    if (!given) {
      leftOut++;
      return;
    }
    boolean holds = condition.holds(aLog, bLog);
    pairs++;
    undefined += condition.metUndefined() ? 1 : 0;
    if (holds != permutes) {
      (permutes ? permutesOnly : conditionOnly).record(field, aLog, bLog);
    } else if (holds) {
      both++;
    }
  }

  void include(TraceArguments more) {
    traces = traces.and(more);
  }

  void add(Score other) {
    leftOut += other.leftOut;
    undefinedGiven += other.undefinedGiven;
    include(other.traces);
    pairs += other.pairs;
    both += other.both;
    undefined += other.undefined;
    permutesOnly.add(other.permutesOnly);
    conditionOnly.add(other.conditionOnly);
  }
}
