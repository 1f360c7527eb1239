package ppcat.base.work;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.LongPredicate;
import java.util.function.Supplier;
import java.util.stream.LongStream;

/** Runs slices somewhere, and hands their results back in order. */
public interface Runner extends AutoCloseable {
  /**
   * Runs the slices with these numbers. The consumer gets each result once, on the calling thread
   * and in the order of the numbers.
   */
  <R extends Serializable> void run(WorkOrder<R> order, LongStream numbers, Consumer<R> results);

  /** A feed that gives all these slices a stretch at a time. It may work ahead of the caller. */
  default <R extends Serializable> SliceFeed<R> feed(WorkOrder<R> order, long slices) {
    return feed(order, slices, number -> true);
  }

  /** A feed that passes over the slices that are not wanted. */
  default <R extends Serializable> SliceFeed<R> feed(
      WorkOrder<R> order, long slices, LongPredicate wanted) {
    return (from, to, results) -> run(order, LongStream.range(from, to).filter(wanted), results);
  }

  /**
   * Runs an order that has one slice. The supplier does the same on this thread, which may serve.
   */
  default <R extends Serializable> R runOnly(WorkOrder<R> order, Supplier<R> here) {
    List<R> results = new ArrayList<>();
    run(order, LongStream.of(0), results::add);
    return results.get(0);
  }

  /** The slices that an earlier run finished, and that so take no time. */
  default LongPredicate finished(WorkOrder<?> order) {
    return number -> false;
  }

  /** How many slices really run at once, for estimates. */
  int cores();

  @Override
  default void close() {}
}
