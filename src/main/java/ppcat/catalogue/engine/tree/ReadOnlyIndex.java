package ppcat.catalogue.engine.tree;

import org.h2.engine.SessionLocal;
import org.h2.index.Index;
import org.h2.index.IndexType;
import org.h2.result.Row;
import org.h2.table.IndexColumn;
import org.h2.table.Table;
import org.jspecify.annotations.Nullable;

/** An index that only finds rows, and stores none. */
public abstract class ReadOnlyIndex extends Index {
  protected ReadOnlyIndex(
      Table table, String name, IndexColumn @Nullable [] columns, IndexType type) {
    super(table, 0, name, columns, 0, type);
  }

  @Override
  public long getRowCount(SessionLocal session) {
    return table.getRowCount(session);
  }

  @Override
  public long getRowCountApproximation(SessionLocal session) {
    return table.getRowCountApproximation(session);
  }

  @Override
  public boolean needRebuild() {
    return false;
  }

  @Override
  public void close(SessionLocal session) {}

  @Override
  public void remove(SessionLocal session) {}

  @Override
  public void add(SessionLocal session, Row row) {
    throw LazyRow.readOnly();
  }

  @Override
  public void remove(SessionLocal session, Row row) {
    throw LazyRow.readOnly();
  }

  @Override
  public void truncate(SessionLocal session) {
    throw LazyRow.readOnly();
  }
}
