package ppcat.catalogue.query;

import java.sql.SQLException;
import ppcat.base.Cancellation;
import ppcat.catalogue.engine.PrivateDatabase;
import ppcat.catalogue.engine.PrivateDatabase.SqlWork;
import ppcat.catalogue.file.Catalogue;

/** One of a user's statements while it runs: Ctrl-C reaches it, and its errors are explained. */
final class StatementRun implements AutoCloseable {
  private final Catalogue catalogue;
  private final String sql;
  private final Cancellation cancellation = Cancellation.current();

  StatementRun(Catalogue catalogue, String sql) {
    SqlText.checkShape(sql);
    this.catalogue = catalogue;
    this.sql = sql;
    catalogue.database().clearCancel();
    cancellation.onCancel(catalogue.database()::cancel);
  }

  <T> T attempt(SqlWork<T> work) {
    cancellation.check();
    try {
      return PrivateDatabase.withSqlErrors(work);
    } catch (SQLException e) {
      throw SqlErrors.translate(e, sql, catalogue);
    } catch (StackOverflowError e) {
      throw SqlErrors.tooDeep();
    }
  }

  @Override
  public void close() {
    cancellation.onCancel(() -> {});
    catalogue.database().clearCancel();
  }
}
