package ppcat.census.williams;

import java.util.Arrays;
import java.util.function.LongConsumer;
import ppcat.field.Field;
import ppcat.field.Subfield;

/**
 * The bit-parallel Williams sieve for p = 3. It discards each b for which δ(W) = 1 + Tr(āW) −
 * Tr(bW²) is a nonsquare at some W on the circle, since f is then no permutation.
 *
 * <p>Fix a. Then the W with the same W², up to sign, give one bit string, whose bit m says that all
 * allow Tr(bW²) = k^m. On a line b = k^l·g^j that trace is k^l·T, so the l that survive are a shift
 * of the string. The kernel ANDs the first few strings, further ones thin out what is left, and the
 * rest is evaluated at every W. docs/mathematics.md has the derivation. Not thread-safe.
 */
public final class Sieve {
  /** After this many pairs ±W a wrong survivor is too rare to matter for speed. */
  private static final int MOST_PAIRS = 18;

  private final SieveLines lines;
  private final Kernel kernel;
  private final Field field;
  private final Subfield sub;
  private final long[][] strings;
  private final byte[] copies;

  public Sieve(SieveLines lines, Kernel kernel) {
    this.lines = lines;
    this.kernel = kernel;
    field = lines.field;
    sub = field.subfield();
    strings =
        new long[Math.min(MOST_PAIRS / lines.pairsPerString, lines.strings)]
            [lines.copyBytes / Long.BYTES + 1];
    copies = new byte[lines.allOnes() + lines.copyBytes];
    Arrays.fill(copies, lines.allOnes(), copies.length, (byte) -1);
  }

  /**
   * Reports the log of each survivor, and returns the number of b accounted for.
   *
   * <p>Conjugation, scaled to fix a, turns a²b into its conjugate and so negates its direction. Of
   * two such lines one is sieved, and counts for both.
   */
  public long run(long aLog, LongConsumer survivors) {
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
      long[] string = strings[t];
      Arrays.fill(string, -1);
      for (int pair = 0; pair < lines.pairsPerString; pair++) {
        int trace = field.traceIndex(field.multiply(field.conjugate(aLog), lines.point(t, pair)));
        int plus = sub.onePlus(trace);
        int minus = sub.onePlus(sub.negate(trace));
        // (iW)² = −W², and −1 = k^{(q−1)/2}.
        int m = pair * lines.period / 2;
        for (int word = 0; word < string.length; word++, m += Long.SIZE) {
          string[word] &= lines.allowed(plus, m) & lines.allowed(minus, m);
        }
      }
      for (int bit = 0; t < lines.kernelStrings && bit < (t == 0 ? 1 : SieveLines.COPIES); bit++) {
        int start = lines.copy(t, bit);
        for (int at = 0; at < lines.copyBytes; at += Long.BYTES) {
          WordKernel.setWord(copies, start + at, SieveLines.bits(string, at * Byte.SIZE + bit));
        }
      }
    }
  }

  /** Returns the number of b that it went through. */
  private int sieveLine(long aLog, int line, LongConsumer survivors) {
    int first = line * lines.kernelStrings;
    int end = (lines.period + Byte.SIZE - 1) / Byte.SIZE;
    int at = 0;
    while (at < end) {
      at = kernel.skipZeros(copies, lines.offsets, first, lines.kernelStrings, at, end);
      for (long live = 0; live == 0 && at < end; at += Long.BYTES) {
        live = fourStrings(first, at);
        live &= lines.kernelStrings > 4 ? fourStrings(first + 4, at) : -1;
        if (live != 0) {
          finishWord(aLog, lines.directions[line], at * Byte.SIZE, live, survivors);
        }
      }
    }
    return Math.min(at * Byte.SIZE, lines.period);
  }

  private long fourStrings(int first, int at) {
    int[] offsets = lines.offsets;
    return WordKernel.word(copies, offsets[first] + at)
        & WordKernel.word(copies, offsets[first + 1] + at)
        & WordKernel.word(copies, offsets[first + 2] + at)
        & WordKernel.word(copies, offsets[first + 3] + at);
  }

  private void finishWord(
      long aLog, int direction, int position, long word, LongConsumer survivors) {
    long live = word;
    for (int t = lines.kernelStrings; t < strings.length && live != 0; t++) {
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
    for (int pair = 0; pair < lines.pairsPerString; pair++) {
      long w = lines.point(0, pair);
      long aW = field.multiply(field.conjugate(aLog), w);
      long minusBW2 = field.negate(field.multiply(bLog, field.multiply(w, w)));
      for (int t = 0; t < lines.strings; t++) {
        int trace = field.traceIndex(aW);
        int rest = sub.onePlus(field.traceIndex(minusBW2));
        if (sub.character(sub.add(rest, trace)) < 0
            || sub.character(sub.subtract(rest, trace)) < 0) {
          return false;
        }
        aW = field.multiply(aW, lines.period);
        minusBW2 = field.multiply(minusBW2, 2L * lines.period);
      }
    }
    return true;
  }
}
