package ppcat.catalogue.engine.tree;

import java.util.ArrayList;
import java.util.Arrays;
import org.h2.command.query.Query;
import org.h2.command.query.Select;
import org.h2.engine.SessionLocal;
import org.h2.expression.Expression;
import org.h2.expression.ExpressionVisitor;
import org.h2.result.LocalResult;
import org.h2.result.ResultInterface;
import org.h2.result.ResultTarget;
import org.jspecify.annotations.Nullable;
import ppcat.base.Failure;

/**
 * Stands in for a subquery that does not depend on the outer row, and keeps its result. While H2
 * streams results it keeps none, and would run the subquery again for every row. With {@link
 * Query#setNeverLazy} it would keep some, but not that of a union or of a query that is not
 * deterministic.
 *
 * <p>It is a {@link Select} only because H2 lets no other kind of query be extended.
 */
public final class RunOnce extends Select {
  private final Query query;
  private @Nullable ResultInterface kept;
  private long keptLimit;
  private @Nullable Failure refusal;

  public RunOnce(Query query) {
    super(query.getSession(), null);
    this.query = query;
  }

  public static Query unwrap(Query query) {
    return query instanceof RunOnce once ? once.query : query;
  }

  /** For a union H2 goes straight to {@link #queryWithoutCache}. */
  @Override
  public boolean isUnion() {
    return true;
  }

  @Override
  protected @Nullable ResultInterface queryWithoutCache(long limit, @Nullable ResultTarget target) {
    if (target != null) {
      return query.query(limit, target);
    }
    if (refusal != null) {
      throw refusal;
    }
    if (kept == null || limit != keptLimit) {
      try {
        kept = inMemory(query.query(limit));
        keptLimit = limit;
      } catch (Failure e) {
        refusal = e;
        throw e;
      }
    }
    kept.reset();
    return kept;
  }

  /** Closing a result that is held in memory leaves it as it is. */
  private ResultInterface inMemory(ResultInterface result) {
    if (!result.isLazy()) {
      return result;
    }
    int columns = query.getColumnCount();
    LocalResult rows =
        new LocalResult(
            session, query.getExpressions().toArray(new Expression[0]), columns, columns);
    try (result) {
      while (result.next()) {
        rows.addRow(Arrays.copyOf(result.currentRow(), columns));
      }
    }
    rows.done();
    return rows;
  }

  @Override
  public int getColumnCount() {
    return query.getColumnCount();
  }

  @Override
  @SuppressWarnings("NonApiType") // H2's signature.
  public ArrayList<Expression> getExpressions() {
    return query.getExpressions();
  }

  @Override
  public boolean isEverything(ExpressionVisitor visitor) {
    return visitor.getType() == ExpressionVisitor.DETERMINISTIC || query.isEverything(visitor);
  }

  @Override
  public boolean isConstantQuery() {
    return false;
  }

  @Override
  public void updateAggregate(SessionLocal current, int stage) {}

  @Override
  public StringBuilder getPlanSQL(StringBuilder builder, int flags) {
    return query.getPlanSQL(builder, flags);
  }
}
