package ppcat.cli.commands;

import java.math.BigInteger;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import ppcat.algebra.Domain;
import ppcat.base.Cancellation;
import ppcat.base.ExitCode;
import ppcat.base.Failure;
import ppcat.base.Texts;
import ppcat.base.work.Runner;
import ppcat.catalogue.keep.Question;
import ppcat.catalogue.query.KeptRun;
import ppcat.cli.options.CaseOptions;
import ppcat.cli.options.ElementOption.Spelling;
import ppcat.cli.options.FieldOptions;
import ppcat.cli.options.IntoOption;
import ppcat.cli.options.KeepOptions;
import ppcat.cli.options.OutputOptions;
import ppcat.cli.options.RunOptions;
import ppcat.cli.report.Job;
import ppcat.cli.report.TheoremRows;
import ppcat.cli.session.Session;
import ppcat.io.output.Format;
import ppcat.io.output.OutputFile;
import ppcat.io.output.rows.RowSource;
import ppcat.language.CaseTexts;
import ppcat.language.ParsedCases;
import ppcat.language.notation.ElementStyle;
import ppcat.language.parse.FieldContext;
import ppcat.language.tree.ExpressionException;
import ppcat.language.tree.TextStyle;
import ppcat.prove.fixed.ProofQuestion;
import ppcat.prove.fixed.ProofRun;
import ppcat.prove.free.ClaimRows;
import ppcat.search.check.ClaimDirection;
import ppcat.search.run.CaseNotes;
import ppcat.search.run.CommandText;

@CommandLine.Command(
    name = "prove",
    description = {
      "Proves a claim for every n, or finds and proves when a polynomial permutes.",
      "With --poly it takes the CONDITION of a check command. Without, it takes X^r h(X^{q-1}), or"
          + " with fixed coefficients also a rational function over F_q. Default: p = 3. Exits"
          + " with 1 if a claim is refuted or open, or some n is not settled."
    })
final class ProveCommand extends Command {
  @Option(
      names = "--p",
      paramLabel = "P",
      description = "The characteristic: 2, 2,5, 2..50 or all.")
  @Nullable String p;

  @Option(names = "--over", paramLabel = "FIELD", description = "F_q, or the usual F_{q^2}.")
  @Nullable String over;

  @Option(
      names = "--poly",
      paramLabel = "POLY",
      description = "The polynomial of a claim, whose condition follows.")
  @Nullable String polynomial;

  @Option(
      names = "--claim",
      paramLabel = "C",
      description = "iff, if (the condition is sufficient) or only-if (necessary). Default: iff.")
  ClaimDirection claim = ClaimDirection.IFF;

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
  @Mixin KeepOptions keep = new KeepOptions();
  @Mixin RunOptions running = new RunOptions();

  @Parameters(
      paramLabel = "POLY or CONDITION",
      arity = "0..*",
      description =
          "An expression in X, such as 'X^5 + X^{q+4} + X^{5q}'; or after --poly, its condition.")
  List<String> words = new ArrayList<>();

  @Override
  protected ExitCode run(Session session) {
    if (words.isEmpty() && polynomial == null) {
      throw Failure.badInput(
          "prove needs a polynomial, as in: prove --p 2 'X^5 + X^{q+4} + X^{5q}'"
              + misuseHint("--case", session));
    }
    List<Integer> primes = "all".equalsIgnoreCase(p) ? List.of(0) : FieldOptions.primes(p);
    String typed = String.join(" ", words);
    String condition = polynomial == null || words.isEmpty() ? null : typed;
    if (condition == null && claim != ClaimDirection.IFF) {
      throw Failure.badInput(
          "--claim needs --poly and a condition; a condition that prove finds is necessary and"
              + " sufficient");
    }
    CaseTexts texts =
        cases
            .of(
                Objects.requireNonNullElse(polynomial, typed),
                condition,
                FieldContext.USUAL.withOver(over, false))
            .asking(property, List.of());
    output.checkTarget();
    Optional.ofNullable(certificate).ifPresent(OutputOptions::target);
    if (condition != null
        || primes.contains(0)
        || ClaimRows.hasFreeCoefficient(ParsedCases.of(texts))) {
      Job.Options options = new Job.Options(output, into, keep, running);
      return new ClaimProving(session, db, options, certificate).run(texts, claim, primes, p);
    }
    ProofRun run = accept(texts, primes, session);
    CommandText command =
        new CommandText("ppcat prove")
            .with("--p", p)
            .with("--over", over)
            .withCases(texts)
            .word(texts.polynomial());
    Question question = new Question(question(run), command.toString());
    try (Job job = new Job(session, db, new Job.Options(output, into, keep, running), question)) {
      List<Integer> missing = job.missing(primes, KeptRun.Scope::of);
      requireEveryRow(certificate, missing, primes);
      boolean isSettled =
          missing.isEmpty()
              || job.complete(
                  () -> prove(run, primes, missing, job, session, command.toString()), () -> {});
      if (job.hadRow(primes.stream().map(KeptRun.Scope::of), "period is null")) {
        session.note("a row that was kept before is not settled");
        return ExitCode.DISAGREEMENT;
      }
      return isSettled ? ExitCode.DONE : ExitCode.DISAGREEMENT;
    }
  }

