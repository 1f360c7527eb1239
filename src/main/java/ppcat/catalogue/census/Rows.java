package ppcat.catalogue.census;

import org.jspecify.annotations.Nullable;
import ppcat.trinomial.Column;
import ppcat.trinomial.Orbit;
import ppcat.trinomial.PairValues;
import ppcat.trinomial.ProofCase;

/**
 * A row of pair is a {@code long[]} with one value per {@link Column}. A row of orbit has the
 * orbit's size after those.
 */
public final class Rows {
  /** Where a row of orbit has its size. */
  public static final int SIZE = Column.ALL.size();

  private Rows() {}

  public static long[] pair(PairValues values) {
    return fill(values, new long[SIZE]);
  }

  public static long[] orbit(PairValues representative, long size) {
    long[] row = fill(representative, new long[SIZE + 1]);
    row[SIZE] = size;
    return row;
  }

  public static boolean isOrbit(long[] row) {
    return row.length > SIZE;
  }

  /** What a row of orbit says that its orbit is. */
  public static Orbit orbitOf(long[] row) {
    return new Orbit(row[Column.A_LOG.index()], row[Column.B_LOG.index()], row[SIZE]);
  }

  /** The number of pairs that a row stands for. */
  public static long weight(long[] row) {
    return isOrbit(row) ? row[SIZE] : 1;
  }

  /** The value for a stored proof_case. Text that names no case gives 0, which the audit finds. */
  public static long proofCase(@Nullable String label) {
    if (label == null) {
      return Column.NULL;
    }
    if (label.length() != 3 || label.charAt(1) != '.') {
      return 0;
    }
    int first = label.charAt(0) - '0';
    int second = label.charAt(2) - '0';
    return first >= 0 && first <= 9 && second >= 0 && second <= 9 ? 10L * first + second : 0;
  }

  /** A column's value as a Boolean, a String, a Long or null. */
  public static @Nullable Object boxed(Column column, long value) {
    if (value == Column.NULL) {
      return null;
    }
    return switch (column.kind()) {
      case BOOLEAN -> value == 1;
      case CASE -> ProofCase.label(value);
      case INTEGER, LOG, ELEMENT -> value;
    };
  }

  private static long[] fill(PairValues values, long[] row) {
    for (int i = 0; i < SIZE; i++) {
      row[i] = values.get(Column.ALL.get(i));
    }
    return row;
  }
}
