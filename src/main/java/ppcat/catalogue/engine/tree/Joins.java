package ppcat.catalogue.engine.tree;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.TreeSet;
import org.h2.command.query.Query;
import org.h2.command.query.Select;
import org.h2.command.query.SelectUnion;
import org.h2.expression.Expression;
import org.h2.expression.ExpressionColumn;
import org.h2.expression.Rownum;
import org.h2.expression.condition.Comparison;
import org.h2.expression.condition.ConditionAndOr;
import org.h2.expression.condition.ConditionAndOrN;
import org.h2.expression.condition.ConditionLocalAndGlobal;
import org.h2.table.Table;
import org.h2.table.TableFilter;
import org.jspecify.annotations.Nullable;

/** The tables of a SELECT and the conditions between them. H2 calls one use of a table a filter. */
public final class Joins {
  private Joins() {}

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
    List<Expression> conditions = conjuncts(filter.getJoinCondition());
    // In an outer join a row that WHERE rejects still counts as a match, so it must be produced.
    if (!isOuter(filter)) {
      conditions.addAll(conjuncts(filter.getSelect().getCondition()));
    }
    return conditions;
  }

  /** The operands of an AND, however nested. */
  public static List<Expression> conjuncts(@Nullable Expression condition) {
    List<Expression> parts = new ArrayList<>();
    if (condition != null && isJunction(condition) && isAnd(condition)) {
      operands(condition).forEach(operand -> parts.addAll(conjuncts(operand)));
    } else if (condition != null) {
      parts.add(condition);
    }
    return parts;
  }

  public static List<Expression> operands(Expression expression) {
    List<Expression> operands = new ArrayList<>();
    for (int i = 0; i < expression.getSubexpressionCount(); i++) {
      operands.add(expression.getSubexpression(i));
    }
    return operands;
  }

  public static boolean isEquality(Expression expression) {
    return expression instanceof Comparison
        && H2PrivateField.COMPARISON_TYPE.<Integer>get(expression) == Comparison.EQUAL;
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

  /** The name in lower case, if this is one of the catalogue's tables or views; else "". */
  public static String catalogueName(Table table) {
    boolean stored =
        table.getTableType() != null
            && table.getSchema().equals(table.getDatabase().getMainSchema());
    return stored ? table.getName().toLowerCase(Locale.ROOT) : "";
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

  public static boolean countsRows(Select select) {
    return StatementParts.expressionsIn(select).stream().anyMatch(Rownum.class::isInstance);
  }

  /** The last kind joins a derived table's own condition with those pushed into it. */
  static boolean isJunction(Expression expression) {
    return expression instanceof ConditionAndOr
        || expression instanceof ConditionAndOrN
        || expression instanceof ConditionLocalAndGlobal;
  }

  /** Whether a junction is an AND rather than an OR. */
  static boolean isAnd(Expression junction) {
    H2PrivateField type =
        junction instanceof ConditionAndOr
            ? H2PrivateField.AND_OR_TYPE
            : H2PrivateField.AND_OR_N_TYPE;
    return junction instanceof ConditionLocalAndGlobal
        || type.<Integer>get(junction) == ConditionAndOr.AND;
  }
}
