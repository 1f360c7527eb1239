package ppcat.catalogue.generate;

import java.util.ArrayList;
import java.util.List;
import ppcat.base.Parallel;
import ppcat.base.work.Work;
import ppcat.catalogue.census.Depth;
import ppcat.catalogue.census.GenerationTask;
import ppcat.catalogue.census.Slice;
import ppcat.catalogue.census.SliceSample;
import ppcat.catalogue.file.StorageCost;
import ppcat.field.FieldId;

/**
 * What a job will cost, scaled up from a few of its own slices. They are not wasted: the run takes
 * them over.
 *
 * @param slices how many the work is cut into
 * @param bytes what the catalogue grows by
 * @param checkpointBytes what a census needs besides, until it ends
 */
public record Forecast(
    GenerationTask order,
    long slices,
    double seconds,
    double bytes,
    double checkpointBytes,
    double storedOrbits,
    SliceSample sampled) {
  /** How long all jobs together are sampled, and how long one that turns out to be large. */
  private static final double SECONDS_OF_SAMPLING = 1;

  /**
   * A job with no slice ended by then is known only to be long. The tests set it higher, so that a
   * slow machine cannot change a forecast's kind.
   */
  private static final int MOST_SECONDS_OF_SAMPLING =
      Integer.getInteger("ppcat.secondsToSample", 15);

  private static final double SECONDS_OF_SAMPLING_A_LARGE_JOB = 4;
  private static final double SECONDS_OF_A_LARGE_JOB = 600;
  private static final double ROWS_WORTH_MEASURING = 1e6;
  private static final int ROWS_MEASURED = 8192;
  private static final int MANY_JOBS = 16;

  public static List<Forecast> of(List<FieldJob> jobs, int cores) {
    List<Forecast> forecasts = new ArrayList<>();
    double total = 0;
    for (FieldJob job : jobs) {
      GenerationTask order = job.order();
      Work<Slice> work = order.prepare();
      Forecast forecast = of(order, work, cores, SECONDS_OF_SAMPLING / jobs.size());
      // Java is slow at first, which matters when the user has to decide by the estimate.
      if (forecast.seconds > Math.max(SECONDS_OF_A_LARGE_JOB, total)
          && !forecast.sampled.slices().isEmpty()
          && jobs.size() < MANY_JOBS) {
        forecast = of(order, work, cores, SECONDS_OF_SAMPLING_A_LARGE_JOB);
      }
      total += forecast.seconds;
      forecasts.add(forecast);
    }
    return forecasts;
  }

  public FieldId id() {
    return order.id();
  }

  private static Forecast of(GenerationTask order, Work<Slice> work, int cores, double sampling) {
    SliceSample sample =
        SliceSample.take(
            work, Math.min(cores, Parallel.allCores()), sampling, MOST_SECONDS_OF_SAMPLING);
    if (sample.secondsPerPair().isEmpty()) {
      return new Forecast(
          order, work.slices(), sample.elapsed() * (double) work.slices() / cores, 0, 0, 0, sample);
    }
    double pairs = order.id().pairs().doubleValue();
    double sampledPairs = sample.tally().pairs().doubleValue();
    double scale = pairs / sampledPairs;
    List<long[]> rows = sample.slices().stream().flatMap(slice -> slice.rows().stream()).toList();
    double allRows = scale * rows.size();
    StorageCost cost =
        allRows < ROWS_WORTH_MEASURING
            ? StorageCost.USUAL
            : StorageCost.measure(
                rows.subList(0, Math.min(ROWS_MEASURED, rows.size())), Math.min(1, allRows / 1e7));
    double computing = sample.secondsPerPair().getAsDouble() * (pairs - sampledPairs) / cores;
    double checkpoint =
        order.depth() == Depth.CENSUS
            ? scale * sample.slices().stream().mapToDouble(SliceText::length).sum()
            : 0;
    // The writer works beside the other threads.
    return new Forecast(
        order,
        work.slices(),
        Math.max(computing, allRows * cost.seconds()),
        allRows * cost.bytes(),
        checkpoint,
        scale * (double) sample.tally().storedOrbits(),
        sample);
  }
}
