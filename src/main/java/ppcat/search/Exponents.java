package ppcat.search;

import ppcat.algebra.Residues;

/**
 * Arithmetic on the exponents of X. X^N and 1 differ at X = 0, so an exponent runs from 0 to N, and
 * only that of a constant is 0.
 */
final class Exponents {
  private Exponents() {}

  /** The exponent of X^e·X^f. */
  static long add(long e, long f, long units) {
    return e + f > units ? e + f - units : e + f;
  }

  /** The exponent of (X^e)^f. */
  static long multiply(long e, long f, long units) {
    long product = Residues.multiply(e, f, units);
    return product == 0 && e != 0 && f != 0 ? units : product;
  }
}
