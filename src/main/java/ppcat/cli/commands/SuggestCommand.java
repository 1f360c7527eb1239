package ppcat.cli.commands;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import ppcat.algebra.Domain;
import ppcat.algebra.FieldSpec;
import ppcat.base.ExitCode;
import ppcat.base.Failure;
import ppcat.base.work.Runner;
import ppcat.cli.options.CaseOptions;
import ppcat.cli.options.FieldOptions;
import ppcat.cli.options.OutputOptions;
import ppcat.cli.options.OverOptions;
import ppcat.cli.options.PropertyOption;
import ppcat.cli.options.RunOptions;
import ppcat.cli.report.FieldColumns;
import ppcat.cli.report.SuggestionReport;
import ppcat.cli.report.TypesetSuggestion;
import ppcat.cli.session.Session;
import ppcat.io.output.Format;
import ppcat.io.output.rows.RowSource;
import ppcat.language.CaseTexts;
import ppcat.language.parse.Scope;
import ppcat.language.tree.Node;
import ppcat.prove.fixed.ProofRun;
import ppcat.search.cases.FieldCases;
import ppcat.search.fields.ChosenFields;
import ppcat.search.run.CaseNotes;
import ppcat.search.suggest.Investigation;
import ppcat.search.suggest.Suggestion;

@CommandLine.Command(
    name = "suggest",
    description = {
      "Proposes a condition for a polynomial's cases, learnt from their verdicts.",
      "It then tests that conjecture on fields that it has not seen. Default: p = 3, n = 1..3."
          + " Exits with 1 unless the condition is necessary and sufficient, in unseen fields"
          + " too, which have a match and a case that it rules out."
    })
final class SuggestCommand extends Command {
  @Mixin FieldOptions fields = new FieldOptions();
  @Mixin OverOptions over = new OverOptions();
  @Mixin CaseOptions cases = new CaseOptions();
  @Mixin PropertyOption property = new PropertyOption();

  @Option(
      names = "--confirm",
      paramLabel = "Q",
      description = "The values of q to test it on, as --q takes them. Default: some larger ones.")
  @Nullable String confirm;

  @Mixin OutputOptions output = new OutputOptions();
  @Mixin RunOptions running = new RunOptions();

  @Parameters(
      paramLabel = "POLY",
      arity = "1..*",
      description = "An expression in X, as for search.")
  List<String> words = new ArrayList<>();

  @Override
  protected ExitCode run(Session session) {
    if (running.isOnCluster()) {
      throw Failure.badInput(
          "suggest learns from small fields, here; give its check command a --cluster");
    }
    CaseTexts typed =
        cases
            .of(String.join(" ", words), null, over.context(true))
            .asking(property.text, List.of());
    ChosenFields chosen = over.choose(typed, fields);
    output.checkTarget();
    CaseNotes.echo(session, List.of(chosen));
    List<FieldCases> confirming = confirm == null ? List.of() : fieldsFor(chosen, confirm);
    Optional<Node> proved = proved(chosen, typed);
    Suggestion suggestion;
    try (Runner runner = running.runner(session)) {
      Investigation investigation =
          new Investigation(
              chosen.cases(),
              q -> fieldsIfAny(chosen, q),
              cases.method(),
              runner,
              session.progress(),
              session::note);
      try {
        suggestion =
            investigation.run(
                chosen.fields(),
                confirming,
                proved.orElse(null),
                search -> running.yes.confirmTime(session, search.estimatedSeconds(runner)));
      } catch (Failure stopped) {
        if (stopped.exitCode() == ExitCode.INTERRUPTED && !investigation.bestSoFar().isEmpty()) {
          session.tell("The best so far, which has not been checked: " + investigation.bestSoFar());
        }
        throw stopped;
      }
    }
    if (proved.isPresent() && !suggestion.isExact()) {
      throw Failure.environment(
          "a search disagrees with the proved condition "
              + suggestion.text()
              + ", which is a fault in ppcat; please report it");
    }
    SuggestionReport report =
        new SuggestionReport(
            suggestion,
            proved.isPresent(),
            chosen.cases(),
            over.notation.notation(),
            session.settings().commandPrefix());
    report.noteOnExceptions().ifPresent(session::note);
    Format format = output.format(session.settings().format);
    boolean isForReading = format.isForReading() && output.out == null;
    if (isForReading) {
      session.say(List.of(report.headline()));
    }
    if (format == Format.LATEX) {
      output.writeText(
          session, new TypesetSuggestion(suggestion, proved.isPresent(), chosen.cases()).text());
      report.conclusions().forEach(session::tell);
    } else {
      RowSource rows =
          isForReading ? report.table(new FieldColumns(chosen.hasSizes())) : report.row();
      output.writeReport(session, "suggest", rows, report.conclusions());
    }
    return proved.isPresent() || suggestion.isConfirmed() ? ExitCode.DONE : ExitCode.DISAGREEMENT;
  }

  /** A proof is for one characteristic, and says nothing of a parameter's other values. */
  private static Optional<Node> proved(ChosenFields chosen, CaseTexts typed) {
    List<Integer> primes = chosen.domains().stream().map(Domain::p).distinct().toList();
    return primes.size() > 1 || !chosen.cases().parameters().isEmpty()
        ? Optional.empty()
        : ProofRun.conditionOf(typed, primes.get(0)).map(each -> Scope.asWritten(each.text()));
  }

  /** The texts keep the meaning that they have over the learnt fields. */
  private List<FieldCases> fieldsFor(ChosenFields chosen, String sizes) {
    CaseTexts texts = chosen.cases().texts();
    return over.choose(texts, FieldOptions.ofQ(sizes)).fields().stream()
        .map(field -> field.withTexts(texts))
        .toList();
  }

  /** A modulus, or a size that does not grow with q, fits no other field. */
  private List<FieldCases> fieldsIfAny(ChosenFields chosen, FieldSpec q) {
    try {
      return chosen.cases().growsWithQ() && over.notation.notation().modulus() == null
          ? fieldsFor(chosen, Long.toString(q.size()))
          : List.of();
    } catch (Failure noField) {
      return List.of();
    }
  }
}
