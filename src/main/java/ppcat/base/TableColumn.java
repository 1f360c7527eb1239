package ppcat.base;

import java.util.List;
import java.util.stream.Stream;

/**
 * A column of a table of the user's own, from a file or from a command.
 *
 * @param name in lower case and unique in its table, but otherwise any text that the user wrote
 * @param precision for a decimal, the digits that hold every value; otherwise 0
 * @param scale for a decimal, the digits that every value has after its point, or {@link #VARYING}
 */
public record TableColumn(String name, CellType type, int precision, int scale) {
  /** The scale of decimals that differ in length, or have exponents. */
  public static final int VARYING = -1;

  /** 24 parameters, each with 2⁶² values. */
  private static final int MOST_DIGITS_OF_A_COUNT = 450;

  /** What the column holds. An empty cell is null in every type. */
  public enum CellType {
    /** A Long. */
    INTEGER,
    /** A BigDecimal, which is also what an integer beyond 64 bits gives; or an infinite Double. */
    DECIMAL,
    /** A Boolean. */
    BOOLEAN,
    /** A String. */
    TEXT,
    /** A String: a polynomial or a condition in the language, which LaTeX typesets. */
    FORMULA,
    /** A Long: an element's code, in the field that the row's p and n name. */
    ELEMENT
  }

  public TableColumn(String name, CellType type) {
    this(name, type, 0, 0);
  }

  public static List<TableColumn> all(List<String> names, CellType type) {
    return names.stream().map(name -> new TableColumn(name, type)).toList();
  }

  /** For counts, which may pass 64 bits. */
  public static List<TableColumn> ofCounts(String... names) {
    return Stream.of(names)
        .map(name -> new TableColumn(name, CellType.DECIMAL, MOST_DIGITS_OF_A_COUNT, 0))
        .toList();
  }
}
