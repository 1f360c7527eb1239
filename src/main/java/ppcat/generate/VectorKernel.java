package ppcat.generate;

import jdk.incubator.vector.ByteVector;
import jdk.incubator.vector.VectorOperators;
import jdk.incubator.vector.VectorSpecies;

/** The kernel on the widest vectors of the processor. {@link Kernels} loads it by name. */
final class VectorKernel implements Kernel {
  private static final VectorSpecies<Byte> SPECIES = ByteVector.SPECIES_PREFERRED;
  private static final int BYTES = SPECIES.length();

  VectorKernel() {
    if (BYTES < 32 || 2 * BYTES > BLOCK_BYTES) {
      throw new UnsupportedOperationException("vectors of " + BYTES + " bytes");
    }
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
    for (int at = from; at < to; at += BYTES) {
      ByteVector live =
          ByteVector.fromArray(SPECIES, strings, o0 + at)
              .and(ByteVector.fromArray(SPECIES, strings, o1 + at))
              .and(ByteVector.fromArray(SPECIES, strings, o2 + at))
              .and(ByteVector.fromArray(SPECIES, strings, o3 + at))
              .and(ByteVector.fromArray(SPECIES, strings, o4 + at))
              .and(ByteVector.fromArray(SPECIES, strings, o5 + at))
              .and(ByteVector.fromArray(SPECIES, strings, o6 + at))
              .and(ByteVector.fromArray(SPECIES, strings, o7 + at));
      if (live.compare(VectorOperators.NE, (byte) 0).anyTrue()) {
        return at - at % BLOCK_BYTES;
      }
    }
    return to;
  }
}
