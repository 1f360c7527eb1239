package ppcat.search.cases;

import java.math.BigInteger;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.LongSummaryStatistics;
import java.util.Map;
import ppcat.algebra.Domain;
import ppcat.base.Failure;
import ppcat.language.eval.SetMembers;
import ppcat.language.eval.TermCompiler;
import ppcat.language.tree.ExpressionException;
import ppcat.language.tree.Node;
import ppcat.language.tree.Parameter;

/**
 * Numbers the choices of parameters in one field, so that any stretch of them can be visited alone.
 * Immutable.
 *
 * <p>The choices are the cells of a box with one side for each parameter, and the last parameter
 * runs fastest. A set that depends on earlier parameters gets a side as long as it can ever need,
 * and leaves the rest of its cells empty. For s in 1..3 and t in s+1..3 the box is 3 by 2, and its
 * cells are (1,2), (1,3), (2,3) and three empty ones.
 */
final class CaseBox {
  static final long MOST_CELLS = 1L << 62;
  private static final long MOST_CHOICES_TRIED = 1L << 24;
  private static final long MOST_CHOICES_COUNTED = 1L << 20;

  /** At each slot, the number of cells for one choice of the parameters before it. */
  private final long[] cellsFrom;

  CaseBox(List<Long> sides) {
    cellsFrom = new long[sides.size() + 1];
    cellsFrom[sides.size()] = 1;
    for (int slot = sides.size() - 1; slot >= 0; slot--) {
      cellsFrom[slot] = cellsFrom[slot + 1] * sides.get(slot);
    }
  }

  long cells() {
    return cellsFrom[0];
  }

  /** The number of cells for each value of the parameter at this slot. */
  long stride(int slot) {
    return cellsFrom[slot + 1];
  }

  /** The lengths of the sides, where 0 is for a set that is always empty. */
  static List<Long> sides(List<Parameter> parameters, TermCompiler compiler) {
    Survey survey = new Survey(parameters, compiler);

    return parameters.stream().map(survey::side).toList();
  }

  /** The cells that are not empty; or more, if counting them would take long. */
  static BigInteger choices(List<Parameter> parameters, List<Long> sides, TermCompiler compiler) {
    return new Count(parameters, sides, compiler).from(0);
  }

  /** Goes through the values of each integer that changes a later set. */
  private static final class Count {
    private final List<Parameter> parameters;
    private final List<Long> sides;
    private final TermCompiler compiler;

    /** By slot, the sets whose size is worked out for each choice. */
    private final Map<Integer, SetMembers> sets = new HashMap<>();

    private long deciding;
    private long stepsLeft = MOST_CHOICES_COUNTED;

    Count(List<Parameter> parameters, List<Long> sides, TermCompiler compiler) {
      this.parameters = parameters;
      this.sides = sides;
      this.compiler = compiler;
      long known = 0;
      for (Parameter each : parameters) {
        if (each.isInteger() && (each.extent().uses() & ~known) == 0) {
          known |= 1L << each.slot();
          deciding |= each.extent().uses();
          sets.put(each.slot(), SetMembers.of(each.extent(), true, compiler));
        }
      }
    }

    BigInteger from(int slot) {
      if (slot == parameters.size()) {
        return BigInteger.ONE;
      }
      SetMembers set = sets.get(slot);
      boolean decides = (deciding & 1L << slot) != 0;
      if (set == null) {
        return BigInteger.valueOf(sides.get(slot)).multiply(from(slot + 1));
      }
      if (!loads(set) || (decides && set.size() > stepsLeft)) {
        return sides.stream()
            .skip(slot)
            .map(BigInteger::valueOf)
            .reduce(BigInteger.ONE, BigInteger::multiply);
      }
      if (!decides) {
        return BigInteger.valueOf(set.size()).multiply(from(slot + 1));
      }
      stepsLeft -= set.size();
      BigInteger count = BigInteger.ZERO;
      for (long i = 0; i < set.size(); i++) {
        if (set.get(i) != SetMembers.NONE) {
          compiler.point().set(slot, set.get(i));
          count = count.add(from(slot + 1));
        }
      }
      return count;
    }

    private static boolean loads(SetMembers set) {
      try {
        return set.load();
      } catch (ExpressionException leftToTheSearch) {
        return false;
      }
    }
  }

  /** A box with too many cells is bad input. */
  static void checkSize(double cells, Domain domain) {
    if (cells > (double) MOST_CELLS) {
      throw Failure.badInput(
          String.format(
              Locale.ROOT,
              "%s has about %.2g cases to decide, which no machine can go through; narrow the"
                  + " parameters with --for, or tie one to another with --let",
              domain,
              cells));
    }
  }

  /**
   * Finds the largest size of each set in turn. Only integers can change a size, so it tries each
   * integer that the set uses at every value from that integer's least to its greatest.
   */
  private static final class Survey {
    private final List<Parameter> parameters;
    private final TermCompiler compiler;

    private final SetMembers[] members;
    private final LongSummaryStatistics[] values;
    private long largest;
    private long tried;

    Survey(List<Parameter> parameters, TermCompiler compiler) {
      this.parameters = parameters;
      this.compiler = compiler;
      members = new SetMembers[parameters.size()];
      values = new LongSummaryStatistics[parameters.size()];
    }

    long side(Parameter parameter) {
      Node.SetNode extent = parameter.extent();
      members[parameter.slot()] = SetMembers.of(extent, parameter.isInteger(), compiler);
      values[parameter.slot()] = new LongSummaryStatistics();
      boolean listed = extent instanceof Node.Listed;
      largest = listed ? extent.operands().size() : 0;
      tried = 0;
      if (parameter.isInteger() || !listed) {
        tryFrom(0, parameter);
      }
      return largest;
    }

    private void tryFrom(int slot, Parameter parameter) {
      if (slot == parameter.slot()) {
        measure(parameter);
      } else if (!parameter.extent().uses(slot) || !parameters.get(slot).isInteger()) {
        tryFrom(slot + 1, parameter);
      } else if (parameters.get(slot).extent().uses() == 0) {
        for (long i = 0; values[slot].getCount() > 0 && i < members[slot].size(); i++) {
          tryValue(slot, members[slot].get(i), parameter);
        }
      } else {
        for (long value = values[slot].getMin(); value <= values[slot].getMax(); value++) {
          tryValue(slot, value, parameter);
        }
      }
    }

    private void tryValue(int slot, long value, Parameter parameter) {
      if (++tried > MOST_CHOICES_TRIED) {
        throw parameter
            .set()
            .error("this set depends on too many earlier choices; use a fixed one, and --given");
      }
      if (value != SetMembers.NONE) {
        compiler.point().set(slot, value);
        tryFrom(slot + 1, parameter);
      }
    }

    private void measure(Parameter parameter) {
      SetMembers set = members[parameter.slot()];
      try {
        if (!set.load()) {
          // One cell, so that the search comes to this choice and counts it.
          largest = Math.max(largest, 1);
        } else {
          largest = Math.max(largest, set.size());
          // A range is in order, so its ends are enough.
          long step = parameter.extent() instanceof Node.Listed ? 1 : Math.max(1, set.size() - 1);
          for (long i = 0; i < set.size(); i += step) {
            if (set.get(i) != SetMembers.NONE) {
              values[parameter.slot()].accept(set.get(i));
            }
          }
        }
      } catch (ExpressionException e) {
        // These values may never occur together. If they do, the search itself reports the fault.
        largest = Math.max(largest, 1);
      }
    }
  }
}
