package ppcat.search.slow;

/** The second evaluator has no steps left, or has met something that it has no definition of. */
public final class OutOfReach extends RuntimeException {
  public OutOfReach(String reason) {
    super(reason, null, false, false);
  }
}
