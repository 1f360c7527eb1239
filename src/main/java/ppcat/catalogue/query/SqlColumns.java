package ppcat.catalogue.query;

import java.sql.Statement;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.StringJoiner;
import java.util.TreeMap;
import java.util.function.Consumer;
import org.jooq.DSLContext;
import org.jooq.Name;
import org.jooq.impl.DSL;
import ppcat.base.TableColumn;
import ppcat.base.Texts;
import ppcat.catalogue.engine.QueryRows;
import ppcat.catalogue.scan.ElementColumn;

/**
 * The columns of a table that ppcat makes, for the user's own or for the catalogue's file.
 *
 * @param names as H2 stores them
 * @param types in SQL, and never the user's text
 * @param elements those that hold elements, by their positions
 */
public record SqlColumns(
    List<String> names, List<String> types, Map<Integer, ElementColumn> elements) {
  public static SqlColumns of(List<TableColumn> columns, Consumer<String> notes) {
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
    return named(names, columns.stream().map(SqlColumns::type).toList(), elements, notes);
  }

  /** The names are any text, and the types are SQL. */
  static SqlColumns named(
      List<String> names,
      List<String> types,
      Map<Integer, ElementColumn> elements,
      Consumer<String> notes) {
    Set<String> taken = new LinkedHashSet<>();
    for (String name : names) {
      // SQL cannot tell the parameter a from A.
      String stored = SqlWords.asStored(name);
      for (int copy = 2; !taken.add(stored); copy++) {
        stored = SqlWords.asStored(name.toLowerCase(Locale.ROOT) + "_" + copy);
      }
      if (!stored.equals(SqlWords.asStored(name))) {
        notes.accept(
            "SQL cannot tell the column %s from an earlier one, so it becomes %s"
                .formatted(Texts.excerpt(name), Texts.excerpt(SqlWords.asTyped(stored))));
      }
    }
    return new SqlColumns(List.copyOf(taken), types, elements);
  }

  private static String type(TableColumn column) {
    return switch (column.type()) {
      case INTEGER, ELEMENT -> "BIGINT";
      case DECIMAL ->
          column.scale() < 0
              ? "DECFLOAT"
              : "NUMERIC(%s, %s)".formatted(column.precision(), column.scale());
      case BOOLEAN -> "BOOLEAN";
      case TEXT -> "VARCHAR";
      case FORMULA -> "VARCHAR(" + QueryRows.FORMULA_LENGTH + ")";
    };
  }

  /** jOOQ quotes the names. It would rewrite some of H2's types, so those go in as they are. */
  void create(DSLContext sql, Name table) {
    StringJoiner columns = new StringJoiner(", ");
    for (int i = 0; i < names.size(); i++) {
      columns.add(sql.render(DSL.name(names.get(i))) + " " + types.get(i));
    }
    sql.connection(
        connection -> {
          try (Statement statement = connection.createStatement()) {
            statement.execute("CREATE TABLE " + sql.render(table) + " (" + columns + ")");
          }
        });
  }
}
