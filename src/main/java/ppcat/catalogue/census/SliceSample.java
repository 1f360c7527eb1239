package ppcat.catalogue.census;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import ppcat.algebra.Residues;
import ppcat.base.Cancellation;
import ppcat.base.Elapsed;
import ppcat.base.ExitCode;
import ppcat.base.Failure;
import ppcat.base.Parallel;
import ppcat.base.work.Work;

/**
 * A few real slices from all over some work, each timed on this machine.
 *
 * @param slices the slices that ended, in the order of their ending
 * @param seconds how long each took on its thread
 * @param elapsed how long the whole sample took
 */
public record SliceSample(List<Slice> slices, List<Double> seconds, double elapsed) {
  private record Timed(Slice slice, double seconds) {}

  private static final int MOST_ROWS = 20_000;

  /**
   * Goes on for about the wanted seconds, or until it has the whole work or plenty of rows.
   *
   * @param mostSeconds when the slices still running are given up, even if none has ended
   */
  public static SliceSample take(
      Work<Slice> work, int threads, double wantedSeconds, int mostSeconds) {
    Elapsed elapsed = Elapsed.fromNow();
    List<Slice> slices = new ArrayList<>();
    List<Double> seconds = new ArrayList<>();
    Tally[] total = {Tally.NONE};
    long[] rows = {0};
    Cancellation sampling = Cancellation.current().part();
    CompletableFuture.delayedExecutor(mostSeconds, TimeUnit.SECONDS).execute(sampling::cancel);
    Consumer<Timed> collect =
        timed -> {
          slices.add(timed.slice());
          seconds.add(timed.seconds());
          total[0] = total[0].plus(timed.slice().tally());
          rows[0] += timed.slice().rows().size();
          if (total[0].pairs().signum() > 0
              && (rows[0] > MOST_ROWS || elapsed.seconds() > wantedSeconds)) {
            sampling.cancel();
          }
        };

    try (Parallel<Timed> workers = sampling.govern(() -> new Parallel<>(threads, collect))) {
      long step = Residues.goldenStep(work.slices());
      long number = 0;
      for (long i = 0; i < work.slices(); i++) {
        number = (number + step) % work.slices();
        long chosen = number;
        workers.submit(
            () -> {
              Elapsed running = Elapsed.fromNow();
              return new Timed(work.run(chosen), running.seconds());
            });
      }
      workers.finish();
    } catch (Failure e) {
      // If only the sampling was cancelled, the slices still running are dropped.
      if (Cancellation.current().isCancelled() || e.exitCode() != ExitCode.INTERRUPTED) {
        throw e;
      }
    }
    return new SliceSample(slices, seconds, elapsed.seconds());
  }

  /** The time of one core for each pair, from the later slices, since Java starts slowly. */
  public OptionalDouble secondsPerPair() {
    double time = 0;
    double pairs = 0;
    for (int i = slices.size() - 1; i >= 0 && (i >= slices.size() / 2 || pairs == 0); i--) {
      time += seconds.get(i);
      pairs += slices.get(i).tally().pairs().doubleValue();
    }
    return pairs == 0 ? OptionalDouble.empty() : OptionalDouble.of(time / pairs);
  }

  public Tally tally() {
    return slices.stream().map(Slice::tally).reduce(Tally.NONE, Tally::plus);
  }
}
