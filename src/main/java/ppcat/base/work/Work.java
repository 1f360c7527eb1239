package ppcat.base.work;

import java.io.Serializable;

/**
 * Work that is cut into numbered slices. A slice is a pure function of its {@link WorkOrder} and
 * its number, so slices can run in any order, on any thread or machine, and more than once.
 */
public interface Work<R extends Serializable> {
  long slices();

  /** Any thread may call this. A long slice polls for cancellation. */
  R run(long number);
}
