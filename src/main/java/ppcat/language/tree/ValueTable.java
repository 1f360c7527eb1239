package ppcat.language.tree;

import java.io.Serializable;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A map of one field, by its values.
 *
 * @param file where the user has it
 * @param column the column of the values, if the user named one
 * @param encoding the encoding of the file, if the user named one
 * @param logs the log of the value at 0, and then at each power of g
 */
public record ValueTable(
    String file, @Nullable String column, @Nullable String encoding, List<Integer> logs)
    implements Serializable {
  public long at(long xLog) {
    return logs.get((int) xLog + 1);
  }

  /** It tells tables apart in an echo, and so in a kept table's question. */
  public String name() {
    return "table_" + Integer.toHexString(logs.toString().hashCode());
  }
}
