package ppcat.base;

import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import java.nio.ByteOrder;

/** Strings of bits, least significant first, in arrays of words or of bytes. */
public final class Bits {
  private static final VarHandle WORDS =
      MethodHandles.byteArrayViewVarHandle(long[].class, ByteOrder.LITTLE_ENDIAN);

  private Bits() {}

  /** The eight bytes from this one on. */
  public static long word(byte[] bytes, int position) {
    return (long) WORDS.get(bytes, position);
  }

  public static void setWord(byte[] bytes, int position, long word) {
    WORDS.set(bytes, position, word);
  }

  /** The 64 bits from this one on. The array needs a word to spare. */
  public static long from(long[] string, int bit) {
    int word = bit >>> 6;
    // Java takes shifts mod 64, so a shift by 64 has to be made in two steps.
    return string[word] >>> bit | string[word + 1] << 1 << ~bit;
  }
}
