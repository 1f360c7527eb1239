package ppcat.conjecture;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import ppcat.census.Family;
import ppcat.census.FieldNames;
import ppcat.conjecture.Score.Counterexamples;
import ppcat.field.FieldId;
import ppcat.support.Texts;

/** Says in words what the scores show, and no more than they show. */
public final class Conclusions {
  private static final int EXAMPLES = 3;

  private final Family family;
  private final String commandPrefix;
  private final Map<FieldId, Score> scores = new LinkedHashMap<>();
  private final List<FieldId> sampled = new ArrayList<>();

  /** {@code commandPrefix} goes before "explain" in the counterexamples. */
  public Conclusions(Family family, String commandPrefix) {
    this.family = family;
    this.commandPrefix = commandPrefix;
  }

  public void add(FieldId id, Score score, boolean exhaustive) {
    scores.put(id, score);
    if (!exhaustive) {
      sampled.add(id);
    }
  }

  public boolean hasCounterexample() {
    return total(Score::permutesOnly) + total(Score::conditionOnly) > 0;
  }

  public List<String> lines() {
    List<String> lines = new ArrayList<>();
    String fields = FieldNames.describe(scores.keySet());
    long permutesOnly = total(Score::permutesOnly);
    if (permutesOnly == 0) {
      lines.add("The condition is necessary for " + fields + ": every permutation meets it.");
    } else {
      lines.add(
          "The condition is not necessary: it misses "
              + Texts.count(permutesOnly, "permutation")
              + ". The smallest:");
      lines.addAll(examples(Score::permutesOnly));
    }
    long conditionOnly = total(Score::conditionOnly);
    if (conditionOnly > 0) {
      lines.add(
          "The condition is not sufficient: it admits %s%s. The smallest%s:"
              .formatted(
                  sampled.isEmpty() ? "" : "at least ",
                  Texts.count(conditionOnly, "non-permutation"),
                  sampled.isEmpty() ? "" : " found"));
      lines.addAll(examples(Score::conditionOnly));
    } else if (sampled.isEmpty()) {
      lines.add(
          "The condition is sufficient for " + fields + ": every pair that meets it permutes.");
    } else {
      lines.add(
          "Sufficiency is undecided: no counterexample turned up, but the non-permutations of "
              + FieldNames.describe(sampled)
              + " were only sampled. --full evaluates them all.");
    }
    scores.forEach(
        (id, score) -> {
          if (score.undefined() > 0) {
            lines.add(
                "For %s, at %s a comparison divided by zero or was otherwise undefined, and counted as false."
                    .formatted(id, Texts.count(score.undefined(), "pair")));
          }
        });
    return lines;
  }

  private long total(Function<Score, Counterexamples> kind) {
    return scores.values().stream().mapToLong(score -> kind.apply(score).count()).sum();
  }

  private List<String> examples(Function<Score, Counterexamples> kind) {
    String quote = family.toString().matches("[-+/,0-9pnq]+") ? "" : "'";
    String familyOption = family.isPaper() ? "" : " --family " + quote + family + quote;
    List<String> examples = new ArrayList<>();
    scores.forEach(
        (id, score) -> {
          for (Score.Pair pair : kind.apply(score).smallest()) {
            examples.add(
                "  %sexplain%s --p %s --n %s %s %s"
                    .formatted(commandPrefix, familyOption, id.p(), id.n(), pair.a(), pair.b()));
          }
        });
    return examples.subList(0, Math.min(EXAMPLES, examples.size()));
  }
}
