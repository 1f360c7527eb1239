package ppcat.cli.commands;

import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;
import ppcat.base.ExitCode;
import ppcat.cli.session.Session;

/** A command, whose annotated fields picocli fills in before it runs. */
public abstract class Command {
  @Option(
      names = "--db",
      paramLabel = "PATH",
      description =
          "The catalogue, with or without .mv.db. Default: $PPCAT_DB, else data/catalogue.")
  protected @Nullable String db;

  @Option(names = "--verbose", description = "Also says routine things, such as the checks made.")
  boolean verbose;

  @Option(
      names = {"-h", "--help"},
      usageHelp = true,
      description = "Shows this help.")
  boolean help;

  protected abstract ExitCode run(Session session);

  /** What to add to the error for an option that this command lacks, such as where it belongs. */
  protected String misuseHint(String option, Session session) {
    return "";
  }
}
