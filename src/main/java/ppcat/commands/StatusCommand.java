package ppcat.commands;

import java.util.List;
import picocli.CommandLine;
import picocli.CommandLine.Mixin;
import ppcat.catalogue.file.Catalogue;
import ppcat.catalogue.query.Answer;
import ppcat.commands.options.ElementOption.Spelling;
import ppcat.commands.options.OutputOptions;
import ppcat.commands.options.ScanOption;
import ppcat.commands.report.AnswerRows;
import ppcat.commands.session.Session;
import ppcat.support.ExitCode;

@CommandLine.Command(name = "status", description = "Says what the catalogue holds.")
final class StatusCommand extends Command {
  private static final String FIELDS =
      "select p, n, q, depth, pairs, orbits, permutations, disagreements from field order by p, n";

  @Mixin OutputOptions output = new OutputOptions();

  @Override
  protected ExitCode run(Session session) {
    Catalogue catalogue = session.catalogueOrEmpty(session.path(db));
    try (Answer answer = new ScanOption().start(session, catalogue, FIELDS)) {
      List<String> about =
          List.of(
              "Catalogue " + catalogue.path() + ", family " + catalogue.family() + ".",
              "Every pair of these fields is decided; depth says how much is stored.");
      AnswerRows rows = new AnswerRows(answer, Spelling.CODES, 0, session);
      output.writeReport(session, "status", rows, catalogue.fields().isEmpty() ? List.of() : about);
    }
    return ExitCode.DONE;
  }
}
