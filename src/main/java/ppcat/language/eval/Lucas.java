package ppcat.language.eval;

import java.math.BigInteger;
import ppcat.algebra.Residues;
import ppcat.base.Cancellation;

/** Lucas's theorem: mod a prime, a binomial coefficient is the product of those of the digits. */
final class Lucas {
  /** A digit's coefficient takes up to half as many steps as the prime is large. */
  static final int MOST_BITS = 24;

  private Lucas() {}

  /** k(k − 1)…(k − i + 1)/i! mod the prime, for an i that is not negative. */
  static BigInteger binomial(BigInteger k, BigInteger i, BigInteger prime) {
    long p = prime.longValueExact();
    long top = 1;
    long bottom = 1;
    // A negative k has digits without end, and only as many matter as i has.
    for (BigInteger upper = k, lower = i; lower.signum() > 0; lower = lower.divide(prime)) {
      Cancellation.poll();
      BigInteger digit = upper.mod(prime);
      long of = digit.longValue();
      long chosen = lower.mod(prime).longValue();
      if (chosen > of) {
        return BigInteger.ZERO;
      }
      for (long j = 0; j < Math.min(chosen, of - chosen); j++) {
        top = top * (of - j) % p;
        bottom = bottom * (j + 1) % p;
      }
      upper = upper.subtract(digit).divide(prime);
    }
    return BigInteger.valueOf(top * Residues.inverse(bottom, p) % p);
  }
}
