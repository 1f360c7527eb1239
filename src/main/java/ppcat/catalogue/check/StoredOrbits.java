package ppcat.catalogue.check;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.BooleanSupplier;
import java.util.function.LongPredicate;
import ppcat.algebra.Domain;
import ppcat.algebra.LogField;
import ppcat.catalogue.scan.StoredField;
import ppcat.language.CaseTexts;
import ppcat.language.Condition;
import ppcat.language.ParsedCases;
import ppcat.language.eval.Bindings;
import ppcat.search.cases.CaseTally.Count;
import ppcat.search.cases.FieldCases;
import ppcat.search.cases.FieldSearch;
import ppcat.search.cases.SearchMethod;
import ppcat.search.cases.SearchRequest;
import ppcat.search.orbits.Symmetries;
import ppcat.search.orbits.Symmetry;
import ppcat.trinomial.Trinomials;

/**
 * The catalogue's verdicts, for a search that looks at one pair of each orbit. Those are the orbits
 * under the symmetries that both the family's polynomial and the condition prove.
 */
final class StoredOrbits implements SearchRequest.StoredVerdicts {
  private final StoredPermutations permutations;
  private final FieldSearch search;

  /** For each kind of counterexample, the log of a in the first pair of each orbit that is one. */
  private final Map<Count, Set<Long>> refutedAt =
      Map.of(
          Count.PROPERTY_ONLY,
          ConcurrentHashMap.newKeySet(),
          Count.CONDITION_ONLY,
          ConcurrentHashMap.newKeySet());

  StoredOrbits(StoredField field, StoredPermutations permutations, Condition condition) {
    this.permutations = permutations;
    FieldCases cases = casesOf(field, condition);
    SearchRequest request =
        new SearchRequest(SearchRequest.Rows.NONE, false, SearchMethod.ORBITS, this);
    search = new FieldSearch(ParsedCases.of(cases.texts()), cases, request);
  }

  /** The pairs of a field, as the cases of its family's polynomial. */
  static FieldCases casesOf(StoredField field, Condition condition) {
    Domain domain = Domain.of(field.id());
    Trinomials family = field.trinomials();
    String polynomial =
        "X(1 + a*X^%s + b*X^%s)"
            .formatted(family.s1() * (domain.q() - 1), family.s2() * (domain.q() - 1));
    CaseTexts typed = condition.texts();
    List<String> ranges = List.of("a, b in F_{%s}^*".formatted(domain.units() + 1));
    return new FieldCases(
        new CaseTexts(polynomial, ranges, typed.definitions(), typed.givens(), typed.condition()),
        domain);
  }

  FieldSearch search() {
    return search;
  }

  /** After the search: whether some pair whose a has this log is a counterexample of this kind. */
  LongPredicate hasCounterexample(Count kind) {
    Symmetry symmetry =
        new Symmetries(search.cases(), search.compilerFor(new long[0]), false).find();
    Set<Long> logs = refutedAt.getOrDefault(kind, Set.of());
    return aLog ->
        logs.contains(symmetry.orbitOf(new long[] {aLog, LogField.ZERO}).get(0).logs()[0]);
  }

  @Override
  public BooleanSupplier at(Bindings point) {
    return new BooleanSupplier() {
      private long aLog = LogField.ZERO;
      private long[] permuting = {};

      @Override
      public boolean getAsBoolean() {
        if (point.get(0) != aLog) {
          aLog = point.get(0);
          permuting = permutations.with(aLog);
        }
        return Arrays.binarySearch(permuting, point.get(1)) >= 0;
      }
    };
  }

  @Override
  public void isCounterexample(Count kind, Bindings point) {
    Set<Long> logs = refutedAt.getOrDefault(kind, Set.of());
    if (!logs.contains(point.get(0))) {
      logs.add(point.get(0));
    }
  }
}
