package ppcat.cli.commands;

import java.math.BigInteger;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import ppcat.base.Cancellation;
import ppcat.base.Elapsed;
import ppcat.base.ExitCode;
import ppcat.base.Failure;
import ppcat.base.Texts;
import ppcat.base.work.Runner;
import ppcat.catalogue.keep.Question;
import ppcat.catalogue.query.KeptRun;
import ppcat.cli.options.ElementOption.Spelling;
import ppcat.cli.options.OutputOptions;
import ppcat.cli.report.Job;
import ppcat.cli.report.VerdictRows;
import ppcat.cli.session.Session;
import ppcat.io.output.Format;
import ppcat.io.output.OutputFile;
import ppcat.language.CaseTexts;
import ppcat.language.ParsedCases;
import ppcat.language.notation.ElementStyle;
import ppcat.language.tree.ExpressionException;
import ppcat.language.tree.TextStyle;
import ppcat.prove.free.ClaimRow;
import ppcat.prove.free.ClaimRun;
import ppcat.prove.free.Judgement.Verdict;
import ppcat.search.check.ClaimDirection;
import ppcat.search.run.CommandText;

/** What prove does with a claim that has a condition or free coefficients, or is for every p. */
final class ClaimProving {
  private final Session session;
  private final @Nullable String db;
  private final Job.Options options;
  private final @Nullable String certificate;
  private final List<ClaimRow> judged = new ArrayList<>();

  ClaimProving(
      Session session, @Nullable String db, Job.Options options, @Nullable String certificate) {
    this.session = session;
    this.db = db;
    this.options = options;
    this.certificate = certificate;
  }

  /** The primes are just 0 for all, and {@code typedP} is the option that gave them. */
  ExitCode run(
      CaseTexts texts, ClaimDirection direction, List<Integer> primes, @Nullable String typedP) {
    ClaimRun run = accept(texts, direction, primes, typedP);
    String command =
        asked(new CommandText("ppcat prove").with("--p", typedP), texts, direction).toString();
    String title =
        "prove"
            + (direction == ClaimDirection.IFF ? "" : " --claim " + direction)
            + ": "
            + String.join("; ", run.cases().reading().lines());
    try (Job job =
        new Job(
            session,
            db,
            options,
            new Question(title + (primes.contains(0) ? "; for every p" : ""), command))) {
      List<Integer> missing = job.missing(primes, ClaimProving::scope);
      ProveCommand.requireEveryRow(certificate, missing, primes);
      if (!missing.isEmpty()) {
        options.running().yes.confirmIfLong(session, run.estimatedSeconds());
        job.complete(
            () -> judge(run, job, missing, List.of(texts, direction, primes), command, title),
            () -> {});
      }
      if (job.hadRow(primes.stream().map(ClaimProving::scope), "verdict <> 'proved'")) {
        session.note("a row that was kept before is not proved");
        return ExitCode.DISAGREEMENT;
      }
    }
    return judged.stream().allMatch(row -> row.verdict() == Verdict.PROVED)
        ? ExitCode.DONE
        : ExitCode.DISAGREEMENT;
  }

  private boolean judge(
      ClaimRun run, Job job, List<Integer> primes, List<?> work, String command, String title) {
    OutputOptions output = options.output();
    Format format = job.fillsATable() ? Format.CSV : output.format(session.settings().format);
    if (run.rows() == 1 && (format.isForReading() || format == Format.LATEX)) {
      TextStyle style = format == Format.LATEX ? TextStyle.LATEX : TextStyle.PLAIN;
      ClaimRun.Written written =
          run.judgeAlone(
              style,
              command,
              session.settings().commandPrefix(),
              certificate != null,
              session.progress());
      judged.add(written.row());
      output.writeText(session, written.text());
    } else {
      Runner runner = job.resumingRunner(work, certificate != null, options.running().yes.isGiven);
      Spelling spelling = new Spelling(ElementStyle.CODE, false, format == Format.LATEX);
      VerdictRows rows =
          new VerdictRows(run.columns(), batches(run, job, primes, runner), spelling);
      job.write(rows, "ppcat " + title, List.of());
      // The certificate is of all the rows, whether or not a reader took them.
      while (certificate != null && rows.next() != null) {
        Cancellation.poll();
      }
    }
    if (judged.size() == 1 && !judged.get(0).largeFields().isEmpty()) {
      session.routine(
          "Search agrees above the bound too, for q = "
              + judged.get(0).largeFields().stream()
                  .sorted()
                  .map(String::valueOf)
                  .collect(Collectors.joining(", "))
              + ".");
    }
    writeCertificate(run);
    return true;
  }

