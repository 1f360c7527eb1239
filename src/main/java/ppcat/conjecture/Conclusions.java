package ppcat.conjecture;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.function.Predicate;
import ppcat.conjecture.FieldScore.Refutations;
import ppcat.galois.FieldNames;
import ppcat.support.Texts;

/** Says in words what the scores show, and no more than they show. */
public final class Conclusions {
  private static final int EXAMPLES = 3;

  private final List<FieldScore> scores;
  private final ClaimDirection claim;
  private final String noun;
  private final String commandPrefix;
  private final List<String> lines = new ArrayList<>();

  /**
   * @param noun "pair" or "case"
   * @param commandPrefix goes before "explain" in the counterexamples
   */
  public Conclusions(
      List<FieldScore> scores, ClaimDirection claim, String noun, String commandPrefix) {
    this.scores = scores;
    this.claim = claim;
    this.noun = noun;
    this.commandPrefix = commandPrefix;
  }

  /** Whether the claim has one. A direction that is not claimed does not count. */
  public boolean hasCounterexample() {
    return (claim.saysNecessary() && total(FieldScore::permutesOnly) > 0)
        || (claim.saysSufficient() && total(FieldScore::conditionOnly) > 0);
  }

  /** With {@code restricted}, they say that --given left something out of the claim. */
  public List<String> lines(boolean restricted) {
    lines.clear();
    String fields = fields(score -> score.cases() > 0) + (restricted ? ", under --given" : "");
    necessity(fields);
    sufficiency(fields);
    if (!hasCounterexample() && scores.stream().allMatch(score -> score.both() == 0)) {
      lines.add(
          "No " + noun + " both permutes and meets the condition, so these fields show little.");
    }
    for (FieldScore score : scores) {
      if (score.leftOut() > 0) {
        lines.add(
            "For %s, this says nothing of %s with an undefined value."
                .formatted(score.id(), Texts.count(score.leftOut(), "more " + noun)));
      }
      if (score.undefined() > 0) {
        lines.add(
            "For %s, at %s a comparison divided by zero or was otherwise undefined, and counted as false."
                .formatted(score.id(), Texts.count(score.undefined(), noun)));
      }
    }
    return List.copyOf(lines);
  }

  private void necessity(String fields) {
    long missed = total(FieldScore::permutesOnly);
    String misses = "it misses " + Texts.count(missed, "permutation");
    if (missed == 0) {
      lines.add("The condition is necessary for " + fields + ": every permutation meets it.");
    } else if (claim.saysNecessary()) {
      lines.add("The condition is not necessary: " + misses + ". The " + earliest() + ":");
      examples(FieldScore::permutesOnly);
    } else {
      lines.add("Necessity is not claimed, and fails: " + misses + ".");
    }
  }

  private void sufficiency(String fields) {
    boolean sampled = !scores.stream().allMatch(FieldScore::exhaustive);
    long admitted = total(FieldScore::conditionOnly);
    String admits =
        "it admits " + (sampled ? "at least " : "") + Texts.count(admitted, "non-permutation");
    if (admitted > 0 && claim.saysSufficient()) {
      lines.add(
          "The condition is not sufficient: %s. The %s%s:"
              .formatted(admits, earliest(), sampled ? " found" : ""));
      examples(FieldScore::conditionOnly);
    } else if (admitted > 0) {
      lines.add("Sufficiency is not claimed, and fails: " + admits + ".");
    } else if (sampled) {
      lines.add(
          "Sufficiency is undecided: no counterexample turned up, but the non-permutations of "
              + fields(score -> !score.exhaustive())
              + " were only sampled. --full evaluates them all.");
    } else {
      lines.add(
          "The condition is sufficient for %s: every %s that meets it permutes."
              .formatted(fields, noun));
    }
  }

  /** Pairs are ordered by their codes, and cases as the search meets them. */
  private String earliest() {
    return noun.equals("pair") ? "smallest" : "first";
  }

  private String fields(Predicate<FieldScore> which) {
    return FieldNames.describe(scores.stream().filter(which).map(FieldScore::id).toList());
  }

  private long total(Function<FieldScore, Refutations> kind) {
    return scores.stream().map(kind).mapToLong(Refutations::count).sum();
  }

  private void examples(Function<FieldScore, Refutations> kind) {
    scores.stream()
        .flatMap(score -> kind.apply(score).explains().stream())
        .limit(EXAMPLES)
        .forEach(arguments -> lines.add("  " + commandPrefix + "explain " + arguments));
  }
}
