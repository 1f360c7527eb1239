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
import ppcat.catalogue.keep.Question;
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
import ppcat.cli.report.Job;
import ppcat.cli.report.PermutationRows;
import ppcat.cli.session.Session;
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
    CommandText command = over.addTo(withFlags("ppcat search"), fields, texts);
    shown.forEach(column -> command.with("--show", column));
    Question question =
        Job.question(withFlags("search"), chosen, command.withPolynomial(null, texts));
    try (Job job = new Job(session, db, new Job.Options(output, into, keep, running), question)) {
      return job.search(chosen, request())
          .map(
              run ->
                  job.complete(() -> write(run, job, session), () -> writeFinished(run, session)))
          .orElse(ExitCode.DONE);
    }
  }

  /** Adds the options that change the rows, and so the question. */
  private CommandText withFlags(String start) {
    return new CommandText(start)
        .flag("--list", list)
        .flag("--orbits", orbits)
        .flag("--classes", classes)
        .flag("--plain", orbits && cases.method() == SearchMethod.PLAIN);
  }

  private ExitCode write(SearchRun run, Job job, Session session) {
    ChosenFields chosen = run.chosen();
    String title =
        "ppcat search for %s; %s"
            .formatted(
                FieldNames.describeDomains(chosen.domains()),
                String.join("; ", chosen.cases().reading().lines()));
    if (!list) {
      // A kept table takes each field as it finishes. Any other target waits for all of them.
      job.write(
          counts(run, keep.isGiven() ? run::runNextField : RowSource.each(run.runAll())),
          title,
          List.of());
    } else {
      job.write(
          job.fillsATable() ? rowsForATable(run, session) : rowsToPrint(run, session),
          title,
          chosen.domains().stream().map(Domain::spec).toList());
    }
    return ExitCode.DONE;
  }

  private void writeFinished(SearchRun run, Session session) {
    if (!run.finished().isEmpty()) {
      output.writeFinished(session, counts(run, RowSource.each(run.finished())), !list);
    }
  }

  private RowSource rowsToPrint(SearchRun run, Session session) {
    Spelling spelling = elements.spelling(session, output.format(session.settings().format));
    PermutationRows rows =
        new PermutationRows(run, spelling.under(over.notation.notation()), request(), false);
    rows.fill();
    return rows;
  }

  private SearchRequest request() {
    SearchRequest.Rows rows = orbits ? SearchRequest.Rows.ORBITS : SearchRequest.Rows.MATCHES;
    return new SearchRequest(list ? rows : SearchRequest.Rows.NONE, classes, cases.method(), null);
  }

  /** SQL's element columns are of F_{q²}, so the elements of any other field are kept as text. */
  private RowSource rowsForATable(SearchRun run, Session session) {
    ParsedCases parsed = run.chosen().cases();
    // A kept table may gain fields later, so its columns must follow from the question alone.
    boolean asCodes =
        keep.isGiven()
            ? parsed.isAlwaysQuadratic()
            : run.chosen().domains().stream().allMatch(Domain::isQuadratic);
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
        search.domain(),
        List.of(
            search.domain().q(),
            tally.get(Count.CASES),
            tally.get(Count.MATCHES),
            search.classes()));
  }
}