  /** The rows of each p in turn. The job hears of one once its rows have been taken. */
  private Supplier<Optional<List<ClaimRow>>> batches(
      ClaimRun run, Job job, List<Integer> primes, Runner runner) {
    Iterator<Integer> left = primes.iterator();
    List<KeptRun> taken = new ArrayList<>();
    return () -> {
      taken.forEach(done -> job.finished(done, done.seconds()));
      taken.clear();
      if (!left.hasNext()) {
        return Optional.empty();
      }
      int p = left.next();
      Elapsed elapsed = Elapsed.fromNow();
      List<ClaimRow> rows = run.judge(p, runner, certificate != null, session.progress());
      judged.addAll(rows);
      taken.add(new KeptRun(scope(p), BigInteger.valueOf(rows.size()), null, elapsed.seconds()));
      return Optional.of(rows);
    };
  }

  private void writeCertificate(ClaimRun run) {
    List<String> parts =
        judged.stream().map(ClaimRow::certificate).filter(part -> !part.isEmpty()).toList();
    if (certificate != null && parts.size() < judged.size()) {
      session.note(
          parts.isEmpty()
              ? "there is no theorem, so no certificate was written"
              : "the certificate lacks "
                  + Texts.count(judged.size() - parts.size(), "row")
                  + " with no theorem");
    }
    if (certificate != null && !parts.isEmpty()) {
      OutputFile.write(
          OutputOptions.target(certificate),
          out -> out.write(run.certificate(parts).getBytes(StandardCharsets.UTF_8)));
    }
  }

  /**
   * A refusal ends with a command that does take the question. A text that does not parse has none.
   */
  private ClaimRun accept(
      CaseTexts texts, ClaimDirection direction, List<Integer> primes, @Nullable String typedP) {
    ParsedCases.of(texts);
    try {
      ProveCommand.echo(session, texts, primes);
      return new ClaimRun(
          texts,
          direction,
          primes,
          !options.running().yes.isGiven,
          options.running().localThreads(),
          session.progress());
    } catch (Failure | ExpressionException refusal) {
      Cancellation.poll();
      if (refusal instanceof Failure failure && failure.exitCode() != ExitCode.BAD_INPUT) {
        throw failure;
      }
      CommandText other =
          new CommandText(
              session.settings().commandPrefix()
                  + (texts.condition() == null ? "suggest" : "check"));
      other =
          primes.contains(0)
              ? other.with("--q", "2..16")
              : other.with("--p", typedP).with("--n", ProveCommand.fewN(primes));
      throw Failure.badInput(
          refusal.getMessage()
              + "\nFor evidence from small fields: "
              + asked(other, texts, direction));
    }
  }

  private static CommandText asked(CommandText start, CaseTexts texts, ClaimDirection direction) {
    start
        .with("--over", texts.context().over())
        .with("--claim", direction == ClaimDirection.IFF ? null : direction)
        .withCases(texts);
    String condition = texts.condition();
    return condition == null
        ? start.word(texts.polynomial())
        : start.with("--poly", texts.polynomial()).word(condition);
  }

  private static KeptRun.Scope scope(int p) {
    return p == 0 ? KeptRun.Scope.NONE : KeptRun.Scope.of(p);
  }
}
