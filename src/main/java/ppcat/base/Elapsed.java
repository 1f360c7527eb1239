package ppcat.base;

/** The time since some moment, on a clock that is never set back. */
public record Elapsed(long startNanos) {
  public static Elapsed fromNow() {
    return new Elapsed(System.nanoTime());
  }

  public double seconds() {
    return (double) (System.nanoTime() - startNanos) / 1e9;
  }
}
