package ppcat.search.cases;

import java.io.Serializable;
import java.util.List;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;
import ppcat.language.eval.Bindings;

/**
 * What a search is to hand back beside its counts, and how it may work.
 *
 * @param classes whether to sort the matches by quasi-multiplicative equivalence
 * @param stored the verdicts, where they are looked up and not decided; it never leaves this
 *     process
 * @param bySlots the slots of the integer parameters whose every choice is also counted by itself
 */
public record SearchRequest(
    Rows rows,
    boolean classes,
    SearchMethod method,
    @Nullable StoredVerdicts stored,
    List<Integer> bySlots)
    implements Serializable {
  public SearchRequest(
      Rows rows, boolean classes, SearchMethod method, @Nullable StoredVerdicts stored) {
    this(rows, classes, method, stored, List.of());
  }

  public enum Rows {
    NONE,
    /** One row for each match. */
    MATCHES,
    /** One row for each orbit of matches. */
    ORBITS,
    /** One row for each orbit of cases, whatever its verdict. */
    VERDICTS
  }

  /** Verdicts that are known already. Any thread may use it. */
  public interface StoredVerdicts {
    /** For one thread: whether the case in these bindings matches. */
    BooleanSupplier at(Bindings point);

    /** Hears of each counterexample that stands for an orbit. */
    void isCounterexample(CaseTally.Count kind, Bindings point);
  }

  public static SearchRequest counts(SearchMethod method) {
    return new SearchRequest(Rows.NONE, false, method, null);
  }

  SearchRequest by(SearchMethod other) {
    return new SearchRequest(rows, classes, other, stored, bySlots);
  }

  boolean onlyCountsOrbits() {
    return method == SearchMethod.ORBITS && !keepsMatches() && stored == null;
  }

  boolean keepsMatches() {
    return rows != Rows.NONE || classes;
  }
}
