package ppcat.catalogue.keep;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import ppcat.base.Cancellation;
import ppcat.base.Elapsed;
import ppcat.base.Failure;
import ppcat.base.Listener;
import ppcat.base.Texts;
import ppcat.catalogue.census.Family;
import ppcat.catalogue.engine.analysis.KeptUse;
import ppcat.catalogue.file.Catalogue;
import ppcat.catalogue.file.CataloguePath;
import ppcat.catalogue.file.Draft;
import ppcat.catalogue.file.WriteLock;
import ppcat.catalogue.query.KeptRun;
import ppcat.catalogue.query.KeptTable;
import ppcat.catalogue.query.SqlColumns;
import ppcat.io.output.rows.RowSource;
import ppcat.language.tree.ExpressionException;

/**
 * Stores the answer to one question as a kept table, field by field. Each store copies the file, so
 * fields that finish quickly go in together. It holds the lock only while it stores.
 */
public final class Keeper {
  private static final double SECONDS_BETWEEN_STORES =
      Integer.getInteger("ppcat.secondsBetweenStores", 3);
  private static final double SECONDS_FOR_THE_LOCK = 3;

  private final CataloguePath path;
  private final KeptTable table;
  private final Question question;
  private final Listener listener;
  private final Set<KeptRun.Scope> present;
  private final boolean replaces;

  /** The fields that are finished and not yet stored. Their rows are the first in the spool. */
  private final List<Finished> finished = new ArrayList<>();

  private Elapsed waiting = Elapsed.fromNow();
  private long openRows;
  private Runnable storeIfPossible = () -> {};
  private boolean hasFailed;
  private long total;

  private record Finished(KeptRun run, long rows) {}

  /** Refuses a name that has the answer to another question, unless that is to be replaced. */
  public Keeper(
      Catalogue catalogue,
      KeptTable table,
      Question question,
      boolean replaces,
      Listener listener) {
    path = catalogue.path();
    this.table = table;
    this.question = question;
    this.listener = listener;
    path.checkWritable();
    // A table that is not there yet has nothing to lose, so its fields are stored as they finish.
    this.replaces = replaces && table.question(catalogue).isPresent();
    present = isBegun(catalogue) ? table.scopes(catalogue) : Set.of();
  }

  /** Takes a table out of the file. */
  public static void drop(CataloguePath path, KeptTable table) {
    change(
        path,
        null,
        (live, draft) -> {
          if (table.question(live).isEmpty()) {
            throw Failure.badInput("there is no kept table " + table.name() + " in " + path);
          }
          table.drop(draft);
          return written -> table.question(written).isEmpty();
        });
  }

  public KeptTable table() {
    return table;
  }

  /** Whether the table was there before the run, which adds to it. */
  public boolean isExtending() {
    return !present.isEmpty();
  }

  /** Whether the table had this field before the run. */
  public boolean has(KeptRun.Scope scope) {
    return present.contains(scope);
  }

  /** Says that the rows since the last call make up a field, and how long the next may take. */
  public void finished(KeptRun run, double secondsOfNext) {
    waiting = finished.isEmpty() ? Elapsed.fromNow() : waiting;
    finished.add(new Finished(run, openRows));
    openRows = 0;
    if (waiting.seconds() + secondsOfNext >= SECONDS_BETWEEN_STORES) {
      storeIfPossible.run();
    }
  }

  /** Takes all the rows, whose source calls {@link #finished}. They have elements as codes. */
  public void keep(RowSource rows) {
    SqlColumns columns = SqlColumns.of(rows.columns(), listener::note);
    try (RowSpool spool = new RowSpool(path)) {
      storeIfPossible = () -> tryToStore(columns, spool);
      try {
        for (@Nullable Object[] row = rows.next(); row != null; row = rows.next()) {
          spool.add(row);
          openRows++;
        }
      } catch (Failure | ExpressionException stopped) {
        new Cancellation().govern(() -> tryToStore(columns, spool));
        throw stopped;
      }
      store(columns, spool);
    }
    report();
  }

  /** Stores the rows of a query that is running on this catalogue. They end with null. */
  public void keep(
      Catalogue queried, SqlColumns columns, Supplier<@Nullable Object @Nullable []> rows) {
    Elapsed elapsed = Elapsed.fromNow();
    change(
        path,
        queried,
        (live, draft) -> {
          if (isBegun(live)) {
            throw taken();
          }
          table.create(draft, question.stored(), columns);
          total =
              table.add(
                  draft,
                  question.command(),
                  () -> new KeptRun(KeptRun.Scope.NONE, null, null, elapsed.seconds()),
                  rows);
          return written -> table.rowCount(written) == total;
        });
    report();
  }

