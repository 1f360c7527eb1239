package ppcat.cli.report;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import ppcat.base.Cancellation;
import ppcat.base.TableColumn;
import ppcat.base.TableColumn.CellType;
import ppcat.base.Texts;
import ppcat.cli.options.ElementOption.Spelling;
import ppcat.io.output.rows.RowSource;
import ppcat.language.tree.Parameter;
import ppcat.prove.fixed.Certificate;
import ppcat.prove.fixed.ProofRow;
import ppcat.prove.fixed.ProvedCondition;
import ppcat.prove.fixed.curve.Periodic;

/** The rows of prove. As they pass, it notes what the reader should be told of them. */
public final class TheoremRows implements RowSource {
  private static final int MOST_UNSETTLED_NAMED = 10;

  private final List<TableColumn> columns = new ArrayList<>();
  private final Supplier<Optional<ProofRow>> rows;
  private final Spelling spelling;
  private final List<String> certificates = new ArrayList<>();
  private final List<String> unsettled = new ArrayList<>();
  private int withoutMeaning;

  public TheoremRows(
      List<Parameter> parameters, Supplier<Optional<ProofRow>> rows, Spelling spelling) {
    this.rows = rows;
    this.spelling = spelling;
    columns.addAll(leadingColumns(parameters));
    columns.addAll(TableColumn.all(List.of("polynomial", "condition"), CellType.FORMULA));
    columns.add(new TableColumn("period", CellType.INTEGER));
    columns.addAll(TableColumn.all(List.of("residues", "exceptions"), CellType.TEXT));
    columns.add(new TableColumn("map", CellType.FORMULA));
    columns.add(new TableColumn("degree", CellType.INTEGER));
    columns.add(new TableColumn("components", CellType.TEXT));
    columns.add(new TableColumn("is_power", CellType.BOOLEAN));
  }

  /** The columns that name a row of prove's: p, and the parameters. */
  static List<TableColumn> leadingColumns(List<Parameter> parameters) {
    List<TableColumn> columns = new ArrayList<>();
    columns.add(new TableColumn("p", CellType.INTEGER));
    parameters.forEach(
        each ->
            columns.add(
                new TableColumn(
                    each.name(), each.isInteger() ? CellType.INTEGER : CellType.FORMULA)));
    return columns;
  }

  @Override
  public List<TableColumn> columns() {
    return columns;
  }

  @Override
  public @Nullable Object @Nullable [] next() {
    return rows.get().map(this::cells).orElse(null);
  }

  private @Nullable Object[] cells(ProofRow row) {
    withoutMeaning += row.meaning().equals(Periodic.ALWAYS) ? 0 : 1;
    List<@Nullable Object> cells = new ArrayList<>();
    cells.add((long) row.p());
    row.parameters()
        .forEach(value -> cells.add(value instanceof String text ? spelling.formula(text) : value));
    cells.add(spelling.formula(row.polynomial()));
    if (row.unsettled().isEmpty()) {
      ProvedCondition condition = row.condition();
      cells.add(spelling.formula(condition.text()));
      cells.add((long) condition.periodic().period());
      cells.add(list(condition.periodic().residues()));
      cells.add(list(condition.exceptions()));
      if (!row.certificate().isEmpty()) {
        certificates.add(row.certificate());
      }
    } else {
      cells.addAll(Collections.nCopies(4, null));
      unsettled.add(
          "for p = %s, %s is not settled at n = %s"
              .formatted(row.p(), row.polynomial(), list(row.unsettled())));
    }
    cells.add(row.map() == null ? null : spelling.formula(row.map()));
    cells.add(row.map() == null ? null : (Object) (long) row.degree());
    cells.add(list(row.components()));
    cells.add(row.isPower());
    return cells.toArray();
  }

  /** Goes through the rows that no reader took, since the notes and the certificate are of all. */
  public void finish() {
    while (next() != null) {
      Cancellation.poll();
    }
  }

  public boolean areSettled() {
    return unsettled.isEmpty();
  }

  public String certificate() {
    return Certificate.script(certificates);
  }

  public List<String> notes() {
    List<String> notes = new ArrayList<>(unsettled.stream().limit(MOST_UNSETTLED_NAMED).toList());
    if (unsettled.size() > MOST_UNSETTLED_NAMED) {
      notes.add(
          "in all, %s are not settled, and have no condition"
              .formatted(Texts.count(unsettled.size(), "row")));
    }
    if (withoutMeaning > 0) {
      notes.add(
          "in %s the polynomial has no meaning for some n, which count as not permuting"
              .formatted(Texts.count(withoutMeaning, "row")));
    }
    return notes;
  }

  private static @Nullable String list(List<Integer> numbers) {
    return numbers.isEmpty()
        ? null
        : numbers.stream().map(String::valueOf).collect(Collectors.joining(" "));
  }
}
