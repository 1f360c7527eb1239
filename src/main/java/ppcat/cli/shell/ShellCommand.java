package ppcat.cli.shell;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.StringWriter;
import java.util.List;
import picocli.CommandLine;
import picocli.CommandLine.Mixin;
import ppcat.base.ExitCode;
import ppcat.base.Failure;
import ppcat.cli.commands.Command;
import ppcat.cli.commands.Commands;
import ppcat.cli.options.EncodingOption;
import ppcat.cli.session.Session;
import ppcat.io.input.TextFile;

@CommandLine.Command(
    name = "shell",
    description = {
      "Opens the SQL shell; this is the default. Piped input runs as a script.",
      "With no catalogue at the default place, it first generates n = 1..3."
    })
public final class ShellCommand extends Command {
  @Mixin EncodingOption encoding = new EncodingOption();

  @Override
  protected ExitCode run(Session session) {
    session.settings().db = db == null ? session.settings().db : db;

    if (db == null && !session.path(null).exists()) {
      generateFirst(session);
    }
    session.settings().inShell = true;
    try (Shell shell = new Shell(session)) {
      if (session.terminals() instanceof SystemTerminals terminals && terminals.isInteractive()) {
        return new Prompt(shell, terminals).run();
      }
      session.settings().scriptIsPiped = true;
      try (BufferedReader script = TextFile.decode(session.in(), encoding.charset, "the script")) {
        return shell.run(script, "the script");
      }
    } catch (IOException e) {
      throw Failure.environment("cannot read the input", e);
    }
  }

  /** Makes the default catalogue. It reports on standard error, to keep out of the results. */
  public static void generateFirst(Session session) {
    StringWriter report = new StringWriter();
    session.redirect(report);
    try {
      Commands.run(Commands.named("generate").orElseThrow(), List.of(), session);
    } finally {
      session.redirect(null);
    }
    session.tell(report.toString().stripTrailing());
  }
}
