package ppcat.census.williams;

import java.util.Arrays;
import ppcat.field.Field;
import ppcat.field.FieldId;
import ppcat.field.Subfield;

/**
 * What the {@link Sieve} needs of a field whatever a is: three bit strings, and for each line b =
 * k^l·g^j the places at which the kernel reads. Immutable.
 */
public final class SieveLines {
  /**
   * A string is kept at each of eight bit offsets, so that any shift is a whole number of bytes.
   */
  static final int COPIES = Byte.SIZE;

  final Field field;

  /** q − 1: the bits in a line, and the period of every string. */
  final int period;

  final int pairsPerString;

  /** The strings that are switched on. String t has W = g^{t(q−1)}. */
  final int strings;

  /** A pair keeps a quarter of the bits, so these strings together keep one in 2¹⁶. */
  final int kernelStrings;

  /** The bytes in a copy: two periods, so that a line never wraps, and room to overshoot. */
  final int copyBytes;

  /** The directions j, in the order of visiting. */
  final int[] directions;

  /** {@link #kernelStrings} offsets for each entry of {@link #directions}. */
  final int[] offsets;

  /** Bit m says that c − k^m is no nonsquare, for c = 0, c = 1, and that k − k^{m+1} is none. */
  private final long[][] patterns = new long[3][];

  /** Tests switch on only a few strings, so that survivors lie everywhere. */
  public SieveLines(Field field, int mostStrings) {
    this.field = field;
    period = field.q() - 1;
    pairsPerString = pairsPerString(field.id());
    strings = Math.min(mostStrings, (field.q() + 1) / 2 / pairsPerString);
    kernelStrings = 8 / pairsPerString;
    copyBytes = (period / 4 / Kernel.OVERSHOOT + 3) * Kernel.OVERSHOOT;
    Subfield sub = field.subfield();
    for (int i = 0; i < patterns.length; i++) {
      int c = i - 1;
      patterns[i] = new long[(2 * period + copyBytes * Byte.SIZE) / Long.SIZE + 4];
      for (int m = 0; m < patterns[i].length * Long.SIZE; m++) {
        int value = sub.subtract(c, (m + Math.max(c, 0)) % period);
        patterns[i][m / Long.SIZE] |= sub.character(value) >= 0 ? 1L << m : 0;
      }
    }
    directions = visitingOrder();
    offsets = new int[directions.length * kernelStrings];
    for (int i = 0; i < offsets.length; i++) {
      int t = i % kernelStrings;
      int shift = shift(directions[i / kernelStrings], t);
      offsets[i] = shift < 0 ? allOnes() : copy(t, shift % COPIES) + shift / COPIES;
    }
  }

  /**
   * How many pairs ±W share a string, because their W² differ by a factor in F_q. For odd n the
   * circle holds i = √−1, and ±iW join ±W.
   */
  public static int pairsPerString(FieldId id) {
    return 1 + id.n() % 2;
  }

  /** Where a copy of string t starts. */
  int copy(int t, int bitOffset) {
    return (t * COPIES + bitOffset) * copyBytes;
  }

  /** Where a string starts that discards nothing. It is the last. */
  int allOnes() {
    return copy(kernelStrings, 0);
  }

  /** The 64 bits from position m of the string whose bit m says that c − k^m is no nonsquare. */
  long allowed(int c, int m) {
    // Scaling by a square keeps the character, so only the parity of c's index picks the pattern.
    return c < 0 ? bits(patterns[0], m) : bits(patterns[1 + c % 2], m + period - c);
  }

  /** The log of the W of one of the pairs that share string t. */
  long point(int t, int pair) {
    return (t + (long) pair * (field.q() + 1) / 4) * period;
  }

  /** The l of the first bit of a line, chosen so that string 0 is never shifted. */
  int firstScale(int direction) {
    return (period - Math.max(0, trace(direction, 0))) % period;
  }

  /** Bit x of a line is bit x + shift of string t. Negative where that string says nothing. */
  int shift(int direction, int t) {
    int trace = t < strings ? trace(direction, t) : Subfield.ZERO;
    return trace < 0 ? -1 : (trace + firstScale(direction)) % period;
  }

  /** The index of T = Tr(g^j·W²). */
  private int trace(int direction, int t) {
    return field.traceIndex(field.multiply(direction, 2L * t * period));
  }

  static long bits(long[] string, int position) {
    int word = position >>> 6;
    return string[word] >>> position | string[word + 1] << 1 << ~position;
  }

  /** Lines that read the same copies follow each other, which keeps those copies in the cache. */
  private int[] visitingOrder() {
    long[] keys = new long[field.q() + 1];
    for (int j = 0; j < keys.length; j++) {
      for (int t = 1; t < kernelStrings; t++) {
        keys[j] = keys[j] * COPIES + Math.floorMod(shift(j, t), COPIES);
      }
      keys[j] = keys[j] << Integer.SIZE | j;
    }
    return Arrays.stream(keys).sorted().mapToInt(key -> (int) key).toArray();
  }
}
