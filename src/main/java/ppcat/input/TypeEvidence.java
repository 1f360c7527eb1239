package ppcat.input;

import java.math.BigDecimal;
import java.util.Optional;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import ppcat.element.Elements;
import ppcat.support.TableColumn;
import ppcat.support.TableColumn.CellType;
import ppcat.support.Texts;

/**
 * Finds a column's type from all its cells. It is a number only if every value would print again as
 * it was written, so 007, +5, 1e3 and 1,234 make it text, and so does 1.10 beside 1.1.
 */
final class TypeEvidence {
  private static final Pattern EXACT =
      Pattern.compile("(?!-0(?:\\.0+)?$)-?(?:0|[1-9][0-9]{0,9999})(?:\\.[0-9]{1,1000})?");
  private static final Pattern NUMBER_LIKE =
      Pattern.compile("[-+−]?[.,]?[0-9][0-9.,'\\h]*(?:[eE][-+]?[0-9]+)?");

  private final boolean pointMayGroup;
  private long values;
  private long numbers;
  private boolean booleans = true;

  private boolean fitsLong = true;
  private int wholeDigits;
  private int leastScale = Integer.MAX_VALUE;
  private int mostScale;
  private @Nullable String inexact;
  private @Nullable String endingInZero;

  /** Where semicolons separate cells, 1.234 may be a thousand and more. */
  TypeEvidence(char separator) {
    pointMayGroup = separator == ';';
  }

  void add(String cell) {
    String text = Elements.withoutSpaces(cell);
    if (text.isEmpty()) {
      return;
    }
    values++;
    booleans &= text.equalsIgnoreCase("true") || text.equalsIgnoreCase("false");
    if (EXACT.matcher(text).matches()
        && !(pointMayGroup && Numerals.ONE_GROUP.matcher(text).matches())) {
      numbers++;
      BigDecimal number = new BigDecimal(text);
      fitsLong &= number.scale() == 0 && number.unscaledValue().bitLength() < Long.SIZE;
      wholeDigits = Math.max(wholeDigits, number.precision() - number.scale());
      leastScale = Math.min(leastScale, number.scale());
      mostScale = Math.max(mostScale, number.scale());
      endingInZero = number.scale() > 0 && text.endsWith("0") ? text : endingInZero;
    } else {
      numbers += NUMBER_LIKE.matcher(text).matches() ? 1 : 0;
      inexact = inexact == null ? text : inexact;
    }
  }

  TableColumn column(String name) {
    if (values == 0 || (!booleans && obstacle() != null)) {
      return new TableColumn(name, CellType.TEXT);
    } else if (booleans || fitsLong) {
      return new TableColumn(name, booleans ? CellType.BOOLEAN : CellType.INTEGER);
    }
    int scale = leastScale == mostScale ? mostScale : TableColumn.VARYING;
    return new TableColumn(name, CellType.DECIMAL, wholeDigits + mostScale, scale);
  }

  /** Why a column that is mostly numbers is text. */
  Optional<String> note(String name) {
    return Optional.ofNullable(2 * numbers >= values ? obstacle() : null)
        .map(
            value ->
                "the column %s is kept as text, since no type of number is sure to keep '%s' as it is meant"
                    .formatted(Texts.excerpt(name), Texts.excerpt(value)));
  }

  /** The value of a cell in a column of this type. Text keeps its spaces. */
  static @Nullable Object value(String cell, CellType type) {
    String text = type == CellType.TEXT ? cell : Elements.withoutSpaces(cell);
    if (text.isEmpty()) {
      return null;
    }
    return switch (type) {
      case INTEGER, ELEMENT -> Long.valueOf(text);
      case DECIMAL -> new BigDecimal(text);
      case BOOLEAN -> Boolean.valueOf(text);
      case TEXT -> text;
    };
  }

  /** A value that no type of number would keep. */
  private @Nullable String obstacle() {
    return inexact != null || leastScale == mostScale ? inexact : endingInZero;
  }
}
