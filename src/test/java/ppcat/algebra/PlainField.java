package ppcat.algebra;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.math.BigInteger;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;

/**
 * A field of any degree, by schoolbook arithmetic on polynomials. Every element is a code: its
 * coefficients, as digits to base p. It shares only the table of moduli with the product.
 */
public final class PlainField {
  /** One field for each line of the table. */
  public static final List<PlainField> ALL = read();

  private final int p;
  private final int degree;
  private final int[] modulus;

  private PlainField(int[] line) {
    p = line[0];
    degree = line[1];
    modulus = Arrays.copyOfRange(line, 2, line.length);
  }

  public static PlainField of(int p, int degree) {
    return ALL.stream().filter(f -> f.p == p && f.degree == degree).findFirst().orElseThrow();
  }

  private static List<PlainField> read() {
    try (Stream<String> lines = Files.lines(Path.of("data/conway.txt"))) {
      return lines
          .filter(line -> !line.startsWith("#"))
          .map(line -> Stream.of(line.split(" ")).mapToInt(Integer::parseInt).toArray())
          .map(PlainField::new)
          .toList();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  public int p() {
    return p;
  }

  public int degree() {
    return degree;
  }

  public long units() {
    return BigInteger.valueOf(p).pow(degree).longValueExact() - 1;
  }

  /** The root of the modulus. */
  public long generator() {
    return degree == 1 ? constant(-modulus[0]) : p;
  }

  public long constant(long integer) {
    return Math.floorMod(integer, p);
  }

  public long add(long x, long y) {
    long[] sum = digits(x);
    long[] other = digits(y);
    for (int i = 0; i < degree; i++) {
      sum[i] += other[i];
    }
    return code(sum);
  }

  public long subtract(long x, long y) {
    return add(x, multiply(p - 1, y));
  }

  public long multiply(long x, long y) {
    long[] left = digits(x);
    long[] right = digits(y);
    long[] product = new long[2 * degree];
    for (int i = 0; i < degree; i++) {
      for (int j = 0; j < degree; j++) {
        product[i + j] += left[i] * right[j];
      }
    }
    for (int top = 2 * degree - 2; top >= degree; top--) {
      long excess = product[top] % p;
      for (int i = 0; i < degree; i++) {
        product[top - degree + i] -= excess * modulus[i];
      }
    }
    return code(product);
  }

  /** The exponent is not negative, and 0⁰ is 1. */
  public long power(long x, long exponent) {
    if (exponent == 0) {
      return 1;
    }
    long half = power(x, exponent / 2);
    long square = multiply(half, half);
    return exponent % 2 == 0 ? square : multiply(square, x);
  }

  /** The trace from the subfield with {@code top} elements to the one with {@code bottom}. */
  public long trace(long x, long top, long bottom) {
    long sum = 0;
    for (long exponent = 1; exponent < top; exponent *= bottom) {
      sum = add(sum, power(x, exponent));
    }
    return sum;
  }

  /** The value of another field's modulus at an element of this one. */
  long modulusAt(PlainField other, long x) {
    long value = 0;
    for (int i = other.modulus.length - 1; i >= 0; i--) {
      value = add(multiply(value, x), other.modulus[i]);
    }
    return value;
  }

  private long[] digits(long code) {
    long[] digits = new long[degree];
    long rest = code;
    for (int i = 0; i < degree; i++, rest /= p) {
      digits[i] = rest % p;
    }
    return digits;
  }

  private long code(long[] coefficients) {
    long code = 0;
    for (int i = degree - 1; i >= 0; i--) {
      code = code * p + constant(coefficients[i]);
    }
    return code;
  }

  @Override
  public String toString() {
    return "GF(" + p + "^" + degree + ")";
  }
}
