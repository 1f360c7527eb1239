package ppcat.census.williams;

import jdk.incubator.vector.ByteVector;
import jdk.incubator.vector.VectorOperators;
import jdk.incubator.vector.VectorSpecies;

/** The kernel on the widest vectors of the processor. {@link Kernels} loads it by name. */
final class VectorKernel implements Kernel {
  private static final VectorSpecies<Byte> SPECIES = ByteVector.SPECIES_PREFERRED;
  private static final int BYTES = SPECIES.length();

  VectorKernel() {
    if (BYTES < 32 || 2 * BYTES > OVERSHOOT) {
      throw new UnsupportedOperationException("vectors of " + BYTES + " bytes");
    }
  }

  /**
   * One loop of eight loads serves both cases: eight strings at one place, or four at two places.
   * With more loads in a method, or a branch between vectors, Java 17's compiler gives up on
   * inlining and allocates each vector, which is ten times slower.
   */
  @Override
  public int skipZeros(byte[] bytes, int[] offsets, int first, int strings, int from, int to) {
    int second = first + strings - 4;
    int ahead = strings == 4 ? BYTES : 0;
    int o0 = offsets[first];
    int o1 = offsets[first + 1];
    int o2 = offsets[first + 2];
    int o3 = offsets[first + 3];
    int o4 = offsets[second] + ahead;
    int o5 = offsets[second + 1] + ahead;
    int o6 = offsets[second + 2] + ahead;
    int o7 = offsets[second + 3] + ahead;
    ByteVector either = ByteVector.broadcast(SPECIES, (byte) (strings == 4 ? -1 : 0));
    for (int at = from; at < to; at += BYTES + ahead) {
      ByteVector x =
          ByteVector.fromArray(SPECIES, bytes, o0 + at)
              .and(ByteVector.fromArray(SPECIES, bytes, o1 + at))
              .and(ByteVector.fromArray(SPECIES, bytes, o2 + at))
              .and(ByteVector.fromArray(SPECIES, bytes, o3 + at));
      ByteVector y =
          ByteVector.fromArray(SPECIES, bytes, o4 + at)
              .and(ByteVector.fromArray(SPECIES, bytes, o5 + at))
              .and(ByteVector.fromArray(SPECIES, bytes, o6 + at))
              .and(ByteVector.fromArray(SPECIES, bytes, o7 + at));
      ByteVector live = x.and(y).or(x.or(y).and(either));
      if (live.compare(VectorOperators.NE, (byte) 0).anyTrue()) {
        return at;
      }
    }
    return to;
  }
}
