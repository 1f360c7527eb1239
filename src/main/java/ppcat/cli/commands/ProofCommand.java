package ppcat.cli.commands;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import ppcat.base.ExitCode;
import ppcat.base.Failure;
import ppcat.base.Latex;
import ppcat.base.Texts;
import ppcat.cli.options.OutputOptions;
import ppcat.cli.session.Session;
import ppcat.io.output.Format;
import ppcat.io.output.rows.RowSource;
import ppcat.paper.Proof;
import ppcat.paper.claims.ClaimVerdict;
import ppcat.paper.claims.Outcome;

@CommandLine.Command(
    name = "proof",
    description = {
      "Recomputes the paper's proof of Theorem 3.1, equation by equation.",
      "It needs no catalogue. Exits with 1 if a claim fails."
    })
final class ProofCommand extends Command {
  private static final List<String> COLUMNS =
      List.of("equation", "case", "kind", "verdict", "detail");
  private static final String SCOPE =
      "This checks the paper's computations, not the reasoning between them.";

  @Option(
      names = "--case",
      paramLabel = "C",
      split = ",",
      description = "prep, 1, 1.1, 1.2, 2, 2.1, 2.2, 3, 3.1 or 3.2.")
  List<String> cases = new ArrayList<>();

  @Option(
      names = "--show",
      paramLabel = "EQUATION",
      description =
          "Prints one equation, such as 6.15, derived beside printed. With --format latex, in"
              + " LaTeX.")
  @Nullable String equation;

  @Mixin OutputOptions output = new OutputOptions();

  @Override
  protected ExitCode run(Session session) {
    if (equation != null) {
      return show(session, equation);
    }
    List<Outcome> outcomes = Proof.replay(cases, session.progress());
    List<String> summary = List.of(summary(outcomes), SCOPE);
    if (output.format(session.settings().format) == Format.TABLE && output.out == null) {
      session.print(byCase(outcomes) + "\n" + String.join("\n", summary) + "\n");
    } else {
      output.writeReport(
          session, "proof", RowSource.of(COLUMNS, outcomes, ProofCommand::row), summary);
    }
    return exitCode(outcomes);
  }

  @Override
  protected String misuseHint(String option, Session session) {
    return "\nTo prove for which n a polynomial permutes, use `%sprove`"
        .formatted(session.settings().commandPrefix());
  }

  private ExitCode show(Session session, String number) {
    Format format = output.format(Format.TABLE);
    if (!cases.isEmpty()
        || output.out != null
        || (format != Format.TABLE && format != Format.LATEX)) {
      throw Failure.badInput(
          "--show prints one equation, and goes with no other option but --format latex");
    }
    Proof.Shown shown = Proof.show(number, format == Format.LATEX, session.progress());
    String text = format == Format.LATEX ? Latex.NEEDS + shown.text() + "% " : shown.text() + "\n";
    output.writeText(session, text + SCOPE + "\n");
    return exitCode(shown.outcomes());
  }

  private static @Nullable Object[] row(Outcome o) {
    return new Object[] {o.equation(), o.proofCase(), o.kind(), o.verdict().label(), o.detail()};
  }

  private static ExitCode exitCode(List<Outcome> outcomes) {
    return count(outcomes, ClaimVerdict.FAILS) == 0 ? ExitCode.DONE : ExitCode.DISAGREEMENT;
  }

  private static String byCase(List<Outcome> outcomes) {
    StringBuilder text = new StringBuilder();
    String current = "";
    for (Outcome outcome : outcomes) {
      if (!outcome.proofCase().equals(current)) {
        current = outcome.proofCase();
        text.append(text.isEmpty() ? "" : "\n")
            .append(current.equals("prep") ? "Sections 2 and 3" : "Case " + current)
            .append('\n');
      }
      text.append(
          "  %-15s %-8s %s: %s\n"
              .formatted(
                  outcome.verdict().label(), outcome.equation(), outcome.kind(), outcome.detail()));
    }
    return text.toString();
  }

  private static String summary(List<Outcome> outcomes) {
    return Arrays.stream(ClaimVerdict.values())
        .map(verdict -> count(outcomes, verdict) + " " + verdict.label())
        .collect(Collectors.joining(", ", Texts.count(outcomes.size(), "claim") + ": ", "."));
  }

  private static long count(List<Outcome> outcomes, ClaimVerdict verdict) {
    return outcomes.stream().filter(outcome -> outcome.verdict() == verdict).count();
  }
}
