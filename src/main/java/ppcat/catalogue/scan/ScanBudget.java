package ppcat.catalogue.scan;

import java.util.Locale;
import ppcat.base.Cancellation;
import ppcat.base.Failure;
import ppcat.base.Texts;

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

  private final RowDemand demand;

  private double planned;
  private double passed;
  private double passedBefore;
  private double work;
  private double nextCheck;
  private double readForPlans;

  public ScanBudget(long limit, RowDemand demand) {
    this.limit = (double) limit;
    this.demand = demand;
  }

  double limit() {
    return limit;
  }

  /** Announces a scan of this many rows. */
  void plan(double rows) {
    passedBefore = passed;
    planned = passed + rows;
    if (planned > limit && (double) demand.rows() > limit) {
      throw refusal("scan " + amount(planned) + " rows of trinomial");
    }
  }

  /** Counts stored rows that are read to make a plan, which a join does for each outer row. */
  void readForPlan(long rows) {
    readForPlans += (double) rows;
    double most = Math.max(limit, DEFAULT_LIMIT);
    if (readForPlans > most) {
      throw refusal("read over " + amount(most) + " stored rows to find those of trinomial");
    }
  }

  /** The work of all scans so far, in rows. */
  public double work() {
    return work + readForPlans;
  }

  /** How much of the current scan is done, from 0 to 1. */
  public double shareOfScanDone() {
    return (passed - passedBefore) / Math.max(1, planned - passedBefore);
  }

  public void passRow() {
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
    Cancellation.poll();
    double share = Math.max(passed / Math.max(1, planned), demand.shareMet().getAsDouble());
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

  /** The refusal of a join or a correlated subquery that is on course to pass this many rows. */
  public static Failure joinRefusal(double rows, long limit) {
    return Failure.badInput(
        ("this join is on course to scan at least %s rows, and the limit is %s; join on n, a and b,"
                + " narrow each table, or raise --scan-limit")
            .formatted(amount(rows), amount((double) limit)));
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