  /** The echo comes before the rows are made, which may take long. A prime 0 stands for all. */
  static void echo(Session session, CaseTexts texts, List<Integer> primes) {
    int last = primes.get(primes.size() - 1);
    CaseNotes.echo(
        session,
        ParsedCases.of(ProofQuestion.of(texts, Math.max(2, primes.get(0))).texts()).reading(),
        List.of(new Domain(last == 0 ? Integer.MAX_VALUE : last, 1, 1)));
  }

  static void requireEveryRow(
      @Nullable String certificate, List<Integer> missing, List<Integer> primes) {
    if (certificate != null && missing.size() < primes.size()) {
      throw Failure.badInput(
          "a certificate would lack the rows that are kept already; give --replace, or leave"
              + " --keep out");
    }
  }

  /** As many n as a search of these characteristics can take at once. */
  static String fewN(List<Integer> primes) {
    int last = primes.get(primes.size() - 1);
    return last > 7 ? "1" : last > 3 ? "1..2" : "1..4";
  }

  private static String question(ProofRun run) {
    return "prove: " + String.join("; ", run.cases().reading().lines());
  }

  /** Proves the rows of the missing primes, and says whether every one is settled. */
  private boolean prove(
      ProofRun run,
      List<Integer> primes,
      List<Integer> missing,
      Job job,
      Session session,
      String command) {
    Format format = job.fillsATable() ? Format.CSV : output.format(session.settings().format);
    Spelling spelling = new Spelling(ElementStyle.CODE, false, format == Format.LATEX);
    TheoremRows rows;
    if (run.rows() == 1 && (format.isForReading() || format == Format.LATEX)) {
      ProofRun.Written written =
          run.proveAlone(
              format == Format.LATEX ? TextStyle.LATEX : TextStyle.PLAIN,
              certificate != null,
              command);
      output.writeText(session, written.text());
      rows =
          new TheoremRows(
              run.cases().parameters(), RowSource.each(List.of(written.row())), spelling);
    } else {
      Runner runner = job.resumingRunner(run.cases().texts(), primes, certificate != null);
      if (run.rows() > 1) {
        double seconds = run.estimatedSeconds(runner.cores());
        session.estimate("Proving " + Texts.count(run.rows(), "case") + ".", seconds);
        running.yes.confirmTime(session, seconds);
      }
      // The next p takes about as long as the last.
      Consumer<ProofRun.Finished> listener =
          done ->
              job.finished(
                  new KeptRun(
                      KeptRun.Scope.of(done.p()),
                      BigInteger.valueOf(done.rows()),
                      null,
                      done.seconds()),
                  done.seconds());
      rows =
          new TheoremRows(
              run.cases().parameters(),
              run.prove(missing, runner, certificate != null, listener),
              spelling);
      job.write(rows, "ppcat " + question(run), List.of());
    }
    if (session.isReaderGone() && certificate == null) {
      return true;
    }
    rows.finish();
    if (certificate != null) {
      OutputFile.write(
          OutputOptions.target(certificate),
          out -> out.write(rows.certificate().getBytes(StandardCharsets.UTF_8)));
    }
    rows.notes().forEach(session::note);
    session.routine(
        "The ordinary decider agrees for q = p, and for every q up to "
            + Texts.count(run.largestChecked())
            + ".");
    return rows.areSettled();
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
      echo(session, texts, primes);
      return new ProofRun(texts, primes, session.progress());
    } catch (Failure | ExpressionException refusal) {
      Cancellation.poll();
      CommandText other =
          new CommandText(session.settings().commandPrefix() + "search")
              .with("--p", p)
              .with("--n", parsed.growsWithQ() ? fewN(primes) : null)
              .with("--over", over)
              .withCases(texts)
              .word(texts.polynomial());
      throw Failure.badInput(refusal.getMessage() + "\nFor evidence from small fields: " + other);
    }
  }
}
