package ppcat.catalogue.query;

import java.math.BigDecimal;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.ResultSetMetaData;
import java.sql.SQLException;
import java.sql.Types;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import ppcat.catalogue.file.Catalogue;
import ppcat.field.FieldId;
import ppcat.support.Cancellation;
import ppcat.trinomial.Column;

/** The rows of a user's query, read as they are needed. */
public final class Answer implements AutoCloseable {
  /**
   * A column of the result.
   *
   * @param source the catalogue's column that it shows, under whatever name
   */
  public record Heading(String name, Optional<Column> source) {}

  private static final Set<Integer> WHOLE =
      Set.of(Types.TINYINT, Types.SMALLINT, Types.INTEGER, Types.BIGINT);

  private final Catalogue catalogue;
  private final String sql;
  private final Cancellation cancellation;
  private final PreparedStatement statement;
  private final List<Heading> headings = new ArrayList<>();
  private final Coverage coverage;
  private final ResultSet rows;
  private final int[] types;

  private Answer(
      Catalogue catalogue, String sql, Cancellation cancellation, PreparedStatement statement)
      throws SQLException {
    this.catalogue = catalogue;
    this.sql = sql;
    this.cancellation = cancellation;
    this.statement = statement;
    if (statement.getMetaData() == null) {
      throw SqlErrors.readOnly();
    }
    coverage = new Coverage(catalogue, catalogue.engine().tableUses(sql));
    rows = statement.executeQuery();
    ResultSetMetaData columns = rows.getMetaData();
    types = new int[columns.getColumnCount()];
    for (int i = 1; i <= types.length; i++) {
      types[i - 1] = columns.getColumnType(i);
      Optional<Column> source = Column.named(columns.getColumnName(i));
      boolean fromTable =
          source.isPresent() && WHOLE.contains(types[i - 1]) && !isComputed(columns, i);
      headings.add(
          new Heading(
              // H2 spreads the name of an unnamed subquery over several lines.
              columns.getColumnLabel(i).toLowerCase(Locale.ROOT).replaceAll("\n *", " "),
              fromTable ? source : Optional.empty()));
    }
  }

  /** Starts one statement, which must be a query. */
  public static Answer to(
      Catalogue catalogue, String sql, long scanLimit, Cancellation cancellation) {
    SqlText.checkShape(sql);
    catalogue.engine().clearCancel();
    catalogue.engine().setScanLimit(scanLimit);
    cancellation.onCancel(catalogue.engine()::cancel);
    cancellation.check();
    try {
      PreparedStatement statement = catalogue.connection().prepareStatement(sql);
      try {
        return new Answer(catalogue, sql, cancellation, statement);
      } catch (SQLException | RuntimeException e) {
        close(statement);
        throw e;
      }
    } catch (SQLException e) {
      throw SqlErrors.translate(e, sql, catalogue);
    } catch (StackOverflowError e) {
      throw SqlErrors.tooDeep();
    }
  }

  public List<Heading> headings() {
    return headings;
  }

  /** One line for each way in which the catalogue does not cover what the query asks. */
  public List<String> notes() {
    return coverage.notes();
  }

  /** The catalogued fields whose rows may be in the result. */
  public List<FieldId> fields() {
    return coverage.fieldsRead();
  }

  /** Whether one row may hold elements of two fields. */
  public boolean mixesFields() {
    return coverage.mixesFields();
  }

  /** The next row, or null. A value is a Long, BigDecimal, Double, Boolean, String or null. */
  public @Nullable Object @Nullable [] next() {
    cancellation.check();
    try {
      if (!rows.next()) {
        return null;
      }
      @Nullable Object[] row = new Object[types.length];
      for (int i = 0; i < row.length; i++) {
        Object value = value(i + 1);
        row[i] = rows.wasNull() ? null : value;
      }
      return row;
    } catch (SQLException e) {
      throw SqlErrors.translate(e, sql, catalogue);
    }
  }

  @Override
  public void close() {
    cancellation.onCancel(() -> {});
    catalogue.engine().clearCancel();
    close(statement);
  }

  private @Nullable Object value(int column) throws SQLException {
    return switch (types[column - 1]) {
      case Types.TINYINT, Types.SMALLINT, Types.INTEGER, Types.BIGINT -> rows.getLong(column);
      case Types.BOOLEAN -> rows.getBoolean(column);
      case Types.REAL, Types.FLOAT, Types.DOUBLE -> rows.getDouble(column);
      case Types.NUMERIC, Types.DECIMAL -> decimal(rows.getString(column));
      default -> rows.getString(column);
    };
  }

  /** H2's DECFLOAT also has NaN and the infinities. */
  private static @Nullable Object decimal(@Nullable String text) {
    if (text == null) {
      return null;
    }
    return text.equals("NaN") || text.endsWith("Infinity")
        ? (Object) Double.valueOf(text)
        : new BigDecimal(text);
  }

  /** "count(*) as a" is no element. A union's columns have no table either, but keep their name. */
  private boolean isComputed(ResultSetMetaData columns, int i) throws SQLException {
    if (!columns.getTableName(i).isEmpty()) {
      return false;
    }
    List<SqlText.Span> spans = SqlText.spans(sql).stream().filter(span -> !span.isBlank()).toList();
    for (int k = 1; k < spans.size(); k++) {
      SqlText.Span before = spans.get(k - 1);
      String word = sql.substring(spans.get(k).start(), spans.get(k).end()).replace("\"", "");
      String previous = sql.substring(before.start(), before.end());
      if (word.equalsIgnoreCase(columns.getColumnName(i))
          && (previous.equalsIgnoreCase("as")
              || previous.equals(")")
              || before.kind() == SqlText.Kind.NUMBER)) {
        return true;
      }
    }
    return false;
  }

  private static void close(PreparedStatement statement) {
    try {
      statement.close();
    } catch (SQLException alreadyShutDown) {
      // Catalogue.isCurrent notices, and the next command opens the file again.
    }
  }
}
