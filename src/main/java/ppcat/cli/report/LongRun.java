package ppcat.cli.report;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import ppcat.base.Cancellation;
import ppcat.base.ExitCode;
import ppcat.base.Failure;
import ppcat.base.work.ResumingRunner;
import ppcat.base.work.Runner;
import ppcat.catalogue.keep.Keeper;
import ppcat.catalogue.query.KeptRun;
import ppcat.cli.session.Session;
import ppcat.io.output.rows.RowSource;
import ppcat.search.cases.CaseTally;
import ppcat.search.cases.FieldCases;
import ppcat.search.fields.ChosenFields;
import ppcat.search.run.CommandText;
import ppcat.search.run.SearchRun;

/** What search, check and prove share as they run: the checkpoint, --keep, and Ctrl-C. */
public final class LongRun implements AutoCloseable {
  private final Session session;
  private final @Nullable String db;
  private final Optional<Keeper> keeper;
  private final ResumingRunner resuming;
  private final Runner plain;

  /** The question names the fields too, so that a run removes no checkpoint but its own. */
  public LongRun(
      Session session,
      @Nullable String db,
      Runner runner,
      String question,
      Optional<Keeper> keeper) {
    this.session = session;
    this.db = db;
    this.keeper = keeper;
    plain = runner;
    resuming =
        new ResumingRunner(runner, question, ending -> session.path(db).beside(ending), session);
  }

  /** What a search asks, whatever its fields and however it was spaced. */
  public static String question(CommandText command, ChosenFields chosen) {
    return command.with(chosen.fields().get(0).notation())
        + ": "
        + String.join("; ", chosen.cases().reading().lines());
  }

  /** Rows that stream to a reader cannot be taken back, so their run has no checkpoint. */
  public Runner runner(boolean canResume) {
    return canResume ? resuming : plain;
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

  /** A search of the fields that are not kept yet, if there are any. */
  public Optional<SearchRun> search(ChosenFields chosen, boolean canResume) {
    List<FieldCases> missing = missing(chosen.fields(), field -> KeptRun.Scope.of(field.domain()));
    if (missing.isEmpty()) {
      return Optional.empty();
    }
    SearchRun run =
        new SearchRun(
            session, new ChosenFields(chosen.cases(), missing, chosen.notes()), runner(canResume));
    run.onFieldDone(
        (search, next) ->
            finished(
                new KeptRun(
                    KeptRun.Scope.of(search.id()),
                    search.tally().get(CaseTally.Count.CASES),
                    search.tally().get(CaseTally.Count.MATCHES),
                    search.seconds()),
                next));
    return Optional.of(run);
  }

  public void finished(KeptRun field, double secondsOfNext) {
    keeper.ifPresent(each -> each.finished(field, secondsOfNext));
  }

  /** Whether one of these fields was kept before with a row that meets a condition in SQL. */
  public boolean hadRow(Stream<KeptRun.Scope> scopes, boolean hasSize, String condition) {
    List<KeptRun.Scope> kept = scopes.filter(this::isKept).toList();
    return !kept.isEmpty()
        && keeper
            .orElseThrow()
            .table()
            .hasRow(session.catalogue(session.path(db)), kept, hasSize, condition);
  }

  /** For a run with --keep. */
  public void keep(RowSource rows) {
    try {
      keeper.orElseThrow().keep(rows);
    } catch (Failure failure) {
      if (failure.exitCode() != ExitCode.ENVIRONMENT || !resuming.saveNow()) {
        throw failure;
      }
      throw Failure.environment(
          failure.getMessage()
              + "\nThe work is in its checkpoint; once that is mended, run the same command again");
    }
  }

  /** Does the work, and removes the checkpoint. After Ctrl-C it first runs the other action. */
  public <T> T complete(Supplier<T> work, Runnable onInterrupt) {
    try {
      T result = work.get();
      resuming.finish();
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
    resuming.close();
  }

  private boolean isKept(KeptRun.Scope scope) {
    return keeper.filter(each -> each.has(scope)).isPresent();
  }
}
