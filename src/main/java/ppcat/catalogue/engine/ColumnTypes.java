package ppcat.catalogue.engine;

import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.h2.command.Parser;
import org.h2.command.ddl.CreateTable;
import org.h2.command.query.Query;
import org.h2.engine.SessionLocal;
import org.h2.expression.Expression;
import org.h2.table.Column;
import org.h2.value.TypeInfo;
import org.h2.value.Value;
import ppcat.base.Failure;
import ppcat.base.Texts;

/**
 * Replaces the types that H2 gives to a query's columns, but that no table should have. H2 cannot
 * read a length of 0 back. It pads a number of any scale, such as a median, to 50,000 places. And a
 * large object lives apart from its row, and a Java object could run code.
 */
final class ColumnTypes {
  private static final String QUOTED = "'[^']*'|\"[^\"]*\"";
  private static final String TEXT =
      "(CHARACTER( VARYING)?|VARCHAR_IGNORECASE)\\(0\\)|CHARACTER LARGE OBJECT(\\(\\d+\\))?";
  private static final String BYTES =
      "BINARY( VARYING)?\\(0\\)|(BINARY LARGE |JAVA_)OBJECT(\\(\\d+\\))?";
  private static final String NUMBER = "NUMERIC\\(\\d+, \\d{5,}\\)";
  private static final Pattern UNFIT =
      Pattern.compile(
          "%s|(?<text>%s)|(?<bytes>%s)|(?<number>%s)".formatted(QUOTED, TEXT, BYTES, NUMBER));

  /** Once H2 has converted one field of a row, it converts all later ones to that field's type. */
  private static final Pattern CONVERTED_IN_A_ROW =
      Pattern.compile("ROW\\(.*(INTERVAL|OBJECT|(CHARACTER|BINARY|IGNORECASE)\\(0|, \\d{5,})");

  private ColumnTypes() {}

  /** The SQL for the type of a table's column that is to hold a query's column of this type. */
  static String forATable(TypeInfo type) {
    String sql = type.getSQL(OwnScript.QUOTED);
    if (CONVERTED_IN_A_ROW.matcher(sql.replaceAll(QUOTED, "")).find()) {
      throw Failure.badInput(
          "H2 cannot store a " + Texts.excerpt(sql) + "; give each of its fields a column");
    }
    return mend(sql);
  }

  /** Mends the types in some SQL that H2 has written. Names and strings stay as they are. */
  static String mend(String sql) {
    Matcher type = UNFIT.matcher(sql);
    return type.replaceAll(
        found -> {
          String other = type.group("number") != null ? "DECFLOAT" : "$0";
          return type.group("text") != null
              ? "VARCHAR"
              : type.group("bytes") != null ? "VARBINARY" : other;
        });
  }

  /** Gives a new table the columns that H2 would take from its query, with their types mended. */
  static void mend(CreateTable create, Query query, SessionLocal session) {
    query.prepare();
    List<Column> columns = create.getColumns();
    boolean areNamed = !columns.isEmpty();
    for (int i = 0; i < query.getColumnCount(); i++) {
      Expression value = query.getExpressions().get(i);
      if (!areNamed) {
        create.addColumn(
            new Column(value.getColumnNameForView(session, i, false), TypeInfo.TYPE_UNKNOWN));
      }
      if (i < columns.size() && columns.get(i).getType().getValueType() == Value.UNKNOWN) {
        String type = forATable(value.getType());
        columns
            .get(i)
            .setType(new Parser(session).parseExpression("CAST(NULL AS " + type + ")").getType());
      }
    }
  }
}
