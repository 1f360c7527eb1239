package ppcat.field;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;

/**
 * Names the field F_{q²} with q = pⁿ, without building its tables. Fields sort by p, then n.
 *
 * @param p a prime below {@value #P_LIMIT}
 * @param n at least 1, with pⁿ at most {@value #MAX_Q}
 */
public record FieldId(int p, int n) implements Comparable<FieldId> {
  /** Every supported characteristic is below this. */
  public static final int P_LIMIT = 1000;

  /** The largest supported q. */
  public static final int MAX_Q = 1 << 21;

  /**
   * Names a supported field.
   *
   * @param p the characteristic
   * @param n the degree of F_q over F_p
   * @throws IllegalArgumentException with a message for users, if the field is not supported
   */
  public FieldId {
    if (p >= P_LIMIT) {
      throw new IllegalArgumentException("p = " + p + " is too large: p must be below " + P_LIMIT);
    }
    if (!isPrime(p)) {
      throw new IllegalArgumentException("p = " + p + " is not a prime");
    }
    if (n < 1) {
      throw new IllegalArgumentException("n = " + n + " is too small: n starts at 1");
    }
    if (n > largestN(p)) {
      throw new IllegalArgumentException(
          "n = %s is too large: q may not pass 2^21, so n is at most %s for p = %s"
              .formatted(n, largestN(p), p));
    }
  }

  /** {@return every supported field, in order} */
  public static List<FieldId> all() {
    List<FieldId> all = new ArrayList<>();
    for (int p = 2; p < P_LIMIT; p++) {
      int largest = isPrime(p) ? largestN(p) : 0;
      for (int n = 1; n <= largest; n++) {
        all.add(new FieldId(p, n));
      }
    }
    return List.copyOf(all);
  }

  /**
   * {@return whether a number is prime}
   *
   * @param number any integer
   */
  public static boolean isPrime(int number) {
    for (int divisor = 2; divisor <= number / divisor; divisor++) {
      if (number % divisor == 0) {
        return false;
      }
    }
    return number >= 2;
  }

  /** {@return pⁿ, the size of the subfield} */
  public int q() {
    int q = 1;
    for (int i = 0; i < n; i++) {
      q *= p;
    }
    return q;
  }

  /** {@return q² − 1: the number of nonzero elements, and the largest code} */
  public long units() {
    long q = q();
    return q * q - 1;
  }

  /** {@return the number of pairs (a, b) of nonzero elements} */
  public BigInteger pairs() {
    return BigInteger.valueOf(units()).pow(2);
  }

  /** {@return the coefficients of the Conway polynomial of degree 2n, from the constant term up} */
  public int[] modulus() {
    return Conway.polynomial(p, 2 * n);
  }

  /**
   * {@return the modulus as text in the given variable, such as {@code x^2 + 2*x + 2}}
   *
   * @param variable the name to print
   */
  public String modulusText(String variable) {
    return Conway.text(modulus(), variable);
  }

  /**
   * {@return the element with this code as a polynomial in the given variable, such as {@code 2*g +
   * 1}}
   *
   * @param code an element's code
   * @param variable the name to print
   * @throws IllegalArgumentException if that is no code of this field
   */
  public String elementText(long code, String variable) {
    if (code < 0 || code > units()) {
      throw noSuchCode(code);
    }
    int[] digits = new int[2 * n];
    long rest = code;
    for (int i = 0; i < digits.length; i++) {
      digits[i] = (int) (rest % p);
      rest /= p;
    }
    return Conway.text(digits, variable);
  }

  @Override
  public int compareTo(FieldId other) {
    return p != other.p ? Integer.compare(p, other.p) : Integer.compare(n, other.n);
  }

  @Override
  public String toString() {
    return "p = " + p + ", n = " + n;
  }

  IllegalArgumentException noSuchCode(long code) {
    return new IllegalArgumentException(
        code + " is no element's code for " + this + ": codes run from 0 to " + units());
  }

  private static int largestN(int p) {
    int n = 0;
    for (long q = p; q <= MAX_Q; q *= p) {
      n++;
    }
    return n;
  }
}
