package ppcat.catalogue.query;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import ppcat.catalogue.engine.PlannedStatement;
import ppcat.catalogue.engine.QueryRows;
import ppcat.catalogue.file.Catalogue;
import ppcat.catalogue.scan.ElementColumn;
import ppcat.field.FieldId;

/** The rows of a user's query, read as they are needed. */
public final class Answer implements AutoCloseable {
  private final StatementRun run;
  private final PlannedStatement statement;
  private final Coverage coverage;
  private final QueryRows rows;
  private final List<String> headings;

  private Answer(
      StatementRun run, Catalogue catalogue, String sql, long scanLimit, Consumer<String> notes) {
    this.run = run;
    statement = run.attempt(() -> PlannedStatement.query(catalogue.database(), sql, scanLimit));
    coverage = run.attempt(() -> new Coverage(catalogue, statement));
    coverage.notes().forEach(notes);
    rows = run.attempt(statement::rows);
    headings = Headings.of(rows, sql);
  }

  /** Starts one statement, which must be a query, after the notes on what it does not cover. */
  public static Answer to(Catalogue catalogue, String sql, long scanLimit, Consumer<String> notes) {
    StatementRun run = new StatementRun(catalogue, sql);
    try {
      return new Answer(run, catalogue, sql, scanLimit, notes);
    } catch (RuntimeException e) {
      run.close();
      throw e;
    }
  }

  public List<String> headings() {
    return headings;
  }

  /** The columns that hold elements, by their positions. This plans the query once more. */
  public Map<Integer, ElementColumn> elements() {
    return run.attempt(statement::elements);
  }

  public boolean isFormula(int column) {
    return rows.isFormula(column);
  }

  /** The columns of a table for these rows. */
  public SqlColumns tableColumns(Consumer<String> notes) {
    List<String> types = IntStream.range(0, headings.size()).mapToObj(rows::type).toList();
    return SqlColumns.named(headings, types, elements(), notes);
  }

  /** The next row for such a table, or null. */
  public @Nullable Object @Nullable [] nextForATable() {
    return run.attempt(() -> Optional.ofNullable(rows.nextForATable())).orElse(null);
  }

  /** The catalogued fields whose rows may be in the result. */
  public List<FieldId> fields() {
    return coverage.fieldsRead();
  }

  /** The next row, or null. A value is a Long, BigDecimal, Double, Boolean, String or null. */
  public @Nullable Object @Nullable [] next() {
    return run.attempt(() -> Optional.ofNullable(rows.next())).orElse(null);
  }

  @Override
  public void close() {
    run.close();
    rows.close();
  }
}
