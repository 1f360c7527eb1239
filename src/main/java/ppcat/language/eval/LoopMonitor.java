package ppcat.language.eval;

import java.util.function.DoubleConsumer;
import org.jspecify.annotations.Nullable;
import ppcat.base.Cancellation;
import ppcat.base.Elapsed;

/**
 * Lets an estimate try a case that would take long. While a trial is on, each loop of {@link Steps}
 * stops early and adds up what it skipped, so the answers mean nothing.
 */
public final class LoopMonitor {
  /**
   * The trials of {@link #secondsFor} take about this share of the estimate, up to the next limit.
   */
  private static final double SHARE = 0.002;

  private static final double MOST_SECONDS = 0.5;

  boolean isOn;
  double secondsSkipped;
  @Nullable DoubleConsumer watcher;

  /** From now on, each loop that takes a while tells the watcher what share of it is done. */
  public void watch(DoubleConsumer watcher) {
    this.watcher = watcher;
  }

  public void begin() {
    isOn = true;
  }

  /** Begins a trial, and estimates so many runs of a step from a few. */
  public double secondsFor(double times, Runnable step) {
    begin();
    Elapsed elapsed = Elapsed.fromNow();
    step.run();
    // A long constant is worked out only once, in the first step.
    double first = elapsed.seconds() + secondsSkipped;
    for (long runs = 1; ; runs *= 2) {
      Cancellation.poll();
      double start = elapsed.seconds() + secondsSkipped;
      for (long i = 0; i < runs; i++) {
        step.run();
      }
      double estimate =
          first + (elapsed.seconds() + secondsSkipped - start) * times / (double) runs;
      // Code is slow until it is compiled, so a long estimate has to last.
      if (elapsed.seconds() > Math.min(MOST_SECONDS, SHARE * estimate)) {
        return estimate;
      }
    }
  }

  /** How much longer the work so far would have taken in full. 0 if nothing was cut short. */
  public double secondsSkipped() {
    return secondsSkipped;
  }
}
