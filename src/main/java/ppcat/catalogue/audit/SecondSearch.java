package ppcat.catalogue.audit;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.function.DoublePredicate;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import ppcat.base.Cancellation;
import ppcat.base.Elapsed;
import ppcat.base.Parallel;
import ppcat.base.Progress;
import ppcat.base.Texts;
import ppcat.catalogue.census.CensusMethod;
import ppcat.catalogue.census.Mirror;
import ppcat.catalogue.census.OrbitSearch;
import ppcat.catalogue.census.Representatives;
import ppcat.catalogue.scan.StoredField;
import ppcat.field.Field;
import ppcat.trinomial.Circle;
import ppcat.trinomial.Orbit;
import ppcat.trinomial.Orbits;
import ppcat.trinomial.Trinomials;

/**
 * For a census: repeats its search for seeded values of a, by another method, and compares the
 * permutations found with those stored. Random pairs would almost never meet one.
 *
 * <p>Where one a would take too long, it takes lines of b through 0, each decided on the circle:
 * the one that conjugation leaves in place, where families tend to have their permutations, and
 * others at random.
 */
final class SecondSearch {
  /** The circle steps that a sample may take, which is a few seconds. They choose only its size. */
  static final double USUAL_EFFORT = 3e8;

  /** What the covering sieve spends on one b, in circle steps. */
  private static final double STEPS_OF_A_SIEVED_B = 1.5;

  private static final int LEAST_LINES = 2;

  /** What one task found: the permuting orbits among so many pairs with this a. */
  private record Found(long aLog, long pairs, Set<Orbit> permuting) {}

  private final Trinomials trinomials;
  private final Field field;
  private final Orbits orbits;
  private final Representatives representatives;
  private final CensusMethod method;
  private final Map<Long, Set<Orbit>> stored = new HashMap<>();
  private final SplittableRandom random;
  private final double effort;
  private final Evidence evidence;
  private final int threads;
  private final Progress progress;
  private double share;
  private long tasks;
  private long valuesOfA;
  private boolean byLines;

  SecondSearch(
      StoredField census,
      Set<Orbit> permuting,
      double effort,
      Evidence evidence,
      int threads,
      Progress progress) {
    this.effort = effort;
    this.evidence = evidence;
    this.threads = threads;
    this.progress = progress;
    trinomials = census.trinomials();
    field = trinomials.field();
    orbits = new Orbits(trinomials);
    representatives = new Representatives(orbits);
    boolean madeByCover = census.method().equals(CensusMethod.COVER.description());
    method =
        !madeByCover && CensusMethod.COVER.serves(trinomials)
            ? CensusMethod.COVER
            : CensusMethod.CIRCLE;
    permuting.forEach(
        orbit -> stored.computeIfAbsent(orbit.aLog(), key -> new HashSet<>()).add(orbit));
    random = new SplittableRandom(field.q());
  }

  /**
   * Searches a sample. If that was not all, the predicate is asked, with the seconds that all would
   * take, whether to search that too.
   */
  void run(DoublePredicate wantsAll) {
    Elapsed elapsed = Elapsed.fromNow();
    double root = Math.sqrt(field.q());
    double stepsOfAnA =
        method == CensusMethod.COVER
            ? STEPS_OF_A_SIEVED_B * (double) field.units()
            : (double) orbits.scaling().bLimit() * root / 2;
    long count = (long) Math.min((double) representatives.count(), effort / stepsOfAnA);
    byLines = count == 0;
    if (byLines) {
      searchLines((long) Math.max(LEAST_LINES, effort / (field.q() * root)));
    } else {
      searchWhole(seededValuesOfA(count), count);
    }
    // On lines every b goes by the circle, so that time overstates a sieve's.
    double faster = byLines ? (double) field.units() * root / stepsOfAnA : 1;
    if (!isComplete() && wantsAll.test(elapsed.seconds() / share / faster)) {
      evidence.forget(AuditCheck.SEARCH);
      share = 0;
      valuesOfA = 0;
      byLines = false;
      searchWhole(LongStream.range(0, representatives.count()), representatives.count());
    }
  }

  boolean isComplete() {
    return !byLines && tasks == representatives.count();
  }

