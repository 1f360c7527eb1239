package ppcat.search.suggest;

import static ppcat.search.check.FieldScore.total;

import java.math.BigInteger;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import ppcat.language.tree.Node;
import ppcat.language.tree.NodeText;
import ppcat.language.tree.TextStyle;
import ppcat.search.cases.CaseTally.Count;
import ppcat.search.check.ClaimDirection;
import ppcat.search.check.FieldScore;

/**
 * A conjecture, with what check found for its text in each field.
 *
 * @param condition empty if none was found
 * @param learnt in the order of their sizes. Each of them influenced the condition, or could have
 */
public record Suggestion(
    Optional<Node> condition, List<FieldScore> learnt, List<FieldScore> unseen) {
  /** More mismatches than one in this many matches are no mere exceptions. */
  private static final BigInteger MATCHES_PER_EXCEPTION = BigInteger.valueOf(8);

  /** The condition as it is printed and checked, or an empty text. */
  public String text() {
    return condition.map(tree -> NodeText.of(tree, TextStyle.PLAIN)).orElse("");
  }

  public List<FieldScore> all() {
    return Stream.concat(learnt.stream(), unseen.stream()).toList();
  }

  /** The strongest that holds in every field, exceptions aside. */
  public Optional<ClaimDirection> claim() {
    if (condition.isEmpty()) {
      return Optional.empty();
    }
    boolean isNecessary = holds(Count.PROPERTY_ONLY);
    if (holds(Count.CONDITION_ONLY)) {
      return Optional.of(isNecessary ? ClaimDirection.IFF : ClaimDirection.IF);
    }
    return isNecessary ? Optional.of(ClaimDirection.ONLY_IF) : Optional.empty();
  }

  /** The kinds of mismatch that the claim rules out. */
  public List<Count> claimedKinds() {
    return claim().isEmpty()
        ? List.of()
        : Stream.of(Count.PROPERTY_ONLY, Count.CONDITION_ONLY).filter(this::holds).toList();
  }

  /** The cases in the learnt fields that the claim gets wrong. */
  public BigInteger exceptions() {
    return claimedKinds().stream()
        .map(kind -> total(learnt, kind))
        .reduce(BigInteger.ZERO, BigInteger::add);
  }

  /**
   * Whether the condition is necessary and sufficient, also in unseen fields that could have
   * refuted each half.
   */
  public boolean isConfirmed() {
    return claim().equals(Optional.of(ClaimDirection.IFF)) && !lacksAMatch() && !lacksAFailure();
  }

  /** Whether the condition is right in every case. */
  public boolean isExact() {
    return total(all(), Count.PROPERTY_ONLY).add(total(all(), Count.CONDITION_ONLY)).signum() == 0;
  }

  public boolean lacksAMatch() {
    return total(unseen, Count.MATCHES).signum() == 0;
  }

  /** Whether the condition is false in some case, but in no unseen one. */
  public boolean lacksAFailure() {
    return predictsAFailure(learnt) && !predictsAFailure(unseen);
  }

  private static boolean predictsAFailure(List<FieldScore> scores) {
    BigInteger meeting =
        total(scores, Count.MATCHES)
            .subtract(total(scores, Count.PROPERTY_ONLY))
            .add(total(scores, Count.CONDITION_ONLY));
    return meeting.compareTo(total(scores, Count.CASES)) < 0;
  }

  /** Exceptions are few, and lie only in the smaller half of the learnt fields. */
  private boolean holds(Count mismatch) {
    List<FieldScore> tested =
        learnt.stream().filter(score -> score.tally().has(Count.CASES)).toList();
    List<FieldScore> small = tested.subList(0, tested.size() / 2);
    return total(all(), mismatch).equals(total(small, mismatch))
        && total(small, mismatch)
                .multiply(MATCHES_PER_EXCEPTION)
                .compareTo(total(all(), Count.MATCHES))
            <= 0;
  }
}
