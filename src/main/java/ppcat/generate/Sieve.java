package ppcat.generate;

import java.util.Arrays;
import java.util.function.LongConsumer;
import ppcat.field.Field;
import ppcat.field.Subfield;

/**
 * The bit-parallel Williams sieve for p = 3. It discards each b for which δ(W) = 1 + Tr(āW) −
 * Tr(bW²) is a nonsquare at some W on the circle, since f is then no permutation.
 *
 * <p>Fix a. Then W and −W give one bit string, whose bit m says that both allow Tr(bW²) = k^m. On a
 * line b = k^l·g^j that trace is k^l·T, so the l that survive are a shift of the string. The kernel
 * ANDs the first few strings, further ones thin out what is left, and the rest is evaluated at
 * every W. docs/mathematics.md has the derivation. Not thread-safe.
 */
final class Sieve {
  /** After this many strings a wrong survivor is too rare to matter for speed. */
  private static final int MOST_STRINGS = 18;

  private final SieveLines lines;
  private final Kernel kernel;
  private final Field field;
  private final Subfield sub;
  private final long[][] strings;
  private final byte[] copies;

  Sieve(SieveLines lines, Kernel kernel) {
    this.lines = lines;
    this.kernel = kernel;
    field = lines.field;
    sub = field.subfield();
    strings = new long[Math.min(MOST_STRINGS, lines.points)][lines.copyBytes / Long.BYTES + 1];
    copies = new byte[lines.allOnes() + lines.copyBytes];
    Arrays.fill(copies, lines.allOnes(), copies.length, (byte) -1);
  }

  /**
   * Reports the log of each survivor, and returns the number of b accounted for.
   *
   * <p>Conjugation, scaled to fix a, turns a²b into its conjugate and so negates its direction. Of
   * two such lines one is sieved, and counts for both.
   */
  long run(long aLog, LongConsumer survivors) {
    buildStrings(aLog);
    int directions = field.q() + 1;
    int turn = field.direction(field.multiply(aLog, aLog));
    long accounted = 0;
    for (int line = 0; line < directions; line++) {
      int direction = lines.directions[line] + turn;
      direction -= direction >= directions ? directions : 0;
      if (direction <= directions / 2) {
        boolean ownConjugate = direction == 0 || direction == directions / 2;
        accounted += (ownConjugate ? 1L : 2L) * sieveLine(aLog, line, survivors);
      }
    }
    return accounted;
  }

  private void buildStrings(long aLog) {
    for (int t = 0; t < strings.length; t++) {
      int trace = traceOfAW(aLog, t);
      int plus = sub.onePlus(trace);
      int minus = sub.onePlus(sub.negate(trace));
      long[] string = strings[t];
      for (int word = 0; word < string.length; word++) {
        string[word] =
            lines.allowed(plus, word * Long.SIZE) & lines.allowed(minus, word * Long.SIZE);
      }
      for (int bit = 0; t < Kernel.STRINGS && bit < (t == 0 ? 1 : SieveLines.COPIES); bit++) {
        int start = lines.copy(t, bit);
        for (int at = 0; at < lines.copyBytes; at += Long.BYTES) {
          WordKernel.setWord(copies, start + at, SieveLines.bits(string, at * Byte.SIZE + bit));
        }
      }
    }
  }

  /** Returns the number of b that it went through. */
  private int sieveLine(long aLog, int line, LongConsumer survivors) {
    int first = line * Kernel.STRINGS;
    int end = (lines.period + Byte.SIZE - 1) / Byte.SIZE;
    int at = kernel.nextLiveBlock(copies, lines.offsets, first, 0, end);
    while (at < end) {
      int blockEnd = at + Kernel.BLOCK_BYTES;
      for (; at < blockEnd; at += Long.BYTES) {
        long live = -1;
        for (int t = 0; t < Kernel.STRINGS; t++) {
          live &= WordKernel.word(copies, lines.offsets[first + t] + at);
        }
        if (live != 0) {
          finishWord(aLog, lines.directions[line], at * Byte.SIZE, live, survivors);
        }
      }
      at = kernel.nextLiveBlock(copies, lines.offsets, first, at, end);
    }
    return Math.min(at * Byte.SIZE, lines.period);
  }

  private void finishWord(
      long aLog, int direction, int position, long word, LongConsumer survivors) {
    long live = word;
    for (int t = Kernel.STRINGS; t < strings.length && live != 0; t++) {
      int shift = lines.shift(direction, t);
      live &= shift < 0 ? -1 : SieveLines.bits(strings[t], position + shift);
    }
    for (; live != 0; live &= live - 1) {
      int bit = position + Long.numberOfTrailingZeros(live);
      long bLog = field.embed((bit + lines.firstScale(direction)) % lines.period) + direction;
      if (bit < lines.period && survivesEverywhere(aLog, bLog)) {
        survivors.accept(bLog);
      }
    }
  }

  private boolean survivesEverywhere(long aLog, long bLog) {
    long aW = field.conjugate(aLog);
    long minusBW2 = field.negate(bLog);
    for (int t = 0; t < lines.points; t++) {
      int trace = field.traceIndex(aW);
      int rest = sub.onePlus(field.traceIndex(minusBW2));
      if (sub.character(sub.add(rest, trace)) < 0 || sub.character(sub.subtract(rest, trace)) < 0) {
        return false;
      }
      aW = field.multiply(aW, lines.period);
      minusBW2 = field.multiply(minusBW2, 2L * lines.period);
    }
    return true;
  }

  private int traceOfAW(long aLog, int t) {
    return field.traceIndex(field.multiply(field.conjugate(aLog), (long) t * lines.period));
  }
}
