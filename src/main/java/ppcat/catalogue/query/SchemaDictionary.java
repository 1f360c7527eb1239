package ppcat.catalogue.query;

import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.stream.Stream;
import ppcat.catalogue.file.Catalogue;

/** The tables, columns and functions of a catalogue, with the comments that schema/ gives them. */
public record SchemaDictionary(List<Table> tables, List<Entry> functions) {
  /** A column or a function. */
  public record Entry(String name, String type, String meaning) {}

  public record Table(String name, String meaning, List<Entry> columns) {}

  private static final List<String> ORDER =
      List.of("trinomial", "field", "orbit", "pair", "disagreement", "catalogue");

  public static SchemaDictionary of(Catalogue catalogue) {
    try (Statement statement = catalogue.connection().createStatement()) {
      List<Table> tables = new ArrayList<>();
      for (String name : ORDER) {
        // A view's columns carry no comments, and this one's are those of orbit.
        String source = name.equals("disagreement") ? "orbit" : name;
        List<Entry> about = entries(statement, "table_name, table_type", "tables", where(name));
        String order = where(source) + " ORDER BY ordinal_position";
        List<Entry> columns = entries(statement, "column_name, data_type", "columns", order);
        about.forEach(table -> tables.add(new Table(name, table.meaning(), columns)));
      }
      String aliases = "routine_schema = 'PUBLIC' ORDER BY routine_name";
      return new SchemaDictionary(
          tables, entries(statement, "routine_name, data_type", "routines", aliases));
    } catch (SQLException e) {
      throw Catalogue.damaged(catalogue.path());
    }
  }

  public List<String> tableNames() {
    return tables.stream().map(Table::name).toList();
  }

  public List<String> columnNames() {
    return names(tables.stream().flatMap(table -> table.columns().stream()));
  }

  public List<String> functionNames() {
    return names(functions.stream());
  }

  private static List<String> names(Stream<Entry> entries) {
    return entries.map(Entry::name).distinct().toList();
  }

  private static String where(String table) {
    return "table_schema = 'PUBLIC' AND table_name = '" + table.toUpperCase(Locale.ROOT) + "'";
  }

  private static List<Entry> entries(Statement statement, String columns, String from, String where)
      throws SQLException {
    List<Entry> entries = new ArrayList<>();
    try (ResultSet rows =
        statement.executeQuery(
            "SELECT "
                + columns
                + ", remarks FROM information_schema."
                + from
                + " WHERE "
                + where)) {
      while (rows.next()) {
        String type = String.valueOf(rows.getString(2)).toLowerCase(Locale.ROOT);
        entries.add(
            new Entry(
                rows.getString(1).toLowerCase(Locale.ROOT),
                type.replace("character varying", "text").replace(" with time zone", ""),
                Objects.toString(rows.getString(3), "")));
      }
    }
    return entries;
  }
}
