package ppcat.base.work;

import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.Semaphore;
import java.util.function.Function;
import java.util.function.Supplier;
import ppcat.base.Cancellation;
import ppcat.base.Failure;

/**
 * Lends large working arrays to threads. It makes no more than half of Java's memory can hold, so
 * on a machine with many cores and little memory some threads wait rather than fail.
 */
public final class WorkspacePool<T> {
  private final Semaphore room;
  private final Queue<T> idle = new ConcurrentLinkedQueue<>();
  private final Supplier<T> maker;
  private final long bytes;

  public WorkspacePool(long bytes, Supplier<T> maker) {
    this.bytes = bytes;
    this.maker = maker;
    long fitting = Runtime.getRuntime().maxMemory() / 2 / bytes;
    room = new Semaphore((int) Math.max(1, Math.min(Short.MAX_VALUE, fitting)));
  }

  public <R> R use(Function<T, R> work) {
    room.acquireUninterruptibly();
    try {
      Cancellation.poll();
      T found = idle.poll();
      T workspace = found != null ? found : make();
      R result = work.apply(workspace);
      idle.add(workspace);
      return result;
    } finally {
      room.release();
    }
  }

  private T make() {
    try {
      return maker.get();
    } catch (OutOfMemoryError e) {
      throw Failure.environment(
          "the sieve needs %s MB for each thread; allow more with PPCAT_JAVA_OPTS=-Xmx8g"
              .formatted(bytes / 1_000_000 + 1));
    }
  }
}
