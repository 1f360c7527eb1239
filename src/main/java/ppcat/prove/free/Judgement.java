package ppcat.prove.free;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import ppcat.algebra.FieldSpec;
import ppcat.algebra.NumberTheory;
import ppcat.algebra.WorkBudget;
import ppcat.base.Failure;
import ppcat.base.Progress;
import ppcat.base.work.ThreadRunner;
import ppcat.prove.free.argue.Argument;
import ppcat.prove.free.argue.Argument.Limits;
import ppcat.prove.free.argue.ConditionFinder;
import ppcat.prove.free.read.Claim;
import ppcat.prove.free.read.ClaimReader;
import ppcat.prove.free.read.ClaimReader.Read;
import ppcat.prove.free.read.ClassOfFields;
import ppcat.prove.free.read.Decision;
import ppcat.search.cases.CaseTally.Count;
import ppcat.search.check.FieldScore;

/**
 * All that was found of one claim. The algebra settles the large fields, search decides the small
 * ones, and some large ones are searched as well, to hold the two against each other.
 *
 * @param claim with its condition, unless that was to be found and was not
 * @param argument null if it was not needed, or there was no condition to argue
 * @param small the fields below the bound, each searched whole
 * @param large some above it
 * @param failing those of either kind in which the claim has a counterexample
 * @param doubt why it is open; or empty
 */
