package ppcat.catalogue.census.williams;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.function.LongConsumer;
import ppcat.base.Bits;
import ppcat.field.Field;
import ppcat.field.Subfield;

/**
 * The Williams sieve for p = 3. For one a, it discards each b for which δ(W) = 1 + Tr(āW − bW²) is
 * a nonsquare at some W on the circle, since f is then no permutation. It knows nothing of the
 * theorem. docs/methods/sieves.md has the derivation and a worked example. Not thread-safe.
 *
 * <p><b>Rows.</b> Row j of the plane is b = b₀ + k^l·g^j, for l from 0 to q − 2, where b₀ is the
 * {@link Centre}. On it δ(W) = c − k^m, where c is δ(W) at the centre, and m is l plus the index of
 * Tr(g^j·W²). At each of the centre's zeros c = 0, so only one parity of l is allowed. In seven
 * rows of eight the four zeros disagree and the row is skipped. In the others half of the row is
 * left.
 *
 * <p><b>Bits.</b> Each group of points has two <em>strings</em>, for even and for odd m. Bit y of
 * the one of parity e says that the whole group allows m = 2y + e. A step of one bit along a half
 * row adds 2 to l and so to every m. So the b that a group allows are its string, shifted:
 *
 * <pre>
 * bit x of the half row    0      1      2    …    where group 0 has m = 2x + e
 * group 0                 y = 0   1      2    …    of parity e
 * a group whose m is 13 more, for e = 1
 *                         y = 7   8      9    …    of parity 0, since 1 + 13 = 2·7 + 0
 * </pre>
 *
 * The kernel can shift only by whole bytes, so its strings are kept in eight copies, each starting
 * one bit later. The shift by 7 above reads copy 7 from byte 0, and one by 19 copy 3 from byte 2.
 */
public final class WilliamsSieve {
  private static final int COPIES = Byte.SIZE;

  private final SieveTables tables;
  private final SieveKernel kernel;
  private final Field field;

  /** The bit strings of allowed l, indexed by group and parity. */
  private final long[][][] strings;

  /**
   * The strings' shifted copies, by group, parity and shift. Last comes a string of ones, which
   * discards nothing.
   */
  private final byte[] copies;

  /**
   * For each parity of group 0's m, the half rows that the zeros allow, in the order of visiting.
   */
  private final BitSet[] halfRows = {new BitSet(), new BitSet()};

  private final int[] starts;
  private long aLog;
  private Centre centre = new Centre(Field.ZERO, List.of());

  public WilliamsSieve(SieveTables tables, SieveKernel kernel) {
    this.tables = tables;
    this.kernel = kernel;
    field = tables.field;
    strings = new long[tables.strings][2][tables.stringWords + 1];
    starts = new int[tables.kernelStrings];
    copies = new byte[copy(tables.kernelStrings, 0, 1)];
    Arrays.fill(copies, copy(tables.kernelStrings, 0, 0), copies.length, (byte) -1);
  }

  /**
   * Reports the log of at least one survivor of each conjugate pair, and returns the number of
   * nonzero b accounted for: by a row skipped, a bit cleared or a survivor reported.
   */
  public long run(long aLog, LongConsumer survivors) {
    this.aLog = aLog;
    centre = Centre.of(field, aLog);
    buildStrings();
    long accounted = skipRows();
    for (int parity = 0; parity < 2; parity++) {
      BitSet places = halfRows[parity];
      for (int place = places.nextSetBit(0); place >= 0; place = places.nextSetBit(place + 1)) {
        int row = tables.rowAt[place];
        accounted += (long) weight(row) * sieveHalfRow(row, parity, survivors);
      }
    }
    // The centre is on no row. Unless it is 0, one row has b = 0 and so makes up the count.
    finish(centre.bLog(), survivors);
    return accounted;
  }

  Centre centre() {
    return centre;
  }

  /**
   * How many rows this one stands for. Conjugation, scaled to fix a, keeps the centre and negates
   * the direction of a²(b − b₀). Of two such rows one is sieved, and counts for both.
   */
  int weight(int row) {
    int direction = field.direction(2 * aLog + row);
    int middle = (field.q() + 1) / 2;
    if (direction == 0 || direction == middle) {
      return 1;
    }
    return direction < middle ? 2 : 0;
  }

  private void buildStrings() {
    for (int group = 0; group < strings.length; group++) {
      for (int parity = 0; parity < 2; parity++) {
        long[] string = strings[group][parity];
        Arrays.fill(string, -1);
        for (int member = 0; member < tables.groupSize; member++) {
          int c = deltaIndex(centre.bLog(), tables.point(group, member));
          // With −W² in the place of W², m is larger by the index of −1.
          tables.keepAllowed(string, parity + (tables.negatesSquare(member) ? tables.half : 0), c);
        }
        // Group 0 is never shifted.
        for (int bit = 0; group < starts.length && bit < (group == 0 ? 1 : COPIES); bit++) {
          int start = copy(group, parity, bit);
          for (int word = 0; word < tables.stringWords; word++) {
            Bits.setWord(
                copies, start + word * Long.BYTES, Bits.from(string, word * Long.SIZE + bit));
          }
        }
      }
    }
  }

