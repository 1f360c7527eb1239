package ppcat.catalogue.engine.tree;

import java.util.ArrayList;
import java.util.List;
import org.h2.expression.Expression;
import org.h2.expression.condition.Comparison;
import org.h2.expression.condition.ConditionAndOr;
import org.h2.expression.condition.ConditionAndOrN;
import org.h2.expression.condition.ConditionInConstantSet;
import org.h2.expression.condition.ConditionInList;
import org.h2.expression.condition.ConditionInQuery;
import org.h2.expression.condition.ConditionLocalAndGlobal;
import org.h2.util.HasSQL;
import org.jspecify.annotations.Nullable;

/** Says which operator one of H2's expressions applies, and to what. */
public final class SqlOperators {
  private SqlOperators() {}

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

  /** An IN or a NOT IN with a list. Its operands are the left side, and then the list. */
  public static boolean hasInList(Expression expression) {
    return expression instanceof ConditionInList || expression instanceof ConditionInConstantSet;
  }

  /** Whether a condition is an IN or an = ANY, with a list or a subquery. NOT IN is neither. */
  static boolean isMembership(Expression expression) {
    // H2 tells these apart only when it prints what follows the left side.
    return (hasInList(expression) || expression instanceof ConditionInQuery)
        && expression.getWhenSQL(new StringBuilder(), HasSQL.DEFAULT_SQL_FLAGS).indexOf(" IN(")
            == 0;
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
