package ppcat.catalogue.engine;

import java.io.Closeable;
import java.io.IOException;
import java.lang.reflect.Method;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.SQLException;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Properties;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.h2.Driver;
import org.h2.engine.Database;
import org.h2.engine.SessionLocal;
import org.h2.jdbc.JdbcConnection;
import org.h2.message.DbException;
import org.h2.message.TraceSystem;
import org.h2.mvstore.FileStore;
import org.h2.mvstore.MVStore;
import org.h2.mvstore.MVStoreException;
import org.h2.mvstore.MVStoreTool;
import org.h2.schema.Schema;
import org.h2.table.Table;
import org.h2.value.Value;
import ppcat.base.Failure;
import ppcat.base.Resources;
import ppcat.catalogue.engine.store.Overlay;
import ppcat.catalogue.engine.table.StoredTables;
import ppcat.catalogue.scan.ElementColumn;
import ppcat.catalogue.scan.StoredField;

/**
 * H2 on an {@link Overlay}, for one reader without admin rights. The catalogue's objects are in the
 * schema PUBLIC, where the reader can only select. The reader's own are in {@link #OWN_SCHEMA}. Not
 * thread-safe, apart from {@link #cancel}.
 */
public final class PrivateDatabase implements Closeable {
  /** Work on the database. */
  public interface SqlWork<T> {
    T run() throws SQLException;
  }

  public static final String OWN_SCHEMA = "PPCAT_OWN";

  /** A kept table's comment is this, and then the question that its rows answer. */
  public static final String KEPT_FROM = "Kept from ";

  private static final String KEPT_RUN = "KEPT_RUN";

  /** Without the query cache, each run of a statement gets its own plan and scan budget. */
  private static final String SETTINGS =
      ";DB_CLOSE_ON_EXIT=FALSE;QUERY_CACHE_SIZE=0;COMPRESS=TRUE;MAX_COMPACT_TIME=0;ANALYZE_AUTO=0";

  private final Overlay overlay;
  private final Map<String, Map<Integer, ElementColumn>> ownElements = new HashMap<>();

  private Connection connection;
  private volatile SessionLocal session;
  private Overlay.Snapshot lastGood;
  private long lastGoodVersion;

  /** The caller has checked the stored schema, and closes the overlay only if this fails. */
  public PrivateDatabase(Overlay overlay) throws SQLException {
    this.overlay = overlay;
    lastGood = overlay.snapshot();
    connection = connectReader(overlay);
    session = setUp(connection);
  }

  public static Connection connect(String url, String user) throws SQLException {
    Properties login = new Properties();
    login.setProperty("user", user);
    login.setProperty("password", "");
    return Driver.load().connect(url + SETTINGS, login);
  }

  /** Writes a closed file afresh, with only what is still in use. */
  public static void compact(Path file) throws SQLException {
    withSqlErrors(
        () -> {
          MVStoreTool.compact(file.toString(), true);
          return file;
        });
  }

  /**
   * The connection for the product's own statements. A new one takes its place after a change has
   * failed.
   */
  public Connection connection() throws SQLException {
    reopenIfShutDown();
    return connection;
  }

  public Overlay overlay() {
    return overlay;
  }

