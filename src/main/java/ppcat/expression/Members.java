package ppcat.expression;

import static ppcat.expression.SmallIntegers.NOT_SMALL;

import ppcat.expression.TermCompiler.Term;
import ppcat.field.Field;

/**
 * A set over one field, for one thread. Its members are logs, or integers, at numbered places.
 * After {@link #load} it holds the members for the parameters as they were then.
 */
public abstract class Members {
  /** At a place whose member is a repeat, or has been taken out. */
  public static final long NONE = Long.MIN_VALUE;

  long size;

  /** With {@code integers}, a list holds integers rather than their residues mod p. */
  public static Members of(Node set, boolean integers, TermCompiler compiler) {
    return switch (set.op()) {
      case SUBFIELD, ROOTS_OF_UNITY -> new Subgroup(set, compiler);
      case RANGE -> new Range(set, compiler.integers());
      case LIST -> new Listed(set, integers, compiler);
      case DIFFERENCE ->
          new Difference(
              of(set.operand(0), integers, compiler), of(set.operand(1), integers, compiler));
      default -> throw new AssertionError(set.op() + " is no set");
    };
  }

  /** False if the set is undefined, such as a field that does not embed in F_{q²}. */
  public abstract boolean load(Bindings point);

  /** The number of places. */
  public final long size() {
    return size;
  }

  /** The member at a place, or {@link #NONE}. */
  public abstract long get(long place);

  abstract boolean contains(long value);

  /** The roots of unity of some order, after 0 if they make a field. */
  private static final class Subgroup extends Members {
    private final long units;
    private final int zeros;
    private final Term order;
    private long step;

    Subgroup(Node set, TermCompiler compiler) {
      boolean field = set.op() == Node.Op.SUBFIELD;
      units = compiler.field().units();
      zeros = field && set.name().isEmpty() ? 1 : 0;
      order =
          field
              ? compiler.subfieldSize(set.operand(0)).combine(point -> 1, (x, y) -> x - y)
              : compiler.integers().small(set.operand(0));
    }

    @Override
    public boolean load(Bindings point) {
      long count = order.at(point);
      if (count <= 0 || units % count != 0) {
        return false;
      }
      step = units / count;
      size = count + zeros;
      return true;
    }

    @Override
    public long get(long place) {
      return place < zeros ? Field.ZERO : (place - zeros) * step;
    }

    @Override
    boolean contains(long log) {
      return log == Field.ZERO ? zeros == 1 : log % step == 0;
    }
  }

  private static final class Range extends Members {
    private final Term lower;
    private final Term upper;
    private long first;

    Range(Node set, IntegerTerms integers) {
      lower = new RememberedTerm(integers.bound(set.operand(0), false), set.operand(0).uses());
      upper = new RememberedTerm(integers.bound(set.operand(1), true), set.operand(1).uses());
    }

    @Override
    public boolean load(Bindings point) {
      first = lower.at(point);
      long last = upper.at(point);
      size = Math.max(0, last - first + 1);
      return first != NOT_SMALL && last != NOT_SMALL;
    }

    @Override
    public long get(long place) {
      return first + place;
    }

    @Override
    boolean contains(long value) {
      return value >= first && value - first < size;
    }
  }

  private static final class Listed extends Members {
    private final Term[] terms;
    private final long undefined;
    private final long[] values;

    Listed(Node set, boolean integers, TermCompiler compiler) {
      terms =
          set.operands().stream()
              .map(each -> integers ? compiler.integers().member(each) : compiler.compile(each))
              .toArray(Term[]::new);
      undefined = integers ? NOT_SMALL : TermCompiler.UNDEFINED;
      values = new long[terms.length];
    }

    @Override
    public boolean load(Bindings point) {
      for (size = 0; size < terms.length; size++) {
        long value = terms[(int) size].at(point);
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
    boolean contains(long value) {
      for (int i = 0; i < size; i++) {
        if (values[i] == value) {
          return true;
        }
      }
      return false;
    }
  }

  /** It has the places of the first set, some of them empty. */
  private static final class Difference extends Members {
    private final Members whole;
    private final Members removed;

    Difference(Members whole, Members removed) {
      this.whole = whole;
      this.removed = removed;
    }

    @Override
    public boolean load(Bindings point) {
      boolean defined = whole.load(point) && removed.load(point);
      size = whole.size;
      return defined;
    }

    @Override
    public long get(long place) {
      long value = whole.get(place);
      return value == NONE || removed.contains(value) ? NONE : value;
    }

    @Override
    boolean contains(long value) {
      return whole.contains(value) && !removed.contains(value);
    }
  }
}
