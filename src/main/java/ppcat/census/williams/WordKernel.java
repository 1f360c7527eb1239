package ppcat.census.williams;

import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import java.nio.ByteOrder;

/** The kernel on 64-bit words, which runs everywhere. */
public final class WordKernel implements Kernel {
  private static final VarHandle WORDS =
      MethodHandles.byteArrayViewVarHandle(long[].class, ByteOrder.LITTLE_ENDIAN);

  static long word(byte[] bytes, int position) {
    return (long) WORDS.get(bytes, position);
  }

  static void setWord(byte[] bytes, int position, long word) {
    WORDS.set(bytes, position, word);
  }

  @Override
  public int skipZeros(byte[] bytes, int[] offsets, int first, int strings, int from, int to) {
    int o0 = offsets[first];
    int o1 = offsets[first + 1];
    int o2 = offsets[first + 2];
    int o3 = offsets[first + 3];
    // With four strings these repeat the first four, and are seldom reached.
    int o4 = offsets[first + strings - 4];
    int o5 = offsets[first + strings - 3];
    int o6 = offsets[first + strings - 2];
    int o7 = offsets[first + strings - 1];
    for (int at = from; at < to; at += Long.BYTES) {
      long live =
          word(bytes, o0 + at) & word(bytes, o1 + at) & word(bytes, o2 + at) & word(bytes, o3 + at);
      if (strings > 4) {
        live &= word(bytes, o4 + at) & word(bytes, o5 + at);
      }
      if (live != 0 && (live & word(bytes, o6 + at) & word(bytes, o7 + at)) != 0) {
        return at;
      }
    }
    return to;
  }
}
