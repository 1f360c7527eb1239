package ppcat.commands;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import ppcat.commands.options.CaseOptions;
import ppcat.commands.options.ElementOption;
import ppcat.commands.options.ElementOption.Spelling;
import ppcat.commands.options.FieldOptions;
import ppcat.commands.options.IntoOption;
import ppcat.commands.options.OutputOptions;
import ppcat.commands.options.RunOptions;
import ppcat.commands.report.KeptRows;
import ppcat.commands.report.PermutationRows;
import ppcat.commands.report.SearchRun;
import ppcat.commands.session.Session;
import ppcat.expression.ParsedCases;
import ppcat.field.FieldId;
import ppcat.galois.FieldNames;
import ppcat.output.Format;
import ppcat.output.rows.RowSource;
import ppcat.polynomial.search.CaseTally;
import ppcat.polynomial.search.FieldSearch;
import ppcat.support.ExitCode;
import ppcat.support.TableColumn;
import ppcat.work.Runner;

@CommandLine.Command(
    name = "search",
    description = {
      "Counts or lists the permutations among the cases of any polynomial.",
      "It decides every case, and needs no catalogue. Default: p = 3, n = 1..3."
    })
final class SearchCommand extends Command {
  @Mixin FieldOptions fields = new FieldOptions();
  @Mixin CaseOptions cases = new CaseOptions();

  @Option(
      names = "--list",
      description = "Gives a row for each permutation, in place of the counts.")
  boolean list;

  @Option(
      names = "--classes",
      description = "Sorts the permutations of each field by quasi-multiplicative equivalence.")
  boolean classes;

  @Mixin ElementOption elements = new ElementOption();
  @Mixin OutputOptions output = new OutputOptions();
  @Mixin IntoOption into = new IntoOption();
  @Mixin RunOptions running = new RunOptions();

  @Parameters(
      paramLabel = "POLY",
      arity = "1..*",
      description =
          "An expression in X, such as 'aX + bX^q + X^{2q-1}'. Its other letters are parameters,"
              + " apart from p, n, q and g.")
  List<String> words = new ArrayList<>();

  @Override
  protected ExitCode run(Session session) {
    List<FieldId> wanted = fields.all("1..3");
    ParsedCases parsed = cases.of(String.join(" ", words), null);
    SearchRun.checkTarget(output);
    Optional<KeptRows> table =
        into.table(session, output)
            .map(name -> new KeptRows(session, session.catalogueOrEmpty(session.path(db)), name));
    Format format = output.format(session.settings().format);
    try (Runner runner = running.runner(session)) {
      SearchRun run = new SearchRun(session, parsed, runner);
      running.confirmTime(session, run.plan(wanted, list, classes));
      RowSource rows =
          list
              ? new PermutationRows(
                  run,
                  table.isPresent() ? Spelling.CODES : elements.spelling(session, format),
                  classes)
              : counts(run.runAll());
      if (table.isPresent()) {
        table
            .get()
            .keep(
                rows,
                column ->
                    rows instanceof PermutationRows listed
                        ? listed.type(column)
                        : TableColumn.CellType.INTEGER);
        return ExitCode.DONE;
      }
      String query =
          "ppcat search for "
              + FieldNames.describe(wanted)
              + "; "
              + String.join("; ", parsed.reading().lines());
      output.writeData(session, format, rows, query, list ? wanted : List.of());
    }
    return ExitCode.DONE;
  }

  private RowSource counts(List<FieldSearch> searches) {
    List<String> names = List.of("p", "n", "q", "cases", "permutations", "classes");
    int width = names.size() - (classes ? 0 : 1);
    List<@Nullable Object[]> rows = new ArrayList<>();
    for (FieldSearch search : searches) {
      FieldId id = search.id();
      CaseTally tally = search.tally();
      Object[] row = {
        id.p(), id.n(), id.q(), tally.cases(), tally.permutations(), search.classes()
      };
      rows.add(Arrays.copyOf(row, width));
    }
    return RowSource.of(names.subList(0, width), rows);
  }
}
