package ppcat.base;

import java.util.concurrent.ExecutionException;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.function.BooleanSupplier;
import java.util.function.Supplier;

/**
 * Tells running work that nobody waits for it any more, as after Ctrl-C. Whoever starts work on a
 * thread binds a cancellation to it with {@link #govern}, and the work calls {@link #poll()} now
 * and then. Threads are never interrupted, because an interrupt closes the file channel under H2.
 */
public final class Cancellation {
  private static final long MILLISECONDS_BETWEEN_LOOKS = 100;

  private static final ThreadLocal<Cancellation> CURRENT =
      ThreadLocal.withInitial(Cancellation::new);

  private final BooleanSupplier otherReason;
  private volatile boolean cancelled;
  private volatile Runnable hook = () -> {};

  public Cancellation() {
    this(() -> false);
  }

  /** Also counts as cancelled once the other reason holds. Every poll asks, so it must be quick. */
  public Cancellation(BooleanSupplier otherReason) {
    this.otherReason = otherReason;
  }

  /** The one that governs this thread's work. */
  public static Cancellation current() {
    return CURRENT.get();
  }

  /** Throws {@link Failure#interrupted()} once this thread's work is cancelled. */
  public static void poll() {
    current().check();
  }

  /** Does the work on this thread, with this as its {@link #current()} cancellation. */
  public <T> T govern(Supplier<T> work) {
    Cancellation outer = current();
    CURRENT.set(this);
    try {
      return work.get();
    } finally {
      CURRENT.set(outer);
    }
  }

  /** A part's cancellation, which follows the whole's but can also be cancelled alone. */
  public Cancellation part() {
    return new Cancellation(this::isCancelled);
  }

  /** Asks the work to stop. Any thread may call this. */
  public void cancel() {
    cancelled = true;
    hook.run();
  }

  public boolean isCancelled() {
    return cancelled || otherReason.getAsBoolean();
  }

  /** Throws {@link Failure#interrupted()} once this is cancelled. */
  public void check() {
    if (isCancelled()) {
      throw Failure.interrupted();
    }
  }

  /**
   * Waits for a result, unless this is cancelled first.
   *
   * @param meanwhile runs several times a second, and may end the wait by throwing
   */
  public <T> T await(Future<T> result, Runnable meanwhile) throws ExecutionException {
    while (true) {
      check();
      try {
        return result.get(MILLISECONDS_BETWEEN_LOOKS, TimeUnit.MILLISECONDS);
      } catch (TimeoutException stillRunning) {
        meanwhile.run();
      } catch (InterruptedException e) {
        Thread.currentThread().interrupt();
        throw Failure.interrupted();
      }
    }
  }

  /** Sets what {@link #cancel()} does for work that cannot poll, such as an SQL statement. */
  public void onCancel(Runnable hook) {
    this.hook = hook;
  }
}
