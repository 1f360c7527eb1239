package ppcat.generate;

import java.nio.file.Path;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import ppcat.catalogue.file.CataloguePath;
import ppcat.catalogue.file.Draft;
import ppcat.census.Depth;
import ppcat.census.Family;
import ppcat.census.Slice;
import ppcat.census.Tally;
import ppcat.census.Work;
import ppcat.field.FieldId;
import ppcat.support.Cancellation;
import ppcat.support.Parallel;
import ppcat.support.Progress;
import ppcat.support.Resources;
import ppcat.support.SafeFiles;
import ppcat.support.Texts;

/**
 * Adds fields to a catalogue one at a time, so that an interruption keeps those already finished.
 * Slices run on all threads, and the calling thread alone writes. The caller holds the write lock.
 */
public record Generator(
    CataloguePath path,
    Family family,
    int threads,
    Progress progress,
    Cancellation cancellation,
    Consumer<String> notes) {

  /** What one job counted, and how long it took. */
  public record Result(Tally tally, double seconds) {}

  public Result run(FieldJob job) {
    long start = System.nanoTime();
    FieldId id = job.trinomials().id();
    Work work = job.work();
    Path saved = path.beside(".p" + id.p() + "n" + id.n() + ".checkpoint");
    Result result;
    try (Draft draft = Draft.begin(path, family, id);
        Checkpoint checkpoint = job.depth() == Depth.CENSUS ? resume(saved, job, work) : null) {
      progress.start(id.toString(), id.pairs().doubleValue(), "pairs");
      Tally tally = runSlices(work, draft, checkpoint);
      result = new Result(tally, (System.nanoTime() - start) / 1e9);
      draft.publish(job.depth(), tally, work.method(), result.seconds());
    } finally {
      progress.finish();
    }
    SafeFiles.discard(saved);
    return result;
  }

  private Checkpoint resume(Path saved, FieldJob job, Work work) {
    Checkpoint checkpoint =
        new Checkpoint(saved, Resources.version() + " " + job.trinomials() + " " + work.slices());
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

  private Tally runSlices(Work work, Draft draft, @Nullable Checkpoint checkpoint) {
    Tally[] total = {Tally.NONE};
    Consumer<Slice> store =
        slice -> {
          double pairs = slice.tally().pairs().doubleValue();
          if (checkpoint != null && checkpoint.has(slice.number())) {
            progress.skip(pairs);
          } else {
            if (checkpoint != null && pairs > 0) {
              checkpoint.save(slice);
            }
            progress.advance(pairs);
          }
          draft.add(slice.rows());
          total[0] = total[0].plus(slice.tally());
        };
    try (Parallel<Slice> slices = new Parallel<>(threads, cancellation, store)) {
      for (long next = 0; next < work.slices(); next++) {
        long number = next;
        Slice saved = checkpoint == null ? null : checkpoint.load(number).orElse(null);
        slices.submit(() -> saved != null ? saved : work.run(number));
      }
      slices.finish();
    }
    return total[0];
  }
}
