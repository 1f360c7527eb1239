package ppcat.search.run;

import static java.util.stream.Collectors.joining;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import ppcat.algebra.Domain;
import ppcat.algebra.FieldNames;
import ppcat.base.Listener;
import ppcat.base.Texts;
import ppcat.language.ParsedCases;
import ppcat.language.notation.ElementReader;
import ppcat.language.parse.Reading;
import ppcat.language.tree.Parameter;
import ppcat.search.cases.CaseTally;
import ppcat.search.cases.CaseTally.Count;
import ppcat.search.cases.FieldCases;
import ppcat.search.cases.FieldSearch;
import ppcat.search.cases.SearchPlan;
import ppcat.search.fields.ChosenFields;
import ppcat.search.orbits.Symmetries;

/** Says on standard error how the input was read, and what a search left out. */
public final class CaseNotes {
  private CaseNotes() {}

  public static void echo(Listener listener, Reading reading, List<Domain> fields) {
    reading.lines().forEach(listener::tell);
    reading.notes(primes(fields)).forEach(listener::note);
    reading.adviceOnCodes(primes(fields)).ifPresent(listener::routine);
  }

  /** Echoes polynomials over the same fields. What they share is said once. */
  public static void echo(Listener listener, List<ChosenFields> polynomials) {
    Set<String> lines = new LinkedHashSet<>();
    Set<String> notes = new LinkedHashSet<>();
    for (ChosenFields chosen : polynomials) {
      Reading reading = chosen.cases().reading();
      listener.tell(reading.lines().get(0));
      lines.addAll(reading.lines().subList(1, reading.lines().size()));
      notes.addAll(reading.notes(primes(chosen.domains())));
      notes.addAll(chosen.notes());
      chosen
          .fields()
          .forEach(each -> ElementReader.noteModulus(each.notation(), each.domain(), notes::add));
    }
    lines.forEach(listener::tell);
    notes.forEach(listener::note);
    polynomials.stream()
        .flatMap(each -> each.cases().reading().adviceOnCodes(primes(each.domains())).stream())
        .distinct()
        .forEach(listener::routine);
  }

  private static List<Integer> primes(List<Domain> fields) {
    return fields.stream().map(Domain::p).toList();
  }

  /** Names the symmetries that were proved for one field, if any were. */
  public static void symmetries(Listener listener, FieldSearch search) {
    ParsedCases cases = search.cases();
    SearchPlan plan = search.plan();
    List<Parameter> parameters = cases.parameters();
    int firstMoving = Symmetries.firstMoving(cases);
    String names =
        parameters.stream().skip(firstMoving).map(Parameter::name).collect(joining(", "));
    String upTo = firstMoving > 0 ? "up to " : "";
    List<String> kinds = new ArrayList<>();
    if (!plan.translations().equals(BigInteger.ONE)) {
      kinds.add(upTo + Texts.count(plan.translations(), "scaling") + " of " + names);
    }
    if (plan.frobeniusOrder() > 1) {
      kinds.add("Frobenius, of order " + upTo + plan.frobeniusOrder());
    }
    if (!kinds.isEmpty()) {
      listener.routine(
          "symmetries: %s, for %s%s"
              .formatted(
                  String.join(" and ", kinds),
                  search.domain(),
                  firstMoving > 0 ? ", in a sample of the other parameters" : ""));
    }
  }

  /** Notes what the finished search of a field left out. */
  public static void leftOut(Listener listener, FieldSearch search) {
    CaseTally tally = search.tally();
    String part = Texts.excerpt(tally.undefinedPart(), 200);
    if (search.isSkipped()) {
      listener.note("skipping %s, where %s has no value".formatted(search.domain(), part));
    } else if (tally.has(Count.UNDEFINED_CASES)) {
      listener.note(
          "for %s, the counts leave out %s with an undefined value; in the first it is %s"
              .formatted(
                  search.domain(), Texts.count(tally.get(Count.UNDEFINED_CASES), "case"), part));
    }
    undefinedGiven(listener, search.domain(), tally.get(Count.UNDEFINED_GIVEN), "choice");
  }

  public static void undefinedGiven(
      Listener listener, Domain domain, BigInteger count, String noun) {
    undefined(listener, domain, count, noun, "--given");
  }

  static void undefined(
      Listener listener, Domain domain, BigInteger count, String noun, String option) {
    if (count.signum() > 0) {
      listener.note(
          "for %s, at %s a comparison in %s was undefined, and counted as false"
              .formatted(domain, Texts.count(count, noun), option));
    }
  }

  /** After the last field: names those that had no case, and any trace that may be a slip. */
  public static void closing(Listener listener, List<FieldCases> fields, List<Domain> untested) {
    if (!untested.isEmpty()) {
      // A user who gives --given means to leave some cases out.
      Consumer<String> say =
          fields.get(0).texts().givens().isEmpty() ? listener::note : listener::routine;
      say.accept("there is no case for " + FieldNames.describeDomains(untested));
    }
    TraceSlips.notes(fields).forEach(listener::note);
  }
}
