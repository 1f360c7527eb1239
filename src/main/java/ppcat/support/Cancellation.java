package ppcat.support;

/**
 * Carries Ctrl-C to a running command. Threads are never interrupted, because an interrupt closes
 * the file channel under H2.
 */
public final class Cancellation {
  private volatile boolean cancelled;
  private volatile Runnable hook = () -> {};

  /** Asks the command to stop. Any thread may call this. */
  public void cancel() {
    cancelled = true;
    hook.run();
  }

  public boolean isCancelled() {
    return cancelled;
  }

  /** Throws {@link Failure#interrupted()} once {@link #cancel()} has been called. */
  public void check() {
    if (cancelled) {
      throw Failure.interrupted();
    }
  }

  /** Sets what {@link #cancel()} does for work that cannot poll, such as an SQL statement. */
  public void onCancel(Runnable hook) {
    this.hook = hook;
  }
}
