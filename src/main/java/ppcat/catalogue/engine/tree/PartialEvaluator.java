package ppcat.catalogue.engine;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.h2.api.ErrorCode;
import org.h2.engine.SessionLocal;
import org.h2.expression.Expression;
import org.h2.expression.ExpressionColumn;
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
final class PartialEvaluator {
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

  PartialEvaluator(SessionLocal session, TableFilter filter, List<TableFilter> withoutRows) {
    this.session = session;
    this.filter = filter;
    this.withoutRows = withoutRows;
    var stored = filter.getTable().getColumns();
    columns = new Column[stored.length];
    for (int i = 0; i < stored.length; i++) {
      columns[i] = Column.named(stored[i].getName()).orElse(null);
    }
  }

  /** Runs an evaluation. It gives nothing if that read an unknown value or failed. */
  <T> Optional<T> evaluate(PartialRow values, Function<SessionLocal, T> evaluation) {
    known = values;
    lacked = 0;
    for (TableFilter other : withoutRows) {
      other.set(missingRow);
    }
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
    }
  }

  /** The column that the last evaluation lacked, as in {@link PartialRow#columns}; or 0. */
  int lacked() {
    return lacked;
  }

  /** The column, if the expression is just a column of this use of the table. */
  @Nullable Column column(Expression expression) {
    return expression instanceof ExpressionColumn reference
            && filter.equals(reference.getTableFilter())
            && reference.getColumn().getColumnId() >= 0
        ? columns[reference.getColumn().getColumnId()]
        : null;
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
