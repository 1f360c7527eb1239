package ppcat.cli.shell;

import picocli.CommandLine;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;
import ppcat.base.ExitCode;
import ppcat.base.Failure;
import ppcat.cli.commands.Command;
import ppcat.cli.options.EncodingOption;
import ppcat.cli.session.Session;

@CommandLine.Command(name = "read", description = "Runs a script.")
final class ReadCommand extends Command {
  @Mixin EncodingOption encoding = new EncodingOption();

  @Parameters(paramLabel = "FILE", description = "The script.")
  String file = "";

  @Override
  protected ExitCode run(Session session) {
    if (db != null) {
      throw Failure.badInput("a script runs on the shell's catalogue; .open chooses another");
    }
    return new Shell(session).read(file, encoding);
  }
}
