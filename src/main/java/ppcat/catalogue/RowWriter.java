package ppcat.catalogue;

import java.sql.Connection;
import java.sql.PreparedStatement;
import java.sql.SQLException;
import java.sql.Types;
import java.util.Collections;
import org.jooq.Table;
import org.jooq.impl.DSL;
import ppcat.catalogue.model.Rows;
import ppcat.trinomial.Column;
import ppcat.trinomial.ProofCase;

/** Loads rows into pair or orbit in JDBC batches. */
final class RowWriter {
  /** Larger commits are slower in H2, and leave a larger file. */
  private static final int ROWS_PER_COMMIT = 1000;

  private final Connection connection;
  private final PreparedStatement insert;
  private int waiting;

  RowWriter(Connection connection, Table<?> table) throws SQLException {
    this.connection = connection;
    String sql =
        Schema.sql(connection)
            .insertInto(table, table.fields())
            .values(Collections.nCopies(table.fields().length, DSL.field("?")))
            .getSQL();
    insert = connection.prepareStatement(sql);
  }

  void add(long[] row) throws SQLException {
    for (int i = 0; i < row.length; i++) {
      set(i + 1, i == Rows.SIZE ? Column.Kind.LOG : Column.ALL.get(i).kind(), row[i]);
    }
    insert.addBatch();
    if (++waiting == ROWS_PER_COMMIT) {
      flush();
    }
  }

  void flush() throws SQLException {
    insert.executeBatch();
    connection.commit();
    waiting = 0;
  }

  private void set(int parameter, Column.Kind kind, long value) throws SQLException {
    if (value == Column.NULL) {
      insert.setNull(parameter, Types.NULL);
      return;
    }
    switch (kind) {
      case INTEGER -> insert.setInt(parameter, (int) value);
      case LOG, ELEMENT -> insert.setLong(parameter, value);
      case BOOLEAN -> insert.setBoolean(parameter, value == 1);
      case CASE -> insert.setString(parameter, ProofCase.label(value));
    }
  }
}
