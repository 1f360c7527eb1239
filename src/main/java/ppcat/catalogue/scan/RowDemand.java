package ppcat.catalogue.scan;

import java.util.function.DoubleSupplier;

/**
 * When a query stops reading its tables, as one with a LIMIT does.
 *
 * @param rows the rows of the result after which it stops
 * @param shareMet how many of those it has so far, from 0 to 1
 */
public record RowDemand(long rows, DoubleSupplier shareMet) {
  public static final RowDemand ALL = new RowDemand(Long.MAX_VALUE, () -> 0);

  /** The demand of a query that stops when either demand is met. */
  public RowDemand or(RowDemand other) {
    return new RowDemand(
        Math.min(rows, other.rows),
        () -> Math.max(shareMet.getAsDouble(), other.shareMet.getAsDouble()));
  }
}
