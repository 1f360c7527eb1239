package ppcat.catalogue.query;

import static org.jooq.impl.DSL.field;
import static org.jooq.impl.DSL.name;
import static org.jooq.impl.DSL.table;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.jooq.Condition;
import org.jooq.Field;
import org.jooq.Record;
import org.jooq.exception.DataAccessException;
import ppcat.catalogue.engine.PrivateDatabase;
import ppcat.catalogue.file.Catalogue;
import ppcat.catalogue.file.ReadFailures;
import ppcat.catalogue.scan.ElementColumn;

/**
 * The tables, columns and functions that SQL can name, with the comments that schema/ gives them.
 * The catalogue's tables come first, and the user's own last.
 */
public record SchemaDictionary(List<Table> tables, List<Entry> functions) {
  /** A column or a function. */
  public record Entry(String name, String type, String meaning) {}

  public record Table(String name, String meaning, List<Entry> columns) {}

  private static final List<String> ORDER =
      List.of("trinomial", "field", "orbit", "pair", "disagreement", "catalogue", "kept_run");
  private static final Field<String> SCHEMA = text("TABLE_SCHEMA");
  private static final Field<String> TABLE = text("TABLE_NAME");
  private static final Field<String> REMARKS = text("REMARKS");

  public static SchemaDictionary of(Catalogue catalogue) {
    try {
      List<Table> tables = new ArrayList<>();
      for (Record table :
          rows(catalogue, "TABLES", SCHEMA.in("PUBLIC", PrivateDatabase.OWN_SCHEMA), TABLE)) {
        boolean isHidden =
            table.get(SCHEMA).equals("PUBLIC") && catalogue.database().hasOwn(table.get(TABLE));
        if (!isHidden) {
          tables.add(describe(catalogue, table));
        }
      }
      tables.sort(
          Comparator.comparingInt(
              table -> ORDER.contains(table.name()) ? ORDER.indexOf(table.name()) : ORDER.size()));
      List<Entry> functions =
          rows(catalogue, "ROUTINES", text("ROUTINE_SCHEMA").eq("PUBLIC"), text("ROUTINE_NAME"))
              .stream()
              .map(row -> entry(row, "ROUTINE_NAME", ""))
              .toList();
      return new SchemaDictionary(tables, functions);
    } catch (DataAccessException e) {
      throw ReadFailures.of(catalogue.path(), e);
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

  private static Table describe(Catalogue catalogue, Record table) {
    String name = table.get(TABLE);
    boolean own = table.get(SCHEMA).equals(PrivateDatabase.OWN_SCHEMA);
    Map<Integer, ElementColumn> elements = own ? catalogue.database().elementsOf(name) : Map.of();
    // A view's columns carry no comments, and this one's are those of orbit.
    Condition where =
        SCHEMA.eq(table.get(SCHEMA)).and(TABLE.eq(name.equals("DISAGREEMENT") ? "ORBIT" : name));
    List<Entry> columns = new ArrayList<>();
    for (Record column : rows(catalogue, "COLUMNS", where, text("ORDINAL_POSITION"))) {
      columns.add(
          entry(
              column,
              "COLUMN_NAME",
              elements.containsKey(columns.size()) ? "An element, as a code" : ""));
    }
    String kind = "VIEW".equals(table.get("TABLE_TYPE")) ? "view" : "table";
    String usual =
        own
            ? "Your own " + kind + ", which lasts until the shell ends"
            : "A " + kind + " that was added to the file";
    return new Table(SqlWords.asTyped(name), Objects.toString(table.get(REMARKS), usual), columns);
  }

  private static Entry entry(Record row, String nameColumn, String usualMeaning) {
    String type = String.valueOf(row.get("DATA_TYPE")).toLowerCase(Locale.ROOT);
    return new Entry(
        SqlWords.asTyped(row.get(text(nameColumn))),
        type.replace("character varying", "text").replace(" with time zone", ""),
        Objects.toString(row.get(REMARKS), usualMeaning));
  }

  private static List<Record> rows(
      Catalogue catalogue, String view, Condition where, Field<String> order) {
    return catalogue
        .sql()
        .select()
        .from(table(name("INFORMATION_SCHEMA", view)))
        .where(where)
        .orderBy(order)
        .fetch();
  }

  private static Field<String> text(String column) {
    return field(name(column), String.class);
  }

  private static List<String> names(Stream<Entry> entries) {
    return entries.map(Entry::name).distinct().toList();
  }
}