  /** What was searched, how, and what share of all pairs that stands for. */
  String describe() {
    String how = method == CensusMethod.COVER && !byLines ? "covering sieve" : "circle test";
    if (isComplete()) {
      return how + " on every a: 100% of the pairs";
    }
    return "%s on %s: %s%% of the pairs"
        .formatted(
            how,
            byLines
                ? Texts.count(tasks, "line") + " of b"
                : Texts.count(valuesOfA, "value") + " of a",
            new BigDecimal(100 * share)
                .round(new MathContext(2, RoundingMode.DOWN))
                .stripTrailingZeros()
                .toPlainString());
  }

  /** Draws one a from each of so many stretches, so that none comes twice. */
  private LongStream seededValuesOfA(long count) {
    double stretch = (double) representatives.count() / (double) count;
    return LongStream.range(0, count)
        .map(
            i -> {
              long first = (long) ((double) i * stretch);
              long next = Math.max(first + 1, (long) ((double) (i + 1) * stretch));
              return random.nextLong(first, i + 1 == count ? representatives.count() : next);
            });
  }

  private void searchWhole(LongStream numbers, long count) {
    OrbitSearch search = method.search(trinomials);
    tasks = count;
    inParallel(numbers.map(representatives::aLog).mapToObj(aLog -> () -> searchA(search, aLog)));
  }

  private Found searchA(OrbitSearch search, long aLog) {
    Set<Orbit> permuting = new HashSet<>();
    if (orbits.cycleLength(aLog) == 0) {
      return new Found(aLog, 0, permuting);
    }
    BigInteger pairs =
        search.run(
            aLog, 0, orbits.scaling().bLimit(), bLog -> permuting.add(orbits.of(aLog, bLog)));
    return new Found(
        aLog, pairs.divide(OrbitSearch.valuesOfA(trinomials, aLog)).longValueExact(), permuting);
  }

  private void searchLines(long count) {
    tasks = Math.min(count, representatives.count());
    long[] numbers = seededValuesOfA(tasks).toArray();
    inParallel(IntStream.range(0, numbers.length).mapToObj(i -> lineTask(numbers[i], i % 4 != 3)));
  }

  /** Draws the line here and now, so that the seed decides it and not the order of the threads. */
  private Supplier<Found> lineTask(long number, boolean onMirror) {
    long aLog = orbits.of(representatives.aLog(number), 0).aLog();
    int any = random.nextInt(field.q() + 1);
    int direction = onMirror ? Mirror.of(trinomials, aLog).map(Mirror::axis).orElse(any) : any;
    return () -> searchLine(aLog, direction);
  }

  private Found searchLine(long aLog, int direction) {
    Circle circle = new Circle(trinomials);
    Set<Orbit> permuting = new HashSet<>();
    long pairs = 0;
    for (long bLog = direction; bLog < field.units(); bLog += field.q() + 1, pairs++) {
      Cancellation.poll();
      if (circle.permutes(aLog, bLog)) {
        permuting.add(orbits.of(aLog, bLog));
      }
    }
    return new Found(aLog, pairs, permuting);
  }

  private void inParallel(Stream<Supplier<Found>> work) {
    progress.start("search " + field.id(), (double) tasks, byLines ? "lines" : "values of a");
    Parallel.runStage(work, threads, progress, this::compare);
  }

  private void compare(Found found) {
    evidence.of(AuditCheck.SEARCH).pairRows += found.pairs();
    valuesOfA += found.pairs() > 0 ? 1 : 0;
    share +=
        OrbitSearch.valuesOfA(trinomials, found.aLog()).doubleValue()
            * (double) found.pairs()
            / field.id().pairs().doubleValue();
    Set<Orbit> known = stored.getOrDefault(found.aLog(), Set.of());
    report(found.permuting(), known, "permutes, but the census lacks it");
    if (!byLines) {
      report(known, found.permuting(), "is stored as a permutation, but was not found");
    }
  }

  private void report(Set<Orbit> these, Set<Orbit> others, String fault) {
    these.stream()
        .filter(orbit -> !others.contains(orbit))
        .sorted(Comparator.comparingLong(Orbit::bLog))
        .map(orbit -> Evidence.logs(orbit.aLog(), orbit.bLog()))
        .forEach(pair -> evidence.fault(AuditCheck.SEARCH, pair + " " + fault));
  }
}
