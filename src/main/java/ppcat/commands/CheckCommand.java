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
import ppcat.commands.options.FieldOptions;
import ppcat.commands.options.OutputOptions;
import ppcat.commands.session.Session;
import ppcat.conjecture.Conclusions;
import ppcat.conjecture.ConditionTrial;
import ppcat.conjecture.Score;
import ppcat.expression.Condition;
import ppcat.field.FieldId;
import ppcat.output.rows.RowSource;
import ppcat.support.ExitCode;

@CommandLine.Command(
    name = "check",
    description = {
      "Holds a conjectured condition against the catalogue's PP status.",
      "Default: every catalogued field. Exits with 1 if there is a counterexample."
    })
final class CheckCommand extends Command {
  private static final List<String> COLUMNS =
      List.of("p", "n", "pairs", "both", "permutes_only", "condition_only", "coverage");

  @Mixin FieldOptions fields = new FieldOptions();

  @Option(names = "--full", description = "Evaluates every pair, even above 100 million.")
  boolean full;

  @Mixin OutputOptions output = new OutputOptions();

  @Parameters(
      paramLabel = "CONDITION",
      arity = "1..*",
      description =
          "Over a, b, g, p, n and q, with =, !=, and, or, not, if-then-else, norm, trace, conj,"
              + " abs_trace, in_fq, is_square and has_root.")
  List<String> words = new ArrayList<>();

  @Override
  protected ExitCode run(Session session) {
    Condition condition = Condition.parse(String.join(" ", words));
    Catalogue catalogue = session.catalogue(session.path(db));
    List<ConditionTrial> trials =
        fields.in(catalogue).stream()
            .map(field -> new ConditionTrial(field, condition, full))
            .toList();
    StoredRows stored = new StoredRows(catalogue);
    Conclusions conclusions =
        new Conclusions(catalogue.family(), session.settings().inShell ? "." : "ppcat ");
    List<@Nullable Object[]> rows = new ArrayList<>();
    for (ConditionTrial trial : trials) {
      Score score = trial.run(stored, session.progress(), session.cancellation());
      FieldId id = trial.field().id();
      conclusions.add(id, score, trial.isExhaustive());
      rows.add(
          new Object[] {
            id.p(),
            id.n(),
            score.pairs(),
            score.both(),
            score.permutesOnly().count(),
            score.conditionOnly().count(),
            trial.isExhaustive() ? "exhaustive" : "sampled"
          });
    }
    output.writeReport(session, "check", RowSource.of(COLUMNS, rows), conclusions.lines());
    return conclusions.hasCounterexample() ? ExitCode.DISAGREEMENT : ExitCode.DONE;
  }
}
