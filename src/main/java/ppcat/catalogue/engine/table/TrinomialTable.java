package ppcat.catalogue.engine;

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

/** The table trinomial, as H2 sees it: read-only, with a {@link TrinomialScan} for each use. */
final class TrinomialTable extends TableBase {
  private @Nullable Index beingPlanned;

  TrinomialTable(CreateTableData data) {
    super(data);
  }

  static DbException readOnly() {
    return DbException.getUnsupportedException("changing the table trinomial");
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

  /** A count must come from a scan, and that of n = 10 does not fit a long anyway. */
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
    throw readOnly();
  }

  @Override
  public void addRow(SessionLocal session, Row row) {
    throw readOnly();
  }

  @Override
  public void removeRow(SessionLocal session, Row row) {
    throw readOnly();
  }

  @Override
  public long truncate(SessionLocal session) {
    throw readOnly();
  }

  @Override
  public void checkSupportAlter() {
    throw readOnly();
  }
}
