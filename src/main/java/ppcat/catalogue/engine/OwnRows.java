package ppcat.catalogue.engine;

import java.util.IdentityHashMap;
import java.util.StringJoiner;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.h2.command.CommandContainer;
import org.h2.command.Prepared;
import org.h2.command.dml.Insert;
import org.h2.engine.SessionLocal;
import org.h2.expression.Expression;
import org.h2.index.Cursor;
import org.h2.result.Row;
import org.h2.table.Column;
import org.h2.table.Table;
import org.h2.util.HasSQL;
import org.h2.value.Value;
import org.h2.value.ValueCollectionBase;
import ppcat.base.Cancellation;

/**
 * The rows of a user's table as INSERT statements, and how those are run. They give every column
 * its stored value, a generated one too: its formula may use a variable that has changed since. So
 * they say OVERRIDING SYSTEM VALUE, which H2 itself allows only for an identity.
 */
final class OwnRows {
  /** The shell pays for each statement and each line, so rows are joined up to these lengths. */
  private static final int LONGEST_STATEMENT = 100_000;

  private static final int LONGEST_LINE = 4_000;

  private OwnRows() {}

  /** Only one statement is in memory at a time. */
  static void write(Table table, SessionLocal session, Consumer<String> script) {
    String head = head(table);
    StringBuilder rows = new StringBuilder();
    int lineStart = 0;
    for (Cursor cursor = table.getScanIndex(session).find(session, null, null, false);
        cursor.next(); ) {
      Cancellation.poll();
      String row = text(cursor.get());
      if (!rows.isEmpty() && rows.length() + row.length() > LONGEST_STATEMENT) {
        script.accept(head + rows + ";");
        rows.setLength(0);
        lineStart = 0;
      } else if (rows.length() - lineStart > LONGEST_LINE) {
        lineStart = rows.append(",\n").length();
      } else if (!rows.isEmpty()) {
        rows.append(", ");
      }
      rows.append(row);
    }
    if (!rows.isEmpty()) {
      script.accept(head + rows + ";");
    }
  }

  /**
   * Runs any change, and counts the rows. Only an INSERT that was written here overrides a formula.
   */
  static long execute(Prepared statement, String sql, SessionLocal session) {
    IdentityHashMap<Column, Expression> formulas = new IdentityHashMap<>();
    if (statement instanceof Insert insert && sql.startsWith(head(insert.getTable()))) {
      for (Column column : insert.getTable().getColumns()) {
        if (column.isGenerated()) {
          formulas.put(column, column.getDefaultExpression());
          column.setDefaultExpression(session, null);
        }
      }
    }
    try {
      // Planning the statement again would undo its tuning.
      statement.setPrepareAlways(false);
      return new CommandContainer(session, sql, statement).executeUpdate(null).getUpdateCount();
    } finally {
      formulas.forEach(Column::setGeneratedExpression);
    }
  }

  private static String head(Table table) {
    Column[] columns = table.getColumns();
    StringBuilder head = table.getSQL(new StringBuilder("INSERT INTO "), OwnScript.QUOTED);
    Column.writeColumns(head.append('('), columns, OwnScript.QUOTED).append(')');
    boolean overrides = Stream.of(columns).anyMatch(Column::isGeneratedAlways);
    return head.append(overrides ? " OVERRIDING SYSTEM VALUE" : "").append(" VALUES\n").toString();
  }

  private static String text(Row row) {
    StringJoiner values = new StringJoiner(", ", "(", ")");
    for (Value value : row.getValueList()) {
      // A column gives its type to a value, but not to the members of an array, such as a NaN.
      values.add(
          value.getSQL(value instanceof ValueCollectionBase ? OwnScript.QUOTED : HasSQL.NO_CASTS));
    }
    return values.toString();
  }
}
