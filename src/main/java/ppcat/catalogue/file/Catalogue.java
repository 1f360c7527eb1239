package ppcat.catalogue.file;

import java.io.Closeable;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.attribute.BasicFileAttributes;
import java.sql.Connection;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import org.h2.api.ErrorCode;
import org.jooq.DSLContext;
import ppcat.base.Failure;
import ppcat.catalogue.census.Family;
import ppcat.catalogue.engine.CarriedObjects;
import ppcat.catalogue.engine.OwnScript;
import ppcat.catalogue.engine.PrivateDatabase;
import ppcat.catalogue.engine.store.Overlay;
import ppcat.catalogue.scan.StoredField;

/** A catalogue that is open for one reader. The file is never written. Not thread-safe. */
public final class Catalogue implements AutoCloseable {
  private final CataloguePath path;
  private final List<Object> identity;
  private final PrivateDatabase database;
  private final Family family;
  private final List<StoredField> fields;

  private Catalogue(CataloguePath path, List<Object> identity, PrivateDatabase database)
      throws SQLException {
    this.path = path;
    this.identity = identity;
    this.database = database;
    try (Statement statement = database.connection().createStatement()) {
      ResultSet about = statement.executeQuery("SELECT * FROM catalogue");
      if (!about.next()) {
        throw ReadFailures.notACatalogue(path);
      }
      checkFormat(about.getInt("format_version"));
      family = Family.parse(about.getString("family"));
      fields = List.copyOf(database.fields());
    } catch (IllegalArgumentException noSuchFieldOrFamily) {
      throw ReadFailures.damaged(path);
    }
  }

  /** Opens the file. If there is none, the error gives the command that makes it. */
  public static Catalogue open(CataloguePath path) {
    if (!path.exists()) {
      throw Failure.badInput(
          "there is no catalogue at %s; make one with `%s`"
              .formatted(path, path.generateCommand("")));
    }
    // A generate may rename a new file into place between the look at the header and the opening.
    while (true) {
      List<Object> identity = identity(path);
      try {
        return open(path, identity, guarded(path));
      } catch (Failure failure) {
        if (identity.equals(identity(path))) {
          throw failure;
        }
      }
    }
  }

  /** A catalogue with no fields, held in memory, that stands in for a file not yet made. */
  public static Catalogue empty(CataloguePath path) {
    try {
      Overlay memory = Overlay.empty();
      try (Connection admin = PrivateDatabase.connect(memory.url(), "sa")) {
        Schema.create(admin, Family.paper());
      }
      return open(path, List.of(), memory);
    } catch (IOException | SQLException e) {
      throw new IllegalStateException(e);
    }
  }

  public static Catalogue openOrEmpty(CataloguePath path) {
    return path.exists() ? open(path) : empty(path);
  }

  /** The file, once its stored schema has been found safe and whole. */
  private static Overlay guarded(CataloguePath path) {
    long lastWrite = StoreHeader.version(path);
    try {
      Overlay file = Overlay.of(path.file());
      try {
        SchemaGuard.check(file, path, lastWrite);
        return file;
      } catch (RuntimeException e) {
        file.close();
        throw e;
      }
    } catch (IOException e) {
      throw ReadFailures.of(path, e);
    }
  }

  private static Catalogue open(CataloguePath path, List<Object> identity, Overlay file) {
    Closeable opened = file;
    try {
      try {
        PrivateDatabase database = new PrivateDatabase(file);
        opened = database;
        return new Catalogue(path, identity, database);
      } catch (SQLException | RuntimeException e) {
        opened.close();
        throw e;
      }
    } catch (IOException | SQLException e) {
      throw e instanceof SQLException sql && sql.getErrorCode() == ErrorCode.WRONG_USER_OR_PASSWORD
          ? Failure.environment(path + " has a password for the user reader; use an unchanged copy")
          : ReadFailures.of(path, e);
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

  /** Whether the file at the path is still the one that was opened. */
  public boolean isCurrent() {
    return identity.equals(identity(path));
  }

  public PrivateDatabase database() {
    return database;
  }

  /** jOOQ, for the product's own statements. */
  public DSLContext sql() {
    try {
      return Schema.sql(database.connection());
    } catch (SQLException e) {
      throw ReadFailures.of(path, e);
    }
  }

  /** The user's own tables, views and variables, which would otherwise go with this object. */
  public CarriedObjects saveOwnObjects() {
    try {
      return database.read(() -> CarriedObjects.of(database));
    } catch (SQLException e) {
      throw ReadFailures.of(path, e);
    }
  }

  /** Writes the user's own tables, views and variables as statements for a user to run. */
  public void scriptOwnObjects(Consumer<String> script) {
    try {
      database.read(
          () -> {
            OwnScript.write(database, script);
            return script;
          });
    } catch (SQLException e) {
      throw ReadFailures.of(path, e);
    }
  }

  public void restore(CarriedObjects saved) {
    try {
      saved.restore(database);
    } catch (SQLException e) {
      throw Failure.environment(
          "cannot carry your own tables over to " + path + ": " + ReadFailures.firstLine(e));
    }
  }

  @Override
  public void close() {
    try {
      database.close();
    } catch (IOException onlyRead) {
      // Nothing was written, so nothing is lost.
    }
  }

  private void checkFormat(int format) {
    if (format > Schema.FORMAT_VERSION) {
      throw Failure.environment(
          "%s has format %s, which is newer than this ppcat's format %s; upgrade ppcat"
              .formatted(path, format, Schema.FORMAT_VERSION));
    }
    if (format < 1) {
      throw ReadFailures.damaged(path);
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
