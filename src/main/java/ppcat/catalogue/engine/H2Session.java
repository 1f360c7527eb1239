package ppcat.catalogue.engine;

import java.sql.Connection;
import java.sql.SQLException;
import java.util.List;
import org.h2.command.query.Query;
import org.h2.engine.SessionLocal;
import org.h2.jdbc.JdbcConnection;
import org.h2.message.DbException;
import org.h2.value.ValueBigint;
import ppcat.catalogue.scan.StoredField;

/** What the product needs of one connection and JDBC does not offer. */
public final class H2Session {
  /** The session variable that holds the most rows of trinomial that a statement may scan. */
  static final String SCAN_LIMIT = "PPCAT_SCAN_LIMIT";

  private final SessionLocal session;

  public H2Session(Connection connection) throws SQLException {
    session = (SessionLocal) connection.unwrap(JdbcConnection.class).getSession();
  }

  /** The catalogued fields, in order. */
  public List<StoredField> fields() throws SQLException {
    try {
      return new StoredTables(session).fields();
    } catch (DbException e) {
      throw e.getSQLException();
    }
  }

  /** For a table named in upper case. */
  public BulkLoader loader(String table) {
    return new BulkLoader(session, table);
  }

  public void setScanLimit(long rows) {
    session.setVariable(SCAN_LIMIT, ValueBigint.get(rows));
  }

  /** Where a statement reads tables. It is planned, but not run. */
  public List<TableUse> tableUses(String sql) throws SQLException {
    try {
      return session.prepare(sql) instanceof Query query ? TableUse.in(session, query) : List.of();
    } catch (DbException e) {
      throw e.getSQLException();
    }
  }

  /** Stops the running statement. Unlike JDBC's cancel, it reaches a scan that returns no rows. */
  public void cancel() {
    session.cancel();
  }

  /** Forgets a cancel that came too late for its statement, so that it spares the next. */
  public void clearCancel() {
    try {
      session.checkCanceled();
    } catch (DbException expected) {
      // Throwing is how H2 clears it.
    }
  }

  /** The number of the last write that the open file holds. */
  public long storeVersion() {
    return session.getDatabase().getStore().getMvStore().getCurrentVersion();
  }
}
