package ppcat.catalogue.engine.tree;

import java.util.function.Supplier;
import org.h2.index.Cursor;
import org.h2.result.Row;
import org.h2.result.SearchRow;
import org.jspecify.annotations.Nullable;

/** An H2 cursor over rows that a function supplies, up to its first null. */
public final class RowCursor implements Cursor {
  private final Supplier<@Nullable Row> rows;
  private @Nullable Row current;

  public RowCursor(Supplier<@Nullable Row> rows) {
    this.rows = rows;
  }

  @Override
  public boolean next() {
    current = rows.get();
    return current != null;
  }

  @Override
  public @Nullable Row get() {
    return current;
  }

  @Override
  public @Nullable SearchRow getSearchRow() {
    return current;
  }

  @Override
  public boolean previous() {
    throw new UnsupportedOperationException("these rows are read forwards");
  }
}
