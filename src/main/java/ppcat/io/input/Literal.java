package ppcat.io.input;

import java.math.BigDecimal;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import ppcat.base.Failure;
import ppcat.base.Texts;

/**
 * A word of a table of values, which may be a number.
 *
 * @param place its file and line
 * @param digits with any minus sign; empty if it is no number
 * @param base 0 unless it states one, as 0x1f does
 */
record Literal(String text, String place, String digits, int base) {
  static final long NO_VALUE = Long.MIN_VALUE;

  /** The numbers of C, Python, Rust, Verilog, VHDL and assemblers, and a spreadsheet's 5.0. */
  private static final Pattern NUMBER =
      Pattern.compile(
          "(?i)(?<sign>-?)(?:(?<hex>0x|\\\\x|x\"|\\d*'h|(?=\\d\\p{XDigit}*h$))"
              + "|(?<binary>\\d*'b|0b(?=[01]{3}))|(?<decimal>\\d*'d))?"
              + "(?<digits>\\p{XDigit}{1,12})(?:(?<=\\d\\w{0,12})h|\"|[ul]{1,3}|_?u(?:8|16|32)|\\.0*)?");

  private static final Pattern LABEL = Pattern.compile("\\p{XDigit}[xXy_*-]|[xX_*.]\\p{XDigit}");

  /** A number as NumPy saves it. */
  private static final Pattern SCIENTIFIC = Pattern.compile("\\d(?:\\.\\d{1,30})?[eE]\\+\\d\\d?");

  static Literal of(String text, String place) {
    // The patterns would take most of the time of a large table.
    if (text.length() < 10 && text.chars().allMatch(c -> c >= '0' && c <= '9')) {
      return new Literal(text, place, text, 0);
    }
    Matcher number =
        NUMBER.matcher(
            SCIENTIFIC.matcher(text).matches() ? new BigDecimal(text).toPlainString() : text);
    if (!number.matches()) {
      return new Literal(text, place, "", 0);
    }
    int base = number.group("decimal") == null ? 0 : 10;
    base = number.group("hex") != null ? 16 : number.group("binary") != null ? 2 : base;
    return new Literal(text, place, number.group("sign") + number.group("digits"), base);
  }

  boolean isNumber() {
    return !digits.isEmpty();
  }

  /** Whether it could be a name, as f could. */
  boolean isLetters() {
    return text.chars().allMatch(Character::isLetter);
  }

  /** Whether it labels a grid's row or column with a sign for the other digit, as 1x and x1 do. */
  boolean isLabel() {
    return !isNumber() && LABEL.matcher(text).matches();
  }

  /** The value, in the given base unless it states its own. */
  long value(int usualBase) {
    try {
      return isLabel()
          ? Long.parseLong(text.replaceAll("\\P{XDigit}", ""), 16)
          : Long.parseLong(digits, base == 0 ? usualBase : base);
    } catch (NumberFormatException notInThatBase) {
      return NO_VALUE;
    }
  }

  /** A fault in its line. The text stands for the %s of the reason. */
  Failure error(String reason) {
    return Failure.badInput(place + ": " + reason.replace("%s", Texts.excerpt(text)));
  }
}
