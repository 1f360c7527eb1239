package ppcat.catalogue.census.williams;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class SieveKernelTest {
  private static final int LENGTH = 640;

  /** Each byte is missing from just one string, apart from one that all of them have. */
  @ParameterizedTest
  @ValueSource(ints = {4, 8})
  void aKernelStopsJustBeforeTheOnlyByteThatEveryStringHas(int strings) {
    Random random = new Random(strings);
    int[] starts = IntStream.range(0, strings).map(i -> 1000 * i + random.nextInt(100)).toArray();
    for (int live = 0; live < LENGTH; live++) {
      byte[] bytes = new byte[1000 * strings];
      for (int at = 0; at < LENGTH; at++) {
        int missing = at == live ? -1 : random.nextInt(strings);
        for (int string = 0; string < strings; string++) {
          bytes[starts[string] + at] = (byte) (string == missing ? 0 : 1 << (at % Byte.SIZE));
        }
      }
      for (SieveKernel kernel : List.of(new WordKernel(), KernelChoice.fastest().kernel())) {
        assertThat(kernel.skipZeros(bytes, starts, 0, LENGTH))
            .isBetween(live - SieveKernel.OVERSHOOT, live);
        assertThat(
                kernel.skipZeros(
                    bytes, starts, live / Long.BYTES * Long.BYTES + Long.BYTES, LENGTH))
            .isGreaterThanOrEqualTo(LENGTH);
      }
    }
  }
}
