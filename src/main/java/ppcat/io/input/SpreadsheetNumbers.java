package ppcat.io.input;

import java.math.BigDecimal;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import ppcat.language.notation.Elements;

/** Undoes what spreadsheets do to a cell that holds an integer or an element. */
final class SpreadsheetNumbers {
  private static final Pattern WRAPPED = Pattern.compile("=\"(.*)\"|'(.*)");
  static final Pattern ONE_GROUP = Pattern.compile("[-+]?[1-9]\\d{0,2}[.,]\\d{3}");
  private static final Pattern POINT_ZERO = Pattern.compile("([-+]?\\d+)(?:[.,]0*)?");
  private static final Pattern GROUPED =
      Pattern.compile("([-+]?[1-9]\\d{0,2}([.,'’\\h])\\d{3}(?:\\2\\d{3}){0,6})(?:(?!\\2)[.,]0+)?");
  private static final Pattern SCIENTIFIC =
      Pattern.compile("[-+]?\\d(?:[.,]\\d{1,30})?[eE][-+]?\\d{1,2}");
  private static final Pattern BRACKETED = Pattern.compile("\\(\\d[\\d.,]*\\)");
  private static final Pattern DECIMAL = Pattern.compile("[-+]?\\d*[.,]\\d+");

  private static final Pattern FULL_WIDTH = Pattern.compile("[０-９]");

  private SpreadsheetNumbers() {}

  /**
   * The cell as plain digits if it is a whole number, and otherwise as it is but for padding.
   * Throws {@link IllegalArgumentException} for a number that has no sure reading.
   */
  static String plain(String cell, char separator) {
    String text = Elements.withoutSpaces(cell);
    if (Elements.isDigits(text)) {
      return text;
    }
    if (text.equalsIgnoreCase("n/a")) {
      // Read as an element, n/a would be n divided by a generator named a.
      throw new IllegalArgumentException("the value is missing");
    }
    Matcher wrapped = WRAPPED.matcher(text);
    if (wrapped.matches()) {
      text = Elements.withoutSpaces(wrapped.group(wrapped.group(1) != null ? 1 : 2));
    }
    text =
        FULL_WIDTH
            .matcher(text.replace('−', '-'))
            .replaceAll(digit -> "" + Character.digit(digit.group().charAt(0), 10));
    if (ONE_GROUP.matcher(text).matches()) {
      // In a file cut at commas the comma groups digits; in one cut at semicolons, the point.
      boolean groups =
          (separator == ',' && text.contains(",")) || (separator == ';' && text.contains("."));
      if (groups && !text.endsWith("000")) {
        return text.replaceAll("[^-\\d]", "");
      }
      throw new IllegalArgumentException(
          "is that a decimal point or a thousands separator? Save it as plain digits");
    }
    if (BRACKETED.matcher(text).matches()) {
      throw new IllegalArgumentException(
          "is that a negative number? Write it with a minus sign, or without brackets");
    }
    Matcher whole = POINT_ZERO.matcher(text);
    if (whole.matches() || whole.usePattern(GROUPED).matches()) {
      // A plus sign would turn a code into an expression, which is taken mod p.
      return whole.group(1).replaceAll("[^-\\d]", "");
    }
    if (SCIENTIFIC.matcher(text).matches()) {
      return expand(new BigDecimal(text.replace(',', '.')));
    }
    if (DECIMAL.matcher(text).matches()) {
      throw new IllegalArgumentException("that is not a whole number");
    }
    return text;
  }

  /** The cell as a whole number of up to 18 digits, or −1 if it is none. */
  static long whole(String cell) {
    String text = Elements.withoutSpaces(cell).replaceFirst("\\.0*$", "");
    return text.matches("\\d{1,18}") ? Long.parseLong(text) : -1;
  }

  private static String expand(BigDecimal number) {
    if (number.scale() < 0) {
      throw new IllegalArgumentException(
          "the last digits are lost; format the column as text and save it again");
    }
    if (number.stripTrailingZeros().scale() > 0) {
      throw new IllegalArgumentException("that is not a whole number");
    }
    return number.toBigInteger().toString();
  }
}
