package ppcat.cli.shell;

import picocli.CommandLine;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;
import ppcat.base.ExitCode;
import ppcat.cli.commands.Command;
import ppcat.cli.options.InputOptions;
import ppcat.cli.report.TemporaryTable;
import ppcat.cli.session.Session;

@CommandLine.Command(
    name = "import",
    description = {
      "Reads a file into a table of your own.",
      "It takes any CSV, and whatever classify takes. Pairs get the columns p, n, a, b, a_log and"
          + " b_log."
    })
final class ImportCommand extends Command {
  @Mixin InputOptions input = new InputOptions();

  @Parameters(index = "0", paramLabel = "FILE", description = "The file, or - to type or paste it.")
  String file = "";

  @Parameters(index = "1", paramLabel = "TABLE", description = "A name for the table.")
  String table = "";

  @Override
  protected ExitCode run(Session session) {
    new TemporaryTable(session, session.catalogueOrEmpty(session.path(db)), table)
        .importFile(input, file);
    return ExitCode.DONE;
  }
}
