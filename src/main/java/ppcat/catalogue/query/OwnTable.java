package ppcat.catalogue.query;

import java.sql.Connection;
import java.sql.PreparedStatement;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Consumer;
import org.jooq.DataType;
import org.jooq.Field;
import org.jooq.SQLDialect;
import org.jooq.Table;
import org.jooq.exception.DataAccessException;
import org.jooq.impl.DSL;
import org.jooq.impl.DefaultDataType;
import org.jooq.impl.SQLDataType;
import org.jspecify.annotations.Nullable;
import ppcat.catalogue.engine.PrivateDatabase;
import ppcat.catalogue.file.Catalogue;
import ppcat.catalogue.scan.ElementColumn;
import ppcat.support.Failure;
import ppcat.support.TableColumn;
import ppcat.support.Texts;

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
    Table<?> table = DSL.table(DSL.name(PrivateDatabase.OWN_SCHEMA, stored(name)));
    List<Field<?>> fields = new ArrayList<>();
    Set<String> taken = new HashSet<>();
    for (TableColumn column : columns) {
      // SQL cannot tell the parameter a from A.
      String stored = SqlWords.asStored(column.name());
      for (int copy = 2; !taken.add(stored); copy++) {
        stored = SqlWords.asStored(column.name().toLowerCase(Locale.ROOT) + "_" + copy);
      }
      if (!stored.equals(SqlWords.asStored(column.name()))) {
        notes.accept(
            "SQL cannot tell the column %s from an earlier one, so it becomes %s"
                .formatted(Texts.excerpt(column.name()), Texts.excerpt(SqlWords.asTyped(stored))));
      }
      fields.add(DSL.field(DSL.name(stored), type(column)));
    }
    PrivateDatabase database = catalogue.database();
    try {
      long count =
          database.change(
              () -> {
                catalogue.sql().createTable(table).columns(fields).execute();
                String insert =
                    catalogue
                        .sql()
                        .insertInto(table, fields)
                        .values(Collections.nCopies(fields.size(), null))
                        .getSQL();
                try (PreparedStatement statement = database.connection().prepareStatement(insert)) {
                  return insertAll(statement, rows);
                }
              });
      database.setElements(stored(name), elements());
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

  private Map<Integer, ElementColumn> elements() {
    List<String> names = columns.stream().map(TableColumn::name).toList();
    ElementColumn element =
        new ElementColumn(
            false,
            ElementColumn.Source.column(names.indexOf("p")),
            ElementColumn.Source.column(names.indexOf("n")));
    Map<Integer, ElementColumn> elements = new TreeMap<>();
    for (int i = 0; i < columns.size(); i++) {
      if (columns.get(i).type() == TableColumn.CellType.ELEMENT) {
        elements.put(i, element);
      }
    }
    return elements;
  }

  /** As in SQL, a table's name is the same in either case. */
  private static String stored(String name) {
    return SqlWords.asStored(name.toLowerCase(Locale.ROOT));
  }

  private static DataType<?> type(TableColumn column) {
    return switch (column.type()) {
      case INTEGER, ELEMENT -> SQLDataType.BIGINT;
      case DECIMAL ->
          column.scale() < 0
              ? DefaultDataType.getDefaultDataType(SQLDialect.H2, "decfloat")
              : SQLDataType.NUMERIC(column.precision(), column.scale());
      case BOOLEAN -> SQLDataType.BOOLEAN;
      case TEXT -> SQLDataType.VARCHAR;
    };
  }
}
