package ppcat.cli.options;

import java.math.BigDecimal;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;
import ppcat.base.Failure;
import ppcat.base.Texts;
import ppcat.catalogue.file.Catalogue;
import ppcat.catalogue.query.Answer;
import ppcat.catalogue.query.OwnChange;
import ppcat.cli.session.Session;

/** The option --scan-limit, and the start of a query under it. */
public final class ScanOption {
  @Option(
      names = "--scan-limit",
      paramLabel = "ROWS",
      description = "The most rows of trinomial that a query may scan. Default: 1e8.")
  @Nullable String limit;

  /** A positive whole number, written like 40, 100,000 or 1e9. */
  public static long parseCount(String text) {
    try {
      long count = new BigDecimal(text.replaceAll("[,_]", "")).longValueExact();
      if (count > 0) {
        return count;
      }
    } catch (NumberFormatException | ArithmeticException e) {
      // Reported below.
    }
    throw Failure.badInput(
        "expected a positive whole number, such as 500 or 1e9, not '" + Texts.excerpt(text) + "'");
  }

  /** Starts a statement, and says first where the catalogue does not cover it. */
  public Answer start(Session session, Catalogue catalogue, String sql) {
    return Answer.to(catalogue, sql, rows(session), session::note);
  }

  /** Runs a statement that changes the user's own tables, views or variables. */
  public OwnChange change(Session session, Catalogue catalogue, String sql) {
    return OwnChange.make(catalogue, sql, rows(session), session::note);
  }

  private long rows(Session session) {
    return limit == null ? session.settings().scanLimit : parseCount(limit);
  }
}
