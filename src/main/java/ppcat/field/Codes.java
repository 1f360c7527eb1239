package ppcat.field;

/** The arithmetic on codes in F_p[x]/(modulus) from which the fast field's tables are built. */
final class Codes {
  private static final int LARGEST_CHUNK = 256;

  private final int p;
  private final int degree;
  private final long topPlace;

  /** Digits are added a chunk at a time; this is p to the number of digits in a chunk. */
  private final int chunk;

  private final Divisor byChunk;

  /** Sums of two chunks, or empty where a chunk is a single digit. */
  private final byte[] chunkSums;

  /** The code of d·x^degree for each digit d. */
  private final long[] overflow;

  Codes(int p, int[] modulus) {
    this.p = p;
    degree = modulus.length - 1;
    long place = 1;
    overflow = new long[p];
    for (int i = 0; i < degree; i++, place *= p) {
      for (int digit = 0; digit < p; digit++) {
        overflow[digit] += Math.floorMod(-digit * modulus[i], p) * place;
      }
    }
    topPlace = place / p;
    int size = p;
    while (size * p <= LARGEST_CHUNK) {
      size *= p;
    }
    chunk = size;
    byChunk = new Divisor(chunk);
    chunkSums = new byte[p == 2 || chunk == p ? 0 : chunk * chunk];
    for (int x = 0, i = 0; i < chunkSums.length; x++) {
      for (int y = 0; y < chunk; y++, i++) {
        int higher = i == 0 ? 0 : chunkSums[x / p * chunk + y / p] & 0xff;
        chunkSums[i] = (byte) (higher * p + (x + y) % p);
      }
    }
  }

  long add(long xCode, long yCode) {
    if (p == 2) {
      return xCode ^ yCode;
    }
    long sum = 0;
    long x = xCode;
    long y = yCode;
    for (long place = 1; (x | y) != 0; place *= chunk) {
      long xRest = byChunk.divide(x);
      long yRest = byChunk.divide(y);
      sum += place * addChunks((int) (x - xRest * chunk), (int) (y - yRest * chunk));
      x = xRest;
      y = yRest;
    }
    return sum;
  }

  long timesX(long code) {
    return add(code % topPlace * p, overflow[(int) (code / topPlace)]);
  }

  /** Slow: set-up needs only a few dozen products. */
  long multiply(long xCode, long yCode) {
    long product = 0;
    for (long place = topPlace; place > 0; place /= p) {
      product = timesX(product);
      for (long digit = yCode / place % p; digit > 0; digit--) {
        product = add(product, xCode);
      }
    }
    return product;
  }

  /** The code of x^exponent. */
  long powerOfX(int exponent) {
    long power = 1;
    for (int bit = Integer.highestOneBit(exponent); bit > 0; bit >>= 1) {
      power = multiply(power, power);
      if ((exponent & bit) != 0) {
        power = timesX(power);
      }
    }
    return power;
  }

  private int addChunks(int x, int y) {
    if (chunk == p) {
      return x + y >= p ? x + y - p : x + y;
    }
    return chunkSums[x * chunk + y] & 0xff;
  }
}
