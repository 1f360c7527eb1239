package ppcat.catalogue.scan;

import ppcat.trinomial.Column;

/**
 * What a query's conditions say about the rows it wants. Answers may be too generous, since the
 * database tests each row again, but must never leave out a row that the query wants.
 */
public interface Restriction {
  /** False only if no row with these values can meet the conditions. */
  boolean allows(PartialRow known);

  /** The values in a range that an unknown integer column can have beside the known ones. */
  Intervals values(Column column, Intervals range, PartialRow known);
}
