package ppcat.catalogue.engine.analysis;

import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.function.LongPredicate;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.h2.command.query.Query;
import org.h2.command.query.Select;
import org.h2.command.query.SelectUnion;
import org.h2.expression.Expression;
import org.h2.expression.ExpressionColumn;
import org.h2.expression.Subquery;
import org.h2.expression.ValueExpression;
import org.h2.expression.analysis.DataAnalysisOperation;
import org.h2.expression.function.JavaFunction;
import org.h2.table.ShadowTable;
import org.h2.table.Table;
import org.h2.table.TableFilter;
import org.h2.table.TableValueConstructorTable;
import org.h2.value.DataType;
import org.h2.value.Value;
import org.h2.value.ValueNull;
import ppcat.catalogue.engine.analysis.Origin.Cell;
import ppcat.catalogue.engine.analysis.Origin.Coordinate;
import ppcat.catalogue.engine.analysis.Origin.Role;
import ppcat.catalogue.engine.tree.H2PrivateField;
import ppcat.catalogue.engine.tree.LazyRow;
import ppcat.catalogue.engine.tree.RunOnce;
import ppcat.catalogue.engine.tree.SelectTables;
import ppcat.catalogue.engine.tree.SqlOperators;
import ppcat.catalogue.scan.ElementColumn;
import ppcat.catalogue.scan.Intervals;
import ppcat.catalogue.scan.PartialRow;
import ppcat.catalogue.scan.Restriction;
import ppcat.catalogue.scan.StoredField;
import ppcat.trinomial.Column;

/**
 * Follows each column of a result back through H2's expression trees, to find which are elements
 * and of what field. Names decide nothing.
 *
 * <p>An element starts at a column of the catalogue, with the p and n of its own row, or at a gf
 * function, with that call's. On its way out it collects the columns that are sure to equal those
 * two, and the values that the conditions leave them. Its field is certain if, for each of p and n,
 * one such column is selected or one value is left.
 */
public final class Lineage {
  private static final Set<String> GIVING_ELEMENTS =
      Set.of(
          "GF",
          "GF_EXP",
          "GF_ADD",
          "GF_SUB",
          "GF_MUL",
          "GF_DIV",
          "GF_POW",
          "GF_CONJ",
          "GF_NORM",
          "GF_TRACE",
          "GF_ABS_TRACE",
          "GF_EVAL");

  /** A set of values this small is tried one by one, which any condition allows. */
  private static final int FEW_VALUES = 64;

  private final QueryAsWritten written;
  private final TableOrigins tables;
  private final Map<TableFilter, List<Origin>> columnsOfFilters = new HashMap<>();
  private final Map<Cell, Supplier<Intervals>> narrowed = new HashMap<>();

  /** The function gives the element columns of a user's table, by their positions. */
  public Lineage(
      QueryAsWritten written,
      List<StoredField> fields,
      Function<Table, Map<Integer, ElementColumn>> usersElements) {
    this.written = written;
    tables = new TableOrigins(written, fields, usersElements);
  }

  /** The columns of the result that hold elements, by their positions. */
  public Map<Integer, ElementColumn> elementsOf(Query query) {
    Map<Integer, ElementColumn> elements = new TreeMap<>();
    List<Origin> origins = columns(query);
    for (int i = 0; i < origins.size(); i++) {
      Origin origin = origins.get(i);
      if (origin.holdsElements()) {
        elements.put(
            i,
            new ElementColumn(
                origin.role() == Role.MIXED, origin.p().source(), origin.n().source()));
      }
    }
    return elements;
  }

  /** The origin of an expression that stands in this SELECT. */
  Origin of(Expression expression, Select select) {
    return origin(expression).withCoordinates(coordinate -> widened(coordinate, select));
  }

