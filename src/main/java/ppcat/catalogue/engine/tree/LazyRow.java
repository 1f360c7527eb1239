package ppcat.catalogue.engine.tree;

import java.util.function.IntFunction;
import java.util.function.ToLongFunction;
import org.h2.message.DbException;
import org.h2.result.Row;
import org.h2.result.SearchRow;
import org.h2.value.Value;
import org.h2.value.ValueBigint;
import org.h2.value.ValueBoolean;
import org.h2.value.ValueInteger;
import org.h2.value.ValueNull;
import org.h2.value.ValueVarchar;
import ppcat.trinomial.Column;
import ppcat.trinomial.ProofCase;

/** A row for H2 whose values are fetched one by one, as the query reads them. */
public final class LazyRow extends Row {
  private final IntFunction<Value> values;

  /** A row of trinomial. */
  public static LazyRow of(ToLongFunction<Column> source) {
    return new LazyRow(
        index -> value(Column.ALL.get(index), source.applyAsLong(Column.ALL.get(index))));
  }

  /** A row of any table, by the positions of its columns. */
  LazyRow(IntFunction<Value> values) {
    this.values = values;
  }

  public static DbException readOnly() {
    return DbException.getUnsupportedException("changing the table trinomial");
  }

  /** Whether values of this type of H2's are integers that fit a {@code long}. */
  public static boolean isWhole(int valueType) {
    return valueType >= Value.TINYINT && valueType <= Value.BIGINT;
  }

  public static Value value(Column column, long value) {
    if (value == Column.NULL) {
      return ValueNull.INSTANCE;
    }
    return switch (column.kind()) {
      case INTEGER -> ValueInteger.get((int) value);
      case LOG, ELEMENT -> ValueBigint.get(value);
      case BOOLEAN -> ValueBoolean.get(value == 1);
      case CASE -> ValueVarchar.get(ProofCase.label(value));
    };
  }

  @Override
  public Value getValue(int index) {
    return index == ROWID_INDEX ? ValueBigint.get(getKey()) : values.apply(index);
  }

  @Override
  public long getKey() {
    throw DbException.getUnsupportedException("_ROWID_ of trinomial");
  }

  @Override
  public int getColumnCount() {
    return Column.ALL.size();
  }

  @Override
  public Value[] getValueList() {
    Value[] list = new Value[getColumnCount()];
    for (int i = 0; i < list.length; i++) {
      list[i] = getValue(i);
    }
    return list;
  }

  @Override
  public int getMemory() {
    return 0;
  }

  @Override
  public void setValue(int index, Value value) {
    throw readOnly();
  }

  @Override
  public void copyFrom(SearchRow source) {
    throw readOnly();
  }
}
