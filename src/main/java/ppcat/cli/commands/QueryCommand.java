package ppcat.cli.commands;

import java.util.ArrayList;
import java.util.List;
import picocli.CommandLine;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;
import ppcat.algebra.FieldSpec;
import ppcat.base.ExitCode;
import ppcat.base.Failure;
import ppcat.base.Texts;
import ppcat.catalogue.file.Catalogue;
import ppcat.catalogue.query.Answer;
import ppcat.catalogue.query.OwnChange;
import ppcat.catalogue.query.SqlText;
import ppcat.cli.options.ElementOption;
import ppcat.cli.options.OutputOptions;
import ppcat.cli.options.ScanOption;
import ppcat.cli.report.AnswerRows;
import ppcat.cli.session.Session;
import ppcat.io.output.Format;

@CommandLine.Command(
    name = "query",
    description = "Runs SQL over trinomial, pair, orbit and field.")
public final class QueryCommand extends Command {
  @Mixin OutputOptions output = new OutputOptions();
  @Mixin ElementOption elements = new ElementOption();
  @Mixin ScanOption scan = new ScanOption();

  @Mixin ImportOptions imports = new ImportOptions();

  @Parameters(
      paramLabel = "SQL",
      arity = "1..*",
      description = "One or more statements, in H2's SQL.")
  List<String> words = new ArrayList<>();

  /** Runs one statement typed at the shell, under the session's settings. */
  public static ExitCode runStatement(Session session, String sql) {
    new QueryCommand().answer(session, sql);
    return ExitCode.DONE;
  }

  @Override
  protected ExitCode run(Session session) {
    String sql = String.join(" ", words);
    if (sql.isBlank()) {
      throw Failure.badInput("query needs SQL, such as \"select * from field\"");
    }
    List<String> statements = SqlText.statements(sql);
    long queries = statements.stream().filter(statement -> !OwnChange.isMeantBy(statement)).count();
    if (output.out != null && queries != 1) {
      throw Failure.badInput("--out takes one SQL statement that gives rows, not " + queries);
    }
    imports.readInto(session.catalogueOrEmpty(session.path(db)), session);
    statements.forEach(statement -> answer(session, statement));
    return ExitCode.DONE;
  }

  private void answer(Session session, String sql) {
    Catalogue catalogue = session.catalogueOrEmpty(session.path(db));
    if (OwnChange.isMeantBy(sql)) {
      OwnChange change = scan.change(session, catalogue, sql);
      session.setUnsaved(true);
      if (change.created()) {
        session.noteOwnObjects();
      }
      if (session.settings().scriptsBeingRead == 0 && session.terminals().error().isTerminal()) {
        change.rows().ifPresent(rows -> session.tell("(" + Texts.count(rows, "row") + " changed)"));
      }
      return;
    }
    Format format = output.format(session.settings().format);
    try (Answer answer = scan.start(session, catalogue, sql)) {
      AnswerRows rows = new AnswerRows(answer, elements.spelling(session, format), 0, session);
      output.writeData(
          session, format, rows, sql, answer.fields().stream().map(FieldSpec::of).toList());
    }
  }
}
