package ppcat.search.family;

/** The search of a family stopped without an answer. The message says why. */
public final class Undecided extends RuntimeException {
  Undecided(String reason) {
    super(reason);
  }
}
