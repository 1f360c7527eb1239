package ppcat.base;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowable;

import java.util.concurrent.CompletableFuture;
import java.util.function.Consumer;
import org.junit.jupiter.api.Test;

class CancellationTest {
  private final Cancellation command = new Cancellation();

  @Test
  void pollThrowsOnlyInsideCancelledWork() {
    assertThat(command.govern(CancellationTest::polled)).isNull();
    command.cancel();
    assertThat(command.govern(CancellationTest::polled)).hasMessage("interrupted");
    assertThat(polled()).isNull();
  }

  @Test
  void aWorkerStopsWithItsCommand() {
    assertThat(polledByWorkerAfter(workers -> command.cancel())).hasMessage("interrupted");
  }

  @Test
  void aWorkerStopsWhenNobodyWaitsForItAndTheCommandGoesOn() {
    assertThat(polledByWorkerAfter(Parallel::close)).hasMessage("interrupted");
    assertThat(command.isCancelled()).isFalse();
  }

  private Throwable polledByWorkerAfter(Consumer<Parallel<Boolean>> event) {
    CompletableFuture<Void> begun = new CompletableFuture<>();
    CompletableFuture<Void> happened = new CompletableFuture<>();
    CompletableFuture<Throwable> thrown = new CompletableFuture<>();
    try (Parallel<Boolean> workers = command.govern(() -> new Parallel<Boolean>(1, result -> {}))) {
      workers.submit(
          () -> {
            begun.complete(null);
            happened.join();
            return thrown.complete(polled());
          });
      begun.join();
      event.accept(workers);
      happened.complete(null);
      return thrown.join();
    }
  }

  private static Throwable polled() {
    return catchThrowable(Cancellation::poll);
  }
}
