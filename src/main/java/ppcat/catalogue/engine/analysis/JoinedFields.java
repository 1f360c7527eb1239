package ppcat.catalogue.engine.analysis;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import org.h2.expression.Expression;
import org.h2.index.Cursor;
import org.h2.result.Row;
import org.h2.table.TableFilter;
import org.h2.value.Value;
import ppcat.catalogue.engine.tree.PartialEvaluator;
import ppcat.catalogue.engine.tree.QueryConditions;
import ppcat.catalogue.engine.tree.SelectTables;
import ppcat.catalogue.scan.PartialRow;
import ppcat.catalogue.scan.Restriction;
import ppcat.trinomial.Column;

/**
 * The fields that a join with a small table asks for. In {@code (values 2, 9) v (n) join trinomial
 * t on t.n = v.n} no condition has the 9 in it, so the join's conditions are tried on each row of
 * v.
 */
final class JoinedFields {
  /** More different rows than there are fields name none in particular. */
  private static final int MOST_KEYS = 1000;

  private JoinedFields() {}

  /** The fields asked for, unless the other table does not bear on p and n, or may be large. */
  static Optional<Restriction> of(
      TableFilter filter, Map<Integer, Column> columns, TableFilter other, QueryAsWritten written) {
    List<Expression> ties = new ArrayList<>();
    Set<Integer> keyColumns = new TreeSet<>();
    for (Expression condition : SelectTables.conditionsOn(filter)) {
      Set<Integer> read = SelectTables.columnsRead(other, condition);
      if (!read.isEmpty()
          && SelectTables.columnsRead(filter, condition).stream()
              .map(columns::get)
              .anyMatch(column -> column == Column.P || column == Column.N)) {
        ties.add(condition);
        keyColumns.addAll(read);
      }
    }
    // The NULLs of an outer join are no row of the table.
    Optional<Cursor> rows =
        ties.isEmpty() || SelectTables.isOuter(other)
            ? Optional.empty()
            : written.scanIfSmall(other.getTable());
    if (rows.isEmpty()) {
      return Optional.empty();
    }
    List<Expression> own = new ArrayList<>(SelectTables.conditionsOn(filter));
    own.addAll(SelectTables.conditionsOn(other));
    Map<List<Value>, Restriction> byKey = new LinkedHashMap<>();
    for (Cursor cursor = rows.get(); cursor.next() && byKey.size() <= MOST_KEYS; ) {
      Row row = cursor.get();
      List<Value> key = keyColumns.stream().map(row::getValue).toList();
      if (!byKey.containsKey(key)) {
        PartialEvaluator evaluator =
            new PartialEvaluator(filter, columns, SelectTables.filters(filter.getSelect()))
                .given(other, row);
        if (QueryConditions.of(own, evaluator).allows(PartialRow.NOTHING)) {
          byKey.put(key, QueryConditions.of(ties, evaluator));
        }
      }
    }
    return byKey.size() > MOST_KEYS
        ? Optional.empty()
        : Optional.of(Restriction.any(List.copyOf(byKey.values())));
  }
}
