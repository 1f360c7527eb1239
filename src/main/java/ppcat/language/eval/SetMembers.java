package ppcat.language.eval;

import static ppcat.language.tree.Fraction.NOT_SMALL;

import java.util.stream.LongStream;
import ppcat.algebra.LogField;
import ppcat.algebra.NumberTheory;
import ppcat.algebra.Residues;
import ppcat.language.tree.Node;

/**
 * A set over one field, for one thread. Its members are logs, or integers, at numbered places.
 * After {@link #load} it holds the members for the parameters as they were then.
 */
public abstract class SetMembers {
  /** What stands at a place whose member is a repeat, or has been taken out. */
  public static final long NONE = Long.MIN_VALUE;

  long size;

  /** With {@code integers}, a list holds integers rather than their residues mod p. */
  public static SetMembers of(Node.SetNode set, boolean integers, TermCompiler compiler) {
    return set.match(
        subgroup -> new Subgroup(subgroup, compiler),
        listed -> new Listed(listed, integers, compiler),
        range -> new Range(range, compiler),
        difference -> new Difference(difference, integers, compiler));
  }

  /** False if the set is undefined, such as a field that does not embed. */
  public abstract boolean load();

  /** The number of places. */
  public final long size() {
    return size;
  }

  /** The member at a place, or {@link #NONE}. */
  public abstract long get(long place);

  public abstract boolean contains(long value);

  /** A number below {@link #size} that no other member has. The value must be a member. */
  public abstract long numberOf(long value);

  final boolean isEmpty() {
    return LongStream.range(0, size).allMatch(place -> get(place) == NONE);
  }

  /** Whether x is this power of a member. The exponent is positive. */
  boolean hasPower(long xLog, long exponent, long units) {
    if (xLog == LogField.ZERO) {
      return contains(xLog);
    }
    long step = units / NumberTheory.gcd(exponent, units);
    for (long root = Residues.solve(exponent, xLog, units);
        root >= 0 && root < units;
        root += step) {
      if (contains(root)) {
        return true;
      }
    }
    return false;
  }

  /** The roots of unity of some order, after 0 if they make a field. */
  private static final class Subgroup extends SetMembers {
    private final long units;
    private final int zeros;
    private final Term order;
    private long step;

    /** The last exponent that was asked about, and the step between the logs of such powers. */
    private long exponent;

    private long stepOfPowers;

    Subgroup(Node.Subgroup set, TermCompiler compiler) {
      units = compiler.field().units();
      zeros = set.kind() == Node.Subgroup.Kind.FIELD ? 1 : 0;
      order =
          set.kind() == Node.Subgroup.Kind.ROOTS_OF_UNITY
              ? compiler.integers().small(set.size())
              : compiler.subfieldSize(set.size()).map(size -> size - 1);
    }

    @Override
    public boolean load() {
      long count = order.value();
      if (count <= 0 || units % count != 0) {
        return false;
      }
      step = units / count;
      size = count + zeros;
      stepOfPowers = 0;
      return true;
    }

    @Override
    public long get(long place) {
      return place < zeros ? LogField.ZERO : (place - zeros) * step;
    }

    @Override
    public long numberOf(long log) {
      return log == LogField.ZERO ? 0 : log / step + zeros;
    }

    @Override
    public boolean contains(long log) {
      return log == LogField.ZERO ? zeros == 1 : log % step == 0;
    }

    @Override
    boolean hasPower(long log, long exponent, long units) {
      if (stepOfPowers == 0 || exponent != this.exponent) {
        this.exponent = exponent;
        stepOfPowers = step * NumberTheory.gcd(exponent, size - zeros);
      }
      return log == LogField.ZERO ? zeros == 1 : log % stepOfPowers == 0;
    }
  }

  private static final class Range extends SetMembers {
    private final Term lower;
    private final Term upper;
    private long first;

    Range(Node.Range set, TermCompiler compiler) {
      lower = compiler.integers().bound(set.lower(), false);
      upper = compiler.integers().bound(set.upper(), true);
    }

    @Override
    public boolean load() {
      first = lower.value();
      long last = upper.value();
      size = Math.max(0, last - first + 1);
      return first != NOT_SMALL && last != NOT_SMALL;
    }

    @Override
    public long get(long place) {
      return first + place;
    }

    @Override
    public long numberOf(long value) {
      return value - first;
    }

    @Override
    public boolean contains(long value) {
      return value >= first && value - first < size;
    }
  }

  private static final class Listed extends SetMembers {
    private final Term[] terms;
    private final long undefined;
    private final long[] values;

    Listed(Node set, boolean integers, TermCompiler compiler) {
      terms =
          set.operands().stream()
              .map(each -> integers ? compiler.integers().member(each) : compiler.compile(each))
              .toArray(Term[]::new);
      undefined = integers ? NOT_SMALL : Term.UNDEFINED;
      values = new long[terms.length];
    }

    @Override
    public boolean load() {
      for (size = 0; size < terms.length; size++) {
        long value = terms[(int) size].value();
        if (value == undefined) {
          return false;
        }
        values[(int) size] = contains(value) ? NONE : value;
      }
      return true;
    }

    @Override
    public long get(long place) {
      return values[(int) place];
    }

    @Override
    public long numberOf(long value) {
      int place = 0;
      while (place < size && values[place] != value) {
        place++;
      }
      return place;
    }

    @Override
    public boolean contains(long value) {
      return numberOf(value) < size;
    }
  }

  /** A difference has the places of the first set, some of them empty. */
  private static final class Difference extends SetMembers {
    private final SetMembers whole;
    private final SetMembers removed;

    Difference(Node.Difference set, boolean integers, TermCompiler compiler) {
      whole = of(set.whole(), integers, compiler);
      removed = of(set.removed(), integers, compiler);
    }

    @Override
    public boolean load() {
      boolean defined = whole.load() && removed.load();
      size = whole.size;
      return defined;
    }

    @Override
    public long get(long place) {
      long value = whole.get(place);
      return value == NONE || removed.contains(value) ? NONE : value;
    }

    @Override
    public long numberOf(long value) {
      return whole.numberOf(value);
    }

    @Override
    public boolean contains(long value) {
      return whole.contains(value) && !removed.contains(value);
    }
  }
}
