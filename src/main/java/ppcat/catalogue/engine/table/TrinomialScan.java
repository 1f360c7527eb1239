package ppcat.catalogue.engine.table;

import java.math.BigInteger;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.h2.command.query.AllColumnsForPlan;
import org.h2.command.query.Select;
import org.h2.engine.SessionLocal;
import org.h2.index.Cursor;
import org.h2.index.IndexType;
import org.h2.result.Row;
import org.h2.result.SearchRow;
import org.h2.result.SortOrder;
import org.h2.table.IndexColumn;
import org.h2.table.TableFilter;
import org.jspecify.annotations.Nullable;
import ppcat.catalogue.engine.tree.LazyRow;
import ppcat.catalogue.engine.tree.QueryConditions;
import ppcat.catalogue.engine.tree.ReadOnlyIndex;
import ppcat.catalogue.engine.tree.RowCursor;
import ppcat.catalogue.engine.tree.SelectTables;
import ppcat.catalogue.scan.PairCursor;
import ppcat.catalogue.scan.Restriction;
import ppcat.catalogue.scan.RowDemand;
import ppcat.catalogue.scan.ScanBudget;
import ppcat.catalogue.scan.TrinomialScanner;
import ppcat.trinomial.Column;

/**
 * One use of trinomial in one statement. It offers H2 no index columns, since the bounds that H2
 * would pass lose IN, OR and comparisons between columns. It reads the query's conditions instead.
 */
public final class TrinomialScan extends ReadOnlyIndex {
  private final @Nullable Select select;
  private final int @Nullable [] masks;
  private @Nullable TrinomialScanner scanner;
  private @Nullable Restriction conditions;
  private @Nullable ScanBudget budget;
  private @Nullable PairCursor pairs;
  private @Nullable Row row;
  private RowDemand demand = RowDemand.ALL;
  private Optional<Set<Column>> countedBy = Optional.empty();

  TrinomialScan(TrinomialTable table, @Nullable Select select, int @Nullable [] masks) {
    super(table, "TRINOMIAL_SCAN", new IndexColumn[0], IndexType.createScan(false));
    this.select = select;
    this.masks = masks;
  }

  /** Says when the query will stop reading. */
  public void setDemand(RowDemand demand) {
    this.demand = demand;
  }

  /** Lets one row stand for all pairs that agree in these columns, which an orbit must share. */
  public void countBy(Set<Column> columns) {
    countedBy = Optional.of(columns);
  }

  /** How many pairs the filter's row stands for. The NULLs of an outer join count once. */
  @SuppressWarnings("ReferenceEquality") // Comparing the values would compute them.
  public BigInteger pairsOf(TableFilter filter) {
    return pairs != null && filter.get() == row ? pairs.pairs() : BigInteger.ONE;
  }

  /** The budget of this use of the table, which is empty until the first scan. */
  public Optional<ScanBudget> budget() {
    return Optional.ofNullable(budget);
  }

  @Override
  public Cursor find(SessionLocal session, SearchRow first, SearchRow last, boolean reverse) {
    if (scanner == null || conditions == null || budget == null) {
      StoredTables tables = new StoredTables(session);
      budget = new ScanBudget(((TrinomialTable) table).scanLimit(), demand);
      scanner = new TrinomialScanner(tables.fields(), tables, budget, countedBy);
      conditions = conditions();
    }
    PairCursor rows = scanner.scan(conditions);
    Row current = LazyRow.of(rows::get);
    ScanBudget spending = budget;
    pairs = rows;
    row = current;
    return new RowCursor(
        () -> {
          if (!rows.next()) {
            return null;
          }
          spending.passRow();
          return current;
        });
  }

  @SuppressWarnings("ReferenceEquality") // H2's equals goes by an id, and all scans share theirs.
  private Restriction conditions() {
    for (TableFilter filter :
        select == null ? List.<TableFilter>of() : SelectTables.loops(select)) {
      if (filter.getIndex() == this) {
        return QueryConditions.duringScan(filter);
      }
    }
    return Restriction.all(List.of());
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
}
