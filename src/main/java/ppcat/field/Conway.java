package ppcat.field;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.Objects;

/** The Conway polynomials of data/conway.txt, which come from Frank Lübeck's tables. */
final class Conway {
  private static final String TABLE = load();

  private Conway() {}

  /** The coefficients, from the constant term up to the leading 1. */
  static int[] polynomial(int p, int degree) {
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

  private static String load() {
    try (InputStream in = Conway.class.getResourceAsStream("/ppcat/data/conway.txt")) {
      return new String(Objects.requireNonNull(in, "conway.txt").readAllBytes(), UTF_8);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
