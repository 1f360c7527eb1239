package ppcat.cli.commands;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import ppcat.algebra.Domain;
import ppcat.base.ExitCode;
import ppcat.base.Failure;
import ppcat.base.work.Runner;
import ppcat.catalogue.check.ConditionTrial;
import ppcat.catalogue.file.Catalogue;
import ppcat.catalogue.file.StoredRows;
import ppcat.catalogue.keep.Question;
import ppcat.catalogue.query.KeptRun;
import ppcat.catalogue.scan.StoredField;
import ppcat.cli.options.CaseOptions;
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
import ppcat.cli.report.ScoreRows;
import ppcat.cli.session.Session;
import ppcat.io.output.rows.RowSource;
import ppcat.language.CaseTexts;
import ppcat.language.Condition;
import ppcat.language.parse.Reading;
import ppcat.search.cases.CaseTally.Count;
import ppcat.search.cases.FieldSearch;
import ppcat.search.cases.SearchRequest;
import ppcat.search.check.ClaimDirection;
import ppcat.search.check.Conclusions;
import ppcat.search.check.FieldScore;
import ppcat.search.check.VerdictSource;
import ppcat.search.fields.ChosenFields;
import ppcat.search.run.CaseNotes;
import ppcat.search.run.CommandText;
import ppcat.search.run.SearchRun;

@CommandLine.Command(
    name = "check",
    description = {
      "Holds a condition against PP status: the catalogue's, or any polynomial's.",
      "Default: every catalogued field; with --poly, p = 3 and n = 1..3. Exits with 1 if the claim"
          + " has a counterexample."
    })
final class CheckCommand extends Command {
  @Mixin FieldOptions fields = new FieldOptions();

  @Option(
      names = "--poly",
      paramLabel = "POLY",
      description =
          "Decides every case of this polynomial, such as 'aX + bX^q + X^{2q-1}', and needs no"
              + " catalogue.")
  @Nullable String polynomial;

  @Mixin OverOptions over = new OverOptions();
  @Mixin CaseOptions cases = new CaseOptions();
  @Mixin TableOption values = new TableOption();
  @Mixin PropertyOption property = new PropertyOption();

  @Option(
      names = "--claim",
      paramLabel = "C",
      description = "iff, if (the condition is sufficient) or only-if (necessary). Default: iff.")
  ClaimDirection claim = ClaimDirection.IFF;

  @Option(
      names = "--full",
      description = "Accounts for every pair of the catalogue, however long that takes.")
  boolean full;

  @Mixin OutputOptions output = new OutputOptions();
  @Mixin KeepOptions keep = new KeepOptions();
  @Mixin RunOptions running = new RunOptions();

  @Parameters(
      paramLabel = "CONDITION",
      arity = "1..*",
      description =
          "Over the parameters, or the catalogue's a and b, and g, p, n and q. It may use =, !=,"
              + " and, or, not, if-then-else, in, mod, gcd, norm, trace, conj, abs_trace, Tr_{q/p},"
              + " is_square and has_root, and their LaTeX.")
  List<String> words = new ArrayList<>();

  @Override
  protected ExitCode run(Session session) {
    String condition = String.join(" ", words);
    output.checkTarget();
    boolean isOfTheCatalogue = polynomial == null && !values.isGiven();
    if (isOfTheCatalogue && running.isOnCluster()) {
      throw Failure.badInput("check takes --cluster only with --poly; the catalogue is read here");
    }
    if (isOfTheCatalogue && property.text != null) {
      throw Failure.badInput(
          "--property needs --poly; the catalogue knows only which pairs permute");
    }
    if (isOfTheCatalogue && (over.isGiven() || over.notation.isGiven())) {
      throw Failure.badInput(
          "--over, --modulus, --generator and --notation need --poly; the catalogue is over"
              + " F_{q^2}");
    }
    if (!isOfTheCatalogue) {
      CaseTexts texts =
          cases
              .of(Objects.requireNonNullElse(polynomial, ""), condition, over.context(true))
              .asking(property.text, List.of());
      return onPolynomial(
          values.applyTo(texts, over.notation.notation(), session), condition, session);
    } else if (keep.isGiven()) {
      throw Failure.badInput(
          "--keep needs --poly; to store some of the catalogue's rows, use keep NAME SQL");
    }
    try (Runner runner = running.runner(session)) {
      return onCatalogue(cases.onPairs(condition), runner, session);
    }
  }

