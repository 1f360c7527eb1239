package ppcat.base.work;

import java.io.Serializable;
import java.util.function.Consumer;

/** Gives the results of some work a stretch at a time, to a caller that pauses in between. */
public interface SliceFeed<R extends Serializable> {
  /**
   * Hands over slices {@code from} to {@code to - 1} as {@link Runner#run} does. The first stretch
   * begins at 0, and each other where the last one ended.
   */
  void take(long from, long to, Consumer<R> results);
}
