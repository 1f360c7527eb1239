package ppcat.catalogue.engine.table;

import java.sql.Connection;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.h2.engine.SessionLocal;
import org.h2.index.Index;
import org.h2.jdbc.JdbcConnection;
import org.h2.message.DbException;
import org.h2.mvstore.MVMap;
import org.h2.mvstore.MVStoreException;
import org.h2.mvstore.db.MVPrimaryIndex;
import org.h2.mvstore.db.MVSecondaryIndex;
import org.h2.result.Row;
import org.h2.result.SearchRow;
import org.h2.table.Table;
import org.h2.value.Value;
import org.h2.value.ValueBigint;
import org.h2.value.ValueNull;
import org.h2.value.ValueToObjectConverter;
import org.h2.value.VersionedValue;
import org.jspecify.annotations.Nullable;
import ppcat.catalogue.census.Rows;
import ppcat.catalogue.engine.tree.LazyRow;
import ppcat.trinomial.Column;

/**
 * Appends rows to a table by writing the B-trees of the table and its indexes, as a commit leaves
 * them. An INSERT spends most of its time on an undo log, which a draft has no use for: it is
 * published whole or thrown away. Nothing else may write the table on this connection afterwards.
 */
public final class BulkLoader {
  /** H2 goes by this to decide when to write its pages out. */
  private static final int ROW_BYTES_IN_MEMORY = 400;

  private final MVMap<Long, VersionedValue<SearchRow>> rows;
  private final List<MVSecondaryIndex> indexes = new ArrayList<>();
  private final SessionLocal session;
  private final Table table;
  private long lastKey;
  private long[] lastValues = {};
  private Value[] lastCells = {};

  /** Loads the table of this name, which is in upper case. */
  public BulkLoader(Connection connection, String name) throws SQLException {
    session = (SessionLocal) connection.unwrap(JdbcConnection.class).getSession();
    table = session.getDatabase().getMainSchema().getTableOrView(session, name);
    rows = ((MVPrimaryIndex) table.getScanIndex(session)).getMVMap();
    for (Index index : table.getIndexes()) {
      if (index instanceof MVSecondaryIndex secondary) {
        indexes.add(secondary);
      }
    }
    lastKey = rows.isEmpty() ? 0 : rows.lastKey();
  }

  /** A row of pair or orbit. The caller must not change the array afterwards. */
  public void add(long[] values) throws SQLException {
    Value[] cells = new Value[values.length];
    for (int i = 0; i < cells.length; i++) {
      // Most values repeat those of the row before, and H2 would look each up in its cache.
      cells[i] =
          i < lastValues.length && values[i] == lastValues[i] ? lastCells[i] : cell(i, values[i]);
    }
    lastValues = values;
    lastCells = cells;
    put(Row.get(cells, ROW_BYTES_IN_MEMORY, ++lastKey));
  }

  /** A row of any table, with values that JDBC would take. */
  public void addValues(@Nullable Object[] values) throws SQLException {
    Value[] cells = new Value[values.length];
    try {
      Arrays.setAll(
          cells,
          i ->
              ValueToObjectConverter.objectToValue(session, values[i], Value.UNKNOWN)
                  .convertForAssignTo(table.getColumn(i).getType(), session, table.getColumn(i)));
    } catch (DbException e) {
      throw DbException.toSQLException(e);
    }
    put(Row.get(cells, SearchRow.MEMORY_CALCULATE, ++lastKey));
  }

  @SuppressWarnings("unchecked") // To H2 a committed value is its own VersionedValue.
  private void put(Row row) throws SQLException {
    try {
      rows.put(lastKey, (VersionedValue<SearchRow>) (VersionedValue<?>) row);
      for (MVSecondaryIndex index : indexes) {
        SearchRow key = index.getRowFactory().createRow();
        key.copyFrom(row);
        index.getMVMap().put(key, ValueNull.INSTANCE);
      }
    } catch (MVStoreException e) {
      throw new SQLException(e);
    }
  }

  /** Writes out all that has been added to any table, and returns the size of the file. */
  public long flush() {
    rows.getStore().commit();
    return rows.getStore().getFileStore().size();
  }

  private static Value cell(int position, long value) {
    return position == Rows.SIZE
        ? ValueBigint.get(value)
        : LazyRow.value(Column.ALL.get(position), value);
  }
}
