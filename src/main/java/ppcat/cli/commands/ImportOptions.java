package ppcat.cli.commands;

import java.util.ArrayList;
import java.util.List;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import ppcat.base.Failure;
import ppcat.base.Texts;
import ppcat.catalogue.file.Catalogue;
import ppcat.cli.options.InputOptions;
import ppcat.cli.report.TemporaryTable;
import ppcat.cli.session.Session;

/** The options that read a user's files into tables, before a command runs its SQL. */
final class ImportOptions {
  @Option(
      names = "--import",
      paramLabel = "TABLE=FILE",
      description =
          "First reads a file into a table of your own. The options below say how, as for"
              + " classify.")
  List<String> imports = new ArrayList<>();

  @Mixin InputOptions input = new InputOptions();

  void readInto(Catalogue catalogue, Session session) {
    if (imports.isEmpty() && input.isGiven()) {
      throw Failure.badInput(
          "the options for a field or a notation go with --import; a query names its fields in SQL,"
              + " as in: where n = 3");
    }
    for (String each : imports) {
      String[] parts = each.split("=", 2);
      if (parts.length < 2 || parts[1].isEmpty()) {
        throw Failure.badInput(
            "--import takes TABLE=FILE, such as mine=pairs.csv, not '" + Texts.excerpt(each) + "'");
      }
      new TemporaryTable(session, catalogue, parts[0]).importFile(input, parts[1]);
    }
  }
}
