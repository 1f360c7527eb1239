package ppcat.search.run;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Queue;
import java.util.function.Consumer;
import java.util.function.ObjDoubleConsumer;
import java.util.function.Predicate;
import ppcat.algebra.Domain;
import ppcat.algebra.FieldNames;
import ppcat.base.Cancellation;
import ppcat.base.Failure;
import ppcat.base.Listener;
import ppcat.base.Progress;
import ppcat.base.Texts;
import ppcat.base.work.Runner;
import ppcat.language.ParsedCases;
import ppcat.language.tree.Parameter;
import ppcat.search.cases.CaseTally.Count;
import ppcat.search.cases.DecidedCase;
import ppcat.search.cases.FieldCases;
import ppcat.search.cases.FieldSearch;
import ppcat.search.cases.SearchRequest;
import ppcat.search.fields.ChosenFields;

/** A search of several fields as a command runs it: with its echo, estimate, progress and notes. */
public final class SearchRun {
  private final Listener listener;
  private final ChosenFields chosen;
  private final ParsedCases cases;
  private final Runner runner;
  private final Progress progress;
  private final List<FieldSearch> searches = new ArrayList<>();
  private final List<Double> estimates = new ArrayList<>();
  private double[] secondsBefore = {};
  private ObjDoubleConsumer<FieldSearch> fieldListener = (search, secondsOfNext) -> {};
  private int current;
  private boolean needsACase = true;

  /** The fields that the listener has heard of. */
  private int reported;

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
    searches.forEach(search -> estimates.add(search.estimatedSeconds(runner, searches.size())));
    // A millisecond more for each field keeps a share from being 0.
    secondsBefore = new double[searches.size() + 1];
    Arrays.setAll(
        secondsBefore, i -> i == 0 ? 0 : secondsBefore[i - 1] + estimates.get(i - 1) + 1e-3);
    double seconds = estimates.stream().mapToDouble(each -> each).sum();
    if (choices().signum() > 0) {
      listener.estimate(
          "Deciding at most %s%s."
              .formatted(
                  Texts.count(choices(), "case"),
                  cases.given().isPresent() ? ", less those that fail --given" : ""),
          seconds);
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

  /**
   * The listener hears of each field once its rows have been taken, with the next one's estimate.
   */
  public void onFieldDone(ObjDoubleConsumer<FieldSearch> listener) {
    fieldListener = listener;
  }

  /** For a run that adds fields to an earlier one, which had cases. */
  public void allowNoCase() {
    needsACase = false;
  }

  /** Runs every field to its end, and returns those that were not skipped. */
  public List<FieldSearch> runAll() {
    while (runNextField().isPresent()) {
      Cancellation.poll();
    }
    return finished();
  }

  /** Runs up to the end of the next field that is not skipped, if there is one. */
  public Optional<FieldSearch> runNextField() {
    while (hasMore()) {
      FieldSearch search = step(each -> each.runAll(runner, progress));
      if (!search.isSkipped()) {
        return Optional.of(search);
      }
    }
    return Optional.empty();
  }

  /** The fields that are done so far, and were not skipped. */
  public List<FieldSearch> finished() {
    return searches.subList(0, current).stream().filter(search -> !search.isSkipped()).toList();
  }

  /** Ask this only when all the rows so far have been taken. */
  public boolean hasMore() {
    boolean hasMore = current < searches.size();
    if (reported < current) {
      fieldListener.accept(searches.get(reported++), hasMore ? estimates.get(current) : 0);
    }
    return hasMore;
  }

  /** Runs a few more slices, adds their permutations to a queue, and returns their field. */
  public FieldSearch runSome(Queue<DecidedCase> finds) {
    return step(search -> finds.addAll(search.runSome(runner, progress)));
  }

  private FieldSearch step(Consumer<FieldSearch> work) {
    FieldSearch search = searches.get(current);
    double all = secondsBefore[searches.size()];
    progress.within(
        secondsBefore[current] / all, (secondsBefore[current + 1] - secondsBefore[current]) / all);
    work.accept(search);
    if (search.isDone()) {
      CaseNotes.leftOut(listener, search);
      if (cases.condition().isEmpty()) {
        CaseNotes.undefined(
            listener,
            search.domain(),
            search.tally().get(Count.UNDEFINED_TESTS),
            "case",
            "--property");
      }
      if (++current == searches.size()) {
        conclude();
      }
    }
    return search;
  }

  private void conclude() {
    if (needsACase && searches.stream().allMatch(search -> !search.tally().has(Count.CASES))) {
      refuseForLackOfCases();
    }
    CaseNotes.closing(
        listener,
        chosen.fields(),
        domains(search -> !search.tally().has(Count.CASES) && !search.isSkipped()));
    List<Domain> unconfirmed = domains(search -> !search.hasAConfirmedMatch());
    if (!unconfirmed.isEmpty()) {
      listener.routine(
          "second evaluator: it agrees on a sample, but could finish no match for "
              + FieldNames.describeDomains(unconfirmed));
    }
  }

  private List<Domain> domains(Predicate<FieldSearch> which) {
    return searches.stream().filter(which).map(FieldSearch::domain).toList();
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
