package ppcat.catalogue.engine.tuning;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.h2.command.query.Query;
import org.h2.command.query.Select;
import org.h2.engine.SessionLocal;
import org.h2.expression.Expression;
import org.h2.expression.ExpressionColumn;
import org.h2.expression.TypedValueExpression;
import org.h2.index.Cursor;
import org.h2.index.QueryExpressionIndex;
import org.h2.index.RecursiveIndex;
import org.h2.index.RegularQueryExpressionIndex;
import org.h2.result.ResultInterface;
import org.h2.result.Row;
import org.h2.result.SearchRow;
import org.h2.table.QueryExpressionTable;
import org.h2.table.TableFilter;
import org.h2.value.Value;
import org.h2.value.ValueNull;
import org.jspecify.annotations.Nullable;
import ppcat.catalogue.engine.tree.H2PrivateField;
import ppcat.catalogue.engine.tree.RowCursor;
import ppcat.catalogue.engine.tree.SelectTables;

/**
 * The rows of one use of a derived table, a CTE or a view. It mends three habits of H2's:
 *
 * <ul>
 *   <li>It pushes the outer conditions inside even where they change the rows, past QUALIFY,
 *       ROWNUM() or a union's LIMIT. Here such a query runs as written, and is filtered afterwards.
 *   <li>It gives all uses of a CTE one query, so two that stream at once take each other's rows.
 *   <li>In a join it runs the query again for every outer row. Here the rows are kept.
 * </ul>
 */
final class DerivedRows {
  /** The values that one use may keep. */
  private static final long MOST_KEPT = 4_000_000;

  /** A query that has run this often is taken to run for every outer row. */
  private static final int MANY_RUNS = 64;

  private final SessionLocal session;
  private final QueryExpressionIndex planned;
  private final QueryExpressionIndex index;
  private final boolean narrowsInside;
  private final boolean keeps;
  private final Map<List<Value>, List<Row>> kept = new HashMap<>();
  private long room = MOST_KEPT;
  private long runs;
  private long filteredOut;
  private double rowsInPass;

  /**
   * Takes over from the index that H2 planned.
   *
   * @param shared whether another use has the same index
   * @param keeps whether the rows will be asked for more than once
   */
  DerivedRows(
      SessionLocal session,
      TableFilter filter,
      QueryExpressionIndex planned,
      boolean shared,
      boolean keeps) {
    this.session = session;
    this.planned = planned;
    this.keeps = keeps;
    QueryExpressionTable table = (QueryExpressionTable) filter.getTable();
    String sql = H2PrivateField.DERIVED_SQL.get(planned);
    boolean pushed = planned.getColumns().length > 0;
    narrowsInside = pushed && SelectTables.treatsRowsApart(table.getQuery());
    if (planned instanceof RecursiveIndex) {
      // H2 would plan this on first use, too late to be tuned.
      index = planned;
      H2PrivateField.DERIVED_QUERY.set(
          index, session.prepare(sql, true, true, table.getQueryScope()));
      index.getQuery().setNeverLazy(true);
    } else if (shared || pushed != narrowsInside) {
      int[] masks = narrowsInside ? filter.getMasks() : null;
      index = new RegularQueryExpressionIndex(table, sql, new ArrayList<>(), session, masks);
    } else {
      index = planned;
    }
    // The source of a MERGE stands in no query that would show which columns are read.
    if (isRowByRow() && filter.getSelect() != null) {
      dropUnreadColumns(filter);
    }
  }

  Query query() {
    return index.getQuery();
  }

  /**
   * Whether each row is made just as it is asked for, so that the inner tables still stand on it.
   */
  boolean streams() {
    return !keeps
        && isRowByRow()
        && query().getFetch() == null
        && query().getOffset() == null
        && query().isReadOnly();
  }

  /** Whether the query's work is done again and again, rather than for a few keys. */
  boolean runsOften() {
    return runs > (room < 0 ? 1 : MANY_RUNS);
  }

  long filteredOut() {
    return filteredOut;
  }

  /** The rows that the current pass goes through, or 0 if that is not known yet. */
  double rowsInPass() {
    return rowsInPass;
  }

  Cursor find(@Nullable SearchRow first, @Nullable SearchRow last) {
    if (narrowsInside) {
      return rows(first, last);
    }
    Cursor all = rows(null, null);
    return first == null && last == null
        ? all
        : new RowCursor(
            () -> {
              while (all.next()) {
                Row row = all.get();
                if ((first == null || planned.compareRows(row, first) >= 0)
                    && (last == null || planned.compareRows(row, last) <= 0)) {
                  return row;
                }
                filteredOut++;
              }
              return null;
            });
  }

  private Cursor rows(@Nullable SearchRow first, @Nullable SearchRow last) {
    List<Value> key = new ArrayList<>();
    for (var column : planned.getColumns()) {
      key.add(first == null ? null : first.getValue(column.getColumnId()));
      key.add(last == null ? null : last.getValue(column.getColumnId()));
    }
    List<Row> known = kept.get(key);
    if (known != null) {
      rowsInPass = known.size();
      Iterator<Row> rows = known.iterator();
      return new RowCursor(() -> rows.hasNext() ? rows.next() : null);
    }
    Cursor cursor = run(first, last);
    if (!keeps || room < 0) {
      return cursor;
    }
    List<Row> read = new ArrayList<>();
    room -= key.size() + 8;
    if (rowsInPass > 0 && rowsInPass * (query().getColumnCount() + 4) < (double) room) {
      // The work is done already, so keep it even if an EXISTS reads only the first row.
      while (cursor.next()) {
        read.add(cursor.get());
        room -= query().getColumnCount() + 4;
      }
      kept.put(key, read);
      return rows(first, last);
    }
    return new RowCursor(
        () -> {
          Row row = cursor.next() ? cursor.get() : null;
          if (room < 0) {
            read.clear();
          } else if (row == null) {
            kept.put(key, read);
          } else {
            read.add(row);
            room -= row.getColumnCount() + 4;
          }
          return row;
        });
  }

  /** H2 stops streaming inside an IN, and would then hold the whole derived table in memory. */
  private Cursor run(@Nullable SearchRow first, @Nullable SearchRow last) {
    runs++;
    boolean lazy = session.isLazyQueryExecution();
    session.setLazyQueryExecution(true);
    try {
      Cursor cursor = index.find(session, first, last, false);
      ResultInterface result = H2PrivateField.DERIVED_RESULT.get(cursor);
      rowsInPass = result.isLazy() ? 0 : (double) result.getRowCount();
      return cursor;
    } finally {
      session.setLazyQueryExecution(lazy);
    }
  }

  private boolean isRowByRow() {
    return query() instanceof Select select
        && !select.isGroupQuery()
        && !select.isWindowQuery()
        && !select.isAnyDistinct()
        && !select.hasOrder();
  }

  /** SELECT * would compute every column of trinomial, and some take q steps a row. */
  private void dropUnreadColumns(TableFilter filter) {
    Set<Integer> read = SelectTables.columnsRead(filter, filter.getSelect());
    Stream.of(planned.getColumns()).forEach(column -> read.add(column.getColumnId()));
    Expression[] copy = H2PrivateField.QUERY_EXPRESSION_ARRAY.get(query());
    for (int i = 0; i < query().getColumnCount(); i++) {
      if (!read.contains(i) && copy[i].getNonAliasExpression() instanceof ExpressionColumn) {
        copy[i] = TypedValueExpression.get(ValueNull.INSTANCE, copy[i].getType());
        query().getExpressions().set(i, copy[i]);
      }
    }
  }
}
