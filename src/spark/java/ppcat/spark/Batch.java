package ppcat.spark;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.ObjectOutputStream;
import java.io.Serializable;
import java.io.UncheckedIOException;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import ppcat.base.Cancellation;
import ppcat.base.Elapsed;
import ppcat.base.ExitCode;
import ppcat.base.Failure;
import ppcat.base.work.WorkOrder;

/** The slices that an executor runs as one of Spark's tasks. */
final class Batch implements Serializable {
  /** At this size, or when its time is up, a task returns. The driver sends the rest again. */
  private static final int MOST_BYTES = 2 << 20;

  private final WorkOrder<?> order;
  private final long[] numbers;
  private final double mostSeconds;

  Batch(WorkOrder<?> order, long[] numbers, double mostSeconds) {
    this.order = order;
    this.numbers = numbers;
    this.mostSeconds = mostSeconds;
  }

  int size() {
    return numbers.length;
  }

  Batch part(int from, int to) {
    return new Batch(order, Arrays.copyOfRange(numbers, from, to), mostSeconds);
  }

  /** Runs the first slice, and as many more as the limits allow. */
  BatchResult run() {
    try {
      return run(PreparedWork.of(order));
    } catch (OutOfMemoryError e) {
      // Spark would end the process, and with a local master that is ppcat itself.
      return new BatchResult(0, new byte[0], 0, outOfMemory(), null);
    }
  }

  static Failure outOfMemory() {
    return Failure.environment("the work ran out of memory");
  }

  private BatchResult run(PreparedWork prepared) {
    Elapsed elapsed = Elapsed.fromNow();
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    int done = 0;
    double seconds = 0;
    @Nullable RuntimeException fault = null;
    try (ObjectOutputStream out = new ObjectOutputStream(bytes)) {
      while (done < numbers.length && bytes.size() < MOST_BYTES && seconds < mostSeconds) {
        Cancellation.poll();
        out.writeObject(prepared.work().run(numbers[done]));
        done++;
        seconds = elapsed.seconds();
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    } catch (RuntimeException e) {
      if (e instanceof Failure failure && failure.exitCode() == ExitCode.INTERRUPTED) {
        throw e;
      }
      // The slice would fail the same way anywhere, so Spark should not try it again.
      fault = e;
    }
    return new BatchResult(done, bytes.toByteArray(), seconds, fault, prepared.whyNoVectors());
  }
}
