package ppcat.search.run;

import java.util.SplittableRandom;
import java.util.function.LongUnaryOperator;
import ppcat.base.work.Runner;
import ppcat.base.work.ThreadRunner;
import ppcat.language.eval.TermCompiler;
import ppcat.language.tree.Node;
import ppcat.search.cases.FieldCases;
import ppcat.search.cases.FieldSearch;
import ppcat.search.cases.SearchMethod;
import ppcat.search.cases.SearchRequest;
import ppcat.search.fields.ChosenFields;

/** Estimates the work on a polynomial that has no parameter, before any of it is done. */
public final class SingleCaseEstimate {
  /** What goes through a whole field unasked does so only up to this size. */
  private static final long MOST_POINTS = 1 << 22;

  /** A verdict, the cycles and each measure make one pass over the points. */
  private static final int PASSES = 8;

  private SingleCaseEstimate() {}

  /**
   * The seconds for all the polynomial's fields. With a verdict, that counts the test of a
   * permutation and the property.
   */
  public static double of(ChosenFields chosen, boolean withVerdict) {
    double seconds = 0;
    for (FieldCases field : chosen.fields()) {
      long units = field.domain().units();
      seconds += ofPasses(chosen.cases().polynomial(), field.compiler(), units);
      if (withVerdict && (units > MOST_POINTS || chosen.cases().property().isPresent())) {
        try (Runner one = new ThreadRunner(1)) {
          seconds +=
              new FieldSearch(chosen.cases(), field, SearchRequest.counts(SearchMethod.ORBITS))
                  .estimatedSeconds(one);
        }
      }
    }
    return seconds;
  }

  private static double ofPasses(Node polynomial, TermCompiler compiler, long units) {
    compiler.loops().begin();
    LongUnaryOperator map = compiler.point().mapOfX(compiler.compile(polynomial));
    SplittableRandom random = new SplittableRandom(units);
    // Keeping the value stops the compiler from dropping the work.
    long[] last = {0};
    return compiler
        .loops()
        .secondsFor(
            PASSES * (double) Math.min(units + 1, MOST_POINTS),
            () -> last[0] = map.applyAsLong(random.nextLong(units)));
  }
}
