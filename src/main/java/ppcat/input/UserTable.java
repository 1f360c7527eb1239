package ppcat.input;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import ppcat.element.Notation;
import ppcat.field.Field;
import ppcat.support.Cancellation;
import ppcat.support.Failure;
import ppcat.support.TableColumn;
import ppcat.support.TableColumn.CellType;
import ppcat.support.Texts;

/**
 * A user's file as a table with typed columns: a list of pairs, or any CSV. A list of pairs has the
 * user's own columns, and then p, n, a, b, a_log and b_log.
 *
 * <p>{@link #read} goes through the whole file once, so every fault and every note comes before the
 * first row is handed out. The file must stay open while the rows are read.
 */
public final class UserTable {
  private static final List<TableColumn> PAIR_COLUMNS =
      List.of(
          new TableColumn("p", CellType.INTEGER),
          new TableColumn("n", CellType.INTEGER),
          new TableColumn("a", CellType.ELEMENT),
          new TableColumn("b", CellType.ELEMENT),
          new TableColumn("a_log", CellType.INTEGER),
          new TableColumn("b_log", CellType.INTEGER));

  /** Takes the user's own cells of a row, and the values of the pair's columns if there are any. */
  private interface RowVisitor {
    void accept(List<String> own, long... pair);
  }

  private final Sheet sheet;
  private final @Nullable PairOptions pairOptions;
  private final List<Integer> own;

  private final List<TableColumn> columns = new ArrayList<>();

  private UserTable(Sheet sheet, @Nullable PairOptions pairOptions) {
    this.sheet = sheet;
    this.pairOptions = pairOptions;

    Header header = sheet.header();
    own =
        sheet.used(
            pairOptions != null
                ? header.others()
                : IntStream.range(0, header.cells().size()).boxed().toList());
  }

  /** The file holds pairs only if a column or the options name their field. */
  public static UserTable read(TextFile file, PairOptions options, Consumer<String> notes) {
    Optional<Sheet> headed = Sheet.withPairHeader(file);
    boolean asked =
        options.p() != null || options.n() != null || !options.notation().equals(Notation.UNSTATED);
    UserTable table;
    if (asked || headed.filter(sheet -> sheet.header().namesTheField()).isPresent()) {
      table = new UserTable(headed.orElseGet(() -> Sheet.withoutHeader(file)), options);
    } else if (headed.isPresent()) {
      notes.accept(
          file.name()
              + " does not name a field, so its pairs are kept as they are written, not as"
              + " elements; give --n, or add a column n or q");
      table = new UserTable(headed.get(), null);
    } else {
      table = new UserTable(PlainCsv.sheet(file, notes), null);
    }
    table.survey(notes);
    return table;
  }

  public List<TableColumn> columns() {
    return List.copyOf(columns);
  }

  /**
   * Streams the rows, each in an array of its own, with the values that its columns' types name.
   */
  public void forEachRow(Consumer<@Nullable Object[]> consumer) {
    visit(
        note -> {},
        (cells, pair) -> {
          @Nullable Object[] row = new Object[columns.size()];
          for (int i = 0; i < row.length; i++) {
            row[i] = i < cells.size() ? value(cells.get(i), i) : (Object) pair[i - cells.size()];
          }
          consumer.accept(row);
        });
  }

  private @Nullable Object value(String cell, int column) {
    try {
      return TypeEvidence.value(cell, columns.get(column).type());
    } catch (NumberFormatException e) {
      throw Failure.environment(sheet.file().name() + " changed while it was being read");
    }
  }

  private void survey(Consumer<String> notes) {
    List<TypeEvidence> evidence =
        Stream.generate(() -> new TypeEvidence(sheet.header().separator()))
            .limit(own.size())
            .toList();
    visit(
        notes,
        (cells, pair) -> {
          for (int i = 0; i < cells.size(); i++) {
            evidence.get(i).add(cells.get(i));
          }
        });
    List<String> written = own.stream().map(sheet.header()::name).toList();
    List<String> names = Texts.distinct(written);
    for (int i = 0; i < own.size(); i++) {
      if (!names.get(i).equals(written.get(i))) {
        notes.accept(
            "another column is named %s, so one becomes %s"
                .formatted(Texts.excerpt(written.get(i)), Texts.excerpt(names.get(i))));
      }
    }
    for (int i = 0; i < own.size(); i++) {
      columns.add(evidence.get(i).column(names.get(i)));
      evidence.get(i).note(names.get(i)).ifPresent(notes);
    }
    columns.addAll(pairOptions != null ? PAIR_COLUMNS : List.of());
  }

  private void visit(Consumer<String> notes, RowVisitor visitor) {
    if (pairOptions == null) {
      try (Records records = sheet.open(notes)) {
        for (List<String> cells = records.next(); cells != null; cells = records.next()) {
          Cancellation.poll();
          visitor.accept(own.stream().map(cells::get).toList());
        }
      }
      return;
    }
    try (PairList pairs = new PairList(sheet, pairOptions, notes)) {
      for (PairList.Entry pair = pairs.next(); pair != null; pair = pairs.next()) {
        Cancellation.poll();
        Field field = Field.of(pair.field());
        visitor.accept(
            pair.others(),
            pair.field().p(),
            pair.field().n(),
            field.code(pair.aLog()),
            field.code(pair.bLog()),
            pair.aLog(),
            pair.bLog());
      }
    }
  }
}
