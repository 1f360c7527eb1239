package ppcat.io.output.rows;

import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import ppcat.base.TableColumn;

/**
 * Rows that are read once, as they are written. A value is null, a Boolean, a Number, a String, a
 * {@link MathCell} or an {@link ElementCell}.
 */
public interface RowSource {
  List<TableColumn> columns();

  default List<String> names() {
    return columns().stream().map(TableColumn::name).toList();
  }

  /** The next row, or null after the last. */
  @Nullable Object @Nullable [] next();

  static RowSource of(List<String> names, List<@Nullable Object[]> rows) {
    return of(names, rows, row -> row);
  }

  /** A row for each item. */
  static <T> RowSource of(List<String> names, List<T> items, Function<T, @Nullable Object[]> row) {
    return typed(TableColumn.all(names, TableColumn.CellType.TEXT), each(items), row);
  }

  /** For a report, whose columns a table would keep as text. The supplier is {@link #next}. */
  static RowSource of(List<String> names, Supplier<@Nullable Object @Nullable []> next) {
    return typed(TableColumn.all(names, TableColumn.CellType.TEXT), next);
  }

  /** A row for each item that the supplier gives, until it gives none. */
  static <T> RowSource typed(
      List<TableColumn> columns, Supplier<Optional<T>> items, Function<T, @Nullable Object[]> row) {
    return typed(columns, () -> items.get().map(row).orElse(null));
  }

  /** A supplier that gives the items of a list in turn, and then nothing. */
  static <T> Supplier<Optional<T>> each(List<T> items) {
    Iterator<T> remaining = items.iterator();
    return () -> remaining.hasNext() ? Optional.of(remaining.next()) : Optional.empty();
  }

  static RowSource typed(List<TableColumn> columns, Supplier<@Nullable Object @Nullable []> next) {
    return new RowSource() {
      @Override
      public List<TableColumn> columns() {
        return columns;
      }

      @Override
      public @Nullable Object @Nullable [] next() {
        return next.get();
      }
    };
  }
}
