package ppcat.cli.report;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Queue;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import ppcat.base.TableColumn;
import ppcat.base.TableColumn.CellType;
import ppcat.cli.options.ElementOption.Spelling;
import ppcat.io.output.rows.RowSource;
import ppcat.language.tree.Parameter;
import ppcat.prove.free.ClaimRow;

/** The rows of prove for claims that have a verdict. */
public final class VerdictRows implements RowSource {
  private final List<TableColumn> columns = new ArrayList<>();
  private final Supplier<Optional<List<ClaimRow>>> batches;
  private final Queue<ClaimRow> ready = new ArrayDeque<>();
  private final Spelling spelling;

  /** A batch is asked for only once the rows of the last have been taken. */
  public VerdictRows(
      List<Parameter> parameters, Supplier<Optional<List<ClaimRow>>> batches, Spelling spelling) {
    this.batches = batches;
    this.spelling = spelling;
    columns.addAll(TheoremRows.leadingColumns(parameters));
    columns.add(new TableColumn("polynomial", CellType.FORMULA));
    columns.add(new TableColumn("claim", CellType.TEXT));
    columns.add(new TableColumn("condition", CellType.FORMULA));
    columns.addAll(TableColumn.all(List.of("verdict", "except_q"), CellType.TEXT));
    columns.add(new TableColumn("degree", CellType.INTEGER));
  }

  @Override
  public List<TableColumn> columns() {
    return columns;
  }

  @Override
  public @Nullable Object @Nullable [] next() {
    while (ready.isEmpty()) {
      Optional<List<ClaimRow>> batch = batches.get();
      if (batch.isEmpty()) {
        return null;
      }
      ready.addAll(batch.get());
    }
    ClaimRow row = ready.remove();
    List<@Nullable Object> cells = new ArrayList<>();
    cells.add(row.p() == 0 ? null : (Object) (long) row.p());
    row.cells()
        .forEach(value -> cells.add(value instanceof String text ? spelling.formula(text) : value));
    cells.add(spelling.formula(row.polynomial()));
    cells.add(row.claim());
    cells.add(row.condition() == null ? null : spelling.formula(row.condition()));
    cells.add(row.verdict().toString());
    cells.add(
        row.exceptions().isEmpty()
            ? null
            : row.exceptions().stream().map(String::valueOf).collect(Collectors.joining(" ")));
    cells.add(row.degree() == null ? null : (Object) (long) row.degree());
    return cells.toArray();
  }
}
