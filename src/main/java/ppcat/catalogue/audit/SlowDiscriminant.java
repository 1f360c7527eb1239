package ppcat.catalogue.audit;

import java.util.Arrays;
import ppcat.field.SlowField;

/** The Williams discriminant on the slow field, straight from the paper's formulas. Immutable. */
final class SlowDiscriminant {
  private final SlowField f;
  private final SlowPolynomials polynomials;
  private final long[] circle;
  private final long z;
  private final long zBar;
  private final long zInverse;
  private final long k;

  /** The nonzero squares of F_q, sorted. */
  private final long[] squares;

  /** {@code circle} lists the powers of a generator of the circle. */
  SlowDiscriminant(SlowField field, long[] circle) {
    f = field;
    polynomials = new SlowPolynomials(field);
    this.circle = circle;
    int q = field.id().q();
    z = f.power(f.generator(), (q + 1) / 2);
    zBar = f.conjugate(z);
    zInverse = f.divide(1, z);
    k = f.multiply(z, z);
    squares = SlowRows.powers(f, f.multiply(k, k), (q - 1) / 2);
    Arrays.sort(squares);
  }

  /** The discriminant's coefficients, disc0 to disc4. */
  long[] coefficients(long a, long b) {
    long[] bigA = cubic(f.conjugate(a), f.conjugate(b), zBar, z); // (2.5)
    long[] bigB = cubic(a, b, z, zBar); // (2.6)
    long s = bigB[3];
    long sBar = bigA[3];
    long[][] c = new long[4][];
    for (int i = 0; i < c.length; i++) {
      long[] left = polynomials.scale(f.multiply(s, bigA[i]), new long[] {z, 1});
      long[] right = polynomials.scale(f.multiply(sBar, bigB[i]), new long[] {zBar, 1});
      c[i] = polynomials.scale(zInverse, polynomials.subtract(left, right)); // (2.7), (2.8)
    }
    long[] negative =
        polynomials.add(
            polynomials.multiply(c[1], c[1], c[1], c[3]),
            polynomials.multiply(c[0], c[2], c[2], c[2]));
    return polynomials.subtract(polynomials.multiply(c[1], c[1], c[2], c[2]), negative);
  }

  /** disc_nonsquares, disc_zeros and disc_squares. */
  long[] counts(long a, long b) {
    long aBar = f.conjugate(a);
    long minusB = f.negate(b);
    long minusBBar = f.conjugate(minusB);
    long[] counts = new long[3];
    int points = circle.length;
    for (int t = 0; t < points; t++) {
      // On the circle the conjugate of W is its inverse.
      int bar = points - t;
      long term = f.add(f.multiply(aBar, circle[t]), f.multiply(minusB, circle[2 * t % points]));
      long conjugate =
          f.add(
              f.multiply(a, circle[bar % points]), f.multiply(minusBBar, circle[2 * bar % points]));
      long value = f.multiply(k, f.add(1, f.add(term, conjugate)));
      if (value == 0) {
        counts[1]++;
      } else {
        counts[Arrays.binarySearch(squares, value) >= 0 ? 2 : 0]++;
      }
    }
    return counts;
  }

  /** The cubic (2.6), or with a, b and z conjugated (2.5). */
  private long[] cubic(long a, long b, long z, long zBar) {
    long zSquared = f.multiply(z, z);
    long constant =
        f.add(
            f.add(f.multiply(a, f.power(z, 3)), f.multiply(b, f.power(zBar, 3))),
            f.multiply(zSquared, zBar));
    return new long[] {
      constant,
      f.subtract(zSquared, f.multiply(z, zBar)),
      f.subtract(zBar, z),
      f.add(1, f.add(a, b))
    };
  }
}
