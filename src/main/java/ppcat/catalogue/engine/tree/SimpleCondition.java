package ppcat.catalogue.engine.tree;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.Optional;
import java.util.stream.LongStream;
import org.h2.command.query.Query;
import org.h2.engine.SessionLocal;
import org.h2.expression.Expression;
import org.h2.expression.ExpressionVisitor;
import org.h2.expression.condition.BetweenPredicate;
import org.h2.expression.condition.Comparison;
import org.h2.expression.condition.ConditionInQuery;
import org.h2.result.ResultInterface;
import org.h2.value.Value;
import org.h2.value.ValueNull;
import ppcat.catalogue.scan.Intervals;
import ppcat.catalogue.scan.PartialRow;
import ppcat.catalogue.scan.Restriction;
import ppcat.trinomial.Column;

/**
 * A condition that is neither AND nor OR. Where it compares a column with some values, its truth
 * can change only at those values, so one trial between each two settles every range.
 */
final class SimpleCondition implements Restriction {
  /** Beyond every code and logarithm. */
  private static final BigDecimal FAR = BigDecimal.valueOf(1L << 50);

  private final Expression condition;
  private final PartialEvaluator probe;
  private final boolean repeatable;

  /** Columns that it has been seen to read, so that it is not tried again without them. */
  private int needs;

  SimpleCondition(Expression condition, PartialEvaluator probe) {
    this.condition = condition;
    this.probe = probe;
    repeatable = condition.isEverything(ExpressionVisitor.DETERMINISTIC_VISITOR);
  }

  @Override
  public boolean allows(PartialRow known) {
    if (!repeatable || (needs & ~known.columns()) != 0) {
      return true;
    }
    Optional<Boolean> truth = probe.evaluate(known, condition::getBooleanValue);
    needs |= probe.lacked();
    return truth.orElse(true);
  }

  @Override
  public Intervals values(Column column, Intervals range, PartialRow known) {
    Optional<long[]> turns =
        repeatable && compares(column)
            ? probe.evaluate(known, session -> turningPoints(session, column))
            : Optional.empty();
    if (turns.isEmpty() || range.isEmpty()) {
      return allows(known) ? range : Intervals.NONE;
    }
    long start = range.first(0);
    long end = range.last(range.ranges() - 1) + 1;
    Intervals.Builder allowed = new Intervals.Builder();
    for (long turn : turns.get()) {
      long next = Math.min(turn, end);
      if (next > start) {
        if (allows(known.with(column, start))) {
          allowed.add(start, next - 1);
        }
        start = next;
      }
    }
    return allowed.build().intersect(range);
  }

  private boolean compares(Column column) {
    if (condition instanceof ConditionInQuery in) {
      return probe.column(H2PrivateField.IN_QUERY_LEFT.get(in)) == column;
    }
    if (condition instanceof Comparison && probe.column(condition.getSubexpression(1)) == column) {
      return true;
    }
    return (condition instanceof Comparison
            || condition instanceof BetweenPredicate
            || SqlOperators.hasInList(condition))
        && probe.column(condition.getSubexpression(0)) == column;
  }

  /** The sorted integers at which the truth may differ from that just below, and one past all. */
  private long[] turningPoints(SessionLocal session, Column column) {
    LongStream.Builder points = LongStream.builder().add(Long.MAX_VALUE);
    if (condition instanceof ConditionInQuery) {
      Query query = StatementParts.subquery(condition).orElseThrow();
      query.setSession(session);
      for (ResultInterface rows = query.query(0); rows.next(); ) {
        addAround(rows.currentRow()[0], points);
      }
    } else {
      for (Expression operand : SqlOperators.operands(condition)) {
        if (probe.column(operand) != column) {
          addAround(operand.getValue(session), points);
        }
      }
    }
    return points.build().sorted().toArray();
  }

  /** Both neighbours of a fraction, since H2 may round it either way. */
  private static void addAround(Value value, LongStream.Builder points) {
    if (value instanceof ValueNull) {
      return;
    }
    BigDecimal number = value.getBigDecimal().min(FAR).max(FAR.negate());
    // Rounding a number like 1e-999999999 would write out all its zeros.
    number =
        number.abs().compareTo(BigDecimal.ONE) < 0
            ? BigDecimal.valueOf(5L * number.signum(), 1)
            : number;
    points.add(number.setScale(0, RoundingMode.FLOOR).longValue());
    long ceiling = number.setScale(0, RoundingMode.CEILING).longValue();
    points.add(ceiling).add(ceiling + 1);
  }
}
