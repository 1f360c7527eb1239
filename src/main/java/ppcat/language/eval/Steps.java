package ppcat.language.eval;

import ppcat.base.Cancellation;

/**
 * Paces one loop that may be long, so that it stops on Ctrl-C, can show progress, and is cut short
 * in a trial; see {@link LoopMonitor}.
 *
 * <pre>
 * for (long i = steps.start(count); steps.include(i); i++) { … }
 * </pre>
 */
public final class Steps {
  /** A shorter loop never looks at the clock. */
  private static final int FIRST_PAUSE = 8;

  private static final double SECONDS_BEFORE_PROGRESS = 0.5;
  private static final double SECONDS_IN_A_TRIAL = 0.04;
  private static final double SECONDS_TO_WARM_UP = 1;
  private static final double SECONDS_WORTH_A_WARM_UP = 30;

  private final LoopMonitor loops;
  private final int longestStretch;
  private final double secondsInATrial;
  private long count;
  private long nextPause;
  private boolean isWarm;
  private long firstTimed;
  private long startNanos;
  private double skippedAtStart;

  /** For steps that are quick. */
  public Steps(LoopMonitor loops) {
    this(loops, 1 << 12);
  }

  /** The loop pauses at least once in {@code longestStretch} steps. */
  public Steps(LoopMonitor loops, int longestStretch) {
    this(loops, longestStretch, SECONDS_IN_A_TRIAL);
  }

  /** A trial gives the loop these seconds, which suits a loop that may well end early. */
  public Steps(LoopMonitor loops, int longestStretch, double secondsInATrial) {
    this.secondsInATrial = secondsInATrial;
    this.loops = loops;
    this.longestStretch = longestStretch;
  }

  /** Gives the first step, which is 0. */
  public long start(long count) {
    this.count = count;
    firstTimed = 0;
    nextPause = Math.min(count, FIRST_PAUSE);
    return 0;
  }

  /** Whether to take this step. They must be asked about in order, but some may be left out. */
  public boolean include(long step) {
    return step < nextPause || (step < count && pause(step));
  }

  private boolean pause(long step) {
    Cancellation.poll();
    nextPause = Math.min(count, step + Math.min(step, longestStretch));
    if (!loops.isOn && loops.watcher == null) {
      return true;
    }
    if (firstTimed == 0) {
      startTiming(step);
      return true;
    }
    double seconds = (double) (System.nanoTime() - startNanos) / 1e9;
    if (loops.watcher != null && seconds > SECONDS_BEFORE_PROGRESS) {
      loops.watcher.accept((double) step / (double) count);
    }
    if (!loops.isOn || seconds < secondsInATrial) {
      return true;
    }
    // Loops inside this one may have been cut short too.
    double inFull = seconds + loops.secondsSkipped - skippedAtStart;
    double rest = inFull * (double) (count - step) / (double) (step - firstTimed);
    // Code is many times slower until it is compiled, so a long loop is timed again after that.
    if (!isWarm && rest > SECONDS_WORTH_A_WARM_UP && loops.secondsSkipped == skippedAtStart) {
      if (seconds > SECONDS_TO_WARM_UP) {
        isWarm = true;
        startTiming(step);
      }
      return true;
    }
    loops.secondsSkipped += rest;
    return false;
  }

  private void startTiming(long step) {
    firstTimed = step;
    startNanos = System.nanoTime();
    skippedAtStart = loops.secondsSkipped;
  }
}
