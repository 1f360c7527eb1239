package ppcat.generate;

/** The sieve's inner loop: the AND of {@link #STRINGS} bit strings, a block at a time. */
interface Kernel {
  /** Each string keeps a quarter of the bits, so few blocks have a survivor after this many. */
  int STRINGS = 8;

  int BLOCK_BYTES = 128;

  /**
   * The first position, from {@code from} in steps of a block, at which the AND of the strings is
   * not all zero; or one at or past {@code to}. String i starts at byte {@code offsets[line + i]}.
   */
  int nextLiveBlock(byte[] strings, int[] offsets, int line, int from, int to);
}
