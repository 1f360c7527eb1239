package ppcat.support;

import java.math.BigInteger;
import java.util.List;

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

  /** What the column holds. An empty cell is null in every type. */
  public enum CellType {
    /** A Long. */
    INTEGER,
    /** A BigDecimal, which is also what an integer beyond 64 bits gives. */
    DECIMAL,
    /** A Boolean. */
    BOOLEAN,
    /** A String. */
    TEXT,
    /** A Long: an element's code, in the field that the row's p and n name. */
    ELEMENT
  }

  public TableColumn(String name, CellType type) {
    this(name, type, 0, 0);
  }

  public static List<TableColumn> all(List<String> names, CellType type) {
    return names.stream().map(name -> new TableColumn(name, type)).toList();
  }

  /** For whole numbers up to this one. */
  public static TableColumn ofCounts(String name, BigInteger most) {
    return most.bitLength() < Long.SIZE
        ? new TableColumn(name, CellType.INTEGER)
        : new TableColumn(name, CellType.DECIMAL, most.toString().length(), 0);
  }
}
