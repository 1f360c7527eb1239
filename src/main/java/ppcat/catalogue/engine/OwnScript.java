package ppcat.catalogue.engine;

import java.sql.SQLException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.h2.engine.SessionLocal;
import org.h2.message.DbException;
import org.h2.result.ResultInterface;
import org.h2.table.Column;
import org.h2.table.Table;
import org.h2.table.TableView;
import org.h2.util.HasSQL;
import org.h2.util.StringUtils;
import ppcat.base.Failure;
import ppcat.base.Texts;
import ppcat.catalogue.engine.store.StatementTokens;
import ppcat.catalogue.scan.ElementColumn;

/**
 * A user's tables, views and variables as SQL. H2 writes each name and value, and escapes all but
 * printable ASCII in them, so no text can end a statement or start a line.
 *
 * <p>SQL has no type for elements. So a comment marks each column of them, and says where its p and
 * n are, as in {@code COMMENT ON COLUMN … IS 'elements, p = 3, n in column 1'}.
 */
public final class OwnScript {
  static final int QUOTED = HasSQL.DEFAULT_SQL_FLAGS;
  private static final String FORCED_VIEW = "CREATE FORCE VIEW";
  private static final Pattern MARK =
      Pattern.compile("COMMENT ON COLUMN (.+) IS '(elements[^']*)'\\s*");

  /** The start of a statement that was saved here, and that may name a type. */
  private static final Pattern WITH_TYPES =
      Pattern.compile(
          "(?s)CREATE (CACHED TABLE|VIEW) \"PPCAT_OWN\"|SET @\"|INSERT INTO"
              + " \"PPCAT_OWN\".*CAST\\(");

  private OwnScript() {}

  /**
   * Hands out statements that a user may run, with their semicolons, and that bring everything
   * back.
   */
  public static void write(PrivateDatabase database, Consumer<String> consumer)
      throws SQLException {
    Consumer<String> script =
        sql -> {
          if (sql.length() >= Texts.LONGEST_INPUT) {
            throw Failure.badInput(
                "a row or a variable is longer than the 1 MB that .read takes; use .export --sql");
          }
          consumer.accept(sql);
        };
    // The variables come first, since a view or a constraint may use one.
    new TreeMap<>(database.variables())
        .forEach(
            (name, value) ->
                script.accept(
                    "SET @%s = %s;"
                        .formatted(StringUtils.quoteIdentifier(name), value.getSQL(QUOTED))));
    definitions(database, sql -> script.accept(sql.replaceFirst("^" + FORCED_VIEW, "CREATE VIEW")));
    for (Table table : tables(database)) {
      if (table instanceof TableView view) {
        refuseBroken(view, database);
      }
      new TreeMap<>(database.elementsOf(table.getName()))
          .forEach((position, element) -> script.accept(mark(table.getColumn(position), element)));
    }
  }

  /** If the statement marks a column of the user's as elements, records that and returns true. */
  public static boolean readMark(String sql, PrivateDatabase database) {
    Matcher mark = MARK.matcher(sql);
    if (!mark.matches()) {
      return false;
    }

    for (Table table : tables(database)) {
      for (Column column : table.getColumns()) {
        Optional<ElementColumn> element =
            name(column).equals(mark.group(1))
                ? ElementColumn.ofMark(mark.group(2), table.getColumns().length)
                : Optional.empty();
        if (element.isPresent()) {
          Map<Integer, ElementColumn> all = new TreeMap<>(database.elementsOf(table.getName()));
          all.put(column.getColumnId(), element.get());
          database.setElements(table.getName(), all);
          return true;
        }
      }
    }
    throw Failure.badInput("this names a column that your tables lack: " + Texts.excerpt(sql));
  }

  /**
   * Mends a saved statement, and leaves any other as it is. H2 may have written a type that it
   * cannot read. And scripts from before 0.4.0 give an invisible column its values without naming
   * it.
   */
  public static String mended(String saved, PrivateDatabase database) {
    String sql = WITH_TYPES.matcher(saved).lookingAt() ? ColumnTypes.mend(saved) : saved;
    for (Table table : tables(database)) {
      String head = "INSERT INTO " + table.getSQL(QUOTED);
      if (sql.startsWith(head + " VALUES\n")
          && table.getVisibleColumns().length < table.getColumns().length) {
        StringBuilder columns =
            Column.writeColumns(new StringBuilder(), table.getColumns(), QUOTED);
        return head + "(" + columns + ")" + sql.substring(head.length());
      }
    }
    return sql;
  }

  /** The tables with their rows, and then the views, each after those that it reads. */
  static void definitions(PrivateDatabase database, Consumer<String> script) throws SQLException {
    if (database.ownSchema().isEmpty()) {
      return;
    }
    SessionLocal system = database.session().getDatabase().getSystemSession();
    ResultInterface statements =
        system
            .prepare("SCRIPT NODATA NOPASSWORDS NOSETTINGS SCHEMA " + PrivateDatabase.OWN_SCHEMA)
            .query(0);
    List<String> afterTheRows = new ArrayList<>();
    while (statements.next()) {
      String sql = statements.currentRow()[0].getString();
      if (sql.matches("(?s)CREATE (\\w+ )?TABLE .*|ALTER TABLE .* PRIMARY KEY\\(.*")) {
        script.accept(sql);
      } else if (!sql.matches("(?s)(--|CREATE (USER|SCHEMA|FORCE VIEW)|GRANT|COMMENT).*")) {
        afterTheRows.add(sql);
      }
    }
    List<Table> views = new ArrayList<>();
    for (Table table : tables(database)) {
      if (table instanceof TableView) {
        views.add(table);
      } else {
        OwnRows.write(table, database.session(), script);
      }
    }
    Set<Table> seen = new HashSet<>();
    views.forEach(view -> addView(view, views, seen, afterTheRows));
    afterTheRows.forEach(script);
  }

  /** Adds a view after those in its text. H2's list of its tables leaves out its subqueries'. */
  private static void addView(Table view, List<Table> all, Set<Table> seen, List<String> script) {
    if (seen.add(view)) {
      List<String> tokens = StatementTokens.of(view.getCreateSQL()).tokens();
      for (Table other : all) {
        List<String> name = StatementTokens.of(other.getSQL(QUOTED)).tokens();
        if (Collections.indexOfSubList(tokens, name) >= 0) {
          addView(other, all, seen, script);
        }
      }
      script.add(view.getCreateSQL() + ";");
    }
  }

  /** Reading the script would stop at a view whose table is gone. */
  private static void refuseBroken(TableView view, PrivateDatabase database) throws SQLException {
    try {
      database.session().prepare(view.getQuerySQL());
    } catch (DbException broken) {
      throw Failure.badInput(
          "the view %s no longer works, so nothing was saved; drop or replace it first"
              .formatted(Texts.excerpt(view.getName())));
    }
  }

  private static List<Table> tables(PrivateDatabase database) {
    return database.ownSchema().getAllTablesAndViews(null).stream()
        .sorted(Comparator.comparing(Table::getName))
        .toList();
  }

  private static String name(Column column) {
    return column.getTable().getSQL(QUOTED) + "." + column.getSQL(QUOTED);
  }

  private static String mark(Column column, ElementColumn element) {
    return "COMMENT ON COLUMN %s IS '%s';".formatted(name(column), element.mark());
  }
}
