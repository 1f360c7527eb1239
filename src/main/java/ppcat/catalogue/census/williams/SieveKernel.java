package ppcat.catalogue.census.williams;

/** The sieve's inner loop: passes over the stretch where the AND of four or eight strings is 0. */
public interface SieveKernel {
  /** A kernel may read this many bytes beyond {@code to}. */
  int OVERSHOOT = 128;

  /**
   * A position, a whole number of words from {@code from}, before which the AND is all zero. It is
   * at or past {@code to}, or at most {@link #OVERSHOOT} bytes before a word that is not zero.
   *
   * @param starts where each string starts in {@code bytes}
   */
  int skipZeros(byte[] bytes, int[] starts, int from, int to);
}
