package ppcat.search.cases;

import java.util.List;
import java.util.function.BooleanSupplier;
import java.util.function.Function;
import ppcat.base.Cancellation;
import ppcat.language.eval.Bindings;
import ppcat.language.eval.SetMembers;
import ppcat.language.eval.TermCompiler;
import ppcat.language.tree.Parameter;

/**
 * Binds some parameters to each choice of their values in turn, with the last changing fastest. A
 * parameter's set may depend on the values before it. One thread uses a walk.
 */
public class ParameterWalk {
  private final List<Parameter> parameters;
  private final List<SetMembers> sets;
  private final Bindings point;
  private long triesLeft = Long.MAX_VALUE;
  private Function<Parameter, RuntimeException> tooMany = each -> new IllegalStateException();

  public ParameterWalk(List<Parameter> parameters, TermCompiler compiler) {
    this.parameters = parameters;
    point = compiler.point();
    sets = setsOf(parameters, compiler);
  }

  static List<SetMembers> setsOf(List<Parameter> parameters, TermCompiler compiler) {
    return parameters.stream()
        .map(each -> SetMembers.of(each.set(), each.isInteger(), compiler))
        .toList();
  }

  /** The parameters' sets, in their order. */
  public final List<SetMembers> sets() {
    return sets;
  }

  /** Bounds the number of values that may be tried, in all the sets together. */
  public final void limit(long tries, Function<Parameter, RuntimeException> tooMany) {
    triesLeft = tries;
    this.tooMany = tooMany;
  }

  public final long triesLeft() {
    return triesLeft;
  }

  public final void forEach(Runnable action) {
    anyMatch(
        () -> {
          action.run();
          return false;
        });
  }

  /** Stops at the first choice that passes, which then stays bound. */
  public final boolean anyMatch(BooleanSupplier test) {
    return anyMatchFrom(0, test);
  }

  /** Loads a parameter's set, and says whether to go into it. An undefined set has no choices. */
  protected boolean enters(Parameter parameter, SetMembers set) {
    return set.load();
  }

  protected boolean leavesUnbound(Parameter parameter) {
    return false;
  }

  private boolean anyMatchFrom(int index, BooleanSupplier test) {
    if (index == sets.size()) {
      return test.getAsBoolean();
    }
    Parameter parameter = parameters.get(index);
    SetMembers set = sets.get(index);
    if (!enters(parameter, set)) {
      return false;
    } else if (leavesUnbound(parameter)) {
      return anyMatchFrom(index + 1, test);
    }
    for (long place = 0; place < set.size(); place++) {
      Cancellation.poll();
      if (--triesLeft < 0) {
        throw tooMany.apply(parameter);
      }
      long value = set.get(place);
      if (value != SetMembers.NONE) {
        point.set(parameter.slot(), value);
        if (anyMatchFrom(index + 1, test)) {
          return true;
        }
      }
    }
    return false;
  }
}
