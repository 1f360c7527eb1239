package ppcat.catalogue.engine.analysis;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.h2.command.Prepared;
import org.h2.command.dml.MergeUsing;
import org.h2.command.query.Select;
import org.h2.command.query.SelectUnion;
import org.h2.table.TableFilter;
import org.jspecify.annotations.Nullable;
import ppcat.catalogue.engine.tree.QueryConditions;
import ppcat.catalogue.engine.tree.RunOnce;
import ppcat.catalogue.engine.tree.SelectTables;
import ppcat.catalogue.engine.tree.StatementParts;
import ppcat.catalogue.scan.Restriction;
import ppcat.trinomial.Column;

/**
 * Finds every {@link TableUse} and {@link KeptUse} of a statement, however deep, with all the
 * conditions on it.
 */
public final class TableUses {
  /**
   * The derived table whose query is being searched, and those around it.
   *
   * @param narrows whether conditions on it keep rows out of that query's work
   */
  private record Enclosing(TableFilter filter, boolean narrows, @Nullable Enclosing outer) {}

  private final QueryAsWritten written;
  private final List<TableUse> uses = new ArrayList<>();
  private final List<KeptUse> keptUses = new ArrayList<>();
  private final Set<Select> selects = new LinkedHashSet<>();

  public TableUses(Prepared statement, QueryAsWritten written) {
    this.written = written;
    search(statement, null);
  }

  public List<TableUse> list() {
    return uses;
  }

  public List<KeptUse> kept() {
    return keptUses;
  }

  /** Every SELECT of the statement. */
  Set<Select> selects() {
    return selects;
  }

  private void search(Object whole, @Nullable Enclosing enclosing) {
    if (whole instanceof RunOnce once) {
      search(RunOnce.unwrap(once), null);
    } else if (whole instanceof SelectUnion union) {
      search(union.getLeft(), enclosing);
      search(union.getRight(), enclosing);
    } else {
      if (whole instanceof Select select) {
        selects.add(select);
        SelectTables.filters(select).forEach(filter -> examine(filter, enclosing));
      } else if (whole instanceof MergeUsing merge) {
        examine(merge.getSourceTableFilter(), null);
      }
      StatementParts.of(whole).forEach(part -> search(part, null));
    }
  }

  private void examine(TableFilter filter, @Nullable Enclosing enclosing) {
    Optional<TableByField> table = TableByField.of(filter.getTable());
    Map<Column, String> kept = KeptUse.headings(filter.getTable());
    if (table.isEmpty() && kept.isEmpty()) {
      written
          .behind(filter.getTable())
          .ifPresent(
              query ->
                  search(
                      query,
                      new Enclosing(filter, SelectTables.treatsRowsApart(query), enclosing)));
      return;
    }
    Map<Integer, Column> columns =
        table.isPresent() ? QueryConditions.columnsByName(filter) : new HashMap<>();
    for (Map.Entry<Column, String> heading : kept.entrySet()) {
      columns.put(filter.getTable().getColumn(heading.getValue()).getColumnId(), heading.getKey());
    }
    List<Restriction> names = new ArrayList<>(conditions(filter, columns));
    List<Restriction> reads = new ArrayList<>(names);
    TableFilter current = filter;
    boolean narrows = true;
    for (Enclosing level = enclosing; level != null; level = level.outer()) {
      columns = selected(current, columns);
      current = level.filter();
      List<Restriction> outer = conditions(current, columns);
      narrows &= level.narrows();
      names.addAll(outer);
      reads.addAll(narrows ? outer : List.of());
    }
    if (table.isPresent()) {
      uses.add(new TableUse(table.get(), Restriction.all(reads), Restriction.all(names)));
    } else {
      keptUses.add(new KeptUse(filter.getTable().getName(), kept, Restriction.all(names)));
    }
  }

  /** Where the filter's query puts these columns in its result. */
  private static Map<Integer, Column> selected(TableFilter filter, Map<Integer, Column> columns) {
    Map<Integer, Column> result = new HashMap<>();
    for (int i = 0; i < filter.getSelect().getColumnCount(); i++) {
      Column column =
          columns.get(SelectTables.columnOf(filter, filter.getSelect().getExpressions().get(i)));
      if (column != null) {
        result.put(i, column);
      }
    }
    return result;
  }

  private List<Restriction> conditions(TableFilter filter, Map<Integer, Column> columns) {
    if (filter.getSelect() == null) {
      // A MERGE reads its whole source.
      return List.of();
    }
    List<Restriction> all = new ArrayList<>(List.of(written.restriction(filter, columns)));
    for (TableFilter other : SelectTables.filters(filter.getSelect())) {
      if (!other.equals(filter)) {
        JoinedFields.of(filter, columns, other, written).ifPresent(all::add);
      }
    }
    return all;
  }
}
