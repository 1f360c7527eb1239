package ppcat.catalogue.engine.tree;

import java.lang.reflect.Field;
import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import org.h2.command.Prepared;
import org.h2.command.dml.MergeUsing;
import org.h2.command.query.Query;
import org.h2.command.query.QueryOrderBy;
import org.h2.command.query.Select;
import org.h2.command.query.SelectUnion;
import org.h2.command.query.TableValueConstructor;
import org.h2.expression.Expression;
import org.h2.expression.ExpressionColumn;
import org.h2.expression.Subquery;
import org.h2.expression.ValueExpression;
import org.h2.table.Table;
import org.h2.table.TableFilter;
import org.h2.table.VirtualTable;

/**
 * Finds and replaces the parts of a statement, a query or an expression. A part is an {@link
 * Expression} or a {@link Query}. Many of H2's expressions do not list all of theirs, such as a
 * subquery in a CASE or in a window's ORDER BY, so this goes through their fields.
 */
public final class StatementParts {
  private static final ClassValue<List<Field>> FIELDS =
      new ClassValue<>() {
        @Override
        protected List<Field> computeValue(Class<?> type) {
          List<Field> fields = new ArrayList<>();
          for (Class<?> owner = type;
              owner != Object.class && owner != Prepared.class;
              owner = owner.getSuperclass()) {
            for (Field field : owner.getDeclaredFields()) {
              if (mayHoldParts(field)) {
                field.setAccessible(true);
                fields.add(field);
              }
            }
          }
          return fields;
        }
      };

  private StatementParts() {}

  /** The direct parts. Those of a SELECT leave out the queries of its derived tables and views. */
  public static List<Object> of(Object whole) {
    List<Object> parts = new ArrayList<>();
    replace(
        whole,
        part -> {
          parts.add(part);
          return part;
        });
    return parts;
  }

  /** The expressions at any depth, short of those inside subqueries. */
  public static List<Expression> expressionsIn(Object whole) {
    List<Expression> found = new ArrayList<>();
    collect(whole, false, found);
    return found;
  }

  /** The expressions at any depth, and those in subqueries, which may read the tables outside. */
  public static List<Expression> expressionsAndSubqueriesIn(Object whole) {
    List<Expression> found = new ArrayList<>();
    collect(whole, true, found);
    return found;
  }

  /** The query of a scalar subquery, an IN, an EXISTS or a CREATE. */
  public static Optional<Query> subquery(Object whole) {
    return of(whole).stream().filter(Query.class::isInstance).map(Query.class::cast).findAny();
  }

  /** The queries of all subqueries, at any depth. */
  public static List<Query> subqueriesIn(Query query) {
    return expressionsAndSubqueriesIn(query).stream()
        .flatMap(expression -> subquery(expression).stream())
        .map(RunOnce::unwrap)
        .toList();
  }

  /** Replaces expressions at any depth, short of those inside subqueries, from the leaves up. */
  public static void replaceExpressions(Object whole, UnaryOperator<Expression> change) {
    replace(
        whole,
        part -> {
          if (part instanceof Expression expression) {
            replaceExpressions(expression, change);
            return change.apply(expression);
          }
          return part;
        });
  }

  /** Puts what the function returns in the place of each direct part. */
  public static void replace(Object whole, UnaryOperator<Object> change) {
    if (whole instanceof RunOnce once) {
      replace(RunOnce.unwrap(once), change);
    } else if (whole instanceof Select select) {
      replaceInSelect(select, change);
    } else if (whole instanceof SelectUnion union) {
      replaceIn(new ArrayList<>(List.of(union.getLeft(), union.getRight())), change);
    } else if (whole instanceof TableValueConstructor) {
      replaceIn(H2PrivateField.VALUES_QUERY_ROWS.get(whole), change);
    } else if (!(whole instanceof ExpressionColumn || whole instanceof ValueExpression)) {
      for (Field field : FIELDS.get(whole.getClass())) {
        replaceField(whole, field, change);
      }
    }
  }

  private static void replaceInSelect(Select select, UnaryOperator<Object> change) {
    replaceIn(select.getExpressions(), change);
    // H2 keeps the select list twice, and shares the array with the results that it has made.
    H2PrivateField.QUERY_EXPRESSION_ARRAY
        .<Expression[]>find(select)
        .ifPresent(copy -> Arrays.setAll(copy, select.getExpressions()::get));
    replaceField(select, H2PrivateField.SELECT_CONDITION.field(), change);
    for (TableFilter filter : SelectTables.filters(select)) {
      Expression on = filter.getJoinCondition();
      if (on != null) {
        Expression changed = (Expression) change.apply(on);
        filter.removeJoinCondition();
        filter.addFilterCondition(changed, true);
      }
      if (filter.getTable() instanceof VirtualTable) {
        for (Field field : FIELDS.get(filter.getTable().getClass())) {
          replaceField(filter.getTable(), field, change);
        }
      }
    }
  }

  private static void replaceField(Object holder, Field field, UnaryOperator<Object> change) {
    Object value = H2PrivateField.read(field, holder);
    Object changed = value == null ? null : replaceIn(value, change);
    if (changed != null && changed != value) {
      H2PrivateField.write(field, holder, changed);
    }
  }

  @SuppressWarnings("unchecked") // A part is only ever replaced by one of its own kind.
  private static Object replaceIn(Object value, UnaryOperator<Object> change) {
    if (value instanceof Expression || value instanceof Query) {
      return change.apply(value);
    } else if (value instanceof Object[] array) {
      replaceIn(Arrays.asList(array), change);
    } else if (value instanceof List<?> list) {
      for (int i = 0; i < list.size(); i++) {
        Object member = list.get(i);
        Object changed = member == null ? null : replaceIn(member, change);
        if (changed != member) {
          ((List<Object>) list).set(i, changed);
        }
      }
    } else if (isClause(value)) {
      replace(value, change);
    }
    return value;
  }

  /** A window, a WHEN, an ORDER BY item, a table function or an UPDATE's SET. */
  private static boolean isClause(Object value) {
    String name = value.getClass().getName();
    return !(value instanceof Enum)
        && (name.startsWith("org.h2.expression.")
            || name.contains(".SetClauseList")
            || value instanceof MergeUsing.When
            || value instanceof QueryOrderBy);
  }

  /** Leaves out fields that point back up the tree, and a subquery's copy of its own column. */
  private static boolean mayHoldParts(Field field) {
    Class<?> type = field.getType();
    Class<?> owner = field.getDeclaringClass();
    return !Modifier.isStatic(field.getModifiers())
        && !field.isSynthetic()
        && !type.isPrimitive()
        && type != Select.class
        && type != Prepared.class
        && !owner.isAssignableFrom(Table.class)
        && (owner != Subquery.class || type == Query.class);
  }

  private static void collect(Object whole, boolean intoSubqueries, List<Expression> found) {
    for (Object part : of(whole)) {
      if (part instanceof Expression expression) {
        found.add(expression);
      }
      if (part instanceof Expression || intoSubqueries) {
        collect(part, intoSubqueries, found);
      }
    }
  }
}
