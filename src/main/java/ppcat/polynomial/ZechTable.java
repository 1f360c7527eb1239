package ppcat.polynomial;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import ppcat.field.Field;

/**
 * Addition of logs by one look-up of log(1 + g^i), in a field that is small enough for that table
 * to stay in the processor's cache. A larger field adds as {@link Field} does. Immutable.
 */
final class ZechTable {
  private static final int LARGEST = 1 << 18;

  /** A search goes through one field at a time, and sets it up again for each slice. */
  private static volatile @Nullable ZechTable latest;

  private final Field field;
  private final int[] onePlus;

  private ZechTable(Field field) {
    this.field = field;
    onePlus = new int[field.units() <= LARGEST ? (int) field.units() : 0];
    Arrays.setAll(onePlus, log -> (int) field.onePlus(log));
  }

  static ZechTable of(Field field) {
    ZechTable table = latest;
    if (table == null || !table.field.id().equals(field.id())) {
      table = new ZechTable(field);
      latest = table;
    }
    return table;
  }

  /** The log of the sum, where y is not zero. */
  long add(long xLog, long yLog) {
    int units = onePlus.length;
    if (units == 0 || xLog < 0) {
      return field.add(xLog, yLog);
    }
    // A sign bit, spread and masked, adds q² − 1 to a negative number without a branch.
    int ratio = (int) (yLog - xLog);
    int step = onePlus[ratio + ((ratio >> 31) & units)];
    int sum = (int) xLog + step - units;
    return step < 0 ? Field.ZERO : sum + ((sum >> 31) & units);
  }
}
