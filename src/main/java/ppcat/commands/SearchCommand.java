package ppcat.commands;

import java.util.ArrayList;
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
import ppcat.commands.options.OverOptions;
import ppcat.commands.options.PropertyOption;
import ppcat.commands.options.RunOptions;
import ppcat.commands.report.KeptRows;
import ppcat.commands.report.PermutationRows;
import ppcat.commands.report.SearchRun;
import ppcat.commands.session.Session;
import ppcat.element.ElementStyle;
import ppcat.expression.CaseTexts;
import ppcat.galois.Domain;
import ppcat.galois.FieldNames;
import ppcat.galois.FieldSize;
import ppcat.output.Format;
import ppcat.output.rows.RowSource;
import ppcat.polynomial.fields.ChosenFields;
import ppcat.polynomial.search.CaseTally;
import ppcat.polynomial.search.CaseTally.Count;
import ppcat.polynomial.search.FieldSearch;
import ppcat.polynomial.search.SearchRequest;
import ppcat.support.ExitCode;
import ppcat.support.Failure;
import ppcat.support.TableColumn;
import ppcat.work.Runner;

@CommandLine.Command(
    name = "search",
    description = {
      "Counts or lists the permutations, or other matches, among a polynomial's cases.",
      "It accounts for every case, and needs no catalogue. Default: p = 3, n = 1..3."
    })
final class SearchCommand extends Command {
  @Mixin FieldOptions fields = new FieldOptions();
  @Mixin OverOptions over = new OverOptions();
  @Mixin CaseOptions cases = new CaseOptions();
  @Mixin PropertyOption property = new PropertyOption();

  @Option(
      names = "--list",
      description = "Gives a row for each permutation, in place of the counts.")
  boolean list;

  @Option(
      names = "--orbits",
      description = "With --list, gives only the first row of each orbit, and its size.")
  boolean orbits;

  @Option(
      names = "--show",
      paramLabel = "'NAME = EXPR'",
      description =
          "Adds a column to --list, such as 'c = b/a^3' or 'du = uniformity(f)'. It may be given"
              + " several times.")
  List<String> shown = new ArrayList<>();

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
    if (!list && !shown.isEmpty()) {
      throw Failure.badInput("--show adds a column to the rows of --list, so it needs that");
    }
    if (!list && orbits) {
      throw Failure.badInput("--orbits shortens the rows of --list, so it needs that");
    }
    CaseTexts texts = cases.of(String.join(" ", words), null, over.context(true));
    ChosenFields chosen = over.choose(texts.asking(property.text, shown), fields);
    SearchRun.checkTarget(output);
    Optional<KeptRows> table =
        into.table(session, output)
            .map(name -> new KeptRows(session, session.catalogueOrEmpty(session.path(db)), name));
    Format format = output.format(session.settings().format);
    try (Runner runner = running.runner(session)) {
      SearchRun run = new SearchRun(session, chosen, runner);
      running.confirmTime(session, run.plan(request()));
      if (table.isPresent()) {
        keep(run, chosen, table.get());
        return ExitCode.DONE;
      }
      RowSource rows =
          list
              ? new PermutationRows(run, elements.spelling(session, format), request())
              : counts(run);
      String query =
          "ppcat search for "
              + FieldNames.describeDomains(chosen.domains())
              + "; "
              + String.join("; ", chosen.cases().reading().lines());
      List<FieldSize> sizes = chosen.domains().stream().map(Domain::size).toList();
      output.writeData(session, format, rows, query, list ? sizes : List.of());
    }
    return ExitCode.DONE;
  }

  private SearchRequest request() {
    SearchRequest.Rows rows = orbits ? SearchRequest.Rows.ORBITS : SearchRequest.Rows.MATCHES;
    return new SearchRequest(list ? rows : SearchRequest.Rows.NONE, classes, cases.method(), null);
  }

  /** SQL's element columns are of F_{q²}, so the elements of any other field are kept as text. */
  private void keep(SearchRun run, ChosenFields chosen, KeptRows table) {
    if (!list) {
      RowSource counts = counts(run);
      int digits = run.choices().toString().length();
      boolean fits = run.choices().bitLength() < Long.SIZE;
      table.keep(
          counts,
          column -> {
            String name = counts.names().get(column);
            return fits || !name.matches("cases|permutations|matches")
                ? new TableColumn(name, TableColumn.CellType.INTEGER)
                : new TableColumn(name, TableColumn.CellType.DECIMAL, digits, 0);
          });
      return;
    }
    boolean asCodes = chosen.domains().stream().allMatch(Domain::isQuadratic);
    Spelling spelling = asCodes ? Spelling.CODES : new Spelling(ElementStyle.POWER, false, false);
    PermutationRows rows = new PermutationRows(run, spelling, request());
    if (!asCodes && rows.hasElements()) {
      table
          .session()
          .note("SQL's elements are those of F_{q^2}, so these are kept as text, such as g^5");
    }
    table.keep(
        rows.withWholeNumbers(),
        column -> new TableColumn(rows.names().get(column), rows.type(column, asCodes)));
  }

  private RowSource counts(SearchRun run) {
    List<String> names =
        List.of("q", "cases", property.text == null ? "permutations" : "matches", "classes");
    int width = names.size() - (classes ? 0 : 1);
    List<@Nullable Object[]> rows = new ArrayList<>();
    for (FieldSearch search : run.runAll()) {
      CaseTally tally = search.tally();
      List<?> cells =
          List.of(
              search.id().q(), tally.get(Count.CASES), tally.get(Count.MATCHES), search.classes());
      rows.add(run.fieldColumns().row(search.id(), cells.subList(0, width)));
    }
    return RowSource.of(run.fieldColumns().names(names.subList(0, width)), rows);
  }
}
