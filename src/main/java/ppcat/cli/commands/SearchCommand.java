package ppcat.cli.commands;

import java.util.ArrayList;
import java.util.List;
import picocli.CommandLine;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import ppcat.algebra.Domain;
import ppcat.algebra.FieldNames;
import ppcat.base.ExitCode;
import ppcat.base.Failure;
import ppcat.base.Texts;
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
import ppcat.cli.report.CountRows;
import ppcat.cli.report.Job;
import ppcat.cli.report.PermutationRows;
import ppcat.cli.session.Session;
import ppcat.io.output.rows.RowSource;
import ppcat.language.CaseTexts;
import ppcat.language.ParsedCases;
import ppcat.language.notation.ElementStyle;
import ppcat.language.tree.Sort;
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

  @Option(
      names = "--by",
      paramLabel = "NAME",
      split = ",",
      description = "Counts for each choice of these integer parameters, such as s,t.")
  List<String> by = new ArrayList<>();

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
    if (!by.isEmpty() && (list || classes)) {
      throw Failure.badInput(
          "--by splits the counts, so it goes with neither --list nor --classes");
    }
    CaseTexts texts =
        values.applyTo(
            cases
                .of(String.join(" ", words), null, over.context(true))
                .asking(property.text, shown),
            over.notation.notation(),
            session);
    ChosenFields typed = over.choose(texts, fields);
    boolean onlyCounts = !list && !classes && cases.method() == SearchMethod.ORBITS;
    List<String> ranges = onlyCounts ? typed.cases().rangesForCounting() : texts.ranges();
    ChosenFields chosen =
        ranges.equals(texts.ranges()) ? typed : over.choose(texts.withRanges(ranges), fields);
    SearchRequest request = request(chosen.cases());
    CommandText command = over.addTo(withFlags("ppcat search"), fields, texts);
    shown.forEach(column -> command.with("--show", column));
    Question question =
        Job.question(withFlags("search"), typed, command.withPolynomial(null, texts));
    try (Job job = new Job(session, db, new Job.Options(output, into, keep, running), question)) {
      return job.search(chosen, request)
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
        .with("--by", by.isEmpty() ? null : String.join(",", by))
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
    CountRows counts = new CountRows(chosen, request(chosen.cases()));
    if (!by.isEmpty()
        && !job.fillsATable()
        && !output.format(session.settings().format).isForData()) {
      RowSource rows = counts.sideBySide(run.runAll());
      session.tell("The number of " + counts.counted() + " in each field:");
      job.write(rows, title, List.of());
    } else if (!list) {
      // A kept table takes each field as it finishes. Any other target waits for all of them.
      job.write(
          counts.fieldByField(keep.isGiven() ? run::runNextField : RowSource.each(run.runAll())),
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
      CountRows counts = new CountRows(run.chosen(), request(run.chosen().cases()));
      output.writeFinished(session, counts.fieldByField(RowSource.each(run.finished())), !list);
    }
  }

  private RowSource rowsToPrint(SearchRun run, Session session) {
    Spelling spelling = elements.spelling(session, output.format(session.settings().format));
    PermutationRows rows =
        new PermutationRows(
            run, spelling.under(over.notation.notation()), request(run.chosen().cases()), false);
    rows.fill();
    return rows;
  }

  private SearchRequest request(ParsedCases parsed) {
    SearchRequest.Rows rows = orbits ? SearchRequest.Rows.ORBITS : SearchRequest.Rows.MATCHES;
    return new SearchRequest(
        list ? rows : SearchRequest.Rows.NONE,
        classes,
        cases.method(),
        null,
        by.stream().map(name -> slotOf(name, parsed)).distinct().toList());
  }

  private static int slotOf(String name, ParsedCases parsed) {
    return parsed.parameters().stream()
        .filter(each -> each.isInteger() && each.name().equals(name.strip()))
        .findFirst()
        .orElseThrow(
            () ->
                Failure.badInput(
                    "--by takes integer parameters, and '" + Texts.excerpt(name) + "' is not one"))
        .slot();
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
    return new PermutationRows(run, spelling, request(parsed), true);
  }
}
