package ppcat.polynomial.run;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Queue;
import java.util.function.Consumer;
import java.util.function.Predicate;
import ppcat.expression.ParsedCases;
import ppcat.expression.tree.Parameter;
import ppcat.galois.Domain;
import ppcat.galois.FieldNames;
import ppcat.polynomial.fields.ChosenFields;
import ppcat.polynomial.search.CaseTally.Count;
import ppcat.polynomial.search.DecidedCase;
import ppcat.polynomial.search.FieldCases;
import ppcat.polynomial.search.FieldSearch;
import ppcat.polynomial.search.SearchRequest;
import ppcat.support.Failure;
import ppcat.support.Listener;
import ppcat.support.Progress;
import ppcat.support.Texts;
import ppcat.work.Runner;

/** A search of several fields as a command runs it: with its echo, estimate, progress and notes. */
public final class SearchRun {
  private final Listener listener;
  private final ChosenFields chosen;
  private final ParsedCases cases;
  private final Runner runner;
  private final Progress progress;
  private final List<FieldSearch> searches = new ArrayList<>();
  private int current;

  /** Says how the input was read. */
  public SearchRun(Listener listener, ChosenFields chosen, Runner runner) {
    this.listener = listener;
    this.chosen = chosen;
    cases = chosen.cases();
    this.runner = runner;
    progress = listener.progress();
    CaseNotes.echo(listener, List.of(chosen));
  }

  /** Plans each field and gives the estimate, which it returns in seconds. */
  public double plan(SearchRequest request) {
    for (FieldCases field : chosen.fields()) {
      searches.add(new FieldSearch(cases, field, request));
    }
    double seconds =
        searches.stream().mapToDouble(search -> search.estimatedSeconds(runner.cores())).sum();
    if (choices().signum() > 0) {
      listener.tell(
          "Deciding at most %s. Estimate: %s."
              .formatted(Texts.count(choices(), "case"), Texts.duration(seconds)));
      FieldSearch largest =
          Collections.max(searches, Comparator.comparing(search -> search.plan().choices()));
      CaseNotes.symmetries(listener, largest);
    }
    return seconds;
  }

  /** No fewer than the cases of all the fields. */
  public BigInteger choices() {
    return searches.stream()
        .map(search -> search.plan().choices())
        .reduce(BigInteger.ZERO, BigInteger::add);
  }

  public ChosenFields chosen() {
    return chosen;
  }

  /** Runs every field to its end, and returns those that were not skipped. */
  public List<FieldSearch> runAll() {
    while (hasMore()) {
      step(search -> search.runAll(runner, progress));
    }
    return searches.stream().filter(search -> !search.isSkipped()).toList();
  }

  public boolean hasMore() {
    return current < searches.size();
  }

  /** Runs a few more slices, adds their permutations to a queue, and returns their field. */
  public FieldSearch runSome(Queue<DecidedCase> finds) {
    return step(search -> finds.addAll(search.runSome(runner, progress)));
  }

  private FieldSearch step(Consumer<FieldSearch> work) {
    FieldSearch search = searches.get(current);
    work.accept(search);
    if (search.isDone()) {
      CaseNotes.leftOut(listener, search);
      if (cases.condition().isEmpty()) {
        CaseNotes.undefined(
            listener, search.id(), search.tally().get(Count.UNDEFINED_TESTS), "case", "--property");
      }
      if (++current == searches.size()) {
        conclude();
      }
    }
    return search;
  }

  private void conclude() {
    if (searches.stream().allMatch(search -> !search.tally().has(Count.CASES))) {
      refuseForLackOfCases();
    }
    CaseNotes.closing(
        listener,
        chosen.fields(),
        domains(search -> !search.tally().has(Count.CASES) && !search.isSkipped()));
    List<Domain> unconfirmed = domains(search -> !search.hasAConfirmedMatch());
    if (!unconfirmed.isEmpty()) {
      listener.tell(
          "second evaluator: it agrees on a sample, but could finish no match for "
              + FieldNames.describeDomains(unconfirmed));
    }
  }

  private List<Domain> domains(Predicate<FieldSearch> which) {
    return searches.stream().filter(which).map(FieldSearch::id).toList();
  }

  private void refuseForLackOfCases() {
    String fields = FieldNames.describeDomains(chosen.domains());
    String start = "there is no case for " + fields + ": ";
    Optional<Parameter> empty = searches.get(0).parameterWithoutValues();
    if (empty.isPresent()
        && searches.stream().allMatch(search -> search.parameterWithoutValues().equals(empty))) {
      throw empty.get().set().error(start + "this set is always empty");
    }
    Optional<FieldSearch> skipped = searches.stream().filter(FieldSearch::isSkipped).findFirst();
    if (skipped.isPresent()) {
      String part = Texts.excerpt(skipped.get().tally().undefinedPart(), 200);
      throw Failure.badInput(start + part + " is never defined");
    }
    throw Failure.badInput(
        start
            + (cases.given().isPresent()
                ? "no choice of the parameters meets --given"
                : "some parameter's set is always empty"));
  }
}
