package ppcat.catalogue.scan;

import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Says that a column of a result, or of a user's table, holds the codes of field elements. A code
 * means nothing without its field, so this also says where a row has its p and its n.
 *
 * @param mixed whether some of its values may be plain integers
 */
public record ElementColumn(boolean mixed, Source p, Source n) {
  /**
   * Where p or n comes from. It may be known in both ways, or in neither.
   *
   * @param position the column that has it, or −1
   * @param value its value in every row, or 0
   */
  public record Source(int position, int value) {
    public static Source column(int position) {
      return new Source(position, 0);
    }

    boolean isKnown() {
      return position >= 0 || value > 0;
    }
  }

  private static final Pattern MARK =
      Pattern.compile(
          "elements( or integers)?"
              + "(?:, p in column ([1-9]\\d{0,4}))?(?:, p = (\\d{1,10}))?"
              + "(?:, n in column ([1-9]\\d{0,4}))?(?:, n = (\\d{1,10}))?");

  /** Reads {@link #mark}, for a table with so many columns. Empty for any other comment. */
  public static Optional<ElementColumn> ofMark(String comment, int columns) {
    Matcher mark = MARK.matcher(comment);
    return Optional.of(mark)
        .filter(Matcher::matches)
        .map(
            found ->
                new ElementColumn(
                    found.group(1) != null,
                    source(found.group(2), found.group(3)),
                    source(found.group(4), found.group(5))))
        .filter(column -> Math.max(column.p.position, column.n.position) < columns);
  }

  /** SQL has no type for elements, so a script or a file has this as the column's comment. */
  public String mark() {
    return "elements" + (mixed ? " or integers" : "") + describe("p", p) + describe("n", n);
  }

  /** Whether every value is an element of a known field. */
  public boolean isCertain() {
    return !mixed && p.isKnown() && n.isKnown();
  }

  /** What is still sure once other rows may have come in: only what each row says itself. */
  public ElementColumn afterChanges() {
    return new ElementColumn(mixed, Source.column(p.position), Source.column(n.position));
  }

  private static String describe(String letter, Source source) {
    return (source.position < 0 ? "" : ", " + letter + " in column " + (source.position + 1))
        + (source.value > 0 ? ", " + letter + " = " + source.value : "");
  }

  private static Source source(@Nullable String column, @Nullable String value) {
    return new Source(
        column == null ? -1 : Integer.parseInt(column) - 1,
        value == null ? 0 : (int) Math.min(Integer.MAX_VALUE, Long.parseLong(value)));
  }
}
