package ppcat.catalogue.engine.tuning;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.h2.api.ErrorCode;
import org.h2.command.Prepared;
import org.h2.command.dml.MergeUsing;
import org.h2.command.query.Query;
import org.h2.command.query.Select;
import org.h2.command.query.SelectUnion;
import org.h2.engine.SessionLocal;
import org.h2.expression.Expression;
import org.h2.expression.ExpressionColumn;
import org.h2.expression.ValueExpression;
import org.h2.expression.Variable;
import org.h2.expression.condition.ExistsPredicate;
import org.h2.index.QueryExpressionIndex;
import org.h2.index.RecursiveIndex;
import org.h2.message.DbException;
import org.h2.table.DataChangeDeltaTable;
import org.h2.table.Table;
import org.h2.table.TableFilter;
import org.h2.value.Value;
import org.h2.value.ValueNull;
import org.jspecify.annotations.Nullable;
import ppcat.catalogue.engine.table.TrinomialScan;
import ppcat.catalogue.engine.tree.RunOnce;
import ppcat.catalogue.engine.tree.SelectTables;
import ppcat.catalogue.engine.tree.StatementParts;
import ppcat.catalogue.scan.RowDemand;

/**
 * Goes through a statement that H2 has planned, before it runs. It keeps H2 from giving wrong rows
 * for a derived table, has each uncorrelated subquery run once, takes the short cuts that trinomial
 * offers, and meters every loop for the scan limit.
 */
public final class QueryTuner {
  /**
   * Where a query stands in the statement.
   *
   * @param drivers the loops that start it again for each of their rows
   * @param repeats whether it may run more than once, which a query without drivers may too
   */
  private record Place(List<MeteredLoop> drivers, boolean repeats, RowDemand demand) {
    static final Place ALONE = new Place(List.of(), false, RowDemand.ALL);
  }

  private final SessionLocal session;
  private final long scanLimit;
  private final Set<Object> seen = Collections.newSetFromMap(new IdentityHashMap<>());
  private final Map<TableFilter, DerivedRows> derived = new HashMap<>();
  private final List<MeteredLoop> loops = new ArrayList<>();
  private final boolean variablesAreFixed;

  /** The recursive CTEs whose definitions are being tuned. In there no result can be kept. */
  private final Set<Table> recursions = Collections.newSetFromMap(new IdentityHashMap<>());

  /** {@code variablesAreFixed} says that the statement assigns to no @variable as it runs. */
  public QueryTuner(SessionLocal session, long scanLimit, boolean variablesAreFixed) {
    this.session = session;
    this.scanLimit = scanLimit;
    this.variablesAreFixed = variablesAreFixed;
  }

  public void tune(Prepared statement) {
    if (statement instanceof Query query) {
      tune(query, Place.ALONE);
    } else if (statement instanceof MergeUsing merge) {
      tuneMerge(merge);
    } else {
      for (Object part : StatementParts.of(statement)) {
        if (part instanceof Query query) {
          query.prepare();
          tune(query, Place.ALONE);
        }
      }
      tuneExpressions(statement, List.of());
    }
  }

  /** H2 runs a MERGE as a join, with its source outside and its target inside. */
  private void tuneMerge(MergeUsing merge) {
    TableFilter source = merge.getSourceTableFilter();
    MeteredLoop outer = new MeteredLoop(source, scanLimit);
    MeteredLoop inner = new MeteredLoop(merge.getTargetTableFilter(), scanLimit);
    inner.start(List.of(outer), RowDemand.ALL);
    tuneExpressions(merge, List.of(outer, inner));
    if (source.getIndex() instanceof QueryExpressionIndex index) {
      tuneDerived(source, index, outer, Place.ALONE);
    }
  }

  /** Tunes the conditions of a SELECT that will not run itself, since they will be tried. */
  public void tuneConditions(Select select) {
    if (seen.add(select)) {
      tuneExpressions(select, List.of());
    }
  }

  /** Returns the outermost loops, one for each side of a union. */
  private List<MeteredLoop> tune(Query query, Place place) {
    seen.add(query);
    if (query.getForUpdate() != null) {
      throw DbException.get(ErrorCode.DATABASE_IS_READ_ONLY);
    }
    if (query instanceof Select select) {
      return tuneSelect(select, place);
    }
    List<MeteredLoop> heads = new ArrayList<>();
    if (query instanceof SelectUnion union) {
      boolean streams =
          union.getUnionType() == SelectUnion.UnionType.UNION_ALL
              && !union.hasOrder()
              && !union.isAnyDistinct()
              && union.getOffset() == null;
      for (Query side : List.of(union.getLeft(), union.getRight())) {
        RowDemand demand = streams ? place.demand().or(limitOf(union, side)) : RowDemand.ALL;
        heads.addAll(tune(side, new Place(place.drivers(), place.repeats(), demand)));
      }
    } else {
      tuneExpressions(query, place.drivers());
    }
    return heads;
  }

