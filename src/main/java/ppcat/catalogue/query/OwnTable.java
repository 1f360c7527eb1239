package ppcat.catalogue.query;

import java.sql.Connection;
import java.sql.PreparedStatement;
import java.sql.SQLException;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Supplier;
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
import ppcat.support.Cancellation;
import ppcat.support.Failure;
import ppcat.support.Texts;

/**
 * A table of the user's own that ppcat fills, from a file or from a command's rows. Names and
 * values stay text: jOOQ quotes the names, and the values are bound.
 */
public record OwnTable(String name, List<Heading> columns) {
  /** What a column holds. An element is a code, in the field of its row's columns p and n. */
  public enum Content {
    INTEGER,
    DECIMAL,
    BOOLEAN,
    TEXT,
    ELEMENT
  }

  public record Heading(String name, Content content) {}

  private static final int ROWS_PER_BATCH = 1000;

  /** Fails if the name is taken, so that a command can say so before it starts its work. */
  public static void checkName(Catalogue catalogue, String name) {
    if (name.isBlank()) {
      throw Failure.badInput("the table needs a name");
    } else if (catalogue.database().isCatalogueName(name)) {
      throw Failure.badInput(
          Texts.excerpt(name)
              + " belongs to the catalogue, which is read-only; choose another name");
    } else if (catalogue.database().hasOwn(stored(name))) {
      throw Failure.badInput(
          "you have a table %s already; choose another name, or first run `drop table %1$s;`"
              .formatted(Texts.excerpt(SqlWords.asTyped(stored(name)))));
    }
  }

  /** Makes the table from the rows up to the first null, whole or not at all, and counts them. */
  public long fill(
      Catalogue catalogue,
      Supplier<@Nullable Object @Nullable []> rows,
      Cancellation cancellation) {
    checkName(catalogue, name);
    Table<?> table = DSL.table(DSL.name(PrivateDatabase.OWN_SCHEMA, stored(name)));
    List<Field<?>> fields =
        columns.stream()
            .<Field<?>>map(
                column ->
                    DSL.field(DSL.name(SqlWords.asStored(column.name())), type(column.content())))
            .toList();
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
                  return insertAll(statement, rows, cancellation);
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
      PreparedStatement statement,
      Supplier<@Nullable Object @Nullable []> rows,
      Cancellation cancellation)
      throws SQLException {
    Connection connection = statement.getConnection();
    connection.setAutoCommit(false);
    long count = 0;
    for (@Nullable Object[] row = rows.get(); row != null; row = rows.get()) {
      cancellation.check();
      for (int i = 0; i < row.length; i++) {
        statement.setObject(i + 1, row[i]);
      }
      statement.executeUpdate();
      if (++count % ROWS_PER_BATCH == 0) {
        connection.commit();
      }
    }
    connection.setAutoCommit(true);
    return count;
  }

  private Map<Integer, ElementColumn> elements() {
    List<String> names = columns.stream().map(Heading::name).toList();
    ElementColumn element =
        new ElementColumn(
            false,
            ElementColumn.Source.column(names.indexOf("p")),
            ElementColumn.Source.column(names.indexOf("n")));
    Map<Integer, ElementColumn> elements = new TreeMap<>();
    for (int i = 0; i < columns.size(); i++) {
      if (columns.get(i).content() == Content.ELEMENT) {
        elements.put(i, element);
      }
    }
    return elements;
  }

  /** As in SQL, a table's name is the same in either case. */
  private static String stored(String name) {
    return SqlWords.asStored(name.toLowerCase(Locale.ROOT));
  }

  private static DataType<?> type(Content content) {
    return switch (content) {
      case INTEGER, ELEMENT -> SQLDataType.BIGINT;
      // H2's NUMERIC would round to a fixed number of places.
      case DECIMAL -> DefaultDataType.getDefaultDataType(SQLDialect.H2, "decfloat");
      case BOOLEAN -> SQLDataType.BOOLEAN;
      case TEXT -> SQLDataType.VARCHAR;
    };
  }
}
