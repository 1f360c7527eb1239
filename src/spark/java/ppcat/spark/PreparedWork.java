package ppcat.spark;

import org.jspecify.annotations.Nullable;
import org.slf4j.LoggerFactory;
import ppcat.base.work.Work;
import ppcat.base.work.WorkOrder;
import ppcat.catalogue.census.GenerationTask;

/**
 * The work that an executor has set up. Its tasks share it, so it builds a field's tables once.
 * Fields come one after another, so only the latest is kept.
 *
 * @param whyNoVectors the reason, if the work would gain by vectors and cannot have them here
 */
record PreparedWork(WorkOrder<?> order, Work<?> work, @Nullable String whyNoVectors) {
  private static @Nullable PreparedWork latest;

  static synchronized PreparedWork of(WorkOrder<?> order) {
    if (latest == null || !latest.order.equals(order)) {
      LoggerFactory.getLogger(PreparedWork.class).info("Setting up {}", order);
      String reason =
          order instanceof GenerationTask field ? field.whyNoVectors().orElse(null) : null;
      latest = new PreparedWork(order, order.prepare(), reason);
    }
    return latest;
  }
}
