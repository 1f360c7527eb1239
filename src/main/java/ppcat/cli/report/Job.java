package ppcat.cli.report;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import ppcat.algebra.FieldSpec;
import ppcat.base.Cancellation;
import ppcat.base.ExitCode;
import ppcat.base.Failure;
import ppcat.base.work.ResumingRunner;
import ppcat.base.work.Runner;
import ppcat.catalogue.keep.Keeper;
import ppcat.catalogue.keep.Question;
import ppcat.catalogue.query.KeptRun;
import ppcat.cli.options.IntoOption;
import ppcat.cli.options.KeepOptions;
import ppcat.cli.options.OutputOptions;
import ppcat.cli.options.RunOptions;
import ppcat.cli.session.Session;
import ppcat.io.output.rows.RowSource;
import ppcat.search.cases.CaseTally;
import ppcat.search.cases.FieldCases;
import ppcat.search.cases.SearchRequest;
import ppcat.search.fields.ChosenFields;
import ppcat.search.fields.FieldLetter;
import ppcat.search.run.CommandText;
import ppcat.search.run.SearchRun;

/**
 * One run of search, check or prove. It sends the rows where the options say: to the output, into a
 * temporary table, or into a kept one. It also holds the runner and the checkpoint.
 */
public final class Job implements AutoCloseable {
  private final Session session;
  private final @Nullable String db;
  private final Options options;
  private final Optional<Keeper> keeper;
  private final Optional<TemporaryTable> table;
  private final Runner runner;
  private Optional<ResumingRunner> resuming = Optional.empty();

  /** The options that say where a job's rows go, and where it runs. */
  public record Options(
      OutputOptions output, IntoOption into, KeepOptions keep, RunOptions running) {}

  /** Refuses options that do not go together, and a target that cannot take the rows. */
  public Job(Session session, @Nullable String db, Options options, Question question) {
    this.session = session;
    this.db = db;
    this.options = options;
    options.output.checkTarget();
    boolean hasOtherTarget = options.output.out != null || options.into.isGiven();
    keeper = options.keep.keeper(session, db, question, hasOtherTarget);
    table = TemporaryTable.of(session, db, options.into, options.output);
    runner = options.running.runner(session);
  }

  /** The question of a search, from the start of its text and from its whole command. */
  public static Question question(CommandText start, ChosenFields chosen, CommandText command) {
    return new Question(
        start.with(chosen.fields().get(0).notation())
            + ": "
            + String.join("; ", chosen.cases().reading().lines()),
        command.toString(),
        FieldLetter.of(chosen).orElse(null));
  }

  /** Whether the rows go into a table, and so must have their elements as codes. */
  public boolean fillsATable() {
    return keeper.isPresent() || table.isPresent();
  }

  /**
   * A runner with a checkpoint. Ask for it at most once.
   *
   * @param work records, lists and plain values: all that settles the slices, with every field that
   *     was asked. Only runs with equal work share a checkpoint.
   */
  public Runner resumingRunner(Object... work) {
    resuming =
        Optional.of(
            new ResumingRunner(
                runner, List.of(work), end -> session.path(db).beside(end), session));
    return resuming.get();
  }

  /** The items whose fields are not kept yet. It says if some are. */
  public <T> List<T> missing(List<T> items, Function<T, KeptRun.Scope> scope) {
    List<T> missing = items.stream().filter(item -> !isKept(scope.apply(item))).toList();
    if (missing.size() < items.size()) {
      session.note(
          "%s has %s of the %s already, so %s to run"
              .formatted(
                  keeper.orElseThrow().table().name(),
                  items.size() - missing.size(),
                  items.size(),
                  missing.isEmpty() ? "there is nothing" : "only the rest are"));
    }
    return missing;
  }

  /**
   * Plans a search of the fields that are not kept yet, if there are any, and asks if it is long. A
   * list that streams to a reader cannot be taken back, so its search has no checkpoint.
   */
  public Optional<SearchRun> search(ChosenFields chosen, SearchRequest request) {
    List<FieldCases> missing = missing(chosen.fields(), field -> KeptRun.Scope.of(field.domain()));
    if (missing.isEmpty()) {
      return Optional.empty();
    }
    boolean streams =
        request.rows() != SearchRequest.Rows.NONE && !fillsATable() && !options.output.isToAFile();
    SearchRun run =
        new SearchRun(
            session,
            new ChosenFields(chosen.cases(), missing, chosen.notes()),
            streams ? runner : resumingRunner(chosen.fields(), request));
    if (keeper.filter(Keeper::isExtending).isPresent()) {
      run.allowNoCase();
    }
    run.onFieldDone(
        (search, next) ->
            finished(
                new KeptRun(
                    KeptRun.Scope.of(search.domain()),
                    search.tally().get(CaseTally.Count.CASES),
                    search.tally().get(CaseTally.Count.MATCHES),
                    search.seconds()),
                next));
    options.running.yes.confirmTime(session, run.plan(request));
    return Optional.of(run);
  }

  /** Says that the rows since the last call make up a field, which may then be kept. */
  public void finished(KeptRun field, double secondsOfNext) {
    keeper.ifPresent(each -> each.finished(field, secondsOfNext));
  }

  /** Whether one of these fields was kept before with a row that meets a condition in SQL. */
  public boolean hadRow(Stream<KeptRun.Scope> scopes, String condition) {
    List<KeptRun.Scope> kept = scopes.filter(this::isKept).toList();
    return !kept.isEmpty()
        && keeper
            .orElseThrow()
            .table()
            .hasRow(session.catalogue(session.path(db)), kept, condition);
  }

  /** Sends the rows to their target. The title and the fields are for the head of an export. */
  public void write(RowSource rows, String title, List<FieldSpec> fields) {
    if (keeper.isPresent()) {
      keep(keeper.get(), rows);
    } else if (table.isPresent()) {
      table.get().keep(rows);
    } else {
      options.output.writeData(session, session.settings().format, rows, title, fields);
    }
  }

  private void keep(Keeper target, RowSource rows) {
    try {
      target.keep(rows);
    } catch (Failure failure) {
      if (failure.exitCode() != ExitCode.ENVIRONMENT
          || resuming.filter(ResumingRunner::saveNow).isEmpty()) {
        throw failure;
      }
      throw Failure.environment(
          failure.getMessage()
              + "\nThe work is in its checkpoint; once that is mended, run the same command again");
    }
  }

  /**
   * Does the work, and removes the checkpoint once every row has reached its target. After Ctrl-C
   * it runs the other action instead.
   */
  public <T> T complete(Supplier<T> work, Runnable onInterrupt) {
    try {
      T result = work.get();
      resuming.filter(each -> !session.isReaderGone()).ifPresent(ResumingRunner::finish);
      return result;
    } catch (Failure failure) {
      if (Cancellation.current().isCancelled()) {
        new Cancellation()
            .govern(
                () -> {
                  onInterrupt.run();
                  return true;
                });
      }
      throw failure;
    }
  }

  @Override
  public void close() {
    try (runner) {
      resuming.ifPresent(ResumingRunner::close);
    }
  }

  private boolean isKept(KeptRun.Scope scope) {
    return keeper.filter(each -> each.has(scope)).isPresent();
  }
}
