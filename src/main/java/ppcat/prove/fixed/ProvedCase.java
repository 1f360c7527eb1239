package ppcat.prove.fixed;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.SortedSet;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.IntPredicate;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import ppcat.algebra.FieldSpec;
import ppcat.algebra.Univariate;
import ppcat.field.FieldId;
import ppcat.prove.fixed.curve.DirectSearch;
import ppcat.prove.fixed.curve.MapAnalysis;
import ppcat.prove.fixed.curve.Periodic;
import ppcat.prove.fixed.curve.ProofStep;
import ppcat.prove.fixed.curve.RationalMap;

/**
 * A case with all that was found of it.
 *
 * @param parts for each conjunct, one for each of its reductions
 * @param irregular the verdicts where a reduction may not hold, which come from the ordinary
 *     decider
 * @param unsettled the n with no verdict, of which the condition says nothing
 */
record ProvedCase(
    ClosedCase closed,
    List<List<ProvedCase.Part>> parts,
    SortedMap<Integer, Boolean> irregular,
    ProvedCondition condition,
    List<Integer> unsettled) {
  /** One conjunct for one class of n. */
  record Part(Reduction reduction, MapAnalysis analysis) {
    /** The map as it is reported. */
    RationalMap map() {
      return reduction.map().map().separable();
    }

    /**
     * Whether the map is a power up to maps of degree one; null if the answer did not need the
     * curve.
     */
    @Nullable Boolean isPower() {
      return analysis.kind() == MapAnalysis.Kind.CURVE ? analysis.isPower(map()) : null;
    }

    /** The n for which it is known to permute. */
    ProvedCondition condition() {
      return new ProvedCondition(
          analysis.permutes(),
          analysis.direct().keySet().stream()
              .filter(n -> verdict(n) == DirectSearch.Verdict.PERMUTES)
              .toList());
    }

    boolean neverPermutes() {
      return analysis.permutes().isEmpty()
          && analysis.direct().keySet().stream()
              .allMatch(n -> verdict(n) == DirectSearch.Verdict.FAILS);
    }

    DirectSearch.Verdict verdict(int n) {
      DirectSearch.Finding found = analysis.direct().get(n);
      if (found != null) {
        return found.verdict();
      }
      return analysis.permutes().has(n)
          ? DirectSearch.Verdict.PERMUTES
          : DirectSearch.Verdict.FAILS;
    }
  }

  /** The decider is asked only of the n where the reduction may not hold. */
  static ProvedCase of(ClosedCase closed, IntPredicate decider, Set<ProofStep> dropped) {
    List<List<Part>> parts = new ArrayList<>();
    Periodic eventually = Periodic.ALWAYS;
    SortedSet<Integer> forTheDecider = new TreeSet<>();
    SortedSet<Integer> small = new TreeSet<>();
    for (ClosedCase.Conjunct conjunct : closed.conjuncts()) {
      List<Part> own =
          conjunct.reductions().stream().map(each -> analyse(each, closed, dropped)).toList();
      parts.add(own);
      eventually =
          eventually.and(
              own.stream()
                  .map(part -> part.analysis.permutes())
                  .reduce(Periodic.NEVER, Periodic::or));
      own.forEach(part -> forTheDecider.addAll(part.reduction.irregular()));
      own.forEach(part -> small.addAll(part.analysis.direct().keySet()));
    }
    forTheDecider.removeIf(n -> !closed.meaning().has(n));
    forTheDecider.addAll(closed.irregular());
    small.addAll(forTheDecider);

    SortedMap<Integer, Boolean> irregular = new TreeMap<>();
    List<Integer> exceptions = new ArrayList<>();
    List<Integer> unsettled = new ArrayList<>();
    for (int n : small) {
      boolean mayPermute = allHave(parts, n, verdict -> verdict != DirectSearch.Verdict.FAILS);
      boolean permutes = allHave(parts, n, verdict -> verdict == DirectSearch.Verdict.PERMUTES);
      if (forTheDecider.contains(n)) {
        boolean isInReach = new FieldSpec(closed.field().p(), n).size() <= FieldId.MAX_Q;
        permutes = isInReach && decider.test(n);
        mayPermute = permutes || !isInReach;
        irregular.put(n, permutes);
      }
      if (permutes != mayPermute) {
        unsettled.add(n);
      } else if (permutes != eventually.has(n)) {
        exceptions.add(n);
      }
    }
    irregular.keySet().removeAll(unsettled);
    return new ProvedCase(
        closed, parts, irregular, new ProvedCondition(eventually, exceptions), unsettled);
  }

  /**
   * The part that a row describes: the first conjunct's, for a class with permutations if it has
   * one.
   */
  Optional<Part> mainPart() {
    List<Part> first = parts.get(0);
    return first.stream()
        .filter(part -> !part.analysis.permutes().isEmpty())
        .findFirst()
        .or(() -> first.stream().findFirst());
  }

  private static Part analyse(Reduction reduction, ClosedCase closed, Set<ProofStep> dropped) {
    List<Univariate> obstacles = new ArrayList<>(reduction.voids());
    obstacles.addAll(dropped.contains(ProofStep.ROOTS) ? List.of() : reduction.roots());
    Periodic wanted =
        closed
            .meaning()
            .and(Reduction.classOf(closed.field(), reduction.conjugation()))
            .and(reduction.coprime())
            .and(reduction.meeting(obstacles).not());
    return new Part(
        reduction, MapAnalysis.of(reduction.map(), reduction.conjugation(), wanted, dropped));
  }

  /** Whether each conjunct has such a verdict. Outside its own class, a part fails. */
  private static boolean allHave(
      List<List<Part>> parts, int n, Predicate<DirectSearch.Verdict> test) {
    return parts.stream()
        .allMatch(own -> own.stream().anyMatch(part -> test.test(part.verdict(n))));
  }
}
