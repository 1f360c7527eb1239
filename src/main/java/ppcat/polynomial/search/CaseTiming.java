package ppcat.polynomial.search;

import java.util.SplittableRandom;
import ppcat.expression.eval.Trial;

/**
 * Estimates the time of a search by deciding some of its cases, since that time depends on the
 * polynomial, on the condition and on how often a case permutes. No count is taken from these
 * trials.
 */
final class CaseTiming {
  private static final long STRETCHES = 16;
  private static final long LONGEST_STRETCH = 1 << 20;

  /** The trials take about this share of the search's own time, up to the next limit. */
  private static final double SHARE = 0.02;

  private static final double USUAL_SECONDS = 0.25;

  /** They go on for this long if they have yet to meet a case, or to try every stretch. */
  private static final double MOST_SECONDS = 2;

  private CaseTiming() {}

  /**
   * For one core. Each round tries twice as many cells, spread over the box, and only the last
   * round counts, since Java compiles the code during the first ones.
   */
  static double secondsPerCell(CaseWalker walker, long cells) {
    Trial trial = walker.trial();
    trial.begin();
    SplittableRandom random = new SplittableRandom(cells);
    double spent = 0;
    for (long tried = 1; ; tried *= 2) {
      long stretches = Math.min(tried, STRETCHES);
      long length = tried / stretches;
      long share = cells / stretches;
      long cases = 0;
      double skippedBefore = trial.secondsSkipped();
      long start = System.nanoTime();
      for (long i = 0; i < stretches; i++) {
        long from = i * share + random.nextLong(share - length + 1);
        cases += walker.walk(from, from + length).tally().cases();
      }
      double seconds = (System.nanoTime() - start) / 1e9;
      double perCell = (seconds + trial.secondsSkipped() - skippedBefore) / (double) tried;
      spent += seconds;
      double allowed =
          cases == 0 || stretches < STRETCHES
              ? MOST_SECONDS
              : Math.min(USUAL_SECONDS, SHARE * perCell * (double) cells);
      if (spent > allowed || 2 * tried > cells || length == LONGEST_STRETCH) {
        // A long constant is worked out only once, in the first round.
        return Math.max(perCell, skippedBefore / (double) cells);
      }
    }
  }
}
