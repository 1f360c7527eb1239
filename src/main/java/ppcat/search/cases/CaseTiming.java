package ppcat.search.cases;

import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.LongStream;
import ppcat.base.Elapsed;
import ppcat.base.work.Runner;
import ppcat.language.ParsedCases;
import ppcat.language.eval.LoopMonitor;

/**
 * Estimates the time of a search by deciding some of its cases, since that time depends on the
 * polynomial, on the condition and on how often a case matches. No count is taken from these
 * trials.
 */
final class CaseTiming {
  private static final long STRETCHES = 16;

  /** The trials take about this share of the search's own time, up to the next limit. */
  private static final double SHARE = 0.015;

  /**
   * The trials also go on for this long if they have yet to meet a case, or to try every stretch.
   */
  private static final double MOST_SECONDS = 2;

  /** The time for the trials of all a run's fields. Each needs less, as their errors even out. */
  private static final double MOST_SECONDS_IN_ALL = 4;

  /**
   * Code that is not yet compiled makes a short search look long, so such an estimate must last.
   */
  private static final double LONG_SEARCH = 8;

  private static final double SHARE_OF_A_LONG_SEARCH = 0.05;

  /** Rounds grow until they take this long. */
  private static final double SECONDS_PER_ROUND = 0.04;

  /** One thread makes and writes the rows of a list. This is about what it takes for CSV. */
  private static final double SECONDS_PER_ROW = 3.5e-6;

  /**
   * However small a field is, it has to be set up, sampled by the second evaluator and reported.
   */
  private static final double SECONDS_PER_FIELD = 5e-4;

  private static final double MOST_SECONDS_TO_MEET_ROWS = 0.2;

  /**
   * So far: the seconds that the trials would have taken in full, and the cells they account for.
   */
  private record Totals(double seconds, double covered) {}

  /**
   * @param coreSeconds of deciding every case on one core
   * @param matches about how many cases match
   */
  private record Estimate(double coreSeconds, double matches) {}

  private CaseTiming() {}

  /**
   * The time that the runner would take for the slices of a plan that it has not finished.
   *
   * @param fields the number of plans that are being estimated together
   */
  static double secondsLeft(SearchPlan plan, ParsedCases cases, Runner runner, int fields) {
    CaseOrder order = plan.order();
    long left = LongStream.range(0, order.slices()).filter(runner.finished(order).negate()).count();
    if (left == 0) {
      return 0;
    }
    boolean lists = order.request().rows() == SearchRequest.Rows.MATCHES;
    double mostRows = lists ? plan.choices().doubleValue() : 0;
    // Matches may be rare, so a list that could be long is given time to meet some.
    double leastSeconds = Math.min(MOST_SECONDS_TO_MEET_ROWS, mostRows * SECONDS_PER_ROW / 100);
    double mostSeconds =
        Math.min(MOST_SECONDS, Math.max(SECONDS_PER_ROUND, MOST_SECONDS_IN_ALL / fields));
    Estimate estimate =
        of(new CaseWalker(order, cases), order.cells(), plan.row(), leastSeconds, mostSeconds);
    return estimate.coreSeconds()
            * ((double) left / (double) order.slices())
            / (double) Math.min(runner.cores(), left)
        + Math.min(mostRows, estimate.matches()) * SECONDS_PER_ROW
        + SECONDS_PER_FIELD;
  }

  /**
   * Each round tries stretches from all over the box, and only the later rounds count, since Java
   * compiles the code during the first ones. A stretch is a multiple of the grain.
   */
  private static Estimate of(
      CaseWalker walker, long cells, long grain, double leastSeconds, double mostSeconds) {
    double matches = 0;
    LoopMonitor loops = walker.loops();
    loops.begin();
    SplittableRandom random = new SplittableRandom(cells);
    long grains = cells / grain;
    Elapsed elapsed = Elapsed.fromNow();
    List<Totals> totals = new ArrayList<>(List.of(new Totals(0, 0)));
    double covered = 0;
    boolean metACase = false;
    for (long tried = 1; ; ) {
      long stretches = Math.min(tried, STRETCHES);
      long length = tried / stretches;
      long share = grains / stretches;
      double start = elapsed.seconds();
      for (long i = 0; i < stretches && (i == 0 || elapsed.seconds() < 2 * mostSeconds); i++) {
        long from = i * share + random.nextLong(share - length + 1);
        CaseSlice slice = walker.walk(from * grain, (from + length) * grain);
        covered += slice.covered();
        matches += slice.tally().get(CaseTally.Count.MATCHES).doubleValue();
        metACase |= slice.tally().has(CaseTally.Count.CASES);
      }
      double spent = elapsed.seconds();
      totals.add(new Totals(spent + loops.secondsSkipped(), covered));
      // A long constant is worked out only once, in the first round.
      double estimate = Math.max(totals.get(1).seconds, lateRate(totals) * (double) cells);
      double allowed =
          !metACase || stretches < STRETCHES
              ? mostSeconds
              : Math.min(mostSeconds, Math.max(leastSeconds, secondsFor(estimate)));
      boolean isShort = spent - start < SECONDS_PER_ROUND || stretches < STRETCHES;
      if (spent > allowed || (isShort && 2 * tried > grains)) {
        return new Estimate(estimate, matches * (double) cells / Math.max(1, covered));
      }
      tried *= isShort ? 2 : 1;
    }
  }

  private static double secondsFor(double estimate) {
    return estimate * (estimate > LONG_SEARCH ? SHARE_OF_A_LONG_SEARCH : SHARE);
  }

  /** The seconds for a cell, over the later half of the time, or as much more as has a case. */
  private static double lateRate(List<Totals> totals) {
    Totals last = totals.get(totals.size() - 1);
    int from = totals.size() - 2;
    while (from > 0
        && (last.covered <= totals.get(from).covered
            || totals.get(from - 1).seconds > last.seconds / 2)) {
      from--;
    }
    return (last.seconds - totals.get(from).seconds)
        / Math.max(1, last.covered - totals.get(from).covered);
  }
}
