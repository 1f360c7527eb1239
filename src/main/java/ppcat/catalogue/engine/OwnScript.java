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
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.h2.message.DbException;
import org.h2.result.ResultInterface;
import org.h2.table.Column;
import org.h2.table.Table;
import org.h2.table.TableView;
import org.h2.util.HasSQL;
import org.h2.util.StringUtils;
import ppcat.catalogue.engine.store.StatementTokens;
import ppcat.catalogue.scan.ElementColumn;
import ppcat.support.Failure;
import ppcat.support.Texts;

/**
 * A user's tables, views and variables as SQL. H2 writes each name and value, and escapes all but
 * printable ASCII in them, so no text can end a statement or start a line.
 *
 * <p>SQL has no type for elements. So a comment marks each column of them, and says where its p and
 * n are, as in {@code COMMENT ON COLUMN … IS 'elements, p = 3, n in column 1'}.
 */
public final class OwnScript {
  private static final int QUOTED = HasSQL.DEFAULT_SQL_FLAGS;
  private static final int LONGEST_JOINED = 100_000;
  private static final String FORCED_VIEW = "CREATE FORCE VIEW";
  private static final Pattern MARK =
      Pattern.compile("COMMENT ON COLUMN (.+) IS '(elements[^']*)'\\s*");

  private OwnScript() {}

  /** Statements that a user may run, with their semicolons, and that bring everything back. */
  public static List<String> of(PrivateDatabase database) throws SQLException {
    OwnObjects own = database.save();
    List<String> script = new ArrayList<>();
    for (String sql : own.statements()) {
      if (sql.startsWith("INSERT")) {
        addRows(sql, script);
      } else {
        script.add(sql.replaceFirst("^" + FORCED_VIEW, "CREATE VIEW"));
      }
    }
    for (Table table : tables(database)) {
      if (table instanceof TableView view) {
        refuseBroken(view, database);
      }
      new TreeMap<>(database.elementsOf(table.getName()))
          .forEach((position, element) -> script.add(mark(table.getColumn(position), element)));
    }
    new TreeMap<>(own.variables())
        .forEach(
            (name, value) ->
                script.add(
                    "SET @%s = %s;"
                        .formatted(StringUtils.quoteIdentifier(name), value.getSQL(QUOTED))));
    if (script.stream().anyMatch(sql -> sql.length() >= Texts.LONGEST_INPUT)) {
      throw Failure.badInput(
          "a row or a variable is longer than the 1 MB that .read takes; use .export --sql");
    }
    return script;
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

  /** The tables with their rows, and then the views, each after those that it reads. */
  static List<String> definitions(PrivateDatabase database) throws SQLException {
    List<String> statements = new ArrayList<>();
    if (database.ownSchema().isEmpty()) {
      return statements;
    }
    ResultInterface script =
        database
            .session()
            .getDatabase()
            .getSystemSession()
            .prepare("SCRIPT NOPASSWORDS NOSETTINGS SCHEMA " + PrivateDatabase.OWN_SCHEMA)
            .query(0);
    while (script.next()) {
      statements.add(script.currentRow()[0].getString());
    }
    statements.removeIf(
        sql -> sql.matches("(?s)(--|CREATE (USER|SCHEMA|FORCE VIEW)|GRANT|COMMENT).*"));
    List<Table> views = tables(database).stream().filter(TableView.class::isInstance).toList();
    Set<Table> seen = new HashSet<>();
    views.forEach(view -> addView(view, views, seen, statements));
    return statements;
  }

  /**
   * H2 writes a short INSERT, with a line for its head and one for each row. The shell pays for
   * each statement and each line, so these are joined into fewer.
   */
  private static void addRows(String insert, List<String> script) {
    String head = insert.substring(0, insert.indexOf('\n') + 1);
    String rows = insert.substring(head.length()).replace('\n', ' ');
    String last = script.get(script.size() - 1);
    if (last.startsWith(head) && last.length() + rows.length() < LONGEST_JOINED) {
      script.set(script.size() - 1, last.substring(0, last.length() - 1) + ",\n" + rows);
    } else {
      script.add(head + rows);
    }
  }

  /** This goes by the view's text, since H2's list of its tables leaves out its subqueries'. */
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
