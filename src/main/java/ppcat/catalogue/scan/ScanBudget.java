package ppcat.catalogue.scan;

import java.util.Locale;
import java.util.function.DoubleSupplier;
import ppcat.support.Failure;
import ppcat.support.Texts;

/**
 * Refuses a scan of trinomial that would pass the limit. One budget serves one use of the table in
 * one statement, however often a join starts the scan again.
 *
 * <p>Work is counted in rows, and a column that takes q steps counts as more. A scan that is too
 * large is refused before it starts, unless the query may stop early. Then it gets a trial, and
 * goes on only while it is on course to end within the limit.
 */
public final class ScanBudget {
  /** The limit unless the user sets another. */
  public static final long DEFAULT_LIMIT = 100_000_000;

  /** About a second of work. */
  private static final double TRIAL = 1_500_000;

  private static final double CHECK_EVERY = 4096;

  private final double limit;
  private final boolean mayStopEarly;
  private final DoubleSupplier shareOfRowLimitMet;
  private final Runnable checkCancelled;

  private double planned;
  private double passed;
  private double work;
  private double nextCheck;
  private double readForPlans;

  /** {@code shareOfRowLimitMet} is how much of its LIMIT the query has returned, from 0 to 1. */
  public ScanBudget(
      long limit,
      boolean mayStopEarly,
      DoubleSupplier shareOfRowLimitMet,
      Runnable checkCancelled) {
    this.limit = (double) limit;
    this.mayStopEarly = mayStopEarly;
    this.shareOfRowLimitMet = shareOfRowLimitMet;
    this.checkCancelled = checkCancelled;
  }

  double limit() {
    return limit;
  }

  /** Announces a scan of this many rows. */
  void plan(double rows) {
    planned = passed + rows;
    if (planned > limit && !mayStopEarly) {
      throw refusal("scan " + amount(planned) + " rows of trinomial");
    }
  }

  /** Counts a stored row that was read to make a plan, which a join does for each outer row. */
  void readForPlan() {
    if (++readForPlans > Math.max(limit, DEFAULT_LIMIT)) {
      throw refusal(
          "read over " + amount(readForPlans - 1) + " stored rows to find those of trinomial");
    }
  }

  void passRow() {
    passed++;
    spend(1);
  }

  /** Counts work that costs as much as this many rows. */
  void spend(double rows) {
    work += rows;
    if (work < nextCheck) {
      return;
    }
    nextCheck = work + CHECK_EVERY;
    checkCancelled.run();
    double share = Math.max(passed / Math.max(1, planned), shareOfRowLimitMet.getAsDouble());
    if (work > Math.min(TRIAL, limit) && work > limit * Math.min(1, share) && passed > 0) {
      throw refusal(
          planned > limit
              ? "scan up to " + amount(planned) + " rows of trinomial"
              : "cost as much as "
                  + amount(work / Math.min(1, share))
                  + " rows of trinomial"
                  + " (has_root and the disc_ counts take q steps a row)");
    }
  }

  private Failure refusal(String what) {
    return Failure.badInput(
        ("this would %s, and the limit is %s; narrow it by n, a, b or is_pp, or raise"
                + " --scan-limit\nThese answer at once: `select n, pairs, permutations from field`,"
                + " `select * from disagreement`, `select n, sum(size) from orbit where is_pp"
                + " group by n`")
            .formatted(what, amount(limit)));
  }

  private static String amount(double rows) {
    return rows < 9e15 ? Texts.count(Math.round(rows)) : String.format(Locale.ROOT, "%.3g", rows);
  }
}
