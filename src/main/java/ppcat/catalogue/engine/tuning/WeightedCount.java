package ppcat.catalogue.engine.tuning;

import java.math.BigInteger;
import java.util.List;
import java.util.function.Supplier;
import org.h2.api.ErrorCode;
import org.h2.command.query.Select;
import org.h2.command.query.SelectGroups;
import org.h2.engine.SessionLocal;
import org.h2.expression.ExpressionVisitor;
import org.h2.expression.Operation0;
import org.h2.expression.aggregate.Aggregate;
import org.h2.expression.aggregate.AggregateType;
import org.h2.expression.analysis.DataAnalysisOperation;
import org.h2.message.DbException;
import org.h2.value.TypeInfo;
import org.h2.value.Value;
import org.h2.value.ValueBigint;
import org.h2.value.ValueNull;
import org.h2.value.ValueNumeric;

/**
 * A COUNT in which a row counts as the pairs that it stands for. From n = 10 that can pass 2⁶³; the
 * value is then an exact decimal, and arithmetic on it fails loudly unless it is cast to one.
 */
final class WeightedCount extends Operation0 {
  private static final class Total {
    long singles;
    BigInteger groups = BigInteger.ZERO;
  }

  private final Select select;
  private final Aggregate count;
  private final List<Supplier<BigInteger>> weights;
  private int lastRow;

  /** In a join of several uses of trinomial, a row's weight is the product of theirs. */
  WeightedCount(Select select, Aggregate count, List<Supplier<BigInteger>> weights) {
    this.select = select;
    this.count = count;
    this.weights = weights;
  }

  @Override
  public void updateAggregate(SessionLocal session, int stage) {
    SelectGroups groups = select.getGroupDataIfCurrent(false);
    if (stage == DataAnalysisOperation.STAGE_RESET) {
      lastRow = 0;
    }
    // H2 comes here once for each place where the count is used, such as HAVING.
    if (stage != DataAnalysisOperation.STAGE_GROUP
        || groups == null
        || groups.getCurrentGroupRowId() == lastRow) {
      return;
    }
    lastRow = groups.getCurrentGroupRowId();
    if ((count.getFilterCondition() != null && !count.getFilterCondition().getBooleanValue(session))
        || (count.getAggregateType() == AggregateType.COUNT
            && count.getSubexpression(0).getValue(session) instanceof ValueNull)) {
      return;
    }
    Total total = (Total) groups.getCurrentGroupExprData(this);
    if (total == null) {
      total = new Total();
      groups.setCurrentGroupExprData(this, total);
    }
    BigInteger weight = weights.get(0).get();
    for (int i = 1; i < weights.size(); i++) {
      weight = weight.multiply(weights.get(i).get());
    }
    if (weight.equals(BigInteger.ONE)) {
      total.singles++;
    } else {
      total.groups = total.groups.add(weight);
    }
  }

  @Override
  public Value getValue(SessionLocal session) {
    SelectGroups groups = select.getGroupDataIfCurrent(false);
    if (groups == null) {
      throw DbException.get(ErrorCode.INVALID_USE_OF_AGGREGATE_FUNCTION_1, getTraceSQL());
    }
    BigInteger sum =
        groups.getCurrentGroupExprData(this) instanceof Total total
            ? total.groups.add(BigInteger.valueOf(total.singles))
            : BigInteger.ZERO;
    return sum.bitLength() < Long.SIZE ? ValueBigint.get(sum.longValue()) : ValueNumeric.get(sum);
  }

  @Override
  public TypeInfo getType() {
    return count.getType();
  }

  @Override
  public StringBuilder getUnenclosedSQL(StringBuilder builder, int flags) {
    return count.getUnenclosedSQL(builder, flags);
  }

  @Override
  public boolean isEverything(ExpressionVisitor visitor) {
    return count.isEverything(visitor);
  }

  @Override
  public int getCost() {
    return count.getCost();
  }
}