  private List<MeteredLoop> tuneSelect(Select select, Place place) {
    List<TableFilter> filters = SelectTables.loops(select);
    List<MeteredLoop> own =
        filters.stream().map(filter -> new MeteredLoop(filter, scanLimit)).toList();
    loops.addAll(own);
    List<MeteredLoop> drivers = new ArrayList<>(place.drivers());
    drivers.addAll(own);
    tuneExpressions(select, drivers);

    boolean flat =
        !select.isGroupQuery()
            && !select.isWindowQuery()
            && (!select.hasOrder() || SortShortcut.apply(select));
    RowDemand demand = flat ? limitOf(select, select) : RowDemand.ALL;
    if (flat && !select.isAnyDistinct() && select.getOffset() == null) {
      demand = demand.or(place.demand());
    }
    for (int i = 0; i < filters.size(); i++) {
      TableFilter filter = filters.get(i);
      MeteredLoop loop = own.get(i);
      loop.start(drivers.subList(0, place.drivers().size() + i), demand);
      if (filter.getTable() instanceof DataChangeDeltaTable) {
        throw DbException.get(ErrorCode.DATABASE_IS_READ_ONLY);
      } else if (filter.getIndex() instanceof TrinomialScan scan) {
        scan.setDemand(demand);
      } else if (filter.getIndex() instanceof QueryExpressionIndex index) {
        tuneDerived(filter, index, loop, new Place(List.of(), place.repeats() || i > 0, demand));
      }
    }
    CountShortcut.apply(select, recursions.isEmpty() ? derived : Map.of());
    return own.subList(0, 1);
  }

  private void tuneDerived(
      TableFilter filter, QueryExpressionIndex index, MeteredLoop loop, Place place) {
    if (index instanceof RecursiveIndex && recursions.contains(filter.getTable())) {
      // Inside its own definition this is the last round's rows, which are new each time.
      return;
    }
    if (index instanceof RecursiveIndex) {
      recursions.add(filter.getTable());
    }
    DerivedRows rows =
        new DerivedRows(
            session,
            filter,
            index,
            !seen.add(index),
            place.repeats() && recursions.size() <= (index instanceof RecursiveIndex ? 1 : 0));
    derived.put(filter, rows);
    int before = loops.size();
    List<MeteredLoop> heads = tune(rows.query(), place);
    recursions.remove(filter.getTable());
    loop.readFrom(rows, heads, List.copyOf(loops.subList(before, loops.size())));
  }

  private void tuneExpressions(Object whole, List<MeteredLoop> drivers) {
    StatementParts.replaceExpressions(
        whole,
        expression -> {
          if (expression instanceof Variable && variablesAreFixed) {
            // A variable could change, so a condition on one would narrow nothing.
            return ValueExpression.get(expression.getValue(session));
          }
          StatementParts.replace(
              expression,
              part ->
                  part instanceof Query query ? tuneSubquery(query, expression, drivers) : part);
          return expression;
        });
  }

  private Query tuneSubquery(Query query, Expression owner, List<MeteredLoop> drivers) {
    if (query instanceof RunOnce) {
      return query;
    }
    boolean correlated = isCorrelated(query) || !recursions.isEmpty();
    if (seen.add(query)) {
      RowDemand demand =
          owner instanceof ExistsPredicate ? new RowDemand(1, () -> 0) : RowDemand.ALL;
      tune(query, new Place(correlated ? drivers : List.of(), correlated, demand));
    }
    return correlated ? query : new RunOnce(query);
  }

  /** Whether a query reads a column of a table that stands outside it. */
  private boolean isCorrelated(Query query) {
    Set<Select> inside = Collections.newSetFromMap(new IdentityHashMap<>());
    addSelects(query, inside);
    StatementParts.subqueriesIn(query).forEach(inner -> addSelects(inner, inside));
    return StatementParts.expressionsAndSubqueriesIn(query).stream()
        .anyMatch(
            expression ->
                (expression instanceof Variable && !variablesAreFixed)
                    || (expression instanceof ExpressionColumn column
                        && (column.getTableFilter() == null
                            || !inside.contains(column.getTableFilter().getSelect()))));
  }

  private static void addSelects(Query query, Set<Select> selects) {
    if (query instanceof SelectUnion union) {
      addSelects(union.getLeft(), selects);
      addSelects(union.getRight(), selects);
    } else if (query instanceof Select select) {
      selects.add(select);
    }
  }

  /** The LIMIT of a query, which counts the rows that one of its parts has returned. */
  private RowDemand limitOf(Query query, Query returning) {
    if (query.getFetch() == null || query.isFetchPercent()) {
      return RowDemand.ALL;
    }
    double rows = Math.max(1, number(query.getOffset()) + number(query.getFetch()));
    // H2's current row is the one that it is looking for.
    return new RowDemand(
        (long) rows, () -> (double) Math.max(0, returning.getCurrentRowNumber() - 1) / rows);
  }

  private double number(@Nullable Expression expression) {
    Value value = expression == null ? ValueNull.INSTANCE : expression.getValue(session);
    return value instanceof ValueNull ? 0 : value.getDouble();
  }
}
