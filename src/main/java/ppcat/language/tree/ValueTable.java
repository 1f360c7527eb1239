package ppcat.language.tree;

import java.io.Serializable;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * A map of one field, by its values.
 *
 * @param file where the user has it
 * @param column the column of the values, if the user named one
 * @param encoding the encoding of the file, if the user named one
 * @param logs the log of the value at 0, and then at each power of g
 * @param bitLogs for p = 2, the log of the element that each bit stands for, if a value has that
 *     bit
 */
public record ValueTable(
    String file,
    @Nullable String column,
    @Nullable String encoding,
    List<Integer> logs,
    List<Long> bitLogs)
    implements Serializable {
  /** The table whose values a map takes: that of f, or of f(X^3). */
  public static Optional<ValueTable> behind(Node map) {
    if (map instanceof Node.Named named) {
      return behind(named.value());
    } else if (map instanceof Node.Composition call) {
      return behind(call.outer());
    }
    return map instanceof Node.Lookup lookup ? Optional.of(lookup.table()) : Optional.empty();
  }

  public long at(long xLog) {
    return logs.get((int) xLog + 1);
  }

  /** The name that tells tables apart in an echo, and so in a kept table's question. */
  public String name() {
    return "table_" + Integer.toHexString(logs.toString().hashCode());
  }
}
