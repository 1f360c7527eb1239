package ppcat.catalogue.engine.tree;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import org.h2.command.query.Query;
import org.h2.command.query.Select;
import org.h2.command.query.SelectUnion;
import org.h2.expression.Expression;
import org.h2.expression.ExpressionColumn;
import org.h2.expression.Rownum;
import org.h2.table.TableFilter;

/** The tables of a SELECT, and what it asks of each. H2 calls one use of a table a filter. */
public final class SelectTables {
  private SelectTables() {}

  /** In no set order. This needs no plan. */
  public static List<TableFilter> filters(Select select) {
    Set<TableFilter> all = new LinkedHashSet<>();
    H2PrivateField.SELECT_FILTERS
        .<List<TableFilter>>get(select)
        .forEach(filter -> filter.visit(all::add));
    all.addAll(loops(select));
    return List.copyOf(all);
  }

  /** Once H2 has planned the query: from the outermost loop of the join inwards. */
  public static List<TableFilter> loops(Select select) {
    List<TableFilter> filters = new ArrayList<>();
    if (select.getTopTableFilter() != null) {
      select.getTopTableFilter().visit(filters::add);
    }
    return filters;
  }

  public static boolean isOuter(TableFilter filter) {
    return filter.isJoinOuter() || filter.isJoinOuterIndirect();
  }

  /** The conditions that a row of this table must meet to be of any use to the query. */
  public static List<Expression> conditionsOn(TableFilter filter) {
    List<Expression> conditions = SqlOperators.conjuncts(filter.getJoinCondition());
    // In an outer join a row that WHERE rejects still counts as a match, so it must be produced.
    if (!isOuter(filter)) {
      conditions.addAll(SqlOperators.conjuncts(filter.getSelect().getCondition()));
    }
    return conditions;
  }

  /** The position of the column in its table, if the expression is just a column of this filter. */
  public static int columnOf(TableFilter filter, Expression expression) {
    return expression.getNonAliasExpression() instanceof ExpressionColumn reference
            && filter.equals(reference.getTableFilter())
        ? reference.getColumn().getColumnId()
        : -1;
  }

  /** The positions of this filter's columns that an expression or a query reads. */
  public static Set<Integer> columnsRead(TableFilter filter, Object whole) {
    List<Expression> expressions = StatementParts.expressionsAndSubqueriesIn(whole);
    if (whole instanceof Expression itself) {
      expressions.add(itself);
    }
    Set<Integer> columns = new TreeSet<>();
    expressions.forEach(expression -> columns.add(columnOf(filter, expression)));
    columns.remove(-1);
    return columns;
  }

  /**
   * Whether dropping rows before the query does its work leaves the other rows of its result alone.
   * A LIMIT, a window and ROWNUM() all look at the other rows.
   */
  public static boolean treatsRowsApart(Query query) {
    if (query.getFetch() != null || query.getOffset() != null) {
      return false;
    }
    if (query instanceof SelectUnion union) {
      return treatsRowsApart(union.getLeft()) && treatsRowsApart(union.getRight());
    }
    return !(query instanceof Select select)
        || (select.allowGlobalConditions() && !select.isWindowQuery() && !countsRows(select));
  }

  private static boolean countsRows(Select select) {
    return StatementParts.expressionsIn(select).stream().anyMatch(Rownum.class::isInstance);
  }
}
