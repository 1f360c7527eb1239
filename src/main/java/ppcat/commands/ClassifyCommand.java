package ppcat.commands;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;
import ppcat.census.Family;
import ppcat.census.Rows;
import ppcat.commands.options.ElementOption;
import ppcat.commands.options.ElementOption.Spelling;
import ppcat.commands.options.FamilyOption;
import ppcat.commands.options.InputOptions;
import ppcat.commands.options.OutputOptions;
import ppcat.commands.session.Session;
import ppcat.field.FieldId;
import ppcat.input.PairList;
import ppcat.input.TextFile;
import ppcat.output.Format;
import ppcat.output.rows.RowSource;
import ppcat.support.Cancellation;
import ppcat.support.ExitCode;
import ppcat.trinomial.Column;
import ppcat.trinomial.PairValues;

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
    try (TextFile text = input.open(session, file);
        PairList pairs = PairList.open(text, input.pairOptions(), session::note)) {
      RowSource rows =
          new Classified(pairs, chosen, elements.spelling(session, format), session.cancellation());
      output.writeData(session, format, rows, "ppcat classify " + file, List.of());
    }
    return ExitCode.DONE;
  }

  /** The user's own columns, and then the catalogue's. */
  private static final class Classified implements RowSource {
    private static final int MOST_FIELDS_KEPT = 32;

    private final PairList pairs;
    private final Family family;
    private final Spelling spelling;
    private final Cancellation cancellation;
    private final Map<FieldId, PairValues> calculators = new HashMap<>();

    Classified(PairList pairs, Family family, Spelling spelling, Cancellation cancellation) {
      this.pairs = pairs;
      this.family = family;
      this.spelling = spelling;
      this.cancellation = cancellation;
    }

    @Override
    public List<String> names() {
      Stream<String> own =
          pairs.otherNames().stream()
              .map(name -> Column.named(name).isPresent() ? "input_" + name : name);
      return Stream.concat(own, Column.ALL.stream().map(Column::label)).toList();
    }

    @Override
    public @Nullable Object @Nullable [] next() {
      cancellation.check();
      PairList.Entry entry = pairs.next();
      if (entry == null) {
        return null;
      }
      if (calculators.size() > MOST_FIELDS_KEPT) {
        calculators.clear();
      }
      PairValues values =
          calculators
              .computeIfAbsent(entry.field(), id -> new PairValues(family.over(id)))
              .at(entry.aLog(), entry.bLog());
      @Nullable Object[] row = new Object[entry.others().size() + Column.ALL.size()];
      int i = 0;
      for (String cell : entry.others()) {
        row[i++] = cell.isEmpty() ? null : cell;
      }
      for (Column column : Column.ALL) {
        long value = values.get(column);
        boolean element = column.kind() == Column.Kind.ELEMENT && value != Column.NULL;
        row[i++] = element ? spelling.of(entry.field(), value) : Rows.boxed(column, value);
      }
      return row;
    }
  }
}
