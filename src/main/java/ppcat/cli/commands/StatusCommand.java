package ppcat.cli.commands;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Mixin;
import ppcat.base.ExitCode;
import ppcat.catalogue.file.Catalogue;
import ppcat.catalogue.file.StoredRows;
import ppcat.catalogue.query.Answer;
import ppcat.cli.options.ElementOption.Spelling;
import ppcat.cli.options.OutputOptions;
import ppcat.cli.options.ScanOption;
import ppcat.cli.report.AnswerRows;
import ppcat.cli.session.Session;
import ppcat.io.output.rows.RowSource;

@CommandLine.Command(name = "status", description = "Says what the catalogue holds.")
final class StatusCommand extends Command {
  private static final String FIELDS =
      "select p, n, q, depth, pairs, orbits, permutations, disagreements from field order by p, n";

  @CommandLine.Option(
      names = "--fingerprint",
      description = "Adds a SHA-256 of each field's permutations, to compare with another run.")
  boolean fingerprint;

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
      output.writeReport(
          session,
          "status",
          fingerprint ? withFingerprints(rows, catalogue) : rows,
          Stream.concat(
                  catalogue.fields().isEmpty() ? Stream.of() : about.stream(),
                  kept(catalogue).stream())
              .toList());
    }
    return ExitCode.DONE;
  }

  private static Optional<String> kept(Catalogue catalogue) {
    String names =
        String.join(", ", catalogue.database().keptTables().keySet()).toLowerCase(Locale.ROOT);
    return Optional.of("Kept tables: " + names + ". kept_run says what each covers.")
        .filter(line -> !names.isEmpty());
  }

  /** The rows come in the order of the catalogue's fields. */
  private static RowSource withFingerprints(RowSource fields, Catalogue catalogue) {
    List<@Nullable Object[]> rows = new ArrayList<>();
    for (@Nullable Object[] row = fields.next(); row != null; row = fields.next()) {
      @Nullable Object[] wider = Arrays.copyOf(row, row.length + 1);
      wider[row.length] =
          new StoredRows(catalogue).fingerprint(catalogue.fields().get(rows.size()).id());
      rows.add(wider);
    }
    return RowSource.of(
        Stream.concat(fields.names().stream(), Stream.of("fingerprint")).toList(), rows);
  }
}
