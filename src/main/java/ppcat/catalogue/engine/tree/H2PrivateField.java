package ppcat.catalogue.engine;

import java.lang.reflect.Field;
import java.util.Optional;
import org.h2.command.query.Query;
import org.h2.expression.Expression;
import org.h2.expression.Subquery;
import org.h2.expression.condition.ConditionAndOr;
import org.h2.expression.condition.ConditionAndOrN;
import org.h2.expression.condition.ConditionInQuery;
import org.h2.expression.condition.ConditionLocalAndGlobal;

/** The few parts of H2's expression trees that have no getter. */
final class H2PrivateFields {
  private static final Field AND_OR = field(ConditionAndOr.class, "andOrType");
  private static final Field AND_OR_N = field(ConditionAndOrN.class, "andOrType");
  private static final Field LEFT = field(ConditionInQuery.class, "left");
  private static final Field QUERY = field(ConditionInQuery.class.getSuperclass(), "query");

  private H2PrivateFields() {}

  /** The last kind joins a derived table's own condition with those pushed into it. */
  static boolean isJunction(Expression expression) {
    return expression instanceof ConditionAndOr
        || expression instanceof ConditionAndOrN
        || expression instanceof ConditionLocalAndGlobal;
  }

  /** Whether a junction is an AND rather than an OR. */
  static boolean isAnd(Expression junction) {
    Field type = junction instanceof ConditionAndOr ? AND_OR : AND_OR_N;
    return junction instanceof ConditionLocalAndGlobal
        || read(type, junction).equals(ConditionAndOr.AND);
  }

  static Expression left(ConditionInQuery in) {
    return (Expression) read(LEFT, in);
  }

  /** The query of a scalar subquery, an IN or an EXISTS. */
  static Optional<Query> query(Expression expression) {
    if (expression instanceof Subquery subquery) {
      return Optional.of(subquery.getQuery());
    }
    return QUERY.getDeclaringClass().isInstance(expression)
        ? Optional.of((Query) read(QUERY, expression))
        : Optional.empty();
  }

  private static Field field(Class<?> owner, String name) {
    try {
      Field field = owner.getDeclaredField(name);
      field.setAccessible(true);
      return field;
    } catch (NoSuchFieldException e) {
      throw new LinkageError("this version of H2 has changed " + owner.getName(), e);
    }
  }

  private static Object read(Field field, Object owner) {
    try {
      return field.get(owner);
    } catch (IllegalAccessException e) {
      throw new LinkageError("cannot read " + field, e);
    }
  }
}
