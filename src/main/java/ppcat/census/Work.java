package ppcat.census;

/**
 * The work on one field, cut into slices. A slice is a pure function of the field, the family and
 * its number, so slices can run in any order, on any thread or machine.
 */
public interface Work {
  long slices();

  Slice run(long number);

  /** How pairs are decided, for the table field. */
  String method();
}
