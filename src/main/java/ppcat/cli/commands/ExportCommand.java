package ppcat.cli.commands;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import ppcat.algebra.FieldSpec;
import ppcat.base.ExitCode;
import ppcat.base.Failure;
import ppcat.base.Texts;
import ppcat.catalogue.file.Catalogue;
import ppcat.catalogue.query.Answer;
import ppcat.catalogue.query.SqlText;
import ppcat.catalogue.query.SubsetQuery;
import ppcat.catalogue.scan.StoredField;
import ppcat.cli.options.ElementOption;
import ppcat.cli.options.ElementOption.Spelling;
import ppcat.cli.options.FieldOptions;
import ppcat.cli.options.OutputOptions;
import ppcat.cli.options.ScanOption;
import ppcat.cli.report.AnswerRows;
import ppcat.cli.session.Session;
import ppcat.field.FieldId;
import ppcat.io.output.Format;
import ppcat.trinomial.Column;

@CommandLine.Command(
    name = "export",
    description = {
      "Writes a subset as CSV, or for GAP, PARI/GP, Sage or Magma.",
      "Rows come from trinomial, in the order of p, n, a, b. Default: every catalogued field."
    })
final class ExportCommand extends Command {
  @Mixin FieldOptions fields = new FieldOptions();

  @Option(
      names = "--where",
      paramLabel = "SQL",
      description = "A condition on the rows, such as is_pp.")
  @Nullable String where;

  @Option(
      names = "--columns",
      paramLabel = "NAMES",
      description = "The columns to write, such as n,a,b.")
  @Nullable String columns;

  @Option(
      names = "--sql",
      paramLabel = "SQL",
      description = "A whole query, in place of the four options above.")
  @Nullable String sql;

  @Mixin OutputOptions output = new OutputOptions();
  @Mixin ElementOption elements = new ElementOption();
  @Mixin ScanOption scan = new ScanOption();

  @Override
  protected ExitCode run(Session session) {
    if (sql != null && (fields.isGiven() || where != null || columns != null)) {
      throw Failure.badInput(
          "--sql is the whole query, so it does not go with --n, --p, --where or --columns");
    }
    Catalogue catalogue = session.catalogue(session.path(db));
    Format format = output.format(Format.CSV);
    Spelling spelling = elements.spelling(session, format);
    List<Column> chosen = selection();
    String query = sql == null ? subset(catalogue, chosen) : SqlText.single(sql, "--sql");
    // An element can be spelled only with its row's p and n.
    boolean addField = !chosen.isEmpty() && !spelling.isPlain();
    List<Column> withField = Stream.concat(chosen.stream(), Stream.of(Column.P, Column.N)).toList();
    try (Answer answer =
        scan.start(session, catalogue, addField ? subset(catalogue, withField) : query)) {
      AnswerRows rows = new AnswerRows(answer, spelling, addField ? 2 : 0, session);
      output.writeData(
          session, format, rows, query, answer.fields().stream().map(FieldSpec::of).toList());
    }
    return ExitCode.DONE;
  }

  /** None for all. */
  private List<Column> selection() {
    if (columns == null) {
      return List.of();
    }
    List<String> known = Column.ALL.stream().map(Column::label).toList();
    List<Column> chosen = new ArrayList<>();
    for (String name : columns.strip().split("\\s*,\\s*|\\s+", -1)) {
      Optional<Column> column = Column.named(name);
      if (column.isEmpty()) {
        String advice = Texts.suggestion(name, known, "; for expressions use --sql");
        throw Failure.badInput("trinomial has no column '" + Texts.excerpt(name) + "'" + advice);
      }
      chosen.add(column.get());
    }
    return chosen;
  }

  private String subset(Catalogue catalogue, List<Column> chosen) {
    List<FieldId> ids = fields.in(catalogue).stream().map(StoredField::id).toList();
    return SubsetQuery.of(chosen, fields.isGiven() ? ids : List.of(), Optional.ofNullable(where));
  }
}
