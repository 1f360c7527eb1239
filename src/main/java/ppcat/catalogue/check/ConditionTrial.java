package ppcat.catalogue.check;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.function.Consumer;
import java.util.function.LongPredicate;
import org.jspecify.annotations.Nullable;
import ppcat.algebra.Domain;
import ppcat.base.Cancellation;
import ppcat.base.Parallel;
import ppcat.base.Progress;
import ppcat.base.work.PairGrid;
import ppcat.base.work.Runner;
import ppcat.catalogue.census.Family;
import ppcat.catalogue.file.StoredRows;
import ppcat.catalogue.scan.StoredField;
import ppcat.field.Field;
import ppcat.language.Condition;
import ppcat.language.eval.Bindings;
import ppcat.language.eval.LoopMonitor;
import ppcat.language.eval.TermCompiler;
import ppcat.language.notation.Elements;
import ppcat.language.notation.Notation;
import ppcat.search.cases.CaseTally;
import ppcat.search.cases.CaseTally.Count;
import ppcat.search.cases.FieldCases;
import ppcat.search.cases.FieldSearch;
import ppcat.search.cases.SearchMethod;
import ppcat.search.cases.VerdictStream;
import ppcat.search.check.FieldScore;
import ppcat.search.measure.Measures;

/**
 * Holds a condition against one field of the catalogue. A small field has every pair examined. A
 * larger one has one pair of each orbit that the condition itself is proved to be constant on, or
 * if even those are too many, every permutation and a sample of the rest.
 */
public final class ConditionTrial {
  private static final BigInteger MOST_PAIRS_BY_DEFAULT = BigInteger.valueOf(100_000_000);
  private static final double MOST_ORBITS_BY_DEFAULT = 1e9;
  private static final long SAMPLE = 20_000_000;
  private static final int PAIRS_PER_TASK = 1 << 17;

  /** A sample is runs of consecutive log b, each with one a, which keeps evaluation quick. */
  private static final int RUN = 1000;

  private record Batch(long visited, CaseTally tally) {}

  private final StoredField stored;
  private final Condition condition;
  private final Field field;
  private final long units;
  private final StoredPermutations permutations;

  /** The search by orbits, or null if the trial goes pair by pair. */
  private final @Nullable StoredOrbits orbits;

  private final boolean exhaustive;

  /** How many pairs are examined, if the trial goes pair by pair. */
  private final double pairs;

  /** Compiles the condition, so that a fault in it shows before any work. */
  public ConditionTrial(
      StoredField stored, StoredRows rows, Condition condition, boolean full, SearchMethod method) {
    this.stored = stored;
    this.condition = condition;
    field = stored.trinomials().field();
    units = field.units();
    boolean isSmall = stored.id().pairs().compareTo(MOST_PAIRS_BY_DEFAULT) <= 0;
    condition.compile(field, new Measures(Elements.strictNames()));
    permutations = StoredPermutations.of(stored, rows);
    StoredOrbits found =
        !isSmall && method == SearchMethod.ORBITS && (full || units < MOST_ORBITS_BY_DEFAULT)
            ? new StoredOrbits(stored, permutations, condition)
            : null;
    orbits =
        found != null && (full || found.search().plan().candidates() <= MOST_ORBITS_BY_DEFAULT)
            ? found
            : null;
    exhaustive = full || isSmall || orbits != null;
    pairs =
        exhaustive
            ? stored.id().pairs().doubleValue()
            : (double) (SAMPLE + rows.summary(stored.id()).tally().permutations());
  }

  public FieldCases cases() {
    return StoredOrbits.casesOf(stored, condition);
  }

  /** The time that the trial will take, judged by random pairs whose results are dropped. */
  public double estimatedSeconds(Runner runner) {
    if (orbits != null) {
      // The trial's counterexamples mean nothing, so it has a search of its own.
      return new StoredOrbits(stored, permutations, condition).search().estimatedSeconds(runner);
    }
    Examiner examiner = new Examiner(true);
    SplittableRandom random = new SplittableRandom(units);
    return examiner.loops.secondsFor(
        pairs / runner.cores(),
        () -> examiner.examine(random.nextLong(units), random.nextLong(units), false));
  }

  /** The listener hears of a search by orbits before it starts. */
  public FieldScore run(
      Family family, Runner runner, Progress progress, Consumer<FieldSearch> listener) {
    CaseTally tally;
    if (orbits != null) {
      listener.accept(orbits.search());
      tally = byOrbits(orbits, new Examiner(false), runner, progress);
    } else {
      tally = byPairs(runner.cores(), progress);
    }
    return new FieldScore(
        Domain.of(stored.id()), tally, exhaustive, (kind, logs) -> explain(family, logs));
  }

