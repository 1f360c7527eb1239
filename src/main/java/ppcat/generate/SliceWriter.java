package ppcat.generate;

import java.util.Optional;
import org.jspecify.annotations.Nullable;
import ppcat.catalogue.file.Draft;
import ppcat.census.Slice;
import ppcat.census.Tally;
import ppcat.support.Cancellation;
import ppcat.support.Failure;
import ppcat.support.Progress;

/**
 * Writes a field's slices into the draft in order: new ones as they come, and saved ones between.
 */
final class SliceWriter {
  private final Draft draft;
  private final @Nullable Checkpoint checkpoint;
  private final Progress progress;
  private final Cancellation cancellation;
  private Tally total = Tally.NONE;
  private long next;

  SliceWriter(
      Draft draft, @Nullable Checkpoint checkpoint, Progress progress, Cancellation cancellation) {
    this.draft = draft;
    this.checkpoint = checkpoint;
    this.progress = progress;
    this.cancellation = cancellation;
  }

  /** Whether a slice has still to be run. */
  boolean needs(long number) {
    return checkpoint == null || !checkpoint.has(number);
  }

  void write(Slice slice) {
    writeSavedBefore(slice.number());
    double pairs = slice.tally().pairs().doubleValue();
    if (checkpoint != null && pairs > 0) {
      checkpoint.save(slice);
    }
    progress.advance(pairs);
    add(slice);
  }

  /** The counts of the whole field, which has this many slices. */
  Tally finish(long slices) {
    writeSavedBefore(slices);
    return total;
  }

  private void writeSavedBefore(long number) {
    while (next < number) {
      cancellation.check();
      Slice saved =
          Optional.ofNullable(checkpoint)
              .flatMap(file -> file.load(next))
              .orElseThrow(
                  () ->
                      Failure.environment(
                          "the checkpoint changed during the run; run the command again"));
      progress.skip(saved.tally().pairs().doubleValue());
      add(saved);
    }
  }

  private void add(Slice slice) {
    draft.add(slice.rows());
    total = total.plus(slice.tally());
    next = slice.number() + 1;
  }
}
