package ppcat.polynomial.search;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.List;
import ppcat.expression.Bindings;
import ppcat.expression.TraceArguments;

/** The counts of some cases in one field, with the first few counterexamples. Not thread-safe. */
public final class CaseTally implements Serializable {
  private static final long serialVersionUID = 1;
  private static final int EXAMPLES = 3;

  /** Cases of one kind: how many, and the values of the parameters in the first few. */
  public static final class Mismatches implements Serializable {
    private static final long serialVersionUID = 1;

    private final ArrayList<long[]> first = new ArrayList<>();
    private long count;

    public long count() {
      return count;
    }

    public List<long[]> first() {
      return List.copyOf(first);
    }

    void record(Bindings point, int parameters) {
      if (++count <= EXAMPLES) {
        first.add(point.values(parameters));
      }
    }

    private void add(Mismatches later) {
      count += later.count;
      later.first.stream().limit(EXAMPLES - first.size()).forEach(first::add);
    }
  }

  private final Mismatches permutesOnly = new Mismatches();
  private final Mismatches conditionOnly = new Mismatches();
  long cases;
  long permutations;
  long undefinedCases;
  long undefinedGiven;
  long undefinedConditions;
  String undefinedPart = "";
  TraceArguments traces = TraceArguments.NONE;

  /** The cases that were decided. */
  public long cases() {
    return cases;
  }

  public long permutations() {
    return permutations;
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

  /** The cases in which a comparison in the condition was undefined, and so false. */
  public long undefinedConditions() {
    return undefinedConditions;
  }

  public TraceArguments traces() {
    return traces;
  }

  void add(CaseTally later) {
    cases += later.cases;
    permutations += later.permutations;
    permutesOnly.add(later.permutesOnly);
    conditionOnly.add(later.conditionOnly);
    undefinedPart = undefinedCases == 0 ? later.undefinedPart : undefinedPart;
    undefinedCases += later.undefinedCases;
    undefinedGiven += later.undefinedGiven;
    undefinedConditions += later.undefinedConditions;
    traces = traces.and(later.traces);
  }
}
