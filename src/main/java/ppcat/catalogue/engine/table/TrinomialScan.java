package ppcat.catalogue.engine;

import java.util.List;
import org.h2.command.query.AllColumnsForPlan;
import org.h2.command.query.Select;
import org.h2.engine.SessionLocal;
import org.h2.index.Cursor;
import org.h2.index.Index;
import org.h2.index.IndexType;
import org.h2.result.Row;
import org.h2.result.SearchRow;
import org.h2.result.SortOrder;
import org.h2.table.IndexColumn;
import org.h2.table.TableFilter;
import org.h2.value.Value;
import org.h2.value.ValueNull;
import org.jspecify.annotations.Nullable;
import ppcat.catalogue.scan.PairCursor;
import ppcat.catalogue.scan.ScanBudget;
import ppcat.catalogue.scan.TrinomialScanner;

/**
 * One use of trinomial in one statement. It offers H2 no index columns, since the bounds that H2
 * would pass lose IN, OR and comparisons between columns. It reads the query's conditions instead.
 */
final class TrinomialScan extends Index {
  private final @Nullable Select select;
  private final int @Nullable [] masks;
  private @Nullable TrinomialScanner scanner;
  private @Nullable QueryConditions conditions;

  TrinomialScan(TrinomialTable table, @Nullable Select select, int @Nullable [] masks) {
    super(table, 0, "TRINOMIAL_SCAN", new IndexColumn[0], 0, IndexType.createScan(false));
    this.select = select;
    this.masks = masks;
  }

  @Override
  public Cursor find(SessionLocal session, SearchRow first, SearchRow last, boolean reverse) {
    if (scanner == null || conditions == null) {
      StoredTables tables = new StoredTables(session);
      scanner = new TrinomialScanner(tables.fields(), tables, budget(session));
      conditions = conditions(session);
    }
    PairCursor pairs = scanner.scan(conditions);
    Row row = LazyRow.of(pairs::get);
    return new Cursor() {
      @Override
      public boolean next() {
        return pairs.next();
      }

      @Override
      public Row get() {
        return row;
      }

      @Override
      public SearchRow getSearchRow() {
        return row;
      }

      @Override
      public boolean previous() {
        throw new UnsupportedOperationException("trinomial is read forwards");
      }
    };
  }

  @SuppressWarnings("ReferenceEquality") // H2's equals goes by an id, and all scans share theirs.
  private QueryConditions conditions(SessionLocal session) {
    for (TableFilter filter :
        select == null ? List.<TableFilter>of() : QueryConditions.filters(select)) {
      if (filter.getIndex() == this) {
        return QueryConditions.duringScan(session, filter);
      }
    }
    return QueryConditions.none();
  }

  private ScanBudget budget(SessionLocal session) {
    Value setting = session.getVariable(H2Session.SCAN_LIMIT);
    long limit = setting instanceof ValueNull ? ScanBudget.DEFAULT_LIMIT : setting.getLong();
    long rowLimit = rowLimit(session);
    return new ScanBudget(
        limit,
        rowLimit <= limit,
        () -> (double) rowsReturned() / (double) rowLimit,
        session::checkCanceled);
  }

  /** H2's current row is the one that it is looking for. */
  private long rowsReturned() {
    return select == null ? 0 : Math.max(0, select.getCurrentRowNumber() - 1);
  }

  /** The rows after which the query stops reading, if it has a LIMIT and needs no sort or group. */
  private long rowLimit(SessionLocal session) {
    if (select == null
        || select.getFetch() == null
        || select.isFetchPercent()
        || select.getSortOrder() != null
        || select.isGroupQuery()
        || select.isWindowQuery()) {
      return Long.MAX_VALUE;
    }
    double offset =
        select.getOffset() == null ? 0 : select.getOffset().getValue(session).getDouble();
    return (long) Math.max(1, offset + select.getFetch().getValue(session).getDouble());
  }

  /** H2 passes no masks to a scan, so this one keeps those that it was planned with. */
  @Override
  public double getCost(
      SessionLocal session,
      int[] unusedMasks,
      TableFilter[] filters,
      int filter,
      SortOrder sortOrder,
      AllColumnsForPlan columns,
      boolean isSelect) {
    return JoinCost.of(filters[filter], masks);
  }

  @Override
  public long getRowCount(SessionLocal session) {
    return table.getRowCount(session);
  }

  @Override
  public long getRowCountApproximation(SessionLocal session) {
    return table.getRowCountApproximation(session);
  }

  @Override
  public boolean needRebuild() {
    return false;
  }

  @Override
  public void close(SessionLocal session) {}

  @Override
  public void remove(SessionLocal session) {}

  @Override
  public void add(SessionLocal session, Row row) {
    throw TrinomialTable.readOnly();
  }

  @Override
  public void remove(SessionLocal session, Row row) {
    throw TrinomialTable.readOnly();
  }

  @Override
  public void truncate(SessionLocal session) {
    throw TrinomialTable.readOnly();
  }
}
