package ppcat.catalogue.census.williams;

import static ppcat.base.Bits.word;

/** The kernel on 64-bit words, which runs everywhere. */
public final class WordKernel implements SieveKernel {
  @Override
  public int skipZeros(byte[] bytes, int[] starts, int from, int to) {
    int s0 = starts[0];
    int s1 = starts[1];
    int s2 = starts[2];
    int s3 = starts[3];
    // With only four strings, s4 to s7 repeat s0 to s3, and are seldom reached.
    int s4 = starts[starts.length - 4];
    int s5 = starts[starts.length - 3];
    int s6 = starts[starts.length - 2];
    int s7 = starts[starts.length - 1];
    for (int at = from; at < to; at += Long.BYTES) {
      long live =
          word(bytes, s0 + at) & word(bytes, s1 + at) & word(bytes, s2 + at) & word(bytes, s3 + at);
      if (starts.length > 4) {
        live &= word(bytes, s4 + at) & word(bytes, s5 + at);
      }
      if (live != 0 && (live & word(bytes, s6 + at) & word(bytes, s7 + at)) != 0) {
        return at;
      }
    }
    return to;
  }
}
