package ppcat.catalogue.engine.analysis;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.h2.expression.Expression;
import org.h2.expression.SearchedCase;
import org.h2.expression.SimpleCase;
import org.h2.expression.aggregate.Aggregate;
import org.h2.expression.aggregate.AggregateType;
import org.h2.expression.analysis.WindowFunction;
import org.h2.expression.analysis.WindowFunctionType;
import org.h2.expression.function.CoalesceFunction;
import org.h2.expression.function.NullIfFunction;
import ppcat.catalogue.engine.tree.H2PrivateField;
import ppcat.catalogue.engine.tree.SqlOperators;

/** The expressions that do no arithmetic, but pass on the value of one of their operands. */
final class PassedValues {
  private static final Set<AggregateType> PICKING_AGGREGATES =
      Set.of(AggregateType.MIN, AggregateType.MAX, AggregateType.ANY_VALUE);
  private static final Set<WindowFunctionType> PICKING_WINDOWS =
      Set.of(
          WindowFunctionType.LEAD,
          WindowFunctionType.LAG,
          WindowFunctionType.FIRST_VALUE,
          WindowFunctionType.LAST_VALUE,
          WindowFunctionType.NTH_VALUE);

  private PassedValues() {}

  /** The operands that it chooses among; none for any other expression. */
  static List<Expression> of(Expression expression) {
    List<Expression> choices = new ArrayList<>();
    if (expression instanceof CoalesceFunction) {
      // So are GREATEST and LEAST.
      choices.addAll(SqlOperators.operands(expression));
    } else if (expression instanceof NullIfFunction
        || (expression instanceof Aggregate aggregate
            && PICKING_AGGREGATES.contains(aggregate.getAggregateType()))) {
      choices.add(expression.getSubexpression(0));
    } else if (expression instanceof WindowFunction window
        && PICKING_WINDOWS.contains(window.getFunctionType())) {
      // The third argument of LEAD and LAG is their default.
      Expression[] arguments = H2PrivateField.WINDOW_ARGUMENTS.get(window);
      choices.addAll(
          arguments.length > 2 ? List.of(arguments[0], arguments[2]) : List.of(arguments[0]));
    } else if (expression instanceof SearchedCase) {
      // WHEN and THEN take turns, and an ELSE comes last.
      List<Expression> operands = SqlOperators.operands(expression);
      for (int i = 1; i <= operands.size(); i += 2) {
        choices.add(operands.get(Math.min(i, operands.size() - 1)));
      }
    } else if (expression instanceof SimpleCase) {
      for (Optional<Object> when = H2PrivateField.CASE_WHEN.find(expression);
          when.isPresent();
          when = H2PrivateField.WHEN_NEXT.find(when.get())) {
        choices.add(H2PrivateField.WHEN_RESULT.get(when.get()));
      }
      H2PrivateField.CASE_ELSE.<Expression>find(expression).ifPresent(choices::add);
    }
    return choices;
  }
}
