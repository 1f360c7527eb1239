package ppcat.polynomial.search;

import java.util.List;
import java.util.SplittableRandom;
import ppcat.expression.eval.Bindings;
import ppcat.expression.eval.SetMembers;
import ppcat.expression.eval.TermCompiler;
import ppcat.expression.tree.Parameter;

/** Draws seeded values for the parameters, and puts them into a compiler's bindings. */
public final class RandomChoices {
  private final Bindings point;
  private final List<SetMembers> sets;
  private final SplittableRandom random;

  public RandomChoices(List<Parameter> parameters, TermCompiler compiler, long seed) {
    point = compiler.point();
    sets =
        parameters.stream()
            .map(each -> SetMembers.of(each.set(), each.isInteger(), compiler))
            .toList();
    random = new SplittableRandom(seed);
  }

  /** False if this draw came to a set that is empty or undefined, or to a value taken out. */
  public boolean next() {
    for (int slot = 0; slot < sets.size(); slot++) {
      SetMembers set = sets.get(slot);
      long value =
          set.load() && set.size() > 0 ? set.get(random.nextLong(set.size())) : SetMembers.NONE;
      if (value == SetMembers.NONE) {
        return false;
      }
      point.set(slot, value);
    }
    return true;
  }
}
