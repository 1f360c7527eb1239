package ppcat.search;

import java.lang.ref.SoftReference;
import org.jspecify.annotations.Nullable;
import ppcat.algebra.FieldSpec;
import ppcat.algebra.LogField;

/**
 * Zech's logarithms log(1 + g^i), laid out so that those of one coset of the d-th roots of unity
 * are side by side. Immutable.
 *
 * @param table has the one for i = t + jℓ at td + j, where ℓd is the number of units
 */
@SuppressWarnings("ArrayRecordComponent") // Nobody compares these.
record CosetZech(FieldSpec spec, int d, int[] table) {
  static final long LARGEST = 1 << 24;

  /** A search goes through one field at a time, and its threads share the table. */
  private static SoftReference<@Nullable CosetZech> latest = new SoftReference<>(null);

  static synchronized CosetZech of(LogField field, int d) {
    CosetZech kept = latest.get();
    if (kept == null || kept.d != d || !kept.spec.equals(field.spec())) {
      int cosets = (int) (field.units() / d);
      int[] table = new int[(int) field.units()];
      for (int t = 0; t < cosets; t++) {
        for (int j = 0; j < d; j++) {
          table[t * d + j] = (int) field.add(LogField.ONE, t + (long) j * cosets);
        }
      }
      kept = new CosetZech(field.spec(), d, table);
      latest = new SoftReference<>(kept);
    }
    return kept;
  }
}
