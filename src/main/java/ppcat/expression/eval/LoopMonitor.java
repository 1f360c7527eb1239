package ppcat.expression.eval;

import java.util.function.DoubleConsumer;
import org.jspecify.annotations.Nullable;

/**
 * Lets an estimate try a case that would take long. While a trial is on, each loop of {@link Steps}
 * stops early and adds up what it skipped, so the answers mean nothing.
 */
public final class LoopMonitor {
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

  /** How much longer the work so far would have taken in full. 0 if nothing was cut short. */
  public double secondsSkipped() {
    return secondsSkipped;
  }
}
