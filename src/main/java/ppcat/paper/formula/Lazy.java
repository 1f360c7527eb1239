package ppcat.paper.formula;

import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** A value computed at most once, by the first thread that asks for it. */
public final class Lazy<T> implements Supplier<T> {
  private final Supplier<T> computation;
  private @Nullable T value;
  private boolean running;

  public Lazy(Supplier<T> computation) {
    this.computation = computation;
  }

  @Override
  public synchronized T get() {
    if (value == null) {
      if (running) {
        throw new Formula.Malformed("a name is defined by itself");
      }
      running = true;
      try {
        value = computation.get();
      } finally {
        running = false;
      }
    }
    return value;
  }
}