  /**
   * Stores the fields of a run that is not complete, and may yet be refused. So this replaces no
   * table, and starts none without a case. A failure need not end the run, since the last store
   * tries again.
   */
  private boolean tryToStore(SqlColumns columns, RowSpool spool) {
    if (replaces
        || finished.stream().allMatch(field -> BigInteger.ZERO.equals(field.run.cases()))) {
      return false;
    }
    try {
      store(columns, spool);
      return true;
    } catch (Failure failure) {
      Cancellation.poll();
      if (!hasFailed) {
        listener.note("cannot keep the finished fields yet: " + failure.getMessage());
      }
      hasFailed = true;
      return false;
    }
  }

  private void store(SqlColumns columns, RowSpool spool) {
    if (finished.isEmpty()) {
      return;
    }
    Supplier<@Nullable Object[]> spooled = spool.read(columns.names().size());
    try {
      change(path, null, (live, draft) -> add(live, draft, columns, spooled));
      finished.clear();
    } finally {
      spool.resume(!finished.isEmpty());
    }
  }

  private Predicate<Catalogue> add(
      Catalogue live, Draft draft, SqlColumns columns, Supplier<@Nullable Object[]> spooled) {
    boolean isBegun = isBegun(live);
    // Another run of the same question may have stored some of these fields meanwhile.
    Set<KeptRun.Scope> there = isBegun ? table.scopes(live) : Set.of();
    total = isBegun ? table.rowCount(live) : 0;
    int width = isBegun ? table.columns(live).size() : columns.names().size();
    if (!isBegun) {
      table.create(draft, question.stored(), columns);
    }
    for (Finished field : finished) {
      Iterator<@Nullable Object[]> rows = Stream.generate(spooled).limit(field.rows).iterator();
      if (there.contains(field.run.scope())) {
        rows.forEachRemaining(row -> {});
      } else {
        total +=
            table.add(
                draft,
                question.command(),
                field::run,
                () -> rows.hasNext() ? fitted(rows.next(), width, field.run) : null);
      }
    }
    List<KeptRun.Scope> scopes = finished.stream().map(field -> field.run.scope()).toList();
    return written -> table.rowCount(written) == total && table.scopes(written).containsAll(scopes);
  }

  /**
   * A row has a column for its field's size only if --over was given, so the rows of one question
   * may have it in one run and lack it in another. The table keeps the columns that it began with.
   */
  private static @Nullable Object[] fitted(@Nullable Object[] row, int width, KeptRun field) {
    if (row.length == width) {
      return row;
    }
    List<@Nullable Object> cells = new ArrayList<>(Arrays.asList(row));
    if (row.length < width) {
      cells.add(KeptUse.SIZE_POSITION, field.scope().size());
    } else {
      cells.remove(KeptUse.SIZE_POSITION);
    }
    return cells.toArray();
  }

  /** Whether the table is there, and is to be added to. */
  private boolean isBegun(Catalogue catalogue) {
    Optional<String> asked = table.question(catalogue).filter(each -> !replaces);
    if (asked.isPresent() && !question.isAnsweredBy(asked.get())) {
      throw Failure.badInput(
          "%s is kept from another question; choose another name, or give --replace\nIt is from %s"
              .formatted(table.name(), Texts.excerpt(asked.get(), 300)));
    }
    return asked.isPresent();
  }

  private Failure taken() {
    return Failure.badInput(table.name() + " is kept already; to store it anew, give --replace");
  }

  private void report() {
    listener.tell(
        "The table %s in %s has %s.".formatted(table.name(), path, Texts.count(total, "row")));
  }

  /**
   * Changes the file under its lock.
   *
   * @param open a catalogue that this process is reading. It stands for the file if it is current,
   *     since opening the file again would drop its lock.
   * @param edit gets the live catalogue and its copy, and gives a test of the new file
   */
  @SuppressWarnings("try") // The lock is held, not used.
  private static void change(
      CataloguePath path,
      @Nullable Catalogue open,
      BiFunction<Catalogue, Draft, Predicate<Catalogue>> edit) {
    try (WriteLock lock = WriteLock.take(path, SECONDS_FOR_THE_LOCK)) {
      Catalogue live = open != null && open.isCurrent() ? open : Catalogue.openOrEmpty(path);
      try (Catalogue opened = live.equals(open) ? null : live;
          Draft draft = Draft.begin(live, Family.paper())) {
        Predicate<Catalogue> isWhole = edit.apply(live, draft);
        if (opened != null) {
          // Windows refuses to replace a file that is open.
          opened.close();
        }
        draft.publish(isWhole);
      }
    }
  }
}
