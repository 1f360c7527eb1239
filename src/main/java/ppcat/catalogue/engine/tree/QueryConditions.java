package ppcat.catalogue.engine.tree;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.h2.command.query.Query;
import org.h2.expression.Expression;
import org.h2.expression.ExpressionList;
import org.h2.expression.condition.Comparison;
import org.h2.expression.condition.ConditionInQuery;
import org.h2.result.ResultInterface;
import org.h2.table.TableFilter;
import org.h2.value.Value;
import org.h2.value.ValueNull;
import org.h2.value.ValueRow;
import ppcat.catalogue.scan.ListedRows;
import ppcat.catalogue.scan.PartialRow;
import ppcat.catalogue.scan.Restriction;
import ppcat.trinomial.Column;

/** Turns the conditions that a query puts on one use of a table into a {@link Restriction}. */
public final class QueryConditions {
  private QueryConditions() {}

  /** While the statement runs, the tables before this one in the join have rows. */
  public static Restriction duringScan(TableFilter filter) {
    List<TableFilter> loops = SelectTables.loops(filter.getSelect());
    List<TableFilter> inner = loops.subList(loops.indexOf(filter) + 1, loops.size());
    return of(
        SelectTables.conditionsOn(filter),
        new PartialEvaluator(filter, columnsByName(filter), inner));
  }

  /** Before it runs, none has. The map says which of the catalogue's columns is at a position. */
  public static Restriction beforeRunning(TableFilter filter, Map<Integer, Column> columns) {
    return of(
        SelectTables.conditionsOn(filter),
        new PartialEvaluator(filter, columns, SelectTables.filters(filter.getSelect())));
  }

  /** The column at each position, for a use of one of the catalogue's own tables. */
  public static Map<Integer, Column> columnsByName(TableFilter filter) {
    Map<Integer, Column> columns = new HashMap<>();
    for (var stored : filter.getTable().getColumns()) {
      Column.named(stored.getName()).ifPresent(column -> columns.put(stored.getColumnId(), column));
    }
    return columns;
  }

  public static Restriction of(List<Expression> conditions, PartialEvaluator evaluator) {
    return Restriction.all(each(conditions, evaluator));
  }

  private static List<Restriction> each(List<Expression> conditions, PartialEvaluator evaluator) {
    return conditions.stream().map(condition -> of(condition, evaluator)).toList();
  }

  private static Restriction of(Expression condition, PartialEvaluator evaluator) {
    if (SqlOperators.isJunction(condition)) {
      List<Restriction> parts = each(SqlOperators.operands(condition), evaluator);
      return SqlOperators.isAnd(condition) ? Restriction.all(parts) : Restriction.any(parts);
    }
    return rowComparison(condition, evaluator)
        .orElseGet(() -> new SimpleCondition(condition, evaluator));
  }

  /** For (a, b) = (…), (a, b) IN (…) and (a, b) IN (SELECT …). */
  private static Optional<Restriction> rowComparison(
      Expression condition, PartialEvaluator evaluator) {
    if (condition instanceof ConditionInQuery
        && H2PrivateField.IN_QUERY_LEFT.get(condition) instanceof ExpressionList left
        && SqlOperators.isMembership(condition)
        && StatementParts.subquery(condition).orElseThrow() instanceof RunOnce query) {
      return evaluator
          .evaluate(PartialRow.NOTHING, session -> rows(query))
          .map(rows -> listed(left, rows, evaluator));
    }
    if (!(SqlOperators.hasInList(condition) || SqlOperators.isEquality(condition))
        || !(condition.getSubexpression(0) instanceof ExpressionList left)
        || left.isArray()
        || (SqlOperators.hasInList(condition) && !SqlOperators.isMembership(condition))) {
      return Optional.empty();
    }
    List<Value[]> constants = new ArrayList<>();
    List<Restriction> alternatives = new ArrayList<>();
    for (Expression right :
        SqlOperators.operands(condition).subList(1, condition.getSubexpressionCount())) {
      if (right.isConstant() && right.getValue(evaluator.session()) instanceof ValueRow row) {
        constants.add(row.getList());
      } else if (right instanceof ExpressionList list) {
        List<Expression> equalities = new ArrayList<>();
        for (int i = 0; i < list.getSubexpressionCount(); i++) {
          equalities.add(
              new Comparison(
                  Comparison.EQUAL, left.getSubexpression(i), list.getSubexpression(i), false));
        }
        alternatives.add(of(equalities, evaluator));
      } else {
        return Optional.empty();
      }
    }
    alternatives.add(listed(left, constants, evaluator));
    return Optional.of(Restriction.any(alternatives));
  }

  private static List<Value[]> rows(Query query) {
    List<Value[]> rows = new ArrayList<>();
    for (ResultInterface result = query.query(0); result.next(); ) {
      rows.add(result.currentRow());
    }
    return rows;
  }

  /** Keeps the places where an integer column meets only whole numbers. H2 tests the others. */
  private static Restriction listed(
      Expression left, List<Value[]> all, PartialEvaluator evaluator) {
    List<Value[]> rows =
        all.stream().filter(row -> Stream.of(row).noneMatch(ValueNull.class::isInstance)).toList();
    Map<Column, long[]> columns = new EnumMap<>(Column.class);
    for (int i = 0; i < left.getSubexpressionCount(); i++) {
      int place = i;
      Column column = evaluator.column(left.getSubexpression(i));
      if (column != null
          && column.kind() != Column.Kind.BOOLEAN
          && column.kind() != Column.Kind.CASE
          && rows.stream()
              .allMatch(row -> place < row.length && LazyRow.isWhole(row[place].getValueType()))) {
        columns.put(column, rows.stream().mapToLong(row -> row[place].getLong()).toArray());
      }
    }
    return new ListedRows(columns, rows.size());
  }
}
