package ppcat.catalogue.census.williams;

import jdk.incubator.vector.ByteVector;
import jdk.incubator.vector.VectorOperators;
import jdk.incubator.vector.VectorSpecies;

/** The kernel on the widest vectors of the processor. {@link KernelChoice} loads it by name. */
final class VectorKernel implements SieveKernel {
  private static final VectorSpecies<Byte> SPECIES = ByteVector.SPECIES_PREFERRED;
  private static final int BYTES = SPECIES.length();

  VectorKernel() {
    if (BYTES < 16 || 2 * BYTES > OVERSHOOT) {
      throw new UnsupportedOperationException(
          "the processor's vectors have " + BYTES * Byte.SIZE + " bits");
    }
  }

  @Override
  public int skipZeros(byte[] bytes, int[] starts, int from, int to) {
    return starts.length == 4
        ? skipFour(bytes, starts, from, to)
        : skipEight(bytes, starts, from, to);
  }

  // With more than eight loads in a method, or a branch between vectors, Java 17's compiler gives
  // up on inlining and allocates each vector, which is ten times slower.

  private static int skipFour(byte[] bytes, int[] starts, int from, int to) {
    int s0 = starts[0];
    int s1 = starts[1];
    int s2 = starts[2];
    int s3 = starts[3];
    for (int at = from; at < to; at += BYTES) {
      ByteVector live =
          ByteVector.fromArray(SPECIES, bytes, s0 + at)
              .and(ByteVector.fromArray(SPECIES, bytes, s1 + at))
              .and(ByteVector.fromArray(SPECIES, bytes, s2 + at))
              .and(ByteVector.fromArray(SPECIES, bytes, s3 + at));
      if (live.compare(VectorOperators.NE, (byte) 0).anyTrue()) {
        return at;
      }
    }
    return to;
  }

  private static int skipEight(byte[] bytes, int[] starts, int from, int to) {
    int s0 = starts[0];
    int s1 = starts[1];
    int s2 = starts[2];
    int s3 = starts[3];
    int s4 = starts[4];
    int s5 = starts[5];
    int s6 = starts[6];
    int s7 = starts[7];
    for (int at = from; at < to; at += BYTES) {
      ByteVector live =
          ByteVector.fromArray(SPECIES, bytes, s0 + at)
              .and(ByteVector.fromArray(SPECIES, bytes, s1 + at))
              .and(ByteVector.fromArray(SPECIES, bytes, s2 + at))
              .and(ByteVector.fromArray(SPECIES, bytes, s3 + at))
              .and(ByteVector.fromArray(SPECIES, bytes, s4 + at))
              .and(ByteVector.fromArray(SPECIES, bytes, s5 + at))
              .and(ByteVector.fromArray(SPECIES, bytes, s6 + at))
              .and(ByteVector.fromArray(SPECIES, bytes, s7 + at));
      if (live.compare(VectorOperators.NE, (byte) 0).anyTrue()) {
        return at;
      }
    }
    return to;
  }
}