public record Judgement(
    Claim claim,
    boolean wasFound,
    Judgement.Verdict verdict,
    @Nullable Argument argument,
    List<FieldScore> small,
    List<FieldScore> large,
    List<FieldScore> failing,
    String doubt) {
  /** The steps of search for a field above the bound: the first, each further one, and in doubt. */
  private static final double FIRST_TRIAL = 3e6;

  private static final double FURTHER_TRIAL = 5e5;
  private static final double TRIAL_IN_DOUBT = 1e8;
  private static final int MOST_TRIALS = 8;
  private static final int LARGEST_TRIAL = 1 << 14;
  private static final int LARGEST_Q_IN_DOUBT = 1 << 12;

  public enum Verdict {
    PROVED,
    REFUTED,
    OPEN;

    @Override
    public String toString() {
      return name().toLowerCase(Locale.ROOT);
    }
  }

  /** Finds the condition first, if the claim has none. */
  static Judgement of(Claim asked, Limits limits, Progress progress) {
    boolean finds = asked.texts().condition() == null;
    Claim claim;
    try {
      claim = finds ? asked.withCondition(ConditionFinder.find(asked, limits)) : asked;
    } catch (WorkBudget.Exhausted exhausted) {
      String doubt = "no condition was found, since " + exhausted.getMessage();
      return new Judgement(asked, true, Verdict.OPEN, null, List.of(), List.of(), List.of(), doubt);
    }
    Argument argument =
        Argument.of(claim.p(), p -> ClaimReader.read(claim, p), claim.direction(), limits);
    List<Read> reads = argument.primes().stream().map(Argument.ForPrime::read).toList();
    FieldTrials trials = new FieldTrials(claim, new ThreadRunner(limits.threads()));
    List<FieldSpec> below = smallFields(reads);
    List<FieldScore> small =
        below.stream().filter(trials::reaches).map(q -> trials.whole(q, progress)).toList();
    List<FieldScore> large = new ArrayList<>();
    for (FieldSpec q : largeFields(reads)) {
      trials.within(q, large.isEmpty() ? FIRST_TRIAL : FURTHER_TRIAL).ifPresent(large::add);
    }
    Argument.Obstacle obstacle = argument.obstacle();
    if (obstacle == null && large.stream().anyMatch(trials::fails)) {
      throw Failure.environment(
          "ppcat's two methods disagree, which is a fault in ppcat; please report it\nSearch finds a counterexample for %s, against the proof of: %s"
              .formatted(
                  large.stream().filter(trials::fails).findFirst().orElseThrow().domain(),
                  claim.texts().condition()));
    } else if (obstacle != null) {
      lookFurther(obstacle, below, trials, finds ? List.of() : small, large);
    } else if (Stream.concat(small.stream(), large.stream())
        .noneMatch(score -> score.tally().has(Count.CASES))) {
      throw Failure.badInput(
          "there is no case in any field that was searched: a set is empty, or no choice meets"
              + " --given");
    }
    List<FieldScore> failing =
        Stream.concat(small.stream(), large.stream()).filter(trials::fails).toList();
    Optional<FieldSpec> beyond = below.stream().filter(q -> !trials.reaches(q)).findFirst();
    String doubt =
        obstacle != null
            ? obstacle.reason()
            : beyond
                .map(q -> "the field with q = " + q.size() + " is too large to search")
                .orElse("");
    Verdict verdict =
        !failing.isEmpty() && !finds
            ? Verdict.REFUTED
            : obstacle == null && beyond.isEmpty() ? Verdict.PROVED : Verdict.OPEN;
    return new Judgement(claim, finds, verdict, argument, small, large, failing, doubt);
  }

  /**
   * Whether there is a theorem: the claim holds for every q but those that are {@link #failing}.
   */
  public boolean hasTheorem() {
    return argument != null && argument.obstacle() == null && doubt.isEmpty();
  }

  /** The q that a theorem leaves out. */
  public List<Long> exceptions() {
    return hasTheorem() ? failing.stream().map(score -> score.domain().q()).toList() : List.of();
  }

  /**
   * The fields that no reading has in a class. A prime's own reading goes before that for any p.
   */
  static List<FieldSpec> smallFields(List<Read> reads) {
    long last = reads.stream().mapToLong(Read::lastSmallQ).max().orElse(0);
    Stream<FieldSpec> all =
        reads.get(0).p() > 0
            ? Stream.iterate(
                new FieldSpec(reads.get(0).p(), 1),
                q -> q.size() <= Math.min(last, FieldSpec.LARGEST),
                q -> new FieldSpec(q.p(), q.degree() + 1))
            : LongStream.rangeClosed(2, last)
                .mapToObj(Judgement::primePower)
                .flatMap(Optional::stream);
    return all.filter(
            q ->
                q.size()
                    <= reads.stream()
                        .filter(read -> read.p() == q.p())
                        .findFirst()
                        .orElse(reads.get(0))
                        .lastSmallQ())
        .toList();
  }

  private static Optional<FieldSpec> primePower(long q) {
    long p = NumberTheory.leastFactor(q);
    return NumberTheory.primeFactors(q).allMatch(factor -> factor == p)
        ? Optional.of(new FieldSpec((int) p, (int) NumberTheory.primeFactors(q).count()))
        : Optional.empty();
  }

  /** The least field of each class that has cases; and if that makes only one, its next too. */
  private static List<FieldSpec> largeFields(List<Read> reads) {
    List<List<FieldSpec>> examples =
        reads.stream()
            .flatMap(read -> read.classes().stream())
            .filter(
                fields ->
                    fields.isACase() != Decision.End.NO && fields.permutes() != Decision.End.VOID)
            // A class in which nothing permutes shows least.
            .sorted(Comparator.comparing(fields -> fields.permutes() == Decision.End.NO))
            .map(ClassOfFields::examples)
            .toList();
    return examples.stream()
        .flatMap(fields -> fields.stream().limit(examples.size() == 1 ? 2 : 1))
        .distinct()
        .filter(q -> q.size() <= LARGEST_TRIAL)
        .limit(MOST_TRIALS)
        .toList();
  }

  /** Looks for a counterexample in the class where the algebra stopped. */
  private static void lookFurther(
      Argument.Obstacle obstacle,
      List<FieldSpec> below,
      FieldTrials trials,
      List<FieldScore> small,
      List<FieldScore> large) {
    List<FieldSpec> examples = obstacle.implication().fields().examples();
    Stream<FieldSpec> others =
        LongStream.rangeClosed(2, LARGEST_Q_IN_DOUBT)
            .mapToObj(Judgement::primePower)
            .flatMap(Optional::stream)
            .filter(q -> (obstacle.p() == 0 || q.p() == obstacle.p()) && !below.contains(q));
    for (FieldSpec q :
        Stream.concat(examples.stream().limit(2).filter(q -> q.size() <= LARGEST_TRIAL), others)
            .distinct()
            .limit(MOST_TRIALS)
            .toList()) {
      if (Stream.concat(small.stream(), large.stream()).noneMatch(trials::fails)) {
        large.removeIf(score -> score.domain().q() == q.size());
        trials.within(q, TRIAL_IN_DOUBT).ifPresent(large::add);
      }
    }
  }
}
