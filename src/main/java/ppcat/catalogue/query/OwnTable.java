package ppcat.catalogue.query;

import java.sql.Connection;
import java.sql.PreparedStatement;
import java.sql.SQLException;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.function.Consumer;
import org.jooq.Name;
import org.jooq.exception.DataAccessException;
import org.jooq.impl.DSL;
import org.jspecify.annotations.Nullable;
import ppcat.base.Failure;
import ppcat.base.TableColumn;
import ppcat.base.Texts;
import ppcat.catalogue.engine.PrivateDatabase;
import ppcat.catalogue.file.Catalogue;

/**
 * A table of the user's own that ppcat fills, from a file or from a command's rows. Names and
 * values stay text: jOOQ quotes the names, and the values are bound.
 */
public record OwnTable(String name, List<TableColumn> columns) {
  private static final int ROWS_PER_COMMIT = 1000;

  /** Fails if the name is taken, so that a command can say so before it starts its work. */
  public static void checkName(Catalogue catalogue, String name) {
    if (name.isBlank()) {
      throw Failure.badInput("the table needs a name");
    }
    catalogue.database().refuseCatalogueName(name);
    if (catalogue.database().hasOwn(stored(name))) {
      throw Failure.badInput(
          "you have a table %s already; choose another name, or first run `drop table %1$s;`"
              .formatted(Texts.excerpt(SqlWords.asTyped(stored(name)))));
    }
  }

  /** Makes the table, whole or not at all, and counts the rows. They are pushed into a consumer. */
  public long fill(
      Catalogue catalogue, Consumer<String> notes, Consumer<Consumer<@Nullable Object[]>> rows) {
    checkName(catalogue, name);
    Name table = DSL.name(PrivateDatabase.OWN_SCHEMA, stored(name));
    SqlColumns layout = SqlColumns.of(columns, notes);
    PrivateDatabase database = catalogue.database();
    try {
      long count =
          database.change(
              () -> {
                layout.create(catalogue.sql(), table);
                String insert =
                    catalogue
                        .sql()
                        .insertInto(
                            DSL.table(table),
                            layout.names().stream().map(each -> DSL.field(DSL.name(each))).toList())
                        .values(Collections.nCopies(columns.size(), null))
                        .getSQL();
                try (PreparedStatement statement = database.connection().prepareStatement(insert)) {
                  return insertAll(statement, rows);
                }
              });
      database.setElements(stored(name), layout.elements());
      return count;
    } catch (SQLException | DataAccessException e) {
      throw Failure.badInput(
          "cannot make the table " + Texts.excerpt(name) + ": " + SqlErrors.cause(e));
    }
  }

  /** How the table's name is typed in SQL. */
  public String typedName() {
    return SqlWords.asTyped(stored(name));
  }

  private static long insertAll(
      PreparedStatement statement, Consumer<Consumer<@Nullable Object[]>> rows)
      throws SQLException {
    Connection connection = statement.getConnection();
    connection.setAutoCommit(false);
    long[] count = {0};
    rows.accept(
        row -> {
          try {
            for (int i = 0; i < row.length; i++) {
              statement.setObject(i + 1, row[i]);
            }
            statement.executeUpdate();
            if (++count[0] % ROWS_PER_COMMIT == 0) {
              connection.commit();
            }
          } catch (SQLException e) {
            throw new DataAccessException("cannot add a row", e);
          }
        });
    connection.setAutoCommit(true);
    return count[0];
  }

  /** As in SQL, a table's name is the same in either case. */
  static String stored(String name) {
    return SqlWords.asStored(name.toLowerCase(Locale.ROOT));
  }
}
