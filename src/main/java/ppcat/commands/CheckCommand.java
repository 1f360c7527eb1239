package ppcat.commands;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import ppcat.catalogue.file.Catalogue;
import ppcat.catalogue.file.StoredRows;
import ppcat.catalogue.scan.StoredField;
import ppcat.commands.options.CaseOptions;
import ppcat.commands.options.FieldOptions;
import ppcat.commands.options.OutputOptions;
import ppcat.commands.options.RunOptions;
import ppcat.commands.report.CaseNotes;
import ppcat.commands.report.SearchRun;
import ppcat.commands.session.Session;
import ppcat.conjecture.ClaimDirection;
import ppcat.conjecture.Conclusions;
import ppcat.conjecture.ConditionTrial;
import ppcat.conjecture.FieldScore;
import ppcat.conjecture.VerdictSource;
import ppcat.expression.Condition;
import ppcat.expression.ParsedCases;
import ppcat.field.FieldId;
import ppcat.output.rows.RowSource;
import ppcat.polynomial.search.TraceSlips;
import ppcat.support.ExitCode;
import ppcat.support.Failure;
import ppcat.work.Runner;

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

  @Mixin CaseOptions cases = new CaseOptions();

  @Option(
      names = "--claim",
      paramLabel = "C",
      description = "iff, if (the condition is sufficient) or only-if (necessary). Default: iff.")
  ClaimDirection claim = ClaimDirection.IFF;

  @Option(names = "--full", description = "Evaluates every pair, even above 100 million.")
  boolean full;

  @Mixin OutputOptions output = new OutputOptions();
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
    SearchRun.checkTarget(output);
    if (polynomial == null && running.isOnCluster()) {
      throw Failure.badInput("check takes --cluster only with --poly; the catalogue is read here");
    }
    List<FieldScore> scores;
    try (Runner runner = running.runner(session)) {
      scores =
          polynomial == null
              ? onCatalogue(cases.onPairs(condition), runner.cores(), session)
              : onPolynomial(cases.of(polynomial, condition), runner, session);
    }
    VerdictSource source = polynomial == null ? VerdictSource.CATALOGUE : VerdictSource.SEARCH;
    List<@Nullable Object[]> rows = new ArrayList<>();
    for (FieldScore score : scores) {
      rows.add(
          new Object[] {
            score.id().p(),
            score.id().n(),
            score.tally().cases(),
            score.tally().both(),
            score.tally().permutesOnly().count(),
            score.tally().conditionOnly().count(),
            score.exhaustive() ? "exhaustive" : "sampled"
          });
    }
    List<String> columns =
        List.of("p", "n", source.noun + "s", "both", "permutes_only", "condition_only", "coverage");
    Conclusions conclusions =
        new Conclusions(scores, claim, source, session.settings().inShell ? "." : "ppcat ");
    output.writeReport(
        session, "check", RowSource.of(columns, rows), conclusions.lines(cases.hasGiven()));
    return conclusions.hasCounterexample() ? ExitCode.DISAGREEMENT : ExitCode.DONE;
  }

  private List<FieldScore> onPolynomial(ParsedCases parsed, Runner runner, Session session) {
    List<FieldId> wanted = fields.all("1..3");
    SearchRun run = new SearchRun(session, parsed, runner);
    running.confirmTime(session, run.plan(wanted, false, false));
    return run.runAll().stream().map(search -> FieldScore.of(search, parsed.parameters())).toList();
  }

  private List<FieldScore> onCatalogue(Condition condition, int threads, Session session) {
    Catalogue catalogue = session.catalogue(session.path(db));
    List<StoredField> chosen = fields.in(catalogue);
    CaseNotes.echo(session, condition.reading());
    List<ConditionTrial> trials =
        chosen.stream().map(field -> new ConditionTrial(field, condition, full)).toList();
    StoredRows stored = new StoredRows(catalogue);
    List<FieldScore> scores = new ArrayList<>();
    for (ConditionTrial trial : trials) {
      FieldScore score = trial.run(catalogue.family(), stored, threads, session.progress());
      scores.add(score);
      CaseNotes.undefinedGiven(session, score.id(), score.tally().undefinedGiven(), "pair");
    }
    if (scores.stream().allMatch(score -> score.tally().cases() == 0)) {
      throw Failure.badInput(
          scores.stream().allMatch(FieldScore::exhaustive)
              ? "there is no case: no pair meets --given"
              : "no pair that was examined meets --given; --full examines them all");
    }
    CaseNotes.untested(
        session,
        scores.stream()
            .filter(score -> score.tally().cases() == 0 && score.exhaustive())
            .map(FieldScore::id)
            .toList());
    List<FieldId> ids = scores.stream().map(FieldScore::id).toList();
    TraceSlips.notes(condition.parameters(), condition.given(), List.of(condition.tree()), ids)
        .forEach(session::note);
    return scores;
  }
}
