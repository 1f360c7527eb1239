package ppcat.catalogue.file;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.attribute.BasicFileAttributes;
import java.sql.Connection;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.Arrays;
import java.util.List;
import java.util.Properties;
import java.util.UUID;
import org.h2.Driver;
import org.h2.api.ErrorCode;
import org.h2.mvstore.MVStoreException;
import ppcat.catalogue.engine.H2Session;
import ppcat.catalogue.scan.StoredField;
import ppcat.census.Family;
import ppcat.support.Failure;

/** A catalogue that is open for reading, without admin rights. Not thread-safe. */
public final class Catalogue implements AutoCloseable {
  /** Without the query cache, each run of a statement gets its own plan and scan budget. */
  private static final String SETTINGS = ";DB_CLOSE_ON_EXIT=FALSE;QUERY_CACHE_SIZE=0";

  private final CataloguePath path;
  private final List<Object> identity;
  private final Connection connection;
  private final H2Session engine;
  private final Family family;
  private final List<StoredField> fields;

  private Catalogue(CataloguePath path, List<Object> identity, Connection connection)
      throws SQLException {
    this.path = path;
    this.identity = identity;
    this.connection = connection;
    engine = new H2Session(connection);
    try (Statement statement = connection.createStatement()) {
      statement.execute("SET LAZY_QUERY_EXECUTION TRUE");
      ResultSet about = statement.executeQuery("SELECT * FROM catalogue");
      if (!about.next()) {
        throw damaged(path);
      }
      checkFormat(about.getInt("format_version"));
      family = Family.parse(about.getString("family"));
    }
    fields = List.copyOf(engine.fields());
  }

  /** Opens the file. If there is none, the error gives the command that makes it. */
  public static Catalogue open(CataloguePath path) {
    if (!path.exists()) {
      throw Failure.badInput(
          "there is no catalogue at "
              + path
              + "; make one with `"
              + path.generateCommand("")
              + "`");
    }
    // A generate may rename a new file into place between the look at the header and the opening.
    while (true) {
      List<Object> identity = identity(path);
      try {
        return open(path, identity);
      } catch (Failure failure) {
        if (identity.equals(identity(path))) {
          throw failure;
        }
      }
    }
  }

  private static Catalogue open(CataloguePath path, List<Object> identity) {
    long version = StoreHeader.version(path);
    try {
      Connection connection = connect(path.url() + ";ACCESS_MODE_DATA=r;IFEXISTS=TRUE", "reader");
      try {
        if (new H2Session(connection).storeVersion() < version) {
          throw damaged(path);
        }
        return new Catalogue(path, identity, connection);
      } catch (SQLException | RuntimeException e) {
        connection.close();
        throw e;
      }
    } catch (SQLException e) {
      throw switch (e.getErrorCode()) {
        case ErrorCode.DATABASE_ALREADY_OPEN_1 ->
            Failure.environment(path + " is open for writing in another program; close it there");
        case ErrorCode.WRONG_USER_OR_PASSWORD,
            ErrorCode.TABLE_OR_VIEW_NOT_FOUND_1,
            ErrorCode.COLUMN_NOT_FOUND_1 ->
            Failure.environment(
                path + " is no ppcat catalogue, or only the start of one; choose another --db");
        default -> damaged(path);
      };
    } catch (IllegalArgumentException | MVStoreException e) {
      throw damaged(path);
    }
  }

  /** A catalogue with no fields, held in memory, that stands in for a file not yet made. */
  public static Catalogue empty(CataloguePath path) {
    String url = "jdbc:h2:mem:" + UUID.randomUUID();
    try (Connection admin = connect(url, "sa")) {
      Schema.create(admin, Family.paper());
      return new Catalogue(path, List.of(), connect(url, "reader"));
    } catch (SQLException e) {
      throw new IllegalStateException(e);
    }
  }

  public CataloguePath path() {
    return path;
  }

  public Family family() {
    return family;
  }

  /** The catalogued fields, in order. */
  public List<StoredField> fields() {
    return fields;
  }

  /** False once a generate has replaced the file, or H2 has shut down for want of memory. */
  public boolean isCurrent() {
    try {
      return identity.equals(identity(path)) && connection.isValid(0);
    } catch (SQLException e) {
      return false;
    }
  }

  @Override
  public void close() {
    try {
      connection.close();
    } catch (SQLException alreadyShutDown) {
      // Nothing was written, so nothing is lost.
    }
  }

  public Connection connection() {
    return connection;
  }

  public H2Session engine() {
    return engine;
  }

  static Connection connect(String url, String user) throws SQLException {
    Properties login = new Properties();
    login.setProperty("user", user);
    login.setProperty("password", "");
    return Driver.load().connect(url + SETTINGS, login);
  }

  static Failure notACatalogue(CataloguePath path) {
    return Failure.environment(path + " is no ppcat catalogue; choose another --db");
  }

  public static Failure damaged(CataloguePath path) {
    return Failure.environment(
        "%s is damaged or truncated; restore it, or delete it and run `%s`"
            .formatted(path, path.generateCommand("")));
  }

  private void checkFormat(int format) {
    if (format > Schema.FORMAT_VERSION) {
      throw Failure.environment(
          "%s has format %s, which is newer than this ppcat's format %s; upgrade ppcat"
              .formatted(path, format, Schema.FORMAT_VERSION));
    }
    if (format < 1) {
      throw damaged(path);
    }
  }

  private static List<Object> identity(CataloguePath path) {
    try {
      BasicFileAttributes file = Files.readAttributes(path.file(), BasicFileAttributes.class);
      return Arrays.asList(file.fileKey(), file.lastModifiedTime(), file.size());
    } catch (IOException missing) {
      return List.of();
    }
  }
}
