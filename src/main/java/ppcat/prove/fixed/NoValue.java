package ppcat.prove.fixed;

/** A part of a polynomial is undefined, whatever n is. That is an answer, and no fault. */
final class NoValue extends RuntimeException {
  NoValue() {
    super(null, null, false, false);
  }
}
