package ppcat.catalogue.file;

import static ppcat.catalogue.jooq.Tables.FIELD;
import static ppcat.catalogue.jooq.Tables.ORBIT;
import static ppcat.catalogue.jooq.Tables.PAIR;

import java.io.IOException;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.nio.file.Files;
import java.sql.Connection;
import java.sql.SQLException;
import java.time.OffsetDateTime;
import java.time.ZoneOffset;
import java.util.List;
import org.jooq.DSLContext;
import org.jooq.exception.DataAccessException;
import org.jspecify.annotations.Nullable;
import ppcat.catalogue.engine.PrivateDatabase;
import ppcat.catalogue.engine.table.BulkLoader;
import ppcat.catalogue.jooq.tables.records.FieldRecord;
import ppcat.census.Depth;
import ppcat.census.Family;
import ppcat.census.Rows;
import ppcat.census.Tally;
import ppcat.field.FieldId;
import ppcat.support.Failure;
import ppcat.support.Resources;
import ppcat.support.SafeFiles;

/**
 * The next version of a catalogue, with one field added or deepened. H2 does not keep transactions
 * whole when it is killed, so this is a copy beside the live file, which is closed, verified and
 * then renamed into place. The caller holds the {@link WriteLock}.
 */
public final class Draft implements AutoCloseable {
  private final CataloguePath live;
  private final CataloguePath path;
  private final Family family;
  private final FieldId id;
  private final Connection connection;
  private final DSLContext sql;
  private final BulkLoader pairs;
  private final BulkLoader orbits;
  private long rowsExpected;

  private Draft(CataloguePath live, Family family, FieldId id, Connection connection)
      throws SQLException {
    this.live = live;
    this.family = family;
    this.id = id;
    this.connection = connection;
    path = live.draft();
    sql = Schema.sql(connection);
    if (!live.exists()) {
      Schema.create(connection, family);
    }
    // Only a field of less depth can be there, and it has no rows in pair.
    if (sql.deleteFrom(FIELD).where(FIELD.P.eq(id.p()), FIELD.N.eq(id.n())).execute() > 0) {
      sql.deleteFrom(ORBIT).where(ORBIT.N.eq(id.n()), ORBIT.P.eq(id.p())).execute();
    }
    rowsExpected = (long) sql.fetchCount(PAIR) + sql.fetchCount(ORBIT);
    pairs = new BulkLoader(connection, PAIR.getName());
    orbits = new BulkLoader(connection, ORBIT.getName());
  }

  /** Starts from the live file, less what it has of this field, or from nothing. */
  public static Draft begin(CataloguePath live, Family family, FieldId id) {
    CataloguePath path = live.draft();
    Connection connection = null;
    Draft draft = null;
    try {
      Files.deleteIfExists(path.file());
      if (live.exists()) {
        Files.copy(live.file(), path.file());
        path.file().toFile().setWritable(true);
        // The copy is opened as admin, and the live file may have been replaced since its check.
        Catalogue.guarded(path).close();
      }
      connection = PrivateDatabase.connect(path.url() + ";TRACE_LEVEL_FILE=0", "sa");
      draft = new Draft(live, family, id, connection);
      return draft;
    } catch (IOException | SQLException | DataAccessException e) {
      throw failure(live, e);
    } finally {
      if (draft == null) {
        discard(connection, path);
      }
    }
  }

  /** Stores rows of pair or of orbit, which the caller gives in the order of their index. */
  public void add(List<long[]> rows) {
    try {
      for (long[] row : rows) {
        (Rows.isOrbit(row) ? orbits : pairs).add(row);
      }
      rowsExpected += rows.size();
    } catch (SQLException e) {
      throw failure(live, e);
    }
  }

  /** Records the field, and makes this the live catalogue. */
  public void publish(Depth depth, Tally tally, String method, double seconds) {
    try {
      sql.insertInto(FIELD)
          .set(FIELD.P, id.p())
          .set(FIELD.N, id.n())
          .set(FIELD.Q, id.q())
          .set(FIELD.MODULUS, id.modulusText("x"))
          .set(FIELD.DEPTH, depth.toString())
          .set(FIELD.PAIRS, tally.pairs())
          .set(FIELD.ORBITS, depth == Depth.CENSUS ? null : Long.valueOf(tally.storedOrbits()))
          .set(FIELD.PERMUTATIONS, tally.permutations())
          .set(FIELD.DISAGREEMENTS, family.isPaper() ? Long.valueOf(tally.disagreements()) : null)
          .set(FIELD.STORED_ORBITS, tally.storedOrbits())
          .set(FIELD.METHOD, method)
          .set(FIELD.VERSION, Resources.version())
          .set(FIELD.GENERATED_AT, OffsetDateTime.now(ZoneOffset.UTC))
          .set(FIELD.SECONDS, BigDecimal.valueOf(seconds).setScale(2, RoundingMode.HALF_UP))
          .execute();
      sortFields();
      connection.close();
      verify(tally);
      SafeFiles.replace(path.file(), live.file());
    } catch (IOException | SQLException | DataAccessException e) {
      throw failure(live, e);
    }
  }

  /** H2 lists rows as they were inserted, and users read this table without ORDER BY. */
  private void sortFields() {
    List<FieldRecord> fields = sql.selectFrom(FIELD).orderBy(FIELD.P, FIELD.N).fetch();
    sql.deleteFrom(FIELD).execute();
    fields.forEach(field -> field.changed(true));
    sql.insertInto(FIELD).set(fields).execute();
  }

  /** H2 can swallow a failed write as it closes, so the file is read again as a user would. */
  private void verify(Tally tally) throws IOException {
    try (Catalogue written = Catalogue.open(path)) {
      StoredRows rows = new StoredRows(written);
      if (rows.rowCount() == rowsExpected && rows.summary(id).tally().equals(tally)) {
        return;
      }
    } catch (Failure | DataAccessException unreadable) {
      // Reported below.
    }
    throw new IOException("the new file does not read back whole; is the disk full?");
  }

  /** Throws the draft away unless it was published. */
  @Override
  public void close() {
    discard(connection, path);
  }

  private static void discard(@Nullable Connection connection, CataloguePath path) {
    try (connection) {
      if (connection != null) {
        connection.createStatement().execute("SHUTDOWN IMMEDIATELY");
      }
    } catch (SQLException alreadyClosed) {
      // The file is about to be deleted, or has been published.
    }
    SafeFiles.discard(path.file());
  }

  private static Failure failure(CataloguePath live, Exception e) {
    String action = "cannot write beside " + live + ", which is unchanged";
    for (Throwable cause = e; cause != null; cause = cause.getCause()) {
      if (cause instanceof IOException io) {
        return Failure.environment(action, io);
      }
    }
    return Failure.environment(action + ": " + ReadFailures.firstLine(e));
  }
}
