package ppcat.io.input;

import java.math.BigDecimal;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import ppcat.base.TableColumn;
import ppcat.base.TableColumn.CellType;
import ppcat.base.Texts;
import ppcat.language.notation.Elements;

/**
 * Finds a column's type from all its cells. A number with two readings makes it text: 007 may be a
 * label, and 1,234 may be a thousand and more. Among numbers, a word such as NA is NULL.
 */
final class TypeEvidence {
  private static final Pattern NUMBER =
      Pattern.compile(
          "[-+]?(?=\\.?\\d)(?:0|[1-9]\\d{0,9999})?(?:\\.\\d{0,1000})?(?:[eE][-+]?\\d{1,3})?");
  private static final Pattern MISSING =
      Pattern.compile("(?i)#?n/?a|<na>|-?nan|null|none|missing|\\\\N");
  private static final Pattern NUMBER_LIKE =
      Pattern.compile("[-+−]?[.,]?[0-9][0-9.,'\\h]*(?:[eE][-+]?[0-9]+)?");

  /** Infinity, as R, Python, Julia, Sage, PARI and LaTeX print it. */
  private static final Pattern INFINITY =
      Pattern.compile("(?i)[-+−]?(?:inf|infinity|oo|∞|\\\\infty)");

  private final char separator;
  private boolean infinite;
  private long values;
  private long numbers;
  private boolean booleans = true;

  private boolean fitsLong = true;
  private int wholeDigits;
  private int leastScale = Integer.MAX_VALUE;
  private int mostScale;
  private @Nullable String unreadable;
  private @Nullable String missing;

  /**
   * By point or comma: a cell in which it may group thousands, or "" once one shows it does not.
   */
  private final Map<Character, String> marks = new TreeMap<>();

  /** Unless commas separate the cells, the decimal mark may be a comma. */
  TypeEvidence(char separator) {
    this.separator = separator;
  }

  static boolean isMissing(String cell) {
    return MISSING.matcher(Elements.withoutSpaces(cell)).matches();
  }

  void add(String cell) {
    String text = Elements.withoutSpaces(cell);
    if (CsvRecords.isBlank(text)) {
      return;
    } else if (isMissing(text)) {
      missing = text;
      return;
    }
    values++;
    booleans &= text.equalsIgnoreCase("true") || text.equalsIgnoreCase("false");
    if (INFINITY.matcher(text).matches()) {
      numbers++;
      infinite = true;
      fitsLong = false;
    } else if (NUMBER.matcher(separator != ',' ? plain(text) : text.replace('−', '-')).matches()) {
      numbers++;
      BigDecimal number = new BigDecimal(plain(text));
      fitsLong &= number.scale() == 0 && number.unscaledValue().bitLength() < Long.SIZE;
      wholeDigits = Math.max(wholeDigits, number.precision() - number.scale());
      leastScale = Math.min(leastScale, number.scale());
      mostScale = Math.max(mostScale, number.scale());
      if (number.scale() > 0) {
        String doubt = SpreadsheetNumbers.ONE_GROUP.matcher(text).matches() ? text : "";
        marks.merge(
            text.contains(",") ? ',' : '.', doubt, (old, next) -> next.isEmpty() ? "" : old);
      }
    } else {
      numbers += NUMBER_LIKE.matcher(text).matches() ? 1 : 0;
      unreadable = unreadable == null ? text : unreadable;
    }
  }

  TableColumn column(String name) {
    if (values == 0 || (!booleans && obstacle() != null)) {
      return new TableColumn(name, CellType.TEXT);
    } else if (booleans || fitsLong) {
      return new TableColumn(name, booleans ? CellType.BOOLEAN : CellType.INTEGER);
    }
    int scale = leastScale == mostScale && !infinite ? mostScale : TableColumn.VARYING;
    return new TableColumn(name, CellType.DECIMAL, wholeDigits + mostScale, scale);
  }

  /** Why a column that is mostly numbers is text, or which word in it became NULL. */
  Optional<String> note(String name) {
    boolean text = column(name).type() == CellType.TEXT;
    if (!text && missing == null && separator != ';' && marks.containsKey(',')) {
      return Optional.of(
          "in the column " + Texts.excerpt(name) + ", a comma is read as the decimal mark");
    }
    String form =
        text
            ? "the column %s is kept as text, since '%s' is not sure to be a number"
            : "in the column %s, '%s' is read as NULL";
    String cause = 2 * numbers >= values ? obstacle() : null;
    return Optional.ofNullable(text ? cause : missing)
        .map(value -> form.formatted(Texts.excerpt(name), Texts.excerpt(value)));
  }

  /** The value of a cell in a column of this type. Text keeps its spaces. */
  static @Nullable Object value(String cell, CellType type) {
    if (type != CellType.TEXT && (CsvRecords.isBlank(cell) || isMissing(cell))) {
      return null;
    }
    String text = Elements.withoutSpaces(cell);
    return switch (type) {
      case INTEGER, ELEMENT -> Long.valueOf(new BigDecimal(plain(text)).longValue());
      case DECIMAL ->
          INFINITY.matcher(text).matches() ? infinity(text) : new BigDecimal(plain(text));
      case BOOLEAN -> Boolean.valueOf(text);
      case TEXT, FORMULA -> CsvRecords.text(cell);
    };
  }

  private static Double infinity(String text) {
    return plain(text).startsWith("-") ? Double.NEGATIVE_INFINITY : Double.POSITIVE_INFINITY;
  }

  private static String plain(String number) {
    return number.replace('−', '-').replace(',', '.');
  }

  /** A value that is no number, or has two readings. */
  private @Nullable String obstacle() {
    // A point can group thousands only where a comma may be the decimal mark.
    boolean commas = separator == ';' || marks.containsKey(',');
    return unreadable != null || !commas
        ? unreadable
        : marks.values().stream().filter(cell -> !cell.isEmpty()).findFirst().orElse(null);
  }
}
