package ppcat.search.cases;

import java.util.List;
import java.util.SplittableRandom;
import ppcat.language.eval.Bindings;
import ppcat.language.eval.SetMembers;
import ppcat.language.eval.TermCompiler;
import ppcat.language.tree.Parameter;

/** Draws seeded values for the parameters, and puts them into a compiler's bindings. */
public final class RandomChoices {
  private final List<Parameter> parameters;
  private final Bindings point;
  private final List<SetMembers> sets;
  private final SplittableRandom random;

  public RandomChoices(List<Parameter> parameters, TermCompiler compiler, long seed) {
    this.parameters = parameters;
    point = compiler.point();
    sets = ParameterWalk.setsOf(parameters, compiler);
    random = new SplittableRandom(seed);
  }

  /**
   * Draws a choice, and returns false if the draw came to a set that is empty or undefined, or to a
   * value taken out.
   */
  public boolean next() {
    for (int i = 0; i < sets.size(); i++) {
      SetMembers set = sets.get(i);
      long value =
          set.load() && set.size() > 0 ? set.get(random.nextLong(set.size())) : SetMembers.NONE;
      if (value == SetMembers.NONE) {
        return false;
      }
      point.set(parameters.get(i).slot(), value);
    }
    return true;
  }
}
