package ppcat.search.check;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import ppcat.algebra.FieldNames;
import ppcat.base.Texts;
import ppcat.search.cases.CaseTally.Count;

/** Says in words what the scores show, and no more than they show. */
public final class Conclusions {
  private final List<FieldScore> scores;
  private final ClaimDirection claim;
  private final VerdictSource source;
  private final String commandPrefix;
  private final List<String> lines = new ArrayList<>();

  /** The words for a case that has the property, for one that lacks it, and for having it. */
  private record Words(String match, String other, String verb) {
    String matches(BigInteger count) {
      return counted(count, match);
    }

    String others(BigInteger count) {
      return counted(count, other);
    }

    /** The first word takes the plural. */
    private static String counted(BigInteger count, String phrase) {
      String first = phrase.replaceFirst(" .*", "");
      return Texts.count(count, first) + phrase.substring(first.length());
    }
  }

  private Words words = new Words("permutation", "non-permutation", "permutes");

  /** The prefix goes before "explain" in the counterexamples. */
  public Conclusions(
      List<FieldScore> scores, ClaimDirection claim, VerdictSource source, String commandPrefix) {
    this.scores = scores;
    this.claim = claim;
    this.source = source;
    this.commandPrefix = commandPrefix;
  }

  /** Whether the claim has one. A direction that is not claimed does not count. */
  public boolean hasCounterexample() {
    return (claim.saysNecessary() && total(Count.PROPERTY_ONLY).signum() > 0)
        || (claim.saysSufficient() && total(Count.CONDITION_ONLY).signum() > 0);
  }

  /** With {@code restricted}, the lines say that --given left something out of the claim. */
  public List<String> lines(String field, boolean restricted, @Nullable String property) {
    lines.clear();
    if (property != null) {
      words = new Words("case with the property", "case without the property", "has the property");
    }
    String fields =
        fields(score -> score.tally().has(Count.CASES)) + (restricted ? ", under --given" : "");
    answer(fields);
    lines.add("X runs over " + field + ".");
    if (property != null) {
      lines.add("The property is: " + Texts.excerpt(property, 200));
    }
    if (!hasCounterexample()
        && scores.stream().allMatch(score -> score.tally().both().signum() == 0)) {
      lines.add(
          "No "
              + source.noun
              + " both "
              + words.verb
              + " and meets the condition, so these fields show little.");
    }
    if (total(Count.UNDEFINED_CASES).signum() > 0) {
      lines.add(
          "For %s, this says nothing of %s with an undefined value."
              .formatted(
                  fields(score -> score.tally().has(Count.UNDEFINED_CASES)),
                  Texts.count(total(Count.UNDEFINED_CASES), "more " + source.noun)));
    }
    if (total(Count.UNDEFINED_TESTS).signum() > 0) {
      lines.add(
          "For %s, at %s a comparison divided by zero or was otherwise undefined, and counted as false."
              .formatted(
                  fields(score -> score.tally().has(Count.UNDEFINED_TESTS)),
                  Texts.count(total(Count.UNDEFINED_TESTS), source.noun)));
    }
    return List.copyOf(lines);
  }

  /** A direction that is claimed comes first, and of two such the one in doubt. */
  private void answer(String fields) {
    boolean isNecessary = total(Count.PROPERTY_ONLY).signum() == 0;
    if (isNecessary
        && total(Count.CONDITION_ONLY).signum() == 0
        && scores.stream().allMatch(FieldScore::exhaustive)) {
      lines.add("The condition is necessary and sufficient for " + fields + ".");
    } else if (claim.saysSufficient() && (isNecessary || !claim.saysNecessary())) {
      sufficiency(fields);
      necessity(fields);
    } else {
      necessity(fields);
      sufficiency(fields);
    }
  }

  private void necessity(String fields) {
    BigInteger missed = total(Count.PROPERTY_ONLY);
    String misses = "it misses " + words.matches(missed);
    if (missed.signum() == 0) {
      lines.add(
          "The condition is necessary for " + fields + ": every " + words.match + " meets it.");
    } else if (claim.saysNecessary()) {
      lines.add("The condition is not necessary: " + misses + ". The " + source.earliest + ":");
      examples(Count.PROPERTY_ONLY);
    } else {
      lines.add("Necessity is not claimed, and fails: " + misses + ".");
    }
  }

  private void sufficiency(String fields) {
    boolean sampled = !scores.stream().allMatch(FieldScore::exhaustive);
    BigInteger admitted = total(Count.CONDITION_ONLY);
    String admits = "it admits " + (sampled ? "at least " : "") + words.others(admitted);
    if (admitted.signum() > 0 && claim.saysSufficient()) {
      lines.add(
          "The condition is not sufficient: %s. The %s%s:"
              .formatted(admits, source.earliest, sampled ? " found" : ""));
      examples(Count.CONDITION_ONLY);
    } else if (admitted.signum() > 0) {
      lines.add("Sufficiency is not claimed, and fails: " + admits + ".");
    } else if (sampled) {
      lines.add(
          "Sufficiency is undecided: no counterexample turned up, but the non-permutations of "
              + fields(score -> !score.exhaustive())
              + " were only sampled. --full evaluates them all.");
    } else {
      lines.add(
          "The condition is sufficient for %s: every %s that meets it %s."
              .formatted(fields, source.noun, words.verb));
    }
  }

  private String fields(Predicate<FieldScore> which) {
    return FieldNames.summarise(scores.stream().filter(which).map(FieldScore::domain).toList());
  }

  private BigInteger total(Count kind) {
    return FieldScore.total(scores, kind);
  }

  private void examples(Count kind) {
    FieldScore.examples(scores, kind)
        .forEach(arguments -> lines.add("  " + commandPrefix + "explain " + arguments));
  }
}
