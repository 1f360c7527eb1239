package ppcat.catalogue.engine.table;

import java.util.List;
import org.h2.command.ddl.CreateTableData;
import org.h2.command.query.AllColumnsForPlan;
import org.h2.engine.SessionLocal;
import org.h2.index.Index;
import org.h2.index.IndexType;
import org.h2.message.DbException;
import org.h2.result.Row;
import org.h2.result.SortOrder;
import org.h2.table.IndexColumn;
import org.h2.table.PlanItem;
import org.h2.table.TableBase;
import org.h2.table.TableFilter;
import org.h2.table.TableType;
import org.jspecify.annotations.Nullable;
import ppcat.catalogue.engine.tree.LazyRow;
import ppcat.catalogue.scan.ScanBudget;

/** The table trinomial, as H2 sees it: read-only, with a {@link TrinomialScan} for each use. */
public final class TrinomialTable extends TableBase {
  private @Nullable Index beingPlanned;

  private long scanLimit = ScanBudget.DEFAULT_LIMIT;

  public TrinomialTable(CreateTableData data) {
    super(data);
  }

  /** The most rows that one use of the table may scan. Each reader has a database of its own. */
  public void setScanLimit(long rows) {
    scanLimit = rows;
  }

  long scanLimit() {
    return scanLimit;
  }

  /** H2's own method asks for the scan without saying for which query, so this passes that on. */
  @Override
  public synchronized PlanItem getBestPlanItem(
      SessionLocal session,
      int @Nullable [] masks,
      TableFilter @Nullable [] filters,
      int filter,
      @Nullable SortOrder sortOrder,
      @Nullable AllColumnsForPlan columns,
      boolean isSelect) {
    beingPlanned = getScanIndex(session, masks, filters, filter, sortOrder, columns);
    try {
      return super.getBestPlanItem(session, masks, filters, filter, sortOrder, columns, isSelect);
    } finally {
      beingPlanned = null;
    }
  }

  @Override
  public synchronized Index getScanIndex(SessionLocal session) {
    return beingPlanned != null ? beingPlanned : new TrinomialScan(this, null, null);
  }

  @Override
  public Index getScanIndex(
      SessionLocal session,
      int @Nullable [] masks,
      TableFilter @Nullable [] filters,
      int filter,
      @Nullable SortOrder sortOrder,
      @Nullable AllColumnsForPlan columns) {
    return new TrinomialScan(this, filters == null ? null : filters[filter].getSelect(), masks);
  }

  @Override
  public List<Index> getIndexes() {
    return List.of();
  }

  @Override
  public TableType getTableType() {
    return TableType.EXTERNAL_TABLE_ENGINE;
  }

  @Override
  public long getMaxDataModificationId() {
    return 0;
  }

  @Override
  public boolean isDeterministic() {
    return true;
  }

  /** The count does not fit a long, so it comes from a scan, as every other count does. */
  @Override
  public boolean canGetRowCount(SessionLocal session) {
    return false;
  }

  @Override
  public long getRowCount(SessionLocal session) {
    throw DbException.getUnsupportedException("counting trinomial without a scan");
  }

  @Override
  public long getRowCountApproximation(SessionLocal session) {
    return Integer.MAX_VALUE;
  }

  @Override
  public boolean canDrop() {
    return true;
  }

  @Override
  public void close(SessionLocal session) {}

  @Override
  public Index addIndex(
      SessionLocal session,
      String name,
      int id,
      IndexColumn[] columns,
      int uniqueColumns,
      IndexType type,
      boolean create,
      String comment) {
    throw LazyRow.readOnly();
  }

  @Override
  public void addRow(SessionLocal session, Row row) {
    throw LazyRow.readOnly();
  }

  @Override
  public void removeRow(SessionLocal session, Row row) {
    throw LazyRow.readOnly();
  }

  @Override
  public long truncate(SessionLocal session) {
    throw LazyRow.readOnly();
  }

  @Override
  public void checkSupportAlter() {
    throw LazyRow.readOnly();
  }
}
