package ppcat.catalogue.engine.analysis;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.h2.command.query.Query;
import org.h2.engine.SessionLocal;
import org.h2.index.Cursor;
import org.h2.table.CTE;
import org.h2.table.FunctionTable;
import org.h2.table.QueryExpressionTable;
import org.h2.table.Table;
import org.h2.table.TableFilter;
import org.h2.table.TableView;
import ppcat.catalogue.engine.tree.QueryConditions;
import ppcat.catalogue.engine.tree.StatementParts;
import ppcat.catalogue.engine.tuning.QueryTuner;
import ppcat.catalogue.scan.Restriction;
import ppcat.trinomial.Column;

/**
 * Finds the query behind a derived table, a CTE or a view, before H2 pushed any condition into it.
 * Such a query never runs, but its conditions are tried, so their subqueries are tuned.
 */
public final class QueryAsWritten {
  private static final long MOST_ROWS = 2_000_000;

  private final QueryTuner tuner;
  private final SessionLocal session;
  private final Map<Table, Query> views = new HashMap<>();

  public QueryAsWritten(SessionLocal session, QueryTuner tuner) {
    this.session = session;
    this.tuner = tuner;
  }

  Optional<Query> behind(Table table) {
    // A view's own copy outlives the statement, so it must not be tuned.
    if (table instanceof TableView view) {
      return Optional.of(
          views.computeIfAbsent(
              view, key -> session.prepareQueryExpression(view.getQuerySQL(), null)));
    }
    return table instanceof QueryExpressionTable derived
        ? Optional.of(derived.getQuery())
        : Optional.empty();
  }

  /** What the query's conditions say of some columns of one of its tables. */
  Restriction restriction(TableFilter filter, Map<Integer, Column> columns) {
    if (filter.getSelect() == null) {
      // The table that a statement changes, or the source of a MERGE, stands in no query.
      return Restriction.all(List.of());
    }
    tuner.tuneConditions(filter.getSelect());
    return QueryConditions.beforeRunning(filter, columns);
  }

  /** The rows of a table that is sure to be quick to read, such as VALUES or a user's table. */
  Optional<Cursor> scanIfSmall(Table table) {
    return isSmall(table)
        ? Optional.of(table.getScanIndex(session).find(session, null, null, false))
        : Optional.empty();
  }

  private boolean isSmall(Table table) {
    if (TableByField.of(table).filter(TableByField::mayBeLarge).isPresent()
        || (table instanceof CTE cte && cte.isRecursive())) {
      return false;
    }
    Optional<Query> query = behind(table);
    if (query.isPresent()) {
      Set<Table> tables = query.get().getTables();
      StatementParts.subqueriesIn(query.get()).forEach(inner -> tables.addAll(inner.getTables()));
      return tables.size() <= 1 && tables.stream().allMatch(this::isSmall);
    }
    return !table.canGetRowCount(session)
        ? table instanceof FunctionTable
        : table.getRowCount(session) <= MOST_ROWS;
  }
}
