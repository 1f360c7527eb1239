package ppcat.language.notation;

import java.util.Arrays;
import java.util.Objects;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import ppcat.algebra.Dependencies;
import ppcat.algebra.Domain;
import ppcat.algebra.FieldSpec;
import ppcat.algebra.LogField;
import ppcat.algebra.PrimeField;
import ppcat.algebra.WorkBudget;

/**
 * The codes of one field under the user's modulus, whose digits are the coefficients of its root.
 * Immutable.
 */
public final class UsersCodes {
  private static final Pattern POWER_OF_G = Pattern.compile("\\bg(?:\\^(\\d+))?\\b");

  private final LogField field;
  private final long root;

  /** Row i starts with the user's digits of −g^i. */
  private final long[][] negatedDigits;

  public UsersCodes(Notation notation, FieldSpec spec) {
    field = LogField.of(spec);
    root =
        ElementReader.strict(notation)
                .statedRoot(new Domain(spec.p(), spec.degree(), spec.degree()))
            % field.units();
    int n = spec.degree();
    Dependencies basis = new Dependencies(new PrimeField(spec.p()), n, WorkBudget.unlimited());
    for (int i = 0; i < n; i++) {
      basis.add(ownDigits(field.power(root, i)));
    }
    negatedDigits = new long[n][];
    Arrays.setAll(negatedDigits, i -> Objects.requireNonNull(basis.dependence(ownDigits(i))));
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
      long digit = 0;
      for (int i = 0; i < own.length; i++) {
        digit -= own[i] * negatedDigits[i][j];
      }
      code = code * p + Math.floorMod(digit, p);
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

  private long[] ownDigits(long log) {
    return IntStream.of(field.spec().digits(field.code(log))).asLongStream().toArray();
  }
}