  private CaseTally byOrbits(
      StoredOrbits orbits, Examiner examiner, Runner runner, Progress progress) {
    orbits.search().runAll(runner, progress);
    // The search has the first counterexamples by their logs, and the smallest by codes are wanted.
    CaseTally tally = orbits.search().tally();
    for (Count kind : List.of(Count.PROPERTY_ONLY, Count.CONDITION_ONLY)) {
      LongPredicate hasOne = orbits.hasCounterexample(kind);
      CaseTally smallest = new CaseTally();
      for (long a = 1;
          a <= units && smallest.examples(kind).size() < tally.examples(kind).size();
          a++) {
        long aLog = field.log(a);
        if (hasOne.test(aLog)) {
          smallest.add(examiner.run(each -> each.examineRun(aLog, 0, units)).tally);
        }
      }
      tally.examples(kind).clear();
      tally.examples(kind).addAll(smallest.examples(kind));
    }
    return tally;
  }

  private CaseTally byPairs(int threads, Progress progress) {
    CaseTally total = new CaseTally();
    Consumer<Batch> collect =
        batch -> {
          total.add(batch.tally);
          progress.advance((double) batch.visited);
        };
    ThreadLocal<Examiner> examiner = ThreadLocal.withInitial(() -> new Examiner(false));
    progress.start("check " + stored.id(), pairs, "pairs");
    try (Parallel<Batch> workers = new Parallel<>(threads, collect)) {
      Consumer<Consumer<Examiner>> tasks = task -> workers.submit(() -> examiner.get().run(task));
      if (exhaustive) {
        allPairs(tasks);
      } else {
        allPermutations(tasks);
        sampleOfTheRest(tasks);
      }
      workers.finish();
    } finally {
      progress.finish();
    }
    return total;
  }

  private String explain(Family family, long[] logs) {
    String quote = family.toString().matches("[-+/,0-9pnq]+") ? "" : "'";
    String option = family.isPaper() ? "" : "--family " + quote + family + quote + " ";
    return "%s--p %s --n %s %s %s"
        .formatted(
            option, field.id().p(), field.id().n(), field.code(logs[0]), field.code(logs[1]));
  }

  private void allPairs(Consumer<Consumer<Examiner>> tasks) {
    PairGrid grid = new PairGrid(units, units, PAIRS_PER_TASK);
    for (long number = 0; number < grid.cells(); number++) {
      PairGrid.Cell cell = grid.cell(number);
      tasks.accept(
          examiner -> {
            for (long aLog = cell.fromA(); aLog < cell.toA(); aLog++) {
              examiner.examineRun(aLog, cell.fromB(), cell.toB());
            }
          });
    }
  }

  private void allPermutations(Consumer<Consumer<Examiner>> tasks) {
    for (long a = 0; a < units; a += PAIRS_PER_TASK) {
      long fromA = a;
      tasks.accept(
          examiner -> {
            for (long aLog = fromA; aLog < Math.min(units, fromA + PAIRS_PER_TASK); aLog++) {
              for (long bLog : permutations.with(aLog)) {
                examiner.examine(aLog, bLog, true);
              }
            }
          });
    }
  }

  /** The a come from separate stretches of the field, so no pair is drawn twice. */
  private void sampleOfTheRest(Consumer<Consumer<Examiner>> tasks) {
    SplittableRandom random = new SplittableRandom(field.q());
    long runs = Math.min(units, SAMPLE / RUN);
    long length = Math.min(units, SAMPLE / runs);
    for (long run = 0; run < runs; run++) {
      long aLog = random.nextLong(run * units / runs, (run + 1) * units / runs);
      long fromB = random.nextLong(units);
      tasks.accept(
          examiner -> {
            examiner.examineRun(aLog, fromB, Math.min(units, fromB + length));
            examiner.examineRun(aLog, 0, fromB + length - units);
          });
    }
  }

  /** Feeds the catalogue's verdicts to a stream, on one thread. */
  private final class Examiner implements VerdictStream.Position {
    private final LoopMonitor loops;
    private final Bindings point;
    private final VerdictStream verdicts;
    private long visited;

    Examiner(boolean isTrial) {
      TermCompiler compiler = Measures.compiler(Domain.of(field.id()), Notation.UNSTATED);
      loops = compiler.loops();
      if (isTrial) {
        loops.begin();
      }
      point = compiler.point();
      verdicts =
          new VerdictStream(compiler, 2, condition.given(), Optional.of(condition.tree()), this);
    }

    Batch run(Consumer<Examiner> task) {
      visited = 0;
      task.accept(this);
      return new Batch(visited, verdicts.takeTally());
    }

    /** A sample leaves the permutations out, since they are all examined apart. */
    void examineRun(long aLog, long fromB, long toB) {
      long[] permuting = permutations.with(aLog);
      for (long bLog = fromB; bLog < toB; bLog++) {
        boolean permutes = Arrays.binarySearch(permuting, bLog) >= 0;
        if (exhaustive || !permutes) {
          examine(aLog, bLog, permutes);
        }
      }
    }

    void examine(long aLog, long bLog, boolean permutes) {
      if (++visited % RUN == 0) {
        Cancellation.poll();
      }
      point.set(0, aLog);
      point.set(1, bLog);
      if (verdicts.admits(1)) {
        verdicts.accept(permutes, false, 1);
      }
    }

    @Override
    public long[] rank() {
      return new long[] {field.code(point.get(0)), field.code(point.get(1))};
    }

    @Override
    public List<CaseTally.Example> firstOfOrbit() {
      return List.of(new CaseTally.Example(rank(), point.values(2)));
    }
  }
}
