package ppcat.catalogue.generate;

import java.nio.file.Path;
import java.util.function.Consumer;
import java.util.stream.LongStream;
import ppcat.base.Elapsed;
import ppcat.base.Progress;
import ppcat.base.SafeFiles;
import ppcat.base.work.Checkpoint;
import ppcat.base.work.Runner;
import ppcat.catalogue.census.Depth;
import ppcat.catalogue.census.Family;
import ppcat.catalogue.census.GenerationTask;
import ppcat.catalogue.census.Tally;
import ppcat.catalogue.file.CataloguePath;
import ppcat.catalogue.file.Draft;
import ppcat.catalogue.file.FieldDraft;
import ppcat.field.FieldId;

/**
 * Adds fields to a catalogue one at a time, so that an interruption keeps those already finished.
 * Slices run on the runner, and the calling thread alone writes. The caller holds the write lock.
 *
 * @param mostOrbits a field with more to store is stopped
 */
public record Generator(
    CataloguePath path,
    Family family,
    Runner runner,
    long mostOrbits,
    Progress progress,
    Consumer<String> notes) {
  /** What one job counted, and how long it took. */
  public record Result(Tally tally, double seconds) {}

  /** The time in the result includes that of the forecast's slices, which are part of the work. */
  public Result run(Forecast forecast) {
    Elapsed elapsed = Elapsed.fromNow();
    GenerationTask order = forecast.order();
    FieldId id = forecast.id();
    long slices = forecast.slices();
    Path saved = path.beside(".p" + id.p() + "n" + id.n() + ".checkpoint");
    Result result;
    try (Draft copy = Draft.begin(path, family);
        Checkpoint checkpoint =
            order.depth() == Depth.CENSUS ? resume(saved, order, slices) : null) {
      FieldDraft draft = new FieldDraft(copy, family, id);
      progress.start(id.toString(), id.pairs().doubleValue(), "pairs");
      SliceWriter writer = new SliceWriter(this, draft, checkpoint, forecast.sampled().slices());
      runner.run(order, LongStream.range(0, slices).filter(writer::needs), writer::write);

      Tally tally = writer.finish(slices);
      result = new Result(tally, forecast.sampled().elapsed() + elapsed.seconds());
      draft.publish(order.depth(), tally, order.description(), result.seconds());
    } finally {
      progress.finish();
    }
    SafeFiles.discard(saved);
    return result;
  }

  private Checkpoint resume(Path saved, GenerationTask order, long slices) {
    // The key names the method, since another would cut the field into other slices.
    Checkpoint checkpoint = new Checkpoint(saved, order + " " + slices);
    checkpoint.report(order.id().toString(), notes);
    return checkpoint;
  }
}