  private ExitCode onPolynomial(CaseTexts texts, String condition, Session session) {
    ChosenFields chosen = over.choose(texts, fields);
    CommandText command =
        over.addTo(new CommandText("ppcat check"), fields, texts)
            .withPolynomial("--poly", texts)
            .word(condition);
    Question question = Job.question(new CommandText("check"), chosen, command);
    ScoreRows table = table(VerdictSource.SEARCH, chosen.hasSizes());
    try (Job job =
        new Job(session, db, new Job.Options(output, new IntoOption(), keep, running), question)) {
      ExitCode code =
          job.search(chosen, SearchRequest.counts(cases.method()))
              .map(
                  run ->
                      job.complete(
                          () -> check(run, job, table, session),
                          () -> writeFinished(run, table, session)))
              .orElse(ExitCode.DONE);
      String refutes =
          "%s > 0 and %s or condition_only > 0 and %s"
              .formatted(table.missed(), claim.saysNecessary(), claim.saysSufficient());
      if (job.hadRow(chosen.domains().stream().map(KeptRun.Scope::of), refutes)) {
        session.print("A field that was kept before has a counterexample.\n");
        return ExitCode.DISAGREEMENT;
      }
      return code;
    }
  }

  private void writeFinished(SearchRun run, ScoreRows table, Session session) {
    if (!run.finished().isEmpty()) {
      output.writeFinished(session, rows(table, RowSource.each(scores(run.finished()))), true);
    }
  }

  private ExitCode check(SearchRun run, Job job, ScoreRows table, Session session) {
    if (job.fillsATable()) {
      job.write(
          rows(table, () -> run.runNextField().map(FieldScore::of)), "ppcat check", List.of());
    }
    return report(
        session,
        scores(run.runAll()),
        VerdictSource.SEARCH,
        run.chosen().hasSizes(),
        run.chosen().cases().reading());
  }

  private static List<FieldScore> scores(List<FieldSearch> searches) {
    return searches.stream().map(FieldScore::of).toList();
  }

  private ScoreRows table(VerdictSource source, boolean hasSizes) {
    return new ScoreRows(new FieldColumns(hasSizes), source.noun, property.text != null);
  }

  private static RowSource rows(ScoreRows table, Supplier<Optional<FieldScore>> scores) {
    return table.of(scores, "coverage", CheckCommand::coverage);
  }

  private static String coverage(FieldScore score) {
    if (!score.exhaustive()) {
      return "sampled";
    }
    return score.tally().has(Count.CASES) ? "exhaustive" : "no case";
  }

  private ExitCode report(
      Session session,
      List<FieldScore> scores,
      VerdictSource source,
      boolean hasSizes,
      Reading reading) {
    Conclusions conclusions =
        new Conclusions(scores, claim, source, session.settings().commandPrefix());
    List<String> lines = conclusions.lines(reading.field(), cases.hasGiven(), property.text);
    if (keep.isGiven()) {
      session.say(lines);
    } else {
      output.writeAnswer(
          session,
          "check",
          rows(table(source, hasSizes), RowSource.each(scores)),
          scores.size(),
          lines);
    }
    return conclusions.hasCounterexample() ? ExitCode.DISAGREEMENT : ExitCode.DONE;
  }

  private ExitCode onCatalogue(Condition condition, Runner runner, Session session) {
    Catalogue catalogue = session.catalogue(session.path(db));
    List<StoredField> chosen = fields.in(catalogue);
    List<Domain> domains = chosen.stream().map(field -> Domain.of(field.id())).toList();
    CaseNotes.echo(session, condition.reading(), domains);
    StoredRows stored = new StoredRows(catalogue);
    List<ConditionTrial> trials =
        chosen.stream()
            .map(field -> new ConditionTrial(field, stored, condition, full, cases.method()))
            .toList();
    running.yes.confirmIfLong(
        session, trials.stream().mapToDouble(trial -> trial.estimatedSeconds(runner)).sum());
    List<FieldScore> scores = new ArrayList<>();
    for (ConditionTrial trial : trials) {
      FieldScore score =
          trial.run(
              catalogue.family(),
              runner,
              session.progress(),
              search -> CaseNotes.symmetries(session, search));
      scores.add(score);
      CaseNotes.undefinedGiven(
          session, score.domain(), score.tally().get(Count.UNDEFINED_GIVEN), "pair");
    }
    if (scores.stream().allMatch(score -> !score.tally().has(Count.CASES))) {
      throw Failure.badInput(
          scores.stream().allMatch(FieldScore::exhaustive)
              ? "there is no case: no pair meets --given"
              : "no pair that was examined meets --given; --full examines them all");
    }
    CaseNotes.closing(
        session,
        trials.stream().map(ConditionTrial::cases).toList(),
        scores.stream()
            .filter(score -> !score.tally().has(Count.CASES) && score.exhaustive())
            .map(FieldScore::domain)
            .toList());
    return report(session, scores, VerdictSource.CATALOGUE, false, condition.reading());
  }
}
