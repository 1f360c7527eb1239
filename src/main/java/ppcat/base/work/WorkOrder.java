package ppcat.base.work;

import java.io.Serializable;

/**
 * A small description of some work, from which any machine can set that work up. Two orders for the
 * same work are equal, so a worker can keep what it has set up. An order that may be resumed is a
 * record of {@link Fingerprint values}.
 */
public interface WorkOrder<R extends Serializable> extends Serializable {
  /** Sets the work up, which is quick: large tables are built when the first slice needs them. */
  Work<R> prepare();
}
