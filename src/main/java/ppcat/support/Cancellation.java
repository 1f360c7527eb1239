package ppcat.support;

import java.util.concurrent.TimeUnit;
import java.util.function.BooleanSupplier;

/**
 * Carries Ctrl-C to a running command. Threads are never interrupted, because an interrupt closes
 * the file channel under H2.
 */
public final class Cancellation {
  private volatile boolean cancelled;
  private volatile Runnable hook = () -> {};

  private final BooleanSupplier otherReason;

  public Cancellation() {
    this(() -> false);
  }

  private Cancellation(BooleanSupplier otherReason) {
    this.otherReason = otherReason;
  }

  /** A long task calls this now and then, so that it ends once nobody waits for its result. */
  public static void poll() {
    if (Thread.currentThread().isInterrupted()) {
      throw Failure.interrupted();
    }
  }

  /** For a part of the work, which also stops after this many seconds. */
  public Cancellation orAfter(long seconds) {
    long deadline = System.nanoTime() + TimeUnit.SECONDS.toNanos(seconds);
    return new Cancellation(() -> isCancelled() || System.nanoTime() - deadline > 0);
  }

  /** Asks the command to stop. Any thread may call this. */
  public void cancel() {
    cancelled = true;
    hook.run();
  }

  public boolean isCancelled() {
    return cancelled || otherReason.getAsBoolean();
  }

  /** Throws {@link Failure#interrupted()} once {@link #cancel()} has been called. */
  public void check() {
    if (isCancelled()) {
      throw Failure.interrupted();
    }
  }

  /** Sets what {@link #cancel()} does for work that cannot poll, such as an SQL statement. */
  public void onCancel(Runnable hook) {
    this.hook = hook;
  }
}
