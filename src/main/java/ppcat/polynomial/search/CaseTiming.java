package ppcat.polynomial.search;

import java.util.SplittableRandom;

/**
 * Estimates the time of a search by deciding some of its cases, since that time depends on the
 * polynomial, on the condition and on how often a case permutes. No count is taken from these
 * trials.
 */
final class CaseTiming {
  private static final int STRETCHES = 16;
  private static final long LONGEST_STRETCH = 1 << 20;

  /** The trials take about this share of the search's own time, within the two limits below. */
  private static final double SHARE = 0.01;

  private static final double LEAST_SECONDS = 0.002;
  private static final double MOST_SECONDS = 0.25;

  private CaseTiming() {}

  /**
   * For one core. Each round tries longer stretches, spread over the box, and only the last round
   * counts, since Java compiles the code during the first ones.
   */
  static double secondsPerCell(CaseWalker walker, long cells) {
    walker.makeTrials();
    SplittableRandom random = new SplittableRandom(cells);
    double spent = 0;
    long stretches = 1;
    long length = 1;
    while (true) {
      long start = System.nanoTime();
      long share = cells / stretches;
      for (long i = 0; i < stretches; i++) {
        long from = i * share + random.nextLong(share - length + 1);
        walker.walk(from, from + length);
      }
      double seconds = (System.nanoTime() - start) / 1e9;
      double perCell = (seconds + walker.takeSecondsSaved()) / (double) (stretches * length);
      spent += seconds;
      double allowed =
          Math.max(LEAST_SECONDS, Math.min(MOST_SECONDS, SHARE * perCell * (double) cells));
      if (spent > allowed || 2 * stretches * length > cells || length == LONGEST_STRETCH) {
        return perCell;
      }
      if (stretches < STRETCHES) {
        stretches *= 2;
      } else {
        length *= 2;
      }
    }
  }
}
