package ppcat.commands.options;

import java.math.BigDecimal;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;
import ppcat.catalogue.file.Catalogue;
import ppcat.catalogue.query.Answer;
import ppcat.commands.session.Session;
import ppcat.support.Failure;
import ppcat.support.Texts;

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
    long rows = limit == null ? session.settings().scanLimit : parseCount(limit);
    Answer answer = Answer.to(catalogue, sql, rows, session.cancellation());
    answer.notes().forEach(session::note);
    return answer;
  }
}