  /** Lists the half rows that the centre's zeros allow, and returns how many b the others hold. */
  private long skipRows() {
    int directions = field.q() + 1;
    int[] zeroDirections = new int[centre.zeros().size()];
    int[] zeroScales = new int[zeroDirections.length];
    for (int i = 0; i < zeroDirections.length; i++) {
      long minusSquare = field.negate(field.power(centre.zeros().get(i), 2));
      zeroDirections[i] = field.direction(minusSquare);
      zeroScales[i] = field.scale(minusSquare);
    }
    halfRows[0].clear();
    halfRows[1].clear();
    long skipped = 0;
    int row = Math.floorMod(-2 * aLog, directions);
    for (int step = 0; step <= directions / 2; step++, row = row + 1 == directions ? 0 : row + 1) {
      // Bit e says that some zero forbids the l of parity e. There δ = k^l·Tr(−g^row·W²).
      int forbidden = 0;
      for (int i = 0; i < zeroDirections.length; i++) {
        int trace = tables.traces[row + zeroDirections[i]];
        forbidden |= trace < 0 ? 0 : 2 >> ((trace + zeroScales[i]) & 1);
      }
      skipped +=
          (step == 0 || step == directions / 2 ? 1L : 2L)
              * Integer.bitCount(forbidden)
              * tables.half;
      for (int l = 0; forbidden != 3 && l < 2; l++) {
        if ((forbidden >> l & 1) == 0) {
          halfRows[(l + firstTrace(row)) & 1].set(tables.placeOfRow[row]);
        }
      }
    }
    return skipped;
  }

  /** Returns the number of b that it went through. */
  private int sieveHalfRow(int row, int parity, LongConsumer survivors) {
    for (int group = 0; group < starts.length; group++) {
      int m = firstM(row, parity, group);
      starts[group] =
          m < 0 ? copy(starts.length, 0, 0) : copy(group, m % 2, m / 2 % COPIES) + m / 2 / COPIES;
    }
    int end = (tables.half + Byte.SIZE - 1) / Byte.SIZE;
    int at = 0;
    while (at < end) {
      at = kernel.skipZeros(copies, starts, at, end);
      for (long live = 0; live == 0 && at < end; at += Long.BYTES) {
        live = -1;
        for (int start : starts) {
          live &= Bits.word(copies, start + at);
        }
        if (live != 0) {
          finishWord(row, parity, at * Byte.SIZE, live, survivors);
        }
      }
    }
    return Math.min(at * Byte.SIZE, tables.half);
  }

  private void finishWord(int row, int parity, int firstBit, long word, LongConsumer survivors) {
    long live = word;
    for (int group = starts.length; group < strings.length && live != 0; group++) {
      int m = firstM(row, parity, group);
      live &= m < 0 ? -1 : Bits.from(strings[group][m % 2], firstBit + m / 2);
    }
    for (; live != 0; live &= live - 1) {
      int bit = firstBit + Long.numberOfTrailingZeros(live);
      if (bit < tables.half) {
        int l = tables.wrap(2 * bit + parity - firstTrace(row));
        finish(field.add(centre.bLog(), field.embed(l) + row), survivors);
      }
    }
  }

  /** Evaluates δ at every point that is switched on. */
  private void finish(long bLog, LongConsumer survivors) {
    if (bLog == Field.ZERO) {
      return;
    }
    Subfield sub = field.subfield();
    for (int member = 0; member < tables.groupSize / 2; member++) {
      long w = tables.point(0, member);
      long aW = field.multiply(field.conjugate(aLog), w);
      long minusBW2 = field.negate(field.multiply(bLog, field.multiply(w, w)));
      for (int group = 0; group < tables.groups; group++) {
        int odd = field.traceIndex(aW);
        int even = sub.onePlus(field.traceIndex(minusBW2));
        if (sub.character(sub.add(even, odd)) < 0 || sub.character(sub.subtract(even, odd)) < 0) {
          return;
        }
        aW = field.multiply(aW, tables.period);
        minusBW2 = field.multiply(minusBW2, 2L * tables.period);
      }
    }
    survivors.accept(bLog);
  }

  /** A group's m at bit 0 of a half row. Negative if the group says nothing there. */
  private int firstM(int row, int parity, int group) {
    int trace = group < strings.length ? tables.trace(row, group) : Subfield.ZERO;
    return trace < 0 ? trace : tables.wrap(trace - firstTrace(row)) + parity;
  }

  /** A half row starts at the l that gives group 0 the m of its parity. */
  private int firstTrace(int row) {
    return Math.max(0, tables.traces[row]);
  }

  private int deltaIndex(long bLog, long w) {
    long inside =
        field.subtract(
            field.multiply(field.conjugate(aLog), w), field.multiply(bLog, field.multiply(w, w)));
    return field.subfield().onePlus(field.traceIndex(inside));
  }

  /** Where a copy starts. */
  private int copy(int group, int parity, int bit) {
    return ((2 * group + parity) * COPIES + bit) * tables.stringWords * Long.BYTES;
  }
}
