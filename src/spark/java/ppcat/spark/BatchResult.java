package ppcat.spark;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.ObjectInputStream;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What a {@link Batch} gave.
 *
 * @param slices how many of its slices were run, from the first
 * @param packed their results, serialised, so that their size is known and stays small as they wait
 * @param fault what the next slice threw, if that is why the batch ended
 * @param whyNoVectors the reason, if the executor's sieve had to run on words
 */
@SuppressWarnings("ArrayRecordComponent") // Nobody compares these.
record BatchResult(
    int slices,
    byte[] packed,
    double seconds,
    @Nullable RuntimeException fault,
    @Nullable String whyNoVectors)
    implements Serializable {
  @SuppressWarnings("BanSerializableRead") // Spark has carried these bytes in the same form.
  List<Object> unpack() {
    if (slices == 0) {
      return List.of();
    }
    List<Object> results = new ArrayList<>();
    try (ObjectInputStream in = new ObjectInputStream(new ByteArrayInputStream(packed))) {
      while (results.size() < slices) {
        results.add(in.readObject());
      }
    } catch (IOException | ClassNotFoundException e) {
      throw new IllegalStateException(e);
    }
    return results;
  }
}
