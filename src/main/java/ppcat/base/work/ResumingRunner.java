package ppcat.base.work;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.ObjectInputFilter;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.io.Serializable;
import java.io.UncheckedIOException;
import java.lang.ref.SoftReference;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Base64;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.PrimitiveIterator;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.LongPredicate;
import java.util.function.LongSupplier;
import java.util.function.Supplier;
import java.util.stream.LongStream;
import org.jspecify.annotations.Nullable;
import ppcat.base.Cancellation;
import ppcat.base.Elapsed;
import ppcat.base.Failure;
import ppcat.base.Listener;
import ppcat.base.SafeFiles;

/**
 * Runs the slices of some work on another runner, and keeps their results in a {@link Checkpoint}
 * once the run has lasted some seconds. A later run of that work takes them from there. One thread
 * drives it.
 */
public final class ResumingRunner implements Runner {
  /** Tests set it to 0. */
  private static final int SECONDS_WITHOUT_A_FILE =
      Integer.getInteger("ppcat.secondsToCheckpoint", 5);

  private static final String CLASSES_OF_RESULTS =
      "ppcat.**;java.lang.*;java.math.*;java.util.*;!*";

  private final Runner runner;
  private final String key;
  private final Supplier<Path> path;
  private final Listener listener;
  private final Elapsed elapsed = Elapsed.fromNow();

  /** Results from before there was a file. They are only seconds' work, so they may give way. */
  private final List<SoftReference<Result>> unsaved = new ArrayList<>();

  private @Nullable Checkpoint checkpoint;
  private boolean hasEarlierWork;
  private boolean cannotSave;

  private record Result(WorkOrder<?> order, long number, Serializable value) {}

  /**
   * The other runner stays open when this one is closed.
   *
   * @param work a {@link Fingerprint value} with all that settles the run's orders
   * @param beside from the end of a file's name to its path
   */
  public ResumingRunner(
      Runner runner, Object work, Function<String, Path> beside, Listener listener) {
    this.runner = runner;
    key = Fingerprint.of(work);
    this.listener = listener;
    path = () -> beside.apply("." + key + ".checkpoint");
    try {
      if (Files.exists(path.get())) {
        checkpoint = new Checkpoint(path.get(), key);
        checkpoint.report("this run", listener::note);
        hasEarlierWork = true;
      }
    } catch (Failure unusable) {
      // The first attempt to save meets this again, and says so.
      Cancellation.poll();
    }
  }

  @Override
  public <R extends Serializable> void run(
      WorkOrder<R> order, LongStream numbers, Consumer<R> results) {
    long[] all = numbers.toArray();
    LongPredicate missing = finished(order).negate();
    merge(
        order,
        LongStream.of(all),
        fresh -> runner.run(order, LongStream.of(all).filter(missing), fresh),
        results);
  }

  @Override
  public <R extends Serializable> SliceFeed<R> feed(
      WorkOrder<R> order, long slices, LongPredicate wanted) {
    SliceFeed<R> missing = runner.feed(order, slices, wanted.and(finished(order).negate()));
    return (from, to, results) ->
        merge(
            order,
            LongStream.range(from, to).filter(wanted),
            fresh -> missing.take(from, to, fresh),
            results);
  }

  @Override
  public <R extends Serializable> R runOnly(WorkOrder<R> order, Supplier<R> here) {
    List<R> results = new ArrayList<>();
    boolean isFinished = finished(order).test(0);
    merge(
        order,
        LongStream.of(0),
        fresh -> {
          if (!isFinished) {
            fresh.accept(runner.runOnly(order, here));
          }
        },
        results::add);
    return results.get(0);
  }

  @Override
  public LongPredicate finished(WorkOrder<?> order) {
    Checkpoint file = checkpoint;
    if (file == null || !hasEarlierWork) {
      return number -> false;
    }
    String prefix = prefix(order);
    return number -> file.has(prefix + number);
  }

  @Override
  public int cores() {
    return runner.cores();
  }

  /**
   * Saves all that is done, however short the run has been, and says whether there now is a
   * checkpoint with all of it.
   */
  public boolean saveNow() {
    try {
      for (SoftReference<Result> kept : unsaved) {
        Result result = kept.get();
        if (result != null && !cannotSave) {
          checkpoint = checkpoint == null ? new Checkpoint(path.get(), key) : checkpoint;
          checkpoint.save(prefix(result.order) + result.number, encode(result.value));
        }
      }
    } catch (Failure failure) {
      cannotSave = true;
      listener.note(failure.getMessage() + "; this run goes on, but cannot be resumed from here");
    }
    unsaved.clear();
    return checkpoint != null && !cannotSave;
  }

  /** Removes the checkpoint. Call this once the results have reached the user. */
  public void finish() {
    unsaved.clear();
    if (checkpoint != null) {
      checkpoint.close();
      checkpoint = null;
      SafeFiles.discard(path.get());
    }
  }

  @Override
  public void close() {
    saveIfDue();
    if (checkpoint != null) {
      checkpoint.close();
      listener.note("the same command resumes from " + path.get());
    }
  }

  /** Hands the slices over in order: those that the work gives, and between them the saved ones. */
  private <R extends Serializable> void merge(
      WorkOrder<R> order, LongStream numbers, Consumer<Consumer<R>> work, Consumer<R> results) {
    PrimitiveIterator.OfLong rest = numbers.iterator();
    LongPredicate finished = finished(order);
    LongSupplier nextMissing =
        () -> {
          while (rest.hasNext()) {
            long number = rest.nextLong();
            if (!finished.test(number)) {
              return number;
            }
            Cancellation.poll();
            load(order, number)
                .ifPresentOrElse(results, () -> runner.run(order, LongStream.of(number), results));
          }
          return -1;
        };
    long[] due = {nextMissing.getAsLong()};
    work.accept(
        result -> {
          unsaved.add(new SoftReference<>(new Result(order, due[0], result)));
          saveIfDue();
          results.accept(result);
          due[0] = nextMissing.getAsLong();
        });
  }

  private void saveIfDue() {
    if (checkpoint != null || elapsed.seconds() >= SECONDS_WITHOUT_A_FILE) {
      saveNow();
    }
  }

  @SuppressWarnings("unchecked") // The name has a digest of the order, which settles the type.
  private <R extends Serializable> Optional<R> load(WorkOrder<R> order, long number) {
    Optional<String> text = Objects.requireNonNull(checkpoint).load(prefix(order) + number);
    try (ObjectInputStream in =
        new ObjectInputStream(
            new ByteArrayInputStream(Base64.getDecoder().decode(text.orElse(""))))) {
      in.setObjectInputFilter(ObjectInputFilter.Config.createFilter(CLASSES_OF_RESULTS));
      return Optional.of((R) in.readObject());
    } catch (IOException | ClassNotFoundException | IllegalArgumentException unreadable) {
      return Optional.empty();
    }
  }

  private static String encode(Serializable result) {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (ObjectOutputStream out = new ObjectOutputStream(bytes)) {
      out.writeObject(result);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return Base64.getEncoder().encodeToString(bytes.toByteArray());
  }

  private static String prefix(WorkOrder<?> order) {
    return Fingerprint.of(order) + ":";
  }
}
