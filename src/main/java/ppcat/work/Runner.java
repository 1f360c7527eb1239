package ppcat.work;

import java.io.Serializable;
import java.util.function.Consumer;
import java.util.stream.LongStream;

/** Runs slices somewhere, and hands their results back in order. */
public interface Runner extends AutoCloseable {
  /**
   * Runs the slices with these numbers. The consumer gets each result once, on the calling thread
   * and in the order of the numbers.
   */
  <R extends Serializable> void run(WorkOrder<R> order, LongStream numbers, Consumer<R> results);

  /** For taking all these slices a stretch at a time. A runner may work ahead of the caller. */
  default <R extends Serializable> SliceFeed<R> feed(WorkOrder<R> order, long slices) {
    return (from, to, results) -> run(order, LongStream.range(from, to), results);
  }

  /** How many slices really run at once, for estimates. */
  int cores();

  @Override
  default void close() {}
}
