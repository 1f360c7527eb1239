package ppcat.generate;

import java.nio.file.Path;
import java.util.function.Consumer;
import java.util.stream.LongStream;
import org.jspecify.annotations.Nullable;
import ppcat.catalogue.file.CataloguePath;
import ppcat.catalogue.file.Draft;
import ppcat.census.Depth;
import ppcat.census.Family;
import ppcat.census.FieldOrder;
import ppcat.census.Runner;
import ppcat.census.Tally;
import ppcat.field.FieldId;
import ppcat.support.Cancellation;
import ppcat.support.Progress;
import ppcat.support.Resources;
import ppcat.support.SafeFiles;
import ppcat.support.Texts;

/**
 * Adds fields to a catalogue one at a time, so that an interruption keeps those already finished.
 * Slices run on the runner, and the calling thread alone writes. The caller holds the write lock.
 */
public record Generator(
    CataloguePath path,
    Family family,
    Runner runner,
    Progress progress,
    Cancellation cancellation,
    Consumer<String> notes) {

  /** What one job counted, and how long it took. */
  public record Result(Tally tally, double seconds) {}

  public Result run(FieldJob job) {
    long start = System.nanoTime();
    FieldId id = job.trinomials().id();
    FieldOrder order = job.order();
    long slices = order.prepare().slices();
    Path saved = path.beside(".p" + id.p() + "n" + id.n() + ".checkpoint");
    Result result;
    try (Draft draft = Draft.begin(path, family, id);
        Checkpoint checkpoint = job.depth() == Depth.CENSUS ? resume(saved, job, slices) : null) {
      progress.start(id.toString(), id.pairs().doubleValue(), "pairs");
      Tally tally = runSlices(order, slices, draft, checkpoint);
      result = new Result(tally, (System.nanoTime() - start) / 1e9);
      draft.publish(job.depth(), tally, order.description(), result.seconds());
    } finally {
      progress.finish();
    }
    SafeFiles.discard(saved);
    return result;
  }

  private Checkpoint resume(Path saved, FieldJob job, long slices) {
    // The key names the method, since another would cut the field into other slices.
    Checkpoint checkpoint =
        new Checkpoint(saved, Resources.version() + " " + job.order() + " " + slices);
    if (checkpoint.finished() > 0) {
      notes.accept(
          "resuming "
              + job.trinomials().id()
              + " from "
              + Texts.count(checkpoint.finished(), "finished slice"));
    }
    if (checkpoint.damaged() > 0) {
      notes.accept(
          "ignoring %s in %s, damaged or from other work; that work is done again"
              .formatted(Texts.count(checkpoint.damaged(), "line"), saved.getFileName()));
    }
    return checkpoint;
  }

  private Tally runSlices(
      FieldOrder order, long slices, Draft draft, @Nullable Checkpoint checkpoint) {
    SliceWriter writer = new SliceWriter(draft, checkpoint, progress, cancellation);
    runner.run(
        order, LongStream.range(0, slices).filter(writer::needs), cancellation, writer::write);
    return writer.finish(slices);
  }
}
