package ppcat.cli.commands;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import ppcat.algebra.Domain;
import ppcat.algebra.FieldNames;
import ppcat.base.ExitCode;
import ppcat.base.Failure;
import ppcat.base.TableColumn;
import ppcat.base.TableColumn.CellType;
import ppcat.catalogue.keep.Keeper;
import ppcat.cli.options.CaseOptions;
import ppcat.cli.options.ElementOption;
import ppcat.cli.options.ElementOption.Spelling;
import ppcat.cli.options.FieldOptions;
import ppcat.cli.options.IntoOption;
import ppcat.cli.options.KeepOptions;
import ppcat.cli.options.OutputOptions;
import ppcat.cli.options.OverOptions;
import ppcat.cli.options.PropertyOption;
import ppcat.cli.options.RunOptions;
import ppcat.cli.options.TableOption;
import ppcat.cli.report.FieldColumns;
import ppcat.cli.report.LongRun;
import ppcat.cli.report.PermutationRows;
import ppcat.cli.report.TemporaryTable;
import ppcat.cli.session.Session;
import ppcat.io.output.Format;
import ppcat.io.output.rows.RowSource;
import ppcat.language.CaseTexts;
import ppcat.language.ParsedCases;
import ppcat.language.notation.ElementStyle;
import ppcat.language.tree.Sort;
import ppcat.search.cases.CaseTally;
import ppcat.search.cases.CaseTally.Count;
import ppcat.search.cases.FieldSearch;
import ppcat.search.cases.SearchMethod;
import ppcat.search.cases.SearchRequest;
import ppcat.search.fields.ChosenFields;
import ppcat.search.run.CommandText;
import ppcat.search.run.SearchRun;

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
  @Mixin TableOption values = new TableOption();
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
  @Mixin KeepOptions keep = new KeepOptions();
  @Mixin RunOptions running = new RunOptions();

  @Parameters(
      paramLabel = "POLY",
      arity = "0..*",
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
    CaseTexts texts =
        values.applyTo(
            cases
                .of(String.join(" ", words), null, over.context(true))
                .asking(property.text, shown),
            over.notation.notation(),
            session);
    ChosenFields chosen = over.choose(texts, fields);
    output.checkTarget();
    Optional<TemporaryTable> table =
        into.table(session, output)
            .filter(name -> !keep.isGiven())
            .map(
                name ->
                    new TemporaryTable(session, session.catalogueOrEmpty(session.path(db)), name));
    String question = LongRun.question(withFlags("search"), chosen);
    CommandText command = over.addTo(withFlags("ppcat search"), fields, texts);
    shown.forEach(column -> command.with("--show", column));
    Optional<Keeper> keeper =
        keep.keeper(
            session,
            db,
            question,
            command.withPolynomial(null, texts),
            output.out != null || into.isGiven());
    String where = FieldNames.describeDomains(chosen.domains());
    boolean streams =
        list
            && keeper.isEmpty()
            && table.isEmpty()
            && (output.out == null || output.out.equals("-"));
    try (LongRun job =
        new LongRun(session, db, running.runner(session), question + where, keeper)) {
      Optional<SearchRun> missing = job.search(chosen, !streams);
      if (missing.isEmpty()) {
        return job.complete(() -> ExitCode.DONE, () -> {});
      }
      SearchRun run = missing.get();
      running.confirmTime(session, run.plan(request()));
      return job.complete(
          () -> {
            if (keeper.isEmpty() && table.isEmpty()) {
              print(
                  run,
                  "ppcat search for "
                      + where
                      + "; "
                      + String.join("; ", chosen.cases().reading().lines()),
                  session);
            } else {
              RowSource rows =
                  list ? rowsForATable(run, chosen, session) : counts(run, run::runNextField);
              table.ifPresentOrElse(own -> own.keep(rows), () -> job.keep(rows));
            }
            return ExitCode.DONE;
          },
          () -> {
            if (!run.finished().isEmpty()) {
              output.writeFinished(session, counts(run, RowSource.each(run.finished())), !list);
            }
          });
    }
  }

  /** Those that change the rows. */
  private CommandText withFlags(String start) {
    return new CommandText(start)
        .flag("--list", list)
        .flag("--orbits", orbits)
        .flag("--classes", classes)
        .flag("--plain", orbits && cases.method() == SearchMethod.PLAIN);
  }

  private void print(SearchRun run, String query, Session session) {
    Format format = output.format(session.settings().format);
    if (!list) {
      output.writeData(
          session, format, counts(run, RowSource.each(run.runAll())), query, List.of());
      return;
    }
    PermutationRows rows =
        new PermutationRows(
            run,
            elements.spelling(session, format).under(over.notation.notation()),
            request(),
            false);
    rows.fill();
    output.writeData(
        session, format, rows, query, run.chosen().domains().stream().map(Domain::spec).toList());
  }

  private SearchRequest request() {
    SearchRequest.Rows rows = orbits ? SearchRequest.Rows.ORBITS : SearchRequest.Rows.MATCHES;
    return new SearchRequest(list ? rows : SearchRequest.Rows.NONE, classes, cases.method(), null);
  }

  /** SQL's element columns are of F_{q²}, so the elements of any other field are kept as text. */
  private RowSource rowsForATable(SearchRun run, ChosenFields asked, Session session) {
    ParsedCases parsed = asked.cases();
    // A kept table may gain fields later, so its columns must follow from the question alone.
    boolean asCodes =
        keep.isGiven()
            ? parsed.isAlwaysQuadratic()
            : asked.domains().stream().allMatch(Domain::isQuadratic);
    boolean hasElements =
        parsed.parameters().stream().anyMatch(each -> !each.isInteger())
            || parsed.shown().stream().anyMatch(each -> each.sort() == Sort.ELEMENT);
    if (!asCodes && hasElements) {
      session.note("SQL's elements are those of F_{q^2}, so these are kept as text, such as g^5");
    }
    Spelling spelling = asCodes ? Spelling.CODES : new Spelling(ElementStyle.POWER, false, false);
    return new PermutationRows(run, spelling, request(), true);
  }

  private RowSource counts(SearchRun run, Supplier<Optional<FieldSearch>> searches) {
    FieldColumns field = new FieldColumns(run.chosen().hasSizes());
    List<TableColumn> columns =
        new ArrayList<>(TableColumn.all(field.names(List.of("q")), CellType.INTEGER));
    columns.addAll(
        TableColumn.ofCounts("cases", property.text == null ? "permutations" : "matches"));
    columns.addAll(TableColumn.all(classes ? List.of("classes") : List.of(), CellType.INTEGER));
    return RowSource.typed(
        columns, searches, search -> Arrays.copyOf(counts(search, field), columns.size()));
  }

  private static @Nullable Object[] counts(FieldSearch search, FieldColumns field) {
    CaseTally tally = search.tally();
    return field.row(
        search.id(),
        List.of(
            search.id().q(), tally.get(Count.CASES), tally.get(Count.MATCHES), search.classes()));
  }
}