  private List<Origin> columns(Query wrapped) {
    Query query = RunOnce.unwrap(wrapped);
    if (query instanceof SelectUnion union) {
      boolean fromLeft =
          union.getUnionType() == SelectUnion.UnionType.EXCEPT
              || union.getUnionType() == SelectUnion.UnionType.INTERSECT;
      return fromLeft
          ? columns(union.getLeft())
          : stacked(List.of(columns(union.getLeft()), columns(union.getRight())));
    }
    if (query instanceof Select select) {
      List<Expression> selected = select.getExpressions().subList(0, select.getColumnCount());
      return placed(selected, selected.stream().map(expression -> of(expression, select)).toList());
    }
    return values(H2PrivateField.VALUES_QUERY_ROWS.get(query));
  }

  private List<Origin> values(List<List<Expression>> rows) {
    return stacked(
        rows.stream().map(row -> placed(row, row.stream().map(this::origin).toList())).toList());
  }

  private static List<Origin> stacked(List<List<Origin>> parts) {
    return IntStream.range(0, parts.get(0).size())
        .mapToObj(i -> Origin.either(parts.stream().map(part -> part.get(i)).toList()))
        .toList();
  }

  /** Notes for each element which other columns of the same select list have its p and its n. */
  private static List<Origin> placed(List<Expression> selected, List<Origin> origins) {
    UnaryOperator<Coordinate> place =
        coordinate -> {
          Set<Integer> positions = new TreeSet<>();
          for (int i = 0; i < selected.size(); i++) {
            Expression expression = selected.get(i).getNonAliasExpression();
            if (cell(expression).filter(coordinate.cells()::contains).isPresent()
                || (expression instanceof ValueExpression
                    && isSameNumber(origins.get(i).values().get(), coordinate))) {
              positions.add(i);
            }
          }
          return new Coordinate(coordinate.values(), coordinate.cells(), positions);
        };
    return origins.stream().map(origin -> origin.withCoordinates(place)).toList();
  }

  private static boolean isSameNumber(Intervals constant, Coordinate coordinate) {
    return constant.size() == 1
        && coordinate.values().get().size() == 1
        && coordinate.values().get().contains(constant.first(0));
  }

  private Origin origin(Expression aliased) {
    Expression expression = aliased.getNonAliasExpression();
    Optional<Cell> cell = cell(expression);
    if (cell.isPresent()) {
      Origin origin = column(cell.get());
      return origin.hasField() ? origin : Origin.integer(valuesOf(cell.get()));
    } else if (expression instanceof ValueExpression) {
      return constant(expression.getValue(null));
    } else if (expression instanceof Subquery subquery
        && subquery.getQuery().getColumnCount() == 1) {
      return columns(subquery.getQuery()).get(0);
    } else if (expression instanceof JavaFunction function
        && (GIVING_ELEMENTS.contains(function.getName()) || function.getName().equals("GF_LOG"))) {
      int placeOfP = function.getName().equals("GF_EVAL") ? 1 : 0;
      return Origin.inField(
          function.getName().equals("GF_LOG") ? Role.LOG : Role.ELEMENT,
          coordinate(function.getSubexpression(placeOfP)),
          coordinate(function.getSubexpression(placeOfP + 1)));
    }
    List<Origin> choices = PassedValues.of(expression).stream().map(this::origin).toList();
    if (choices.isEmpty()) {
      return Origin.PLAIN;
    }
    // A window's value is that of another row, which may be of another field.
    boolean otherRow =
        expression instanceof DataAnalysisOperation operation
            && operation.getOverCondition() != null;
    return Origin.either(choices)
        .withCoordinates(
            coordinate -> otherRow ? Coordinate.among(coordinate.values()) : coordinate);
  }

  private static Origin constant(Value value) {
    if (value instanceof ValueNull) {
      return Origin.NULL;
    }
    return LazyRow.isWhole(value.getValueType())
        ? Origin.integer(
            () -> Intervals.range(value.getLong(), value.getLong()).intersect(Origin.ANY))
        : Origin.PLAIN;
  }

  private Coordinate coordinate(Expression argument) {
    return new Coordinate(
        origin(argument).values(), cell(argument).map(Set::of).orElse(Set.of()), Set.of());
  }

