package ppcat.commands.report;

import java.util.List;
import ppcat.commands.session.Session;
import ppcat.expression.parse.Reading;
import ppcat.field.FieldId;
import ppcat.galois.FieldNames;
import ppcat.polynomial.search.CaseTally;
import ppcat.polynomial.search.FieldSearch;
import ppcat.support.Texts;

/** Says on standard error how the input was read, and what a search left out. */
public final class CaseNotes {
  private CaseNotes() {}

  public static void echo(Session session, Reading reading) {
    reading.lines().forEach(session::tell);
    reading.notes().forEach(session::note);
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

  public static void undefinedGiven(Session session, FieldId id, long count, String noun) {
    if (count > 0) {
      session.note(
          "for %s, at %s a comparison in --given was undefined, and counted as false"
              .formatted(id, Texts.count(count, noun)));
    }
  }

  public static void untested(Session session, List<FieldId> fields) {
    if (!fields.isEmpty()) {
      session.note("there is no case for " + FieldNames.describe(fields));
    }
  }
}
