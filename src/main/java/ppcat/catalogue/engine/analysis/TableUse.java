package ppcat.catalogue.engine;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import org.h2.api.ErrorCode;
import org.h2.command.query.Query;
import org.h2.command.query.Select;
import org.h2.command.query.SelectUnion;
import org.h2.engine.DbObject;
import org.h2.engine.SessionLocal;
import org.h2.expression.Expression;
import org.h2.expression.ExpressionVisitor;
import org.h2.message.DbException;
import org.h2.table.QueryExpressionTable;
import org.h2.table.Table;
import org.h2.table.TableFilter;
import org.h2.table.TableView;
import org.jspecify.annotations.Nullable;
import ppcat.catalogue.scan.Restriction;

/**
 * A place where a query reads a table, named in lower case, and the conditions on it there.
 *
 * @param joined whether it is part of a join between tables that may hold elements
 */
public record TableUse(String table, Restriction restriction, boolean joined) {
  private static final Set<String> WITHOUT_ELEMENTS =
      Set.of("field", "catalogue", "system_range", "dual");

  static List<TableUse> in(SessionLocal session, Query query) {
    List<TableUse> uses = new ArrayList<>();
    collect(session, query, false, uses);
    // A subquery can hide in expressions that do not list their parts.
    Set<String> found = new HashSet<>();
    uses.forEach(use -> found.add(use.table()));
    HashSet<DbObject> dependencies = new HashSet<>();
    query.isEverything(ExpressionVisitor.getDependenciesVisitor(dependencies));
    for (DbObject object : dependencies) {
      boolean throughView = found.contains("disagreement") && name(object).equals("orbit");
      if (object instanceof Table && !throughView && found.add(name(object))) {
        uses.add(new TableUse(name(object), QueryConditions.none(), false));
      }
    }
    return uses;
  }

  private static void collect(
      SessionLocal session, @Nullable Query query, boolean inJoin, List<TableUse> uses) {
    if (query instanceof SelectUnion union) {
      collect(session, union.getLeft(), inJoin, uses);
      collect(session, union.getRight(), inJoin, uses);
    } else if (query instanceof Select select) {
      if (select.getForUpdate() != null) {
        // H2 would try to write its row locks, and then report the file as damaged.
        throw DbException.get(ErrorCode.DATABASE_IS_READ_ONLY);
      }
      List<TableFilter> filters = QueryConditions.filters(select);
      boolean joined =
          inJoin
              || filters.stream()
                      .filter(filter -> !WITHOUT_ELEMENTS.contains(name(filter.getTable())))
                      .count()
                  > 1;
      for (TableFilter filter : filters) {
        Table table = filter.getTable();
        if (table instanceof QueryExpressionTable derived && !(table instanceof TableView)) {
          collect(session, derived.getQuery(), joined, uses);
        } else {
          uses.add(
              new TableUse(name(table), QueryConditions.beforeRunning(session, filter), joined));
        }
      }
      select.getExpressions().forEach(expression -> collectWithin(session, expression, uses));
      collectWithin(session, select.getCondition(), uses);
    }
  }

  private static void collectWithin(
      SessionLocal session, @Nullable Expression expression, List<TableUse> uses) {
    if (expression != null) {
      H2PrivateFields.query(expression).ifPresent(query -> collect(session, query, false, uses));
      for (int i = 0; i < expression.getSubexpressionCount(); i++) {
        collectWithin(session, expression.getSubexpression(i), uses);
      }
    }
  }

  private static String name(DbObject object) {
    return object.getName().toLowerCase(Locale.ROOT);
  }
}
