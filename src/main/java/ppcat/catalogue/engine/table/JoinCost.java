package ppcat.catalogue.engine.table;

import org.h2.expression.Expression;
import org.h2.expression.condition.ConditionInConstantSet;
import org.h2.index.IndexCondition;
import org.h2.table.TableFilter;
import org.jspecify.annotations.Nullable;
import ppcat.catalogue.engine.tree.SelectTables;
import ppcat.catalogue.engine.tree.SqlOperators;
import ppcat.trinomial.Column;

/**
 * A rough cost for one use of trinomial, lower the more the query pins down. Only the order of a
 * join depends on it.
 */
@SuppressWarnings("ArrayRecordComponent") // Nobody compares these.
record JoinCost(TableFilter filter, int @Nullable [] masks) {
  /**
   * A field has 81 times the pairs of the one before, so not knowing n outweighs any other table.
   */
  private static final double UNKNOWN_FIELD = 1e9;

  private static final double ELEMENTS = 1e5;
  private static final double ELEMENTS_IN_A_RANGE = 1e3;
  private static final double ELEMENTS_IN_A_LIST = 10;

  /** {@code masks} says for each column what kinds of comparison H2 can supply values for. */
  static double of(TableFilter filter, int @Nullable [] masks) {
    JoinCost cost = new JoinCost(filter, masks);
    double fields =
        cost.values(Column.N) < ELEMENTS ? Math.min(10, cost.values(Column.N)) : UNKNOWN_FIELD;
    double as = Math.min(cost.values(Column.A), cost.values(Column.A_LOG));
    double bs = Math.min(cost.values(Column.B), cost.values(Column.B_LOG));
    boolean rare =
        cost.values(Column.IS_PP) == 1
            || cost.values(Column.PREDICTED) == 1
            || cost.values(Column.COND1) == 1;
    return 20 + 10 * fields * as * bs / (rare ? 1000 : 1);
  }

  private double values(Column column) {
    int mask = masks == null ? 0 : masks[column.index()];
    if ((mask & IndexCondition.EQUALITY) != 0) {
      return 1;
    }
    if (filter.getSelect() != null && isListed(column, filter.getSelect().getCondition())) {
      return ELEMENTS_IN_A_LIST;
    }
    return (mask & IndexCondition.RANGE) != 0 ? ELEMENTS_IN_A_RANGE : ELEMENTS;
  }

  /** H2 leaves an IN out of the masks when other conditions stand beside it. */
  private boolean isListed(Column column, @Nullable Expression where) {
    return SqlOperators.conjuncts(where).stream()
        .anyMatch(
            condition ->
                condition instanceof ConditionInConstantSet
                    && SelectTables.columnOf(filter, condition.getSubexpression(0))
                        == column.index());
  }
}
