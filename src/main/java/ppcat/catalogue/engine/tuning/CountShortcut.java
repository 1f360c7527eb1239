package ppcat.catalogue.engine.tuning;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;
import org.h2.command.query.Select;
import org.h2.expression.Expression;
import org.h2.expression.ExpressionVisitor;
import org.h2.expression.aggregate.AbstractAggregate;
import org.h2.expression.aggregate.Aggregate;
import org.h2.expression.aggregate.AggregateType;
import org.h2.table.TableFilter;
import ppcat.catalogue.engine.table.TrinomialScan;
import ppcat.catalogue.engine.tree.SelectTables;
import ppcat.catalogue.engine.tree.StatementParts;
import ppcat.trinomial.Column;

/**
 * Lets a query that only counts pairs get them in groups. Where it reads nothing of trinomial but
 * columns that an orbit shares, all pairs that agree in those columns fare alike in every condition
 * and join. So one row can stand for them, and each COUNT adds their number in place of 1.
 */
final class CountShortcut {
  /** The aggregates that give the same value however often a row is repeated. */
  private static final Set<AggregateType> BLIND_TO_REPEATS =
      Set.of(AggregateType.MIN, AggregateType.MAX, AggregateType.ANY, AggregateType.EVERY);

  private CountShortcut() {}

  static void apply(Select select, Map<TableFilter, DerivedRows> derived) {
    boolean merges =
        select.isGroupQuery() || (select.isStandardDistinct() && !select.isWindowQuery());
    if (!merges
        || !StatementParts.expressionsIn(select).stream().allMatch(CountShortcut::canTakeGroups)) {
      return;
    }
    List<Supplier<BigInteger>> weights = new ArrayList<>();
    groupScans(select, derived, weights);
    if (!weights.isEmpty()) {
      Map<Expression, Expression> counts = new HashMap<>();
      StatementParts.replaceExpressions(
          select,
          expression ->
              expression instanceof Aggregate aggregate && isPlainCount(aggregate)
                  ? counts.computeIfAbsent(
                      aggregate, key -> new WeightedCount(select, aggregate, weights))
                  : expression);
    }
  }

  private static void groupScans(
      Select select, Map<TableFilter, DerivedRows> derived, List<Supplier<BigInteger>> weights) {
    // RAND() and ROWNUM() tell the pairs of a group apart.
    boolean repeatable =
        StatementParts.of(select).stream()
            .allMatch(
                part ->
                    part instanceof Expression expression
                        && expression.isEverything(ExpressionVisitor.DETERMINISTIC_VISITOR));
    for (TableFilter filter : repeatable ? SelectTables.loops(select) : List.<TableFilter>of()) {
      DerivedRows rows = derived.get(filter);
      if (filter.getIndex() instanceof TrinomialScan scan) {
        Set<Column> read = EnumSet.noneOf(Column.class);
        SelectTables.columnsRead(filter, select)
            .forEach(position -> read.add(Column.ALL.get(position)));
        if (read.stream().allMatch(Column::isConstantOnOrbits)) {
          scan.countBy(read);
          weights.add(() -> scan.pairsOf(filter));
        }
      } else if (rows != null && rows.streams()) {
        groupScans((Select) rows.query(), derived, weights);
      }
    }
  }

  private static boolean canTakeGroups(Expression expression) {
    // A window comes after the grouping.
    return !(expression instanceof AbstractAggregate any)
        || any.getOverCondition() != null
        || (any instanceof Aggregate aggregate
            && (aggregate.isDistinct()
                || isPlainCount(aggregate)
                || BLIND_TO_REPEATS.contains(aggregate.getAggregateType())));
  }

  private static boolean isPlainCount(Aggregate aggregate) {
    return (aggregate.getAggregateType() == AggregateType.COUNT_ALL
            || aggregate.getAggregateType() == AggregateType.COUNT)
        && aggregate.getOverCondition() == null
        && !aggregate.isDistinct();
  }
}
