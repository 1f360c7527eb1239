package ppcat.catalogue.engine.tuning;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import org.h2.command.query.AllColumnsForPlan;
import org.h2.engine.SessionLocal;
import org.h2.index.Cursor;
import org.h2.index.Index;
import org.h2.result.Row;
import org.h2.result.SearchRow;
import org.h2.result.SortOrder;
import org.h2.table.TableFilter;
import org.jspecify.annotations.Nullable;
import ppcat.catalogue.engine.table.TrinomialScan;
import ppcat.catalogue.engine.tree.H2PrivateField;
import ppcat.catalogue.engine.tree.ReadOnlyIndex;
import ppcat.catalogue.scan.RowDemand;
import ppcat.catalogue.scan.ScanBudget;

/**
 * One loop of a join. It stands between H2 and the table's index, and counts the rows.
 *
 * <p>A join passes the scan limit only after a minute or so, but can be seen to be heading there
 * much sooner. If the loops inside this one have passed a million rows while it went through a
 * thousandth of its own, they will pass about a billion. So after a trial, a pass of this loop goes
 * on only while it is on course to end within the limit.
 */
final class MeteredLoop extends ReadOnlyIndex {
  /** Under a second of work, in rows. */
  private static final double TRIAL = 1_000_000;

  /**
   * Starting a loop takes as long as this many rows. That shortens the trial, and is not charged.
   */
  private static final int ROWS_PER_START = 16;

  private static final int CHECK_EVERY = 4096;
  private static final int ROWS_PER_TICK = 256;

  private final Index index;
  private final long limit;
  private final List<MeteredLoop> inner = new ArrayList<>();
  private List<MeteredLoop> drivers = List.of();
  private RowDemand demand = RowDemand.ALL;
  private @Nullable DerivedRows derived;
  private List<MeteredLoop> derivedHeads = List.of();
  private List<MeteredLoop> derivedLoops = List.of();
  private long rows;
  private long starts;
  private double nextCheck;
  private @Nullable Pass pass;

  MeteredLoop(TableFilter filter, long limit) {
    super(
        filter.getTable(),
        "METERED",
        filter.getIndex().getIndexColumns(),
        filter.getIndex().getIndexType());
    index = filter.getIndex();
    this.limit = Math.max(limit, (long) TRIAL);
    H2PrivateField.CURSOR_INDEX.set(H2PrivateField.FILTER_CURSOR.get(filter), this);
  }

  /** Names the loops that start this one again for each of their rows. */
  void start(List<MeteredLoop> outer, RowDemand wanted) {
    drivers = List.copyOf(outer);
    demand = wanted;
    drivers.forEach(driver -> driver.inner.add(this));
  }

  /**
   * For a derived table: its rows, the outermost loops of its query, and all of that one's loops.
   */
  void readFrom(DerivedRows source, List<MeteredLoop> heads, List<MeteredLoop> all) {
    derived = source;
    derivedHeads = heads;
    derivedLoops = all;
  }

  @Override
  public Cursor find(
      SessionLocal session, @Nullable SearchRow first, @Nullable SearchRow last, boolean reverse) {
    starts++;
    tick();
    Cursor cursor =
        derived != null ? derived.find(first, last) : index.find(session, first, last, reverse);
    pass = new Pass(cursor, () -> index.find(session, first, last, reverse));
    return pass;
  }

  @Override
  public boolean isFindUsingFullTableScan() {
    return index.isFindUsingFullTableScan();
  }

  @Override
  public double getCost(
      SessionLocal session,
      int[] masks,
      TableFilter[] filters,
      int filter,
      SortOrder order,
      AllColumnsForPlan columns,
      boolean isSelect) {
    throw new UnsupportedOperationException("the plan is already made");
  }

  private double work() {
    if (index instanceof TrinomialScan scan) {
      return scan.budget().map(ScanBudget::work).orElse(0.0);
    } else if (derived == null) {
      return (double) rows;
    }
    return (double) (rows + derived.filteredOut()) + (derived.runsOften() ? work(derivedLoops) : 0);
  }

  private static double work(List<MeteredLoop> loops) {
    double sum = 0;
    for (MeteredLoop loop : loops) {
      sum += loop.work();
    }
    return sum;
  }

  private long innerStarts() {
    long sum = 0;
    for (MeteredLoop loop : inner) {
      sum += loop.starts;
    }
    return sum;
  }

  private void tick() {
    double effort = drivers.isEmpty() ? 0 : work() + (double) (ROWS_PER_START * starts);
    if (effort > nextCheck) {
      nextCheck = effort + CHECK_EVERY;
      for (MeteredLoop driver : drivers) {
        if (driver.pass != null) {
          driver.pass.check();
        }
      }
    }
  }

  /** One run through the table's rows. */
  private final class Pass implements Cursor {
    private final Cursor cursor;
    private final Supplier<Cursor> again;
    private final double innerWorkBefore = work(inner);
    private final long innerStartsBefore = innerStarts();
    private final long filteredBefore = derived == null ? 0 : derived.filteredOut();
    private long passed;
    private boolean ended;

    /** Runs ahead to count the rows of a stored table, only as far as a check needs. */
    private @Nullable Cursor scout;

    private long scouted;
    private boolean scoutEnded;

    Pass(Cursor cursor, Supplier<Cursor> again) {
      this.cursor = cursor;
      this.again = again;
    }

    void check() {
      double done = work(inner) - innerWorkBefore;
      if (!ended
          && done + (double) (ROWS_PER_START * (innerStarts() - innerStartsBefore)) > TRIAL) {
        double share = share(done / (double) limit);
        if (done > share * (double) limit) {
          throw ScanBudget.joinRefusal(done / share, limit);
        }
      }
    }

    /** How much of the pass is done. It may be too high, so long as it is below {@code enough}. */
    double share(double enough) {
      double share;
      if (ended) {
        share = 1;
      } else if (index instanceof TrinomialScan scan) {
        share = scan.budget().map(ScanBudget::shareOfScanDone).orElse(1.0);
      } else if (derived != null && derived.rowsInPass() > 0) {
        share = (double) (passed + derived.filteredOut() - filteredBefore) / derived.rowsInPass();
      } else if (derived != null) {
        share =
            derivedHeads.stream()
                .mapToDouble(head -> head.pass == null ? 0 : head.pass.share(enough))
                .average()
                .orElse(1);
      } else {
        scout = scout == null ? again.get() : scout;
        while (!scoutEnded && (double) scouted * enough < 2.0 * (double) passed) {
          scoutEnded = !scout.next();
          scouted += scoutEnded ? 0 : 1;
        }
        share = (double) passed / (double) Math.max(1, scouted);
      }
      return passed == 0 ? 1 : Math.min(1, Math.max(share, demand.shareMet().getAsDouble()));
    }

    @Override
    public boolean next() {
      ended = !cursor.next();
      if (!ended) {
        passed++;
        if (++rows % ROWS_PER_TICK == 0) {
          tick();
        }
      }
      return !ended;
    }

    @Override
    public Row get() {
      return cursor.get();
    }

    @Override
    public SearchRow getSearchRow() {
      return cursor.getSearchRow();
    }

    @Override
    public boolean previous() {
      return cursor.previous();
    }
  }
}
