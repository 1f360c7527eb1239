package ppcat.catalogue.file;

import static java.nio.file.StandardOpenOption.CREATE_NEW;
import static java.nio.file.StandardOpenOption.WRITE;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.sql.Connection;
import java.sql.SQLException;
import java.util.function.Predicate;
import org.jooq.DSLContext;
import org.jooq.exception.DataAccessException;
import org.jspecify.annotations.Nullable;
import ppcat.base.Failure;
import ppcat.base.SafeFiles;
import ppcat.catalogue.census.Family;
import ppcat.catalogue.engine.PrivateDatabase;
import ppcat.catalogue.engine.table.BulkLoader;

/**
 * The next version of a catalogue. H2 does not keep transactions whole when it is killed, so this
 * is a copy beside the live file, which is closed, verified and then renamed into place. The caller
 * holds the {@link WriteLock}.
 */
public final class Draft implements AutoCloseable {
  private final CataloguePath live;
  private final CataloguePath path;
  private final Connection connection;
  private boolean erases;

  private Draft(CataloguePath live, Connection connection) {
    this.live = live;
    this.connection = connection;
    path = live.draft();
  }

  /** Starts from the live file, or from an empty catalogue of this family. */
  public static Draft begin(CataloguePath live, Family family) {
    try (Catalogue current = Catalogue.openOrEmpty(live)) {
      return begin(current, family);
    }
  }

  /**
   * Starts from a catalogue that is open and current. The copy is opened as admin, so it is made
   * from the very file whose schema was found safe.
   */
  public static Draft begin(Catalogue current, Family family) {
    CataloguePath live = current.path();
    live.checkWritable();
    CataloguePath path = live.draft();
    Connection connection = null;
    Draft draft = null;
    try {
      Files.deleteIfExists(path.file());
      boolean isNew = !live.exists();
      if (!isNew) {
        try (FileChannel copy = FileChannel.open(path.file(), CREATE_NEW, WRITE)) {
          SafeFiles.protectLike(path.file(), live.file());
          current.database().overlay().copyFile(copy);
        }
      }
      connection = PrivateDatabase.connect(path.url() + ";TRACE_LEVEL_FILE=0", "sa");
      if (isNew) {
        Schema.create(connection, family);
      }
      draft = new Draft(live, connection);
      return draft;
    } catch (IOException | SQLException | DataAccessException e) {
      throw failure(live, e);
    } finally {
      if (draft == null) {
        discard(connection, path);
      }
    }
  }

  /** jOOQ on the copy, for use within {@link #write}. */
  public DSLContext sql() {
    return Schema.sql(connection);
  }

  /** A loader for a table, by its name as H2 stores it. */
  public BulkLoader loader(String table) {
    return write(() -> new BulkLoader(connection, table));
  }

  /** Does some work on the copy. If that fails, the error says that the catalogue is unchanged. */
  public <T> T write(PrivateDatabase.SqlWork<T> work) {
    try {
      return work.run();
    } catch (SQLException | DataAccessException e) {
      throw failure(live, e);
    }
  }

  /** Has the new file written afresh, since H2 leaves the bytes of dropped rows where they are. */
  public void eraseWhatIsDropped() {
    erases = true;
  }

  /**
   * Makes this the live catalogue. H2 can swallow a failed write as it closes, so the file is first
   * opened as a user would open it, and must pass a test.
   */
  public void publish(Predicate<Catalogue> isWhole) {
    try {
      connection.close();
      if (erases) {
        PrivateDatabase.compact(path.file());
      }
      if (!readsBack(isWhole)) {
        throw new IOException("the new file does not read back whole; is the disk full?");
      }
      SafeFiles.replace(path.file(), live.file());
    } catch (IOException | SQLException e) {
      throw failure(live, e);
    }
  }

  private boolean readsBack(Predicate<Catalogue> isWhole) {
    try (Catalogue written = Catalogue.open(path)) {
      return isWhole.test(written);
    } catch (Failure | DataAccessException unreadable) {
      return false;
    }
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
