package ppcat.io.output.rows;

import java.math.BigDecimal;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;
import ppcat.base.FormulaGuard;

/** The text of values, as several formats share it. */
public final class Cells {
  /** An exponent beyond this is kept, since writing it out would take as many digits. */
  private static final int LONGEST_PLAIN_NUMBER = 100;

  private Cells() {}

  /** NULL is empty. */
  public static String text(@Nullable Object value) {
    if (value instanceof BigDecimal number && Math.abs(number.scale()) <= LONGEST_PLAIN_NUMBER) {
      return number.toPlainString();
    }
    return value == null ? "" : value.toString();
  }

  /** A cell, with an apostrophe before text that a spreadsheet would run as a formula. */
  public static String forSpreadsheet(Object value, OutputStyle style) {
    boolean isText = value instanceof String || value instanceof MathCell;
    return isText && !style.verbatim() ? FormulaGuard.add(text(value)) : text(value);
  }

  /** A whole number has no ".0", unless it is so large that its last digits are unsure. */
  public static String forReading(Object value) {
    return value instanceof Double number && number % 1 == 0 && Math.abs(number) <= 0x1p53
        ? Long.toString(number.longValue())
        : text(value);
  }

  /** On one line, and with nothing that a terminal would act on. */
  public static String forScreen(@Nullable Object value) {
    if (!(value instanceof String text)) {
      return value == null ? "NULL" : forReading(value);
    }
    return escape(
        text,
        c ->
            switch (c) {
              case '\n' -> "\\n";
              case '\r' -> "\\r";
              case '\t' -> "\\t";
              default -> Character.isISOControl(c) ? "\\x%02x".formatted(c) : null;
            });
  }

  /** Replaces each character for which the function gives something. */
  public static String escape(String text, IntFunction<@Nullable String> replacement) {
    StringBuilder escaped = new StringBuilder(text.length());
    for (int i = 0; i < text.length(); i++) {
      String other = replacement.apply(text.charAt(i));
      if (other == null) {
        escaped.append(text.charAt(i));
      } else {
        escaped.append(other);
      }
    }
    return escaped.toString();
  }
}
