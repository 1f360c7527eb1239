package ppcat.algebra;

import java.io.Serializable;
import java.util.Optional;
import ppcat.field.Conway;
import ppcat.field.FieldId;

/**
 * Names the field with p^degree elements, without building its tables. Fields sort by p, then by
 * degree.
 */
public record FieldSpec(int p, int degree) implements Comparable<FieldSpec>, Serializable {
  public static final long LARGEST = 1L << 42;

  /** A field of odd degree has no plane over a subfield, so its tables are as large as it is. */
  public static final long LARGEST_OF_ODD_DEGREE = 1L << 24;

  /** F_{q²}. */
  public static FieldSpec of(FieldId id) {
    return new FieldSpec(id.p(), 2 * id.n());
  }

  /**
   * The field with so many elements; empty unless the number is a power of a prime below {@link
   * FieldId#P_LIMIT}, or a prime up to {@link #LARGEST_OF_ODD_DEGREE}.
   */
  public static Optional<FieldSpec> of(long number) {
    int p = 2;
    while (p < FieldId.P_LIMIT && number % p != 0) {
      p++;
    }
    if (p == FieldId.P_LIMIT
        && number <= LARGEST_OF_ODD_DEGREE
        && number > 0
        && FieldId.isPrime((int) number)) {
      return Optional.of(new FieldSpec((int) number, 1));
    }
    int degree = 0;
    long rest = number;
    for (; rest > 1 && p < FieldId.P_LIMIT && rest % p == 0; rest /= p) {
      degree++;
    }
    return rest == 1 && degree > 0 ? Optional.of(new FieldSpec(p, degree)) : Optional.empty();
  }

  /** The number of elements, or more than {@link #LARGEST} if that is too large. */
  public long size() {
    long size = 1;
    for (int i = 0; i < degree && size <= LARGEST; i++) {
      size = size > LARGEST / p ? LARGEST + 1 : size * p;
    }
    return size;
  }

  public boolean isSupported() {
    return (p < FieldId.P_LIMIT || degree == 1)
        && size() <= (degree % 2 == 0 ? LARGEST : LARGEST_OF_ODD_DEGREE);
  }

  /** Whether the field has a subfield with so many elements. */
  public boolean hasSubfield(long size) {
    return of(size).filter(other -> other.p == p && degree % other.degree == 0).isPresent();
  }

  /** The coefficients of the field's Conway polynomial, from the constant term up. */
  public int[] modulus() {
    // The table stops short of large primes, where the root is the least primitive root.
    return p < FieldId.P_LIMIT
        ? Conway.polynomial(p, degree)
        : new int[] {p - NumberTheory.leastPrimitiveRoot(p), 1};
  }

  /** The Conway polynomial as text, such as {@code x^2 + 2*x + 2}. */
  public String modulusText(String variable) {
    return Conway.text(modulus(), variable);
  }

  /** The element with this code as a polynomial in the generator, such as {@code 2*g + 1}. */
  public String elementText(long code, String variable) {
    return Conway.text(digits(code), variable);
  }

  /** The coefficients of the element with this code, from the constant term up. */
  public int[] digits(long code) {
    int[] digits = new int[degree];
    long rest = code;
    for (int i = 0; i < degree; i++, rest /= p) {
      digits[i] = (int) (rest % p);
    }
    return digits;
  }

  @Override
  public int compareTo(FieldSpec other) {
    return p != other.p ? Integer.compare(p, other.p) : Integer.compare(degree, other.degree);
  }

  @Override
  public String toString() {
    return "GF(" + p + (degree == 1 ? "" : "^" + degree) + ")";
  }
}
