package ppcat.language.tree;

/**
 * A letter that runs over a set.
 *
 * @param name in ASCII, such as lambda_1
 * @param slot its place among the values of a case. Its set uses only earlier slots
 * @param isInteger whether its values are integers, rather than elements
 * @param isDeclared whether the user gave its set
 */
public record Parameter(
    String name, int slot, boolean isInteger, Node.SetNode set, boolean isDeclared) {
  public static final int MOST = 24;

  /** The parameter's set before anything is taken out, which numbers the places of its values. */
  public Node.SetNode extent() {
    Node.SetNode extent = set;
    while (extent instanceof Node.Difference difference) {
      extent = difference.whole();
    }
    return extent;
  }
}
