package ppcat.catalogue.scan;

import java.util.List;
import ppcat.field.FieldId;
import ppcat.trinomial.Column;

/** A row of which only some columns are known. Immutable. */
public final class PartialRow {
  public static final PartialRow NOTHING = new PartialRow(new long[Column.ALL.size()], 0);

  private static final int CONSTANT_ON_ORBITS =
      Column.ALL.stream()
          .filter(Column::isConstantOnOrbits)
          .mapToInt(column -> 1 << column.index())
          .sum();

  private final long[] values;
  private final int columns;

  private PartialRow(long[] values, int columns) {
    this.values = values;
    this.columns = columns;
  }

  /** What all rows of a field share. */
  public static PartialRow field(FieldId id) {
    return NOTHING.with(Column.P, id.p()).with(Column.N, id.n());
  }

  /** What all pairs of a stored orbit share. */
  static PartialRow orbit(long[] row) {
    return new PartialRow(row, CONSTANT_ON_ORBITS);
  }

  /** The field, and these columns of a row. */
  static PartialRow of(long[] row, FieldId id, List<Column> columns) {
    PartialRow known = field(id);
    for (Column column : columns) {
      known = known.with(column, row[column.index()]);
    }
    return known;
  }

  /** A whole row, with 0 for what is not known. */
  long[] toRow() {
    return values.clone();
  }

  public PartialRow with(Column column, long value) {
    long[] copy = values.clone();
    copy[column.index()] = value;
    return new PartialRow(copy, columns | 1 << column.index());
  }

  /** The known columns, as one bit each. */
  public int columns() {
    return columns;
  }

  public boolean has(Column column) {
    return (columns >> column.index() & 1) != 0;
  }

  public long get(Column column) {
    return values[column.index()];
  }
}
