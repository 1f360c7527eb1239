package ppcat.catalogue.census.williams;

import java.util.Arrays;
import ppcat.base.Bits;
import ppcat.field.Field;
import ppcat.field.Subfield;

/**
 * What the {@link WilliamsSieve} needs of a field whatever a is. Immutable.
 *
 * <p>The points of the circle fall into <em>groups</em> whose W² agree up to sign: ±W for even n,
 * and ±W, ±iW for odd n, where the circle holds i = √−1. Group t has the point W = g^{t(q−1)}.
 */
public final class SieveTables {
  /** The most points that get into a string. Wrong survivors of so many are too rare to cost. */
  private static final int MOST_POINTS = 36;

  /** The kernel ANDs the strings of this many points, which leave one b in 2¹⁶. */
  private static final int KERNEL_POINTS = 16;

  final Field field;

  /** q − 1, the number of b in a row. */
  final int period;

  /** (q − 1)/2, the number of bits in half a row, and the period of every string. */
  final int half;

  final int groupSize;

  /** The groups that are switched on. */
  final int groups;

  /** How many groups get a string, and how many strings the kernel takes. */
  final int strings;

  final int kernelStrings;

  /**
   * The words in a string: two periods, so that no row wraps, and room for the kernel's overshoot.
   */
  final int stringWords;

  /** The index of Tr(g^i), for i up to 2(q + 1). */
  final int[] traces;

  /** The rows in the order of visiting, and the place of each in that order. */
  final int[] rowAt;

  final int[] placeOfRow;

  /** Bit y of [c][e] says that k^c − k^{c+2y+e} is no nonsquare. */
  private final long[][][] patterns = new long[2][2][];

  /** Tables with every point of the circle switched on. */
  public SieveTables(Field field) {
    this(field, Integer.MAX_VALUE);
  }

  /** Tests switch on only a few groups, so that survivors lie everywhere. */
  SieveTables(Field field, int mostGroups) {
    this.field = field;
    period = field.q() - 1;
    half = period / 2;
    groupSize = field.id().n() % 2 == 0 ? 2 : 4;
    groups = Math.min(mostGroups, (field.q() + 1) / groupSize);
    strings = Math.min(groups, MOST_POINTS / groupSize);
    kernelStrings = KERNEL_POINTS / groupSize;
    stringWords =
        (period / Byte.SIZE / SieveKernel.OVERSHOOT + 3) * SieveKernel.OVERSHOOT / Long.BYTES;
    traces = new int[2 * (field.q() + 1)];
    Arrays.setAll(traces, i -> field.traceIndex(i % field.units()));
    fillPatterns();
    rowAt = visitingOrder();
    placeOfRow = new int[rowAt.length];
    for (int place = 0; place < rowAt.length; place++) {
      placeOfRow[rowAt[place]] = place;
    }
  }

  /** The log of a point of a group. Members 0 and 2 of four are ±W, and 1 and 3 are ±iW. */
  long point(int group, int member) {
    return (group + (long) member * (field.q() + 1) / groupSize) * period;
  }

  /** Whether this member's square is −W² rather than W². */
  boolean negatesSquare(int member) {
    return groupSize == 4 && member % 2 == 1;
  }

  /** The index of Tr(g^row·W²) for a group's W, which is negative for 0. */
  int trace(int row, int group) {
    // W² = g^{2t(q−1)} = k^{2t}·g^{−4t}, and a lap of q + 1 in the exponent is one more k.
    int turned = row - 4 * group;
    int laps = turned < 0 ? Math.floorDiv(turned, field.q() + 1) : 0;
    int trace = traces[turned - laps * (field.q() + 1)];
    return trace < 0 ? trace : wrap(trace + 2 * group + laps - period);
  }

  /**
   * Clears the bits y of a string for which c − k^{2y+first} is a nonsquare.
   *
   * @param c an index of F_q
   */
  void keepAllowed(long[] string, int first, int c) {
    if (c == Subfield.ZERO) {
      // −1 = k^half.
      if ((first + half) % 2 == 1) {
        Arrays.fill(string, 0);
      }
      return;
    }
    int start = Math.floorMod(first - c, period);
    long[] pattern = patterns[c % 2][start % 2];
    for (int word = 0; word < string.length; word++) {
      string[word] &= Bits.from(pattern, start / 2 + word * Long.SIZE);
    }
  }

  /** Brings a number from −period to period − 1 into range, without a branch. */
  int wrap(int index) {
    return index + ((index >> 31) & period);
  }

  /** Scaling by a square keeps the character, so only the parity of c picks the pattern. */
  private void fillPatterns() {
    Subfield sub = field.subfield();
    int words = stringWords + half / Long.SIZE + 3;
    for (int c = 0; c < 2; c++) {
      for (int e = 0; e < 2; e++) {
        patterns[c][e] = new long[words];
        for (int y = 0; y < half; y++) {
          if (sub.character(sub.subtract(c, (c + 2 * y + e) % period)) >= 0) {
            for (int bit = y; bit < words * Long.SIZE; bit += half) {
              patterns[c][e][bit / Long.SIZE] |= 1L << bit;
            }
          }
        }
      }
    }
  }

  /**
   * Which copy of a string a row reads goes by that string's shift mod 16. Rows that read the same
   * copies follow each other, which keeps those in the processor's cache.
   */
  private int[] visitingOrder() {
    long[] keys = new long[field.q() + 1];
    for (int row = 0; row < keys.length; row++) {
      long key = 0;
      for (int group = 1; group < Math.min(strings, kernelStrings); group++) {
        key = 16 * key + wrap(Math.max(0, trace(row, group)) - Math.max(0, trace(row, 0))) % 16;
      }
      keys[row] = key << Integer.SIZE | row;
    }
    return Arrays.stream(keys).sorted().mapToInt(key -> (int) key).toArray();
  }
}
