package ppcat.language.notation;

import java.util.Arrays;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import ppcat.algebra.Domain;
import ppcat.algebra.FieldSpec;
import ppcat.algebra.LogField;
import ppcat.algebra.Residues;

/**
 * The codes of one field under the user's modulus, whose digits are the coefficients of its root.
 * Immutable.
 */
public final class UsersCodes {
  private static final Pattern POWER_OF_G = Pattern.compile("\\bg(?:\\^(\\d+))?\\b");

  private final LogField field;
  private final long root;

  /** Row i has the user's digits of g^i. */
  private final int[][] digitsOfPowers;

  public UsersCodes(Notation notation, FieldSpec spec) {
    field = LogField.of(spec);
    root =
        ElementReader.strict(notation)
                .statedRoot(new Domain(spec.p(), spec.degree(), spec.degree()))
            % field.units();
    digitsOfPowers = inverse(spec);
  }

  /** ppcat's log of the element with this code of the user's. */
  public long log(long code) {
    return log(field, root, code);
  }

  static long log(LogField field, long root, long code) {
    int p = field.spec().p();
    long sum = LogField.ZERO;
    long power = LogField.ONE;
    for (long rest = code; rest > 0; rest /= p, power = field.multiply(power, root)) {
      sum = field.add(sum, field.multiply(field.constant(rest % p), power));
    }
    return sum;
  }

  /** The user's code of the element with this code of ppcat's, in hexadecimal. */
  public String hexadecimal(long ownCode) {
    int p = field.spec().p();
    int[] own = field.spec().digits(ownCode);
    long code = 0;
    for (int j = own.length - 1; j >= 0; j--) {
      int place = j;
      code =
          code * p
              + IntStream.range(0, own.length)
                      .mapToLong(i -> (long) own[i] * digitsOfPowers[i][place])
                      .sum()
                  % p;
    }
    return ElementStyle.HEX.print(field.spec(), code);
  }

  /** A text that ppcat has written, with the user's hexadecimal code for each power of g. */
  public String inHexadecimal(String text) {
    return POWER_OF_G
        .matcher(text)
        .replaceAll(
            power ->
                hexadecimal(
                    field.code(power.group(1) == null ? 1 : Long.parseLong(power.group(1)))));
  }

  /**
   * Gauss and Jordan, on rows that have ppcat's digits of a power of the root, and then the user's.
   */
  private int[][] inverse(FieldSpec spec) {
    int n = spec.degree();
    int p = spec.p();
    int[][] rows = new int[n][];
    for (int i = 0; i < n; i++) {
      rows[i] = Arrays.copyOf(spec.digits(field.code(field.power(root, i))), 2 * n);
      rows[i][n + i] = 1;
    }
    for (int i = 0; i < n; i++) {
      int column = i;
      int found =
          IntStream.range(i, n).filter(row -> rows[row][column] != 0).findFirst().orElseThrow();
      long scale = Residues.inverse(rows[found][i], p);
      int[] pivot = IntStream.of(rows[found]).map(digit -> (int) (digit * scale % p)).toArray();
      rows[found] = rows[i];
      for (int row = 0; row < n; row++) {
        int[] other = rows[row];
        rows[row] =
            row == i
                ? pivot
                : IntStream.range(0, 2 * n)
                    .map(j -> Math.floorMod(other[j] - (long) other[column] * pivot[j], p))
                    .toArray();
      }
    }
    return Stream.of(rows).map(row -> Arrays.copyOfRange(row, n, 2 * n)).toArray(int[][]::new);
  }
}
