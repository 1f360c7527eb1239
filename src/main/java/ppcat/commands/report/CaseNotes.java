package ppcat.commands.report;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import ppcat.commands.session.Session;
import ppcat.element.ElementReader;
import ppcat.expression.parse.Reading;
import ppcat.galois.Domain;
import ppcat.galois.FieldNames;
import ppcat.polynomial.fields.ChosenFields;
import ppcat.polynomial.search.CaseTally;
import ppcat.polynomial.search.FieldSearch;
import ppcat.support.Texts;

/** Says on standard error how the input was read, and what a search left out. */
public final class CaseNotes {
  private CaseNotes() {}

  public static void echo(Session session, Reading reading, List<Domain> fields) {
    reading.lines().forEach(session::tell);
    reading.notes(largestP(fields)).forEach(session::note);
  }

  /** For polynomials over the same fields. What they share is said once. */
  public static void echo(Session session, List<ChosenFields> polynomials) {
    Set<String> lines = new LinkedHashSet<>();
    Set<String> notes = new LinkedHashSet<>();
    for (ChosenFields chosen : polynomials) {
      Reading reading = chosen.cases().reading();
      session.tell(reading.lines().get(0));
      lines.addAll(reading.lines().subList(1, reading.lines().size()));
      notes.addAll(reading.notes(largestP(chosen.domains())));
      notes.addAll(chosen.notes());
      chosen
          .fields()
          .forEach(each -> ElementReader.noteModulus(each.notation(), each.domain(), notes::add));
    }
    lines.forEach(session::tell);
    notes.forEach(session::note);
  }

  private static int largestP(List<Domain> fields) {
    return fields.stream().mapToInt(Domain::p).max().orElse(0);
  }

  /** For a field whose search is done. */
  public static void leftOut(Session session, FieldSearch search) {
    CaseTally tally = search.tally();
    String part = Texts.excerpt(tally.undefinedPart(), 200);
    if (search.isSkipped()) {
      session.note("skipping %s, where %s has no value".formatted(search.id(), part));
    } else if (tally.undefinedCases() > 0) {
      session.note(
          "for %s, the counts leave out %s with an undefined value; in the first it is %s"
              .formatted(search.id(), Texts.count(tally.undefinedCases(), "case"), part));
    }
    undefinedGiven(session, search.id(), tally.undefinedGiven(), "choice");
  }

  public static void undefinedGiven(Session session, Domain id, long count, String noun) {
    undefined(session, id, count, noun, "--given");
  }

  static void undefined(Session session, Domain id, long count, String noun, String option) {
    if (count > 0) {
      session.note(
          "for %s, at %s a comparison in %s was undefined, and counted as false"
              .formatted(id, Texts.count(count, noun), option));
    }
  }

  public static void untested(Session session, List<Domain> fields) {
    if (!fields.isEmpty()) {
      session.note("there is no case for " + FieldNames.describeDomains(fields));
    }
  }
}
