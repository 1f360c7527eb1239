package ppcat.cli.options;

import java.util.Optional;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;
import ppcat.base.Failure;
import ppcat.cli.session.Session;

/** The option --into. */
public final class IntoOption {
  @Option(
      names = "--into",
      paramLabel = "TABLE",
      description =
          "In the shell, keeps the rows in a table of your own, in place of printing them.")
  @Nullable String table;

  public boolean isGiven() {
    return table != null;
  }

  /** The table's name, if there is to be one. */
  public Optional<String> table(Session session, OutputOptions output) {
    if (table != null && !session.settings().inShell) {
      throw Failure.badInput(
          "a table lasts only as long as the shell, so --into works only there; here use --out"
              + " FILE, and then `ppcat query --import TABLE=FILE`");
    } else if (table != null && output.out != null) {
      throw Failure.badInput(
          "--into and --out do not go together; keep the rows, and then use .export --sql");
    }
    return Optional.ofNullable(table);
  }
}
