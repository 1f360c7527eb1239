package ppcat.expression;

/**
 * A letter that runs over a set.
 *
 * @param name in ASCII, such as lambda_1
 * @param slot its place in {@link Bindings}. Its set uses only earlier slots
 * @param isInteger whether its values are integers, rather than elements
 */
public record Parameter(String name, int slot, boolean isInteger, Node set) {
  /** Its set before anything is taken out, whose places {@link Members} numbers. */
  public Node extent() {
    Node extent = set;
    while (extent.op() == Node.Op.DIFFERENCE) {
      extent = extent.operand(0);
    }
    return extent;
  }
}
