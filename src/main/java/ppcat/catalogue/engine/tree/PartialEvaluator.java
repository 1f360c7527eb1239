package ppcat.catalogue.engine.tree;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.h2.api.ErrorCode;
import org.h2.engine.SessionLocal;
import org.h2.expression.Expression;
import org.h2.message.DbException;
import org.h2.result.Row;
import org.h2.table.TableFilter;
import org.h2.value.Value;
import org.jspecify.annotations.Nullable;
import ppcat.catalogue.scan.PartialRow;
import ppcat.trinomial.Column;

/**
 * Lets H2 itself evaluate an expression on a row of which only some columns are known. Reading any
 * other column, or a table that has no row yet, stops the evaluation. So SQL keeps H2's meaning,
 * and no list of what each kind of expression depends on is needed.
 */
public final class PartialEvaluator {
  /** The bit for a value that no {@link PartialRow} has. */
  private static final int NEVER_KNOWN = 1 << 31;

  private static final class Stop extends RuntimeException {
    Stop() {
      super(null, null, false, false);
    }
  }

  private final SessionLocal session;
  private final TableFilter filter;
  private final List<TableFilter> withoutRows;
  private final @Nullable Column[] columns;
  private final Row partialRow = new LazyRow(this::read);
  private final Row missingRow = new LazyRow(index -> stop(NEVER_KNOWN));

  private PartialRow known = PartialRow.NOTHING;
  private int lacked;
  private final Map<TableFilter, Row> givenRows = new HashMap<>();

  /** The map says which of the catalogue's columns is at a position of the filter's table. */
  public PartialEvaluator(
      TableFilter filter, Map<Integer, Column> columns, List<TableFilter> withoutRows) {
    session = filter.getSelect().getSession();
    this.filter = filter;
    this.withoutRows = withoutRows;
    this.columns = new Column[filter.getTable().getColumns().length];
    columns.forEach((position, column) -> this.columns[position] = column);
  }

  /** Has another table of the join stand on this row during each evaluation. */
  public PartialEvaluator given(TableFilter other, Row row) {
    givenRows.put(other, row);
    return this;
  }

  SessionLocal session() {
    return session;
  }

  /** Runs an evaluation. It gives nothing if that read an unknown value or failed. */
  <T> Optional<T> evaluate(PartialRow values, Function<SessionLocal, T> evaluation) {
    known = values;
    lacked = 0;
    for (TableFilter other : withoutRows) {
      other.set(missingRow);
    }
    givenRows.forEach(TableFilter::set);
    filter.set(partialRow);
    try {
      T result = evaluation.apply(session);
      return lacked == 0 ? Optional.of(result) : Optional.empty();
    } catch (RuntimeException e) {
      if (e instanceof DbException h2 && h2.getErrorCode() == ErrorCode.STATEMENT_WAS_CANCELED) {
        throw e;
      }
      // A real fault comes up again when H2 tests a real row.
      return Optional.empty();
    } finally {
      // Another table's conditions must not take these values for a real row.
      filter.set(missingRow);
      givenRows.keySet().forEach(other -> other.set(missingRow));
    }
  }

  /** The column that the last evaluation lacked, as in {@link PartialRow#columns}; or 0. */
  int lacked() {
    return lacked;
  }

  /** The column, if the expression is just a column of this use of the table. */
  @Nullable Column column(Expression expression) {
    int position = SelectTables.columnOf(filter, expression);
    return position < 0 ? null : columns[position];
  }

  private Value read(int index) {
    Column column = columns[index];
    if (column == null) {
      return stop(NEVER_KNOWN);
    }
    return known.has(column) ? LazyRow.value(column, known.get(column)) : stop(1 << column.index());
  }

  private Value stop(int column) {
    lacked |= column;
    throw new Stop();
  }
}
