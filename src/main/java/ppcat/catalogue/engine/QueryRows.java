package ppcat.catalogue.engine;

import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.h2.result.ResultInterface;
import org.h2.value.TypeInfo;
import org.h2.value.Value;
import org.h2.value.ValueDecfloat;
import org.h2.value.ValueNull;
import org.h2.value.ValueNumeric;
import org.jspecify.annotations.Nullable;

/** The rows of a running query, as plain Java values. Reading them throws H2's own errors. */
public final class QueryRows implements AutoCloseable {
  /**
   * A column of formulas is text of just this length. H2 carries a type through selects, views,
   * scripts and files, so the mark needs no keeping of its own.
   */
  public static final int FORMULA_LENGTH = 999_999_999;

  private final ResultInterface result;
  private final Set<Integer> constantColumns;
  private final TypeInfo[] types;

  QueryRows(ResultInterface result, Set<Integer> constantColumns) {
    this.result = result;
    this.constantColumns = constantColumns;
    types = new TypeInfo[result.getVisibleColumnCount()];
    Arrays.setAll(types, result::getColumnType);
  }

  /** As H2 heads the columns. */
  public List<String> labels() {
    return IntStream.range(0, types.length).mapToObj(result::getAlias).toList();
  }

  public boolean isFormula(int column) {
    return types[column].getValueType() == Value.VARCHAR
        && types[column].getPrecision() == FORMULA_LENGTH;
  }

  /** In SQL, for a table that is to hold the column. */
  public String type(int column) {
    return types[column].getValueType() == Value.NULL
        ? "VARCHAR"
        : ColumnTypes.forATable(types[column]);
  }

  /** The next row as H2's own values, which only a table can take; or null. */
  public @Nullable Object @Nullable [] nextForATable() {
    return result.next() ? Arrays.copyOf(result.currentRow(), types.length, Object[].class) : null;
  }

  /** The columns whose label is only their value. */
  public Set<Integer> constantColumns() {
    return constantColumns;
  }

  /** The next row, or null. A value is a Long, BigDecimal, Double, Boolean, String or null. */
  public @Nullable Object @Nullable [] next() {
    if (!result.next()) {
      return null;
    }
    Value[] values = result.currentRow();
    @Nullable Object[] row = new Object[types.length];
    for (int i = 0; i < row.length; i++) {
      row[i] = values[i] instanceof ValueNull ? null : plain(values[i], types[i].getValueType());
    }
    return row;
  }

  @Override
  public void close() {
    result.close();
  }

  private static Object plain(Value value, int type) {
    return switch (type) {
      // A count of pairs can outgrow its column's type.
      case Value.TINYINT, Value.SMALLINT, Value.INTEGER, Value.BIGINT ->
          value instanceof ValueNumeric ? value.getBigDecimal() : (Object) value.getLong();
      case Value.BOOLEAN -> value.getBoolean();
      case Value.REAL, Value.DOUBLE -> value.getDouble();
      case Value.NUMERIC, Value.DECFLOAT ->
          value instanceof ValueDecfloat decimal && !decimal.isFinite()
              ? (Object) value.getDouble()
              : value.getBigDecimal();
      default -> value.getString();
    };
  }
}
