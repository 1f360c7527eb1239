package ppcat.generate;

import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import java.nio.ByteOrder;

/** The kernel on 64-bit words, which runs everywhere. */
final class WordKernel implements Kernel {
  private static final VarHandle WORDS =
      MethodHandles.byteArrayViewVarHandle(long[].class, ByteOrder.LITTLE_ENDIAN);

  static long word(byte[] bytes, int position) {
    return (long) WORDS.get(bytes, position);
  }

  static void setWord(byte[] bytes, int position, long word) {
    WORDS.set(bytes, position, word);
  }

  @Override
  public int nextLiveBlock(byte[] strings, int[] offsets, int line, int from, int to) {
    int o0 = offsets[line];
    int o1 = offsets[line + 1];
    int o2 = offsets[line + 2];
    int o3 = offsets[line + 3];
    int o4 = offsets[line + 4];
    int o5 = offsets[line + 5];
    int o6 = offsets[line + 6];
    int o7 = offsets[line + 7];
    for (int at = from; at < to; at += Long.BYTES) {
      long live =
          word(strings, o0 + at)
              & word(strings, o1 + at)
              & word(strings, o2 + at)
              & word(strings, o3 + at)
              & word(strings, o4 + at)
              & word(strings, o5 + at);
      if (live != 0 && (live & word(strings, o6 + at) & word(strings, o7 + at)) != 0) {
        return at - at % BLOCK_BYTES;
      }
    }
    return to;
  }
}
