package ppcat.catalogue.audit;

import java.util.Arrays;
import ppcat.field.SlowField;

/** Polynomials over the slow field, as arrays of codes from the constant term up. */
record SlowPolynomials(SlowField field) {
  long[] add(long[] x, long[] y) {
    long[] sum = Arrays.copyOf(x, Math.max(x.length, y.length));
    for (int i = 0; i < y.length; i++) {
      sum[i] = field.add(sum[i], y[i]);
    }
    return sum;
  }

  long[] subtract(long[] x, long[] y) {
    return add(x, scale(field.constant(-1), y));
  }

  long[] scale(long factor, long[] x) {
    return multiply(new long[] {factor}, x);
  }

  long[] multiply(long[] first, long[]... others) {
    long[] product = first;
    for (long[] factor : others) {
      long[] next = new long[product.length + factor.length - 1];
      for (int i = 0; i < product.length; i++) {
        for (int j = 0; j < factor.length; j++) {
          next[i + j] = field.add(next[i + j], field.multiply(product[i], factor[j]));
        }
      }
      product = next;
    }
    return product;
  }

  /** The leading coefficient, or 0 for the zero polynomial. */
  static long leading(long[] x) {
    return degree(x) < 0 ? 0 : x[degree(x)];
  }

  /** Whether x is a constant times a square, as zero is. The characteristic must be odd. */
  boolean isConstantTimesSquare(long[] x) {
    int degree = degree(x);
    if (degree < 0) {
      return true;
    }
    long[] monic = scale(field.divide(1, x[degree]), Arrays.copyOf(x, degree + 1));
    long[] root = new long[degree / 2 + 1];
    root[degree / 2] = 1;
    for (int i = degree / 2 - 1; i >= 0; i--) {
      long missing = subtract(monic, multiply(root, root))[degree / 2 + i];
      root[i] = field.divide(missing, 2);
    }
    return Arrays.equals(monic, multiply(root, root));
  }

  private static int degree(long[] x) {
    int degree = x.length - 1;
    while (degree >= 0 && x[degree] == 0) {
      degree--;
    }
    return degree;
  }
}
