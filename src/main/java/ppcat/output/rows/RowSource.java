package ppcat.output.rows;

import java.util.Iterator;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Rows that are read once, as they are written. A value is null, a Boolean, a Number, a String, a
 * {@link MathCell} or an {@link ElementCell}.
 */
public interface RowSource {
  List<String> names();

  /** The next row, or null after the last. */
  @Nullable Object @Nullable [] next();

  static RowSource of(List<String> names, List<@Nullable Object[]> rows) {
    Iterator<@Nullable Object[]> remaining = rows.iterator();
    return new RowSource() {
      @Override
      public List<String> names() {
        return names;
      }

      @Override
      public @Nullable Object @Nullable [] next() {
        return remaining.hasNext() ? remaining.next() : null;
      }
    };
  }
}