  /** The catalogued fields, in order. */
  public List<StoredField> fields() throws SQLException {
    return withSqlErrors(() -> new StoredTables(session).fields());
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

  /**
   * Whether one of the catalogue's tables, views or indexes has this name. Kept ones may be hidden.
   */
  boolean isCatalogueName(String name) {
    Schema main = session.getDatabase().getMainSchema();
    String upper = name.toUpperCase(Locale.ROOT);
    return (main.findTableOrView(null, upper) != null && !isKept(upper))
        || main.findIndex(session, upper) != null;
  }

  /** Whether a name, as H2 stores it, is that of a kept table or of kept_run. */
  public boolean isKept(String name) {
    return name.equals(KEPT_RUN) || keptTables().containsKey(name);
  }

  /** The kept tables' names as H2 stores them, with their questions. */
  public SortedMap<String, String> keptTables() {
    SortedMap<String, String> kept = new TreeMap<>();
    for (Table table : session.getDatabase().getMainSchema().getAllTablesAndViews(null)) {
      String comment = String.valueOf(table.getComment());
      if (comment.startsWith(KEPT_FROM)) {
        kept.put(table.getName(), comment.substring(KEPT_FROM.length()));
      }
    }
    return kept;
  }

  /** The element columns of one of the reader's tables, or of a kept one. */
  Map<Integer, ElementColumn> elementsOf(Table table) {
    if (table.getSchema().equals(ownSchema())) {
      return elementsOf(table.getName());
    }
    Map<Integer, ElementColumn> elements = new TreeMap<>();
    for (var column : table.getColumns()) {
      ElementColumn.ofMark(String.valueOf(column.getComment()), table.getColumns().length)
          .ifPresent(element -> elements.put(column.getColumnId(), element));
    }
    return elements;
  }

  /** Fails if the reader cannot give this name to a table or a view, since the catalogue has it. */
  public void refuseCatalogueName(String name) {
    if (isCatalogueName(name)) {
      throw Failure.badInput(
          name + " belongs to the catalogue, which is read-only; choose another name");
    }
  }

  /** Whether the reader has a table or a view of this name, as H2 stores it. */
  public boolean hasOwn(String name) {
    return findOwn(name).isPresent();
  }

  /** Whether the reader has any table or view. */
  public boolean hasOwn() {
    return !ownSchema().getAllTablesAndViews(null).isEmpty();
  }

  /** The element columns of one of the reader's tables, by their positions. */
  public Map<Integer, ElementColumn> elementsOf(String table) {
    return ownElements.getOrDefault(table, Map.of());
  }

  public void setElements(String table, Map<Integer, ElementColumn> elements) {
    ownElements.put(table, elements);
  }

  /**
   * Makes a change whole or not at all. H2 could not be trusted with that: it commits around each
   * CREATE, and shuts down when memory runs out. So a failure takes the overlay back instead.
   */
  public <T> T change(SqlWork<T> change) throws SQLException {
    reopenIfShutDown();
    boolean made = false;
    try {
      T result =
          withSqlErrors(
              () -> {
                T value = change.run();
                session.commit(false);
                lastGoodVersion = flushAsIfClosed(store());
                return value;
              });
      lastGood = overlay.snapshot();
      made = true;
      return result;
    } catch (SQLException | RuntimeException | OutOfMemoryError e) {
      if (overlay.isFull() || Failure.isOutOfMemory(e)) {
        throw Failure.badInput(
            "this would take too much memory, so nothing was changed; your tables are as they"
                + " were\n"
                + "Keep fewer rows or columns, or allow more with PPCAT_JAVA_OPTS=-Xmx16g");
      }
      throw e;
    } finally {
      if (!made) {
        reopen();
      }
    }
  }

  /** Runs work that reads H2's inside, which is opened again first if it has shut down. */
  public <T> T read(SqlWork<T> work) throws SQLException {
    reopenIfShutDown();
    return withSqlErrors(work);
  }

  /** Nothing is lost by not closing in order, since the overlay goes too. */
  @Override
  public void close() throws IOException {
    shutDown();
    overlay.close();
  }

  SessionLocal session() throws SQLException {
    reopenIfShutDown();
    return session;
  }

  Optional<Table> findOwn(String name) {
    return Optional.ofNullable(ownSchema().findTableOrView(null, name));
  }

  Schema ownSchema() {
    return session.getDatabase().getSchema(OWN_SCHEMA);
  }

  /** Runs work that calls H2's inside, and turns the unchecked errors from there into JDBC's. */
  public static <T> T withSqlErrors(SqlWork<T> work) throws SQLException {
    try {
      return work.run();
    } catch (DbException | MVStoreException e) {
      throw DbException.toSQLException(e);
    }
  }

  Map<String, Map<Integer, ElementColumn>> ownElements() {
    return ownElements;
  }

  Map<String, Value> variables() {
    Map<String, Value> variables = new HashMap<>();
    Stream.of(session.getVariableNames())
        .forEach(name -> variables.put(name, session.getVariable(name)));
    return variables;
  }

  private void reopenIfShutDown() throws SQLException {
    if (session.isClosed() || session.getDatabase().isClosing() || store().isClosed()) {
      reopen();
    }
  }

  private void reopen() throws SQLException {
    Map<String, Value> kept = variables();
    shutDown();
    overlay.revert(lastGood);
    connection = connectReader(overlay);
    session = setUp(connection);
    kept.forEach(session::setVariable);
    if (store().getCurrentVersion() < lastGoodVersion) {
      throw new IllegalStateException("H2 has lost the last change to your own tables");
    }
  }

  private MVStore store() {
    return session.getDatabase().getStore().getMvStore();
  }

  private void shutDown() {
    if (!session.isClosed()) {
      session.getDatabase().shutdownImmediately();
    }
  }

  /** H2 must never tidy the file, since that would copy it into memory. */
  private static Connection connectReader(Overlay overlay) throws SQLException {
    return connect(overlay.url() + ";AUTO_COMPACT_FILL_RATE=0", "reader");
  }

  private static SessionLocal setUp(Connection connection) throws SQLException {
    SessionLocal reader = (SessionLocal) connection.unwrap(JdbcConnection.class).getSession();
    Database database = reader.getDatabase();
    database.getTraceSystem().setLevelFile(TraceSystem.OFF);
    // A large result stays in memory, and the store is written only when a change ends or is large.
    database.setMaxMemoryRows(Integer.MAX_VALUE);
    database.setRetentionTime(0);
    database.setWriteDelay(Integer.MAX_VALUE);
    if (database.findSchema(OWN_SCHEMA) == null) {
      withSqlErrors(
          () ->
              database
                  .getSystemSession()
                  .prepareLocal(
                      Resources.text("schema/session.sql") + Resources.text("schema/kept.sql"))
                  .executeUpdate(null));
    }
    reader.setCurrentSchema(database.getSchema(OWN_SCHEMA));
    reader.setSchemaSearchPath(new String[] {database.getMainSchema().getName()});
    reader.setLazyQueryExecution(true);
    return reader;
  }

  /**
   * Writes the store out so that a copy of its file opens at exactly this state, and returns the
   * number of the write. Without the mark of a clean close, H2 would search the file for its last
   * write, and it can settle for the one before in silence.
   */
  private static long flushAsIfClosed(MVStore store) {
    store.commit();
    try {
      Method mark = FileStore.class.getDeclaredMethod("writeCleanShutdown");
      mark.setAccessible(true);
      mark.invoke(store.getFileStore());
    } catch (ReflectiveOperationException e) {
      throw new IllegalStateException("cannot mark the store as whole", e);
    }
    return store.getFileStore().lastChunkVersion();
  }
}
