package ppcat.catalogue.engine;

import java.util.ArrayList;
import java.util.List;
import org.h2.command.query.Select;
import org.h2.engine.SessionLocal;
import org.h2.expression.Expression;
import org.h2.table.TableFilter;
import org.jspecify.annotations.Nullable;
import ppcat.catalogue.scan.Intervals;
import ppcat.catalogue.scan.PartialRow;
import ppcat.catalogue.scan.Restriction;
import ppcat.trinomial.Column;

/** An AND or an OR of the conditions that a query puts on one use of a table. */
final class QueryConditions implements Restriction {
  private final boolean and;
  private final List<Restriction> parts = new ArrayList<>();

  private QueryConditions(boolean and) {
    this.and = and;
  }

  static QueryConditions none() {
    return new QueryConditions(true);
  }

  /** While the statement runs, the tables before this one in the join have rows. */
  static QueryConditions duringScan(SessionLocal session, TableFilter filter) {
    List<TableFilter> all = filters(filter.getSelect());
    return of(
        filter,
        new PartialEvaluator(session, filter, all.subList(all.indexOf(filter) + 1, all.size())));
  }

  /** Before it runs, none has. */
  static QueryConditions beforeRunning(SessionLocal session, TableFilter filter) {
    return of(filter, new PartialEvaluator(session, filter, filters(filter.getSelect())));
  }

  /** The uses of tables in a query, from the outermost loop of the join inwards. */
  static List<TableFilter> filters(Select select) {
    List<TableFilter> filters = new ArrayList<>();
    if (select.getTopTableFilter() != null) {
      select.getTopTableFilter().visit(filters::add);
    }
    return filters;
  }

  private static QueryConditions of(TableFilter filter, PartialEvaluator probe) {
    QueryConditions all = none();
    all.add(filter.getJoinCondition(), probe);
    // In an outer join a row that WHERE rejects still counts as a match, so it must be produced.
    if (!filter.isJoinOuter() && !filter.isJoinOuterIndirect()) {
      all.add(filter.getSelect().getCondition(), probe);
    }
    return all;
  }

  private void add(@Nullable Expression condition, PartialEvaluator probe) {
    if (condition == null) {
      return;
    }
    if (!H2PrivateFields.isJunction(condition)) {
      parts.add(new SimpleCondition(condition, probe));
      return;
    }
    QueryConditions junction = new QueryConditions(H2PrivateFields.isAnd(condition));
    for (int i = 0; i < condition.getSubexpressionCount(); i++) {
      junction.add(condition.getSubexpression(i), probe);
    }
    parts.add(junction);
  }

  @Override
  public boolean allows(PartialRow known) {
    for (Restriction part : parts) {
      if (part.allows(known) != and) {
        return !and;
      }
    }
    return and;
  }

  @Override
  public Intervals values(Column column, Intervals range, PartialRow known) {
    if (!and) {
      return Intervals.union(
          parts.stream().map(part -> part.values(column, range, known)).toList());
    }
    Intervals values = range;
    for (int i = 0; i < parts.size() && !values.isEmpty(); i++) {
      values = parts.get(i).values(column, values, known);
    }
    return values;
  }
}
