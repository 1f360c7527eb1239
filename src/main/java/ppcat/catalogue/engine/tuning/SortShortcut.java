package ppcat.catalogue.engine.tuning;

import java.util.ArrayList;
import java.util.List;
import org.h2.command.query.Select;
import org.h2.result.SortOrder;
import org.h2.table.TableFilter;
import ppcat.catalogue.engine.table.StoredTables;
import ppcat.catalogue.engine.table.TrinomialScan;
import ppcat.catalogue.engine.tree.H2PrivateField;
import ppcat.catalogue.engine.tree.QueryConditions;
import ppcat.catalogue.engine.tree.SelectTables;
import ppcat.catalogue.scan.Intervals;
import ppcat.catalogue.scan.PartialRow;
import ppcat.catalogue.scan.Restriction;
import ppcat.catalogue.scan.StoredField;
import ppcat.trinomial.Column;

/** Spares a sort where the rows of trinomial already come in the order asked for. */
final class SortShortcut {
  private static final List<Column> ORDER = List.of(Column.P, Column.N, Column.A, Column.B);

  private SortShortcut() {}

  /** Says whether the query now needs no sort. */
  static boolean apply(Select select) {
    TableFilter top = select.getTopTableFilter();
    if (top.getIndex() instanceof TrinomialScan && isInOrder(select, top)) {
      H2PrivateField.SELECT_SORTED_COLUMNS.set(select, Integer.MAX_VALUE);
    }
    return H2PrivateField.SELECT_SORTED_COLUMNS.<Integer>get(select) == Integer.MAX_VALUE;
  }

  /** The keys must be those of {@link #ORDER}, less any that can have only one value. */
  private static boolean isInOrder(Select select, TableFilter top) {
    SortOrder sort = select.getSortOrder();
    int next = 0;
    for (int i = 0; i < sort.getQueryColumnIndexes().length; i++) {
      int position =
          SelectTables.columnOf(top, select.getExpressions().get(sort.getQueryColumnIndexes()[i]));
      int place = position < 0 ? -1 : ORDER.indexOf(Column.ALL.get(position));
      if (place < 0 || (sort.getSortTypes()[i] & SortOrder.DESCENDING) != 0) {
        return false;
      }
      for (; next <= place; next++) {
        if (next < place && !isFixed(ORDER.get(next), top)) {
          return false;
        }
      }
      if (place < next - 1 && !isFixed(ORDER.get(place), top)) {
        return false;
      }
    }
    return true;
  }

  private static boolean isFixed(Column column, TableFilter filter) {
    Restriction restriction =
        QueryConditions.beforeRunning(filter, QueryConditions.columnsByName(filter));
    List<Intervals> values = new ArrayList<>();
    for (StoredField field : new StoredTables(filter.getSelect().getSession()).fields()) {
      PartialRow known = PartialRow.field(field.id());
      if (restriction.allows(known)) {
        values.add(
            known.has(column)
                ? Intervals.range(known.get(column), known.get(column))
                : restriction.values(column, Intervals.range(1, field.id().units()), known));
      }
    }
    return Intervals.union(values).size() <= 1;
  }
}
