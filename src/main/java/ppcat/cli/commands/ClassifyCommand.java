package ppcat.cli.commands;

import java.util.List;
import java.util.Optional;
import picocli.CommandLine;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;
import ppcat.base.ExitCode;
import ppcat.catalogue.census.Family;
import ppcat.cli.options.ElementOption;
import ppcat.cli.options.ElementOption.Spelling;
import ppcat.cli.options.FamilyOption;
import ppcat.cli.options.InputOptions;
import ppcat.cli.options.IntoOption;
import ppcat.cli.options.OutputOptions;
import ppcat.cli.report.ClassifiedRows;
import ppcat.cli.report.TemporaryTable;
import ppcat.cli.session.Session;
import ppcat.io.input.PairList;
import ppcat.io.input.TextFile;
import ppcat.io.input.UserTable;
import ppcat.io.output.Format;
import ppcat.io.output.rows.RowSource;

@CommandLine.Command(
    name = "classify",
    description = {
      "Adds the catalogue's columns to your own list of pairs.",
      "It computes them, so it needs no catalogue. p is 3 unless a column or --p says otherwise."
    })
final class ClassifyCommand extends Command {
  @Mixin InputOptions input = new InputOptions();
  @Mixin FamilyOption family = new FamilyOption();

  @Mixin OutputOptions output = new OutputOptions();
  @Mixin IntoOption into = new IntoOption();
  @Mixin ElementOption elements = new ElementOption();

  @Parameters(
      paramLabel = "FILE",
      description =
          "CSV with the columns a and b, or a_log and b_log, or the pairs as GAP, PARI/GP, Sage or"
              + " Magma printed them; - for standard input.")
  String file = "";

  @Override
  protected ExitCode run(Session session) {
    Format format = output.format(Format.CSV);
    Family chosen = family.orCatalogues(session, session.path(db));
    Optional<TemporaryTable> table = TemporaryTable.of(session, db, into, output);
    try (TextFile text = input.open(session, file)) {
      if (table.isPresent()) {
        new ClassifiedRows(chosen, Spelling.CODES, session::note)
            .keep(UserTable.ofPairs(text, input.pairOptions(), session::note), table.get());
        return ExitCode.DONE;
      }
      try (PairList pairs = PairList.open(text, input.pairOptions(), session::note)) {
        RowSource rows =
            new ClassifiedRows(chosen, elements.spelling(session, format), session::note)
                .streamed(pairs);
        output.writeData(session, format, rows, "ppcat classify " + file, List.of());
      }
    }
    return ExitCode.DONE;
  }
}
