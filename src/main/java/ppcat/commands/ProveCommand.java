package ppcat.commands;

import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import ppcat.commands.options.CaseOptions;
import ppcat.commands.options.CommandText;
import ppcat.commands.options.FieldOptions;
import ppcat.commands.options.IntoOption;
import ppcat.commands.options.OutputOptions;
import ppcat.commands.options.RunOptions;
import ppcat.commands.report.KeptRows;
import ppcat.commands.report.TheoremRows;
import ppcat.commands.session.Session;
import ppcat.expression.CaseTexts;
import ppcat.expression.ParsedCases;
import ppcat.expression.parse.FieldContext;
import ppcat.expression.tree.ExpressionException;
import ppcat.expression.tree.Parameter;
import ppcat.expression.tree.TextStyle;
import ppcat.galois.Domain;
import ppcat.output.Format;
import ppcat.output.OutputFile;
import ppcat.polynomial.run.CaseNotes;
import ppcat.prove.ProofRun;
import ppcat.support.Cancellation;
import ppcat.support.ExitCode;
import ppcat.support.Failure;
import ppcat.support.Texts;
import ppcat.work.Runner;

@CommandLine.Command(
    name = "prove",
    description = {
      "Proves for exactly which n a polynomial permutes its field.",
      "It takes X^r h(X^{q-1}) over F_{q^2}, or a rational function over F_q, with fixed"
          + " coefficients. Default: p = 3. Exits with 1 if some n is not settled."
    })
final class ProveCommand extends Command {
  @Option(names = "--p", paramLabel = "P", description = "The characteristic: 2, 2,5 or 2..50.")
  @Nullable String p;

  @Option(names = "--over", paramLabel = "FIELD", description = "F_q, or the usual F_{q^2}.")
  @Nullable String over;

  @Mixin CaseOptions cases = new CaseOptions();

  @Option(
      names = "--property",
      paramLabel = "PROPERTY",
      description = "complete, or any `and` of permutes(E) and permutes(E, mu), where f is POLY.")
  @Nullable String property;

  @Option(
      names = "--certificate",
      paramLabel = "FILE",
      description = "Writes a script for Singular that checks the algebra again.")
  @Nullable String certificate;

  @Mixin OutputOptions output = new OutputOptions();
  @Mixin IntoOption into = new IntoOption();
  @Mixin RunOptions running = new RunOptions();

  @Parameters(
      paramLabel = "POLY",
      arity = "0..*",
      description = "An expression in X, such as 'X^5 + X^{q+4} + X^{5q}'.")
  List<String> words = new ArrayList<>();

  @Override
  protected ExitCode run(Session session) {
    if (words.isEmpty()) {
      throw Failure.badInput(
          "prove needs a polynomial, as in: prove --p 2 'X^5 + X^{q+4} + X^{5q}'"
              + misuseHint("--case", session));
    }
    List<Integer> primes = FieldOptions.primes(p);
    CaseTexts texts =
        cases
            .of(String.join(" ", words), null, FieldContext.USUAL.withOver(over, false))
            .asking(property, List.of());
    output.checkTarget();
    Optional<Path> script = Optional.ofNullable(certificate).map(OutputOptions::target);
    Optional<KeptRows> table =
        into.table(session, output)
            .map(name -> new KeptRows(session, session.catalogueOrEmpty(session.path(db)), name));
    ProofRun run = accept(texts, primes, session);
    CaseNotes.echo(
        session, run.cases().reading(), List.of(new Domain(primes.get(primes.size() - 1), 1, 1)));

    Format format = output.format(session.settings().format);
    TheoremRows rows;
    try (Runner runner = running.runner(session)) {
      if (run.rows() == 1 && table.isEmpty() && (format.isForReading() || format == Format.LATEX)) {
        ProofRun.Written written =
            run.proveAlone(
                format == Format.LATEX ? TextStyle.LATEX : TextStyle.PLAIN, script.isPresent());
        output.writeText(session, written.text());
        rows = new TheoremRows(run.cases().parameters(), List.of(written.row()).iterator(), false);
      } else {
        if (run.rows() > 1) {
          double seconds = run.estimatedSeconds(runner.cores());
          session.tell(
              "Proving %s. Estimate: %s."
                  .formatted(Texts.count(run.rows(), "case"), Texts.duration(seconds)));
          running.confirmTime(session, seconds);
        }
        rows =
            new TheoremRows(
                run.cases().parameters(),
                run.prove(runner, script.isPresent()),
                format == Format.LATEX);
        String query = "ppcat prove for " + String.join("; ", run.cases().reading().lines());
        table.ifPresentOrElse(
            kept -> kept.keep(rows),
            () -> output.writeData(session, format, rows, query, List.of()));
      }
      if (session.isReaderGone() && script.isEmpty()) {
        return ExitCode.DONE;
      }
      rows.finish();
    }
    script.ifPresent(
        path ->
            OutputFile.write(
                path, out -> out.write(rows.certificate().getBytes(StandardCharsets.UTF_8))));
    rows.notes().forEach(session::note);
    session.tell(
        "The ordinary decider agrees for q = p, and for every q up to "
            + Texts.count(run.largestChecked())
            + ".");
    return rows.areSettled() ? ExitCode.DONE : ExitCode.DISAGREEMENT;
  }

  @Override
  protected String misuseHint(String option, Session session) {
    String prefix = session.settings().commandPrefix();
    return switch (option) {
      case "--case", "--show" ->
          "\nTo replay the proof of Hou, Tu and Zeng, use `" + prefix + "proof`";
      case "--n", "--q" ->
          "\nIt answers for every n; to go through some fields, use `" + prefix + "search`";
      default -> "";
    };
  }

  /**
   * A refusal ends with a command that does take the question. A text that does not parse has none.
   */
  private ProofRun accept(CaseTexts texts, List<Integer> primes, Session session) {
    ParsedCases parsed = ParsedCases.of(texts);
    try {
      return new ProofRun(texts, primes, session.progress());
    } catch (Failure | ExpressionException refusal) {
      Cancellation.poll();
      boolean hasFreeCoefficient = !parsed.parameters().stream().allMatch(Parameter::isDeclared);
      int last = primes.get(primes.size() - 1);
      CommandText other =
          new CommandText(
                  session.settings().commandPrefix() + (hasFreeCoefficient ? "suggest" : "search"))
              .with("--p", p)
              .with(
                  "--n", parsed.growsWithQ() ? (last > 7 ? "1" : last > 3 ? "1..2" : "1..4") : null)
              .with("--over", over)
              .withCases(texts)
              .word(texts.polynomial());
      throw Failure.badInput(refusal.getMessage() + "\nFor evidence from small fields: " + other);
    }
  }
}
