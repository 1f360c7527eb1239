package ppcat.field;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.Objects;
import java.util.StringJoiner;

/**
 * The Conway polynomials of data/conway.txt, which come from Frank Lübeck's tables, and the way in
 * which ppcat prints a polynomial over F_p.
 */
public final class Conway {
  private static final String TABLE = load();

  private Conway() {}

  /**
   * {@return the coefficients, from the constant term up to the leading 1}
   *
   * @param p the characteristic
   * @param degree the degree of the polynomial
   * @throws IllegalArgumentException if the table has no such polynomial
   */
  public static int[] polynomial(int p, int degree) {
    String key = "\n" + p + " " + degree + " ";
    int start = TABLE.indexOf(key);
    if (start < 0) {
      throw new IllegalArgumentException("no Conway polynomial of degree " + degree + " mod " + p);
    }
    start += key.length();
    String[] words = TABLE.substring(start, TABLE.indexOf('\n', start)).strip().split(" ", -1);
    int[] coefficients = new int[words.length];
    for (int i = 0; i < words.length; i++) {
      coefficients[i] = Integer.parseInt(words[i]);
    }
    return coefficients;
  }

  /**
   * {@return a polynomial as text, such as {@code x^2 + 2*x + 2}}
   *
   * @param coefficients from the constant term up
   * @param variable the name to print
   */
  public static String text(int[] coefficients, String variable) {
    StringJoiner sum = new StringJoiner(" + ").setEmptyValue("0");
    for (int i = coefficients.length - 1; i >= 0; i--) {
      String power = i == 1 ? variable : variable + "^" + i;
      if (i == 0 && coefficients[i] != 0) {
        sum.add(Integer.toString(coefficients[i]));
      } else if (coefficients[i] != 0) {
        sum.add(coefficients[i] == 1 ? power : coefficients[i] + "*" + power);
      }
    }
    return sum.toString();
  }

  private static String load() {
    try (InputStream in = Conway.class.getResourceAsStream("/ppcat/data/conway.txt")) {
      return new String(Objects.requireNonNull(in, "conway.txt").readAllBytes(), UTF_8);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