  private Origin column(Cell cell) {
    // Working out one table's columns may add others to the map, which computeIfAbsent forbids.
    List<Origin> columns = columnsOfFilters.get(cell.filter());
    if (columns == null) {
      columns = tableColumns(cell.filter());
      columnsOfFilters.put(cell.filter(), columns);
    }
    return columns.get(cell.position()).withCoordinates(inner -> inFilter(inner, cell.filter()));
  }

  private List<Origin> tableColumns(TableFilter filter) {
    Table table = filter.getTable();
    if (TableByField.of(table).isPresent()) {
      return tables.ofCatalogue(filter);
    } else if (table instanceof TableValueConstructorTable) {
      return values(H2PrivateField.VALUES_TABLE_ROWS.get(table));
    } else if (table instanceof ShadowTable) {
      // A recursive CTE's earlier rounds, which have not been followed.
      return Collections.nCopies(table.getColumns().length, Origin.PLAIN);
    }
    return tables.withRecordedElements(
        table, written.behind(table).map(this::columns).orElseGet(() -> tables.ofOther(table)));
  }

  /** Outside a table, the positions in its rows are cells, and the cells inside it are gone. */
  private static Coordinate inFilter(Coordinate coordinate, TableFilter filter) {
    Set<Cell> cells = new HashSet<>();
    coordinate.positions().forEach(position -> cells.add(new Cell(filter, position)));
    return new Coordinate(coordinate.values(), cells, Set.of());
  }

  /** Adds the cells that the SELECT's equations tie to these, and what is known of their values. */
  private Coordinate widened(Coordinate coordinate, Select select) {
    List<Expression> equations = SqlOperators.conjuncts(select.getCondition());
    for (TableFilter filter : SelectTables.filters(select)) {
      // An outer join's ON holds wherever that table has a row, as it has under its own elements.
      if (!SelectTables.isOuter(filter)
          || coordinate.cells().stream().allMatch(cell -> cell.filter().equals(filter))) {
        equations.addAll(SqlOperators.conjuncts(filter.getJoinCondition()));
      }
    }
    List<List<Cell>> ties =
        equations.stream()
            .filter(SqlOperators::isEquality)
            .map(
                equation ->
                    SqlOperators.operands(equation).stream()
                        .flatMap(side -> cell(side).stream())
                        .toList())
            .toList();
    Set<Cell> cells = new HashSet<>(coordinate.cells());
    for (boolean grown = true; grown; ) {
      grown = false;
      for (List<Cell> tie : ties) {
        grown |= !Collections.disjoint(tie, cells) && cells.addAll(tie);
      }
    }
    return new Coordinate(
        Origin.once(
            () ->
                cells.stream()
                    .map(cell -> valuesOf(cell).get())
                    .reduce(coordinate.values().get(), Intervals::intersect)),
        cells,
        Set.of());
  }

  /** The values of a column that the conditions of its own query leave. */
  private Supplier<Intervals> valuesOf(Cell cell) {
    return narrowed.computeIfAbsent(cell, key -> Origin.once(() -> narrow(cell)));
  }

  private Intervals narrow(Cell cell) {
    // The column need not be called n. It only takes n's place in the evaluation.
    Restriction restriction = written.restriction(cell.filter(), Map.of(cell.position(), Column.N));
    Intervals all = column(cell).values().get();
    if (all.isEmpty()
        || all.first(0) < Integer.MIN_VALUE
        || all.last(all.ranges() - 1) > Integer.MAX_VALUE) {
      return all;
    }
    if (all.size() > FEW_VALUES) {
      return restriction.values(Column.N, all, PartialRow.NOTHING);
    }
    LongPredicate allowed = value -> restriction.allows(PartialRow.NOTHING.with(Column.N, value));
    return Intervals.of(all.stream().filter(allowed).toArray());
  }

  /** The cell, if the expression is just a column of numbers. */
  private static Optional<Cell> cell(Expression expression) {
    return expression instanceof ExpressionColumn column
            && column.getTableFilter() != null
            && column.getColumn().getColumnId() >= 0
            && DataType.isNumericType(column.getType().getValueType())
        ? Optional.of(new Cell(column.getTableFilter(), column.getColumn().getColumnId()))
        : Optional.empty();
  }
}
