package ppcat.conjecture;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.function.Consumer;
import ppcat.catalogue.file.StoredRows;
import ppcat.catalogue.scan.StoredField;
import ppcat.expression.Condition;
import ppcat.field.Field;
import ppcat.support.Cancellation;
import ppcat.support.Parallel;
import ppcat.support.Progress;

/**
 * Holds a condition against one field. It is evaluated on pairs, never on representatives, since a
 * user's condition need not be constant on orbits.
 */
public final class ConditionTrial {
  private static final BigInteger MOST_PAIRS_BY_DEFAULT = BigInteger.valueOf(100_000_000);
  private static final long SAMPLE = 20_000_000;
  private static final int PAIRS_PER_TASK = 1 << 17;

  /** A sample is runs of consecutive log b, each with one a, which keeps evaluation quick. */
  private static final int RUN = 1000;

  private final StoredField stored;
  private final Field field;
  private final long units;
  private final boolean exhaustive;
  private final ThreadLocal<Condition.Compiled> compiled;

  /** Compiles the condition, so that a fault in it shows before any work. */
  public ConditionTrial(StoredField stored, Condition condition, boolean full) {
    this.stored = stored;
    field = stored.trinomials().field();
    units = field.units();
    exhaustive = full || stored.id().pairs().compareTo(MOST_PAIRS_BY_DEFAULT) <= 0;
    condition.compile(field);
    compiled = ThreadLocal.withInitial(() -> condition.compile(field));
  }

  public StoredField field() {
    return stored;
  }

  /** Whether every pair is examined. Otherwise every permutation is, and a sample of the rest. */
  public boolean isExhaustive() {
    return exhaustive;
  }

  public Score run(StoredRows rows, int threads, Progress progress, Cancellation cancellation) {
    StoredPermutations permutations = StoredPermutations.of(stored, rows);
    double pairs =
        exhaustive
            ? stored.id().pairs().doubleValue()
            : (double) (SAMPLE + rows.summary(stored.id()).tally().permutations());
    Score total = new Score();
    Consumer<Score> collect =
        score -> {
          total.add(score);
          progress.advance((double) score.visited());
        };
    progress.start("check " + stored.id(), pairs, "pairs");
    try (Parallel<Score> workers = new Parallel<>(threads, cancellation, collect)) {
      Tasks tasks = new Tasks(workers, permutations, cancellation);
      if (exhaustive) {
        tasks.allPairs();
      } else {
        tasks.allPermutations();
        tasks.sampleOfTheRest();
      }
      workers.finish();
    } finally {
      progress.finish();
    }
    return total;
  }

  private final class Tasks {
    private final Parallel<Score> workers;
    private final StoredPermutations permutations;
    private final Cancellation cancellation;

    Tasks(Parallel<Score> workers, StoredPermutations permutations, Cancellation cancellation) {
      this.workers = workers;
      this.permutations = permutations;
      this.cancellation = cancellation;
    }

    void allPairs() {
      long rowsPerTask = Math.max(1, PAIRS_PER_TASK / units);
      for (long a = 0; a < units; a += rowsPerTask) {
        for (long b = 0; b < units; b += PAIRS_PER_TASK) {
          long fromA = a;
          long fromB = b;
          submit(
              score -> {
                for (long aLog = fromA; aLog < Math.min(units, fromA + rowsPerTask); aLog++) {
                  examineRun(aLog, fromB, Math.min(units, fromB + PAIRS_PER_TASK), true, score);
                }
              });
        }
      }
    }

    void allPermutations() {
      for (long a = 0; a < units; a += PAIRS_PER_TASK) {
        long fromA = a;
        submit(
            score -> {
              Condition.Compiled condition = compiled.get();
              for (long aLog = fromA; aLog < Math.min(units, fromA + PAIRS_PER_TASK); aLog++) {
                cancellation.check();
                for (long bLog : permutations.with(aLog)) {
                  score.examine(condition, field, aLog, bLog, true);
                }
              }
            });
      }
    }

    /** The a come from separate stretches of the field, so no pair is drawn twice. */
    void sampleOfTheRest() {
      SplittableRandom random = new SplittableRandom(field.q());
      long runs = Math.min(units, SAMPLE / RUN);
      long length = Math.min(units, SAMPLE / runs);
      for (long run = 0; run < runs; run++) {
        long aLog = random.nextLong(run * units / runs, (run + 1) * units / runs);
        long fromB = random.nextLong(units);
        submit(
            score -> {
              examineRun(aLog, fromB, Math.min(units, fromB + length), false, score);
              examineRun(aLog, 0, fromB + length - units, false, score);
            });
      }
    }

    private void examineRun(
        long aLog, long fromB, long toB, boolean withPermutations, Score score) {
      Condition.Compiled condition = compiled.get();
      long[] permuting = permutations.with(aLog);
      for (long bLog = fromB; bLog < toB; bLog++) {
        cancellation.check();
        boolean permutes = Arrays.binarySearch(permuting, bLog) >= 0;
        if (withPermutations || !permutes) {
          score.examine(condition, field, aLog, bLog, permutes);
        }
      }
    }

    private void submit(Consumer<Score> task) {
      workers.submit(
          () -> {
            Score score = new Score();
            task.accept(score);
            score.include(compiled.get().traces());
            return score;
          });
    }
  }
}
