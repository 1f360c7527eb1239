package ppcat.catalogue.generate;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import ppcat.catalogue.census.Rows;
import ppcat.catalogue.census.Slice;
import ppcat.catalogue.census.Tally;

/**
 * A slice of a census as a {@link Checkpoint} holds it: the pairs it decided, and its rows' values.
 */
final class SliceText {
  /** About what a line takes for its checksum and its name. */
  private static final int OVERHEAD = 16;

  private SliceText() {}

  /** The bytes that a slice takes. */
  static int length(Slice slice) {
    return slice.tally().pairs().signum() == 0 ? 0 : OVERHEAD + of(slice).length();
  }

  static String of(Slice slice) {
    StringBuilder text = new StringBuilder(slice.tally().pairs().toString());
    for (long[] row : slice.rows()) {
      Arrays.stream(row).forEach(value -> text.append(' ').append(value));
    }
    return text.toString();
  }

  static Slice parse(long number, String text) {
    String[] words = text.split(" ", -1);
    List<long[]> rows = new ArrayList<>();
    for (int at = 1; at < words.length; at += Rows.SIZE + 1) {
      rows.add(Arrays.stream(words, at, at + Rows.SIZE + 1).mapToLong(Long::parseLong).toArray());
    }
    return new Slice(number, Tally.of(rows).withPairs(new BigInteger(words[0])), rows);
  }
}
