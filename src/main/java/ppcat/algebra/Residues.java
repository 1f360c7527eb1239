package ppcat.algebra;

/** Arithmetic on whole numbers mod m that allocates nothing. */
public final class Residues {
  private Residues() {}

  /** x + y mod m, where the sum is from 0 to 2m − 1. It has no branch. */
  public static long add(long x, long y, long m) {
    long sum = x + y - m;
    return sum + ((sum >> 63) & m);
  }

  /** x·y mod m, where all three are from 0 to 2⁴². */
  public static long multiply(long x, long y, long m) {
    if ((x | y) >> 31 == 0) {
      return x * y % m;
    }
    // A third of y at a time, so that no product or sum reaches 2⁵⁸.
    long product = 0;
    for (int shift = 30; shift >= 0; shift -= 15) {
      product = ((product << 15) + x * ((y >> shift) & 0x7fff)) % m;
    }
    return product;
  }

  /** The inverse of x mod a positive m, from 0 to m − 1; or −1 if there is none. */
  public static long inverse(long x, long m) {
    // Euclid's algorithm. Each remainder is its factor times x, mod m.
    long remainder = m;
    long factor = 0;
    long nextRemainder = Math.floorMod(x, m);
    long nextFactor = 1;
    while (nextRemainder != 0) {
      long quotient = remainder / nextRemainder;
      long newRemainder = remainder - quotient * nextRemainder;
      long newFactor = factor - quotient * nextFactor;
      remainder = nextRemainder;
      factor = nextFactor;
      nextRemainder = newRemainder;
      nextFactor = newFactor;
    }
    return remainder == 1 ? Math.floorMod(factor, m) : -1;
  }

  /** A step that visits every residue mod m once, and whose first few visits lie far apart. */
  public static long goldenStep(long m) {
    long step = Math.max(1, (long) ((double) m * 0.618_033_988_75));
    while (NumberTheory.gcd(step, m) != 1) {
      step++;
    }
    return step;
  }

  /** The least x ≥ 0 with a·x ≡ b (mod m), or −1 if there is none. m is from 1 to 2⁴². */
  public static long solve(long a, long b, long m) {
    long factor = Math.floorMod(a, m);
    long target = Math.floorMod(b, m);
    long common = NumberTheory.gcd(factor, m);
    return target % common != 0
        ? -1
        : multiply(target / common, inverse(factor / common, m / common), m / common);
  }
}
