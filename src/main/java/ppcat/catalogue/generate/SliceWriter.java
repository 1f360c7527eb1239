package ppcat.catalogue.generate;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import ppcat.base.Cancellation;
import ppcat.base.Failure;
import ppcat.base.Texts;
import ppcat.base.work.Checkpoint;
import ppcat.catalogue.census.Slice;
import ppcat.catalogue.census.Tally;
import ppcat.catalogue.file.FieldDraft;

/**
 * Writes a field's slices into the draft in order: new ones as they come, and between them those
 * that the checkpoint or the forecast has already.
 */
final class SliceWriter {
  private final FieldDraft draft;
  private final @Nullable Checkpoint checkpoint;
  private final Map<Long, Slice> sampled = new HashMap<>();
  private final Generator generator;
  private Tally total = Tally.NONE;
  private long next;

  SliceWriter(
      Generator generator, FieldDraft draft, @Nullable Checkpoint checkpoint, List<Slice> sampled) {
    this.generator = generator;
    this.draft = draft;
    this.checkpoint = checkpoint;
    sampled.forEach(slice -> this.sampled.put(slice.number(), slice));
  }

  /** Whether a slice has still to be run. */
  boolean needs(long number) {
    return !isSaved(number) && !sampled.containsKey(number);
  }

  void write(Slice slice) {
    writeKnownBefore(slice.number());
    add(slice);
    generator.progress().advance(slice.tally().pairs().doubleValue());
  }

  /** The counts of the whole field, which has this many slices. */
  Tally finish(long slices) {
    writeKnownBefore(slices);
    return total;
  }

  private boolean isSaved(long number) {
    return checkpoint != null && checkpoint.has(Long.toString(number));
  }

  private void writeKnownBefore(long number) {
    while (next < number) {
      Cancellation.poll();
      Slice known =
          Optional.ofNullable(sampled.get(next))
              .or(
                  () ->
                      Optional.ofNullable(checkpoint)
                          .flatMap(file -> file.load(Long.toString(next)))
                          .map(text -> SliceText.parse(next, text)))
              .orElseThrow(
                  () ->
                      Failure.environment(
                          "the checkpoint changed during the run; run the command again"));
      add(known);
      generator.progress().skip(known.tally().pairs().doubleValue());
    }
  }

  private void add(Slice slice) {
    if (checkpoint != null && !isSaved(slice.number()) && slice.tally().pairs().signum() > 0) {
      checkpoint.save(Long.toString(slice.number()), SliceText.of(slice));
    }
    total = total.plus(slice.tally());
    if (total.storedOrbits() > generator.mostOrbits()) {
      throw Failure.badInput(
          "stopped, since this field has over %s orbits to store; the catalogue is unchanged, and the same command with --yes goes on from here"
              .formatted(Texts.count(generator.mostOrbits())));
    }
    draft.add(slice.rows());
    next = slice.number() + 1;
  }
}
