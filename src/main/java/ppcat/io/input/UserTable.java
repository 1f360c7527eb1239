package ppcat.io.input;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import ppcat.base.Cancellation;
import ppcat.base.Failure;
import ppcat.base.TableColumn;
import ppcat.base.TableColumn.CellType;
import ppcat.base.Texts;
import ppcat.language.notation.Notation;
import ppcat.trinomial.Column;

/**
 * A user's file as a table with typed columns: a list of pairs, or any CSV. A list of pairs has the
 * user's own columns, and then p, n, a, b, a_log and b_log; but a file that has p, n, a and b
 * itself keeps its order.
 *
 * <p>{@link #read} goes through the whole file once, so every fault and every note comes before the
 * first row is handed out. The file must stay open while the rows are read.
 */
public final class UserTable {
  /** Where a column's values come from. */
  private interface Source {
    @Nullable Object value(List<String> cells, @Nullable Object[] pair);
  }

  private final Sheet sheet;
  private final @Nullable PairOptions pairOptions;

  /** Whether the pair's columns stay where they are, and may hold zero and NULL. */
  private final boolean inPlace;

  private final List<TableColumn> columns = new ArrayList<>();
  private final List<Source> sources = new ArrayList<>();

  private UserTable(Sheet sheet, @Nullable PairOptions pairOptions, boolean inPlace) {
    this.sheet = sheet;
    this.pairOptions = pairOptions;
    this.inPlace = inPlace;
  }

  /** The file holds pairs only if a column or the options name their field. */
  public static UserTable read(TextFile file, PairOptions options, Consumer<String> notes) {
    Optional<Sheet> headed = Sheet.withPairHeader(file);
    boolean unstated = options.notation().equals(Notation.UNSTATED);
    boolean asked = options.p() != null || options.n() != null || !unstated;
    Sheet sheet =
        headed
            .filter(found -> asked || found.printed() || found.header().namesTheField())
            .orElseGet(() -> asked ? Sheet.withoutHeader(file) : PlainCsv.sheet(file, notes));
    Header header = sheet.header();
    if (sheet.hasAnotherField()) {
      if (header.namesAPair() || header.isOfASearch()) {
        notes.accept(
            file.name()
                + ": the column size names a field other than F_{q^2}, which SQL's elements are not"
                + " in, so its elements are kept as they are written");
      }
      return new UserTable(sheet, null, false).surveyed(false, notes);
    }
    boolean pairs =
        asked || (header.namesAPair() && header.namesTheField() && !header.isOfASearch());
    if (header.namesAPair() && !asked && !header.namesTheField()) {
      notes.accept(
          file.name()
              + " does not name a field, so its pairs are kept as they are written, not as"
              + " elements; give --n, or add a column n or q");
    }
    boolean inPlace = pairs && header.hasPAndN() && header.has(Column.A) && header.has(Column.B);
    return new UserTable(sheet, pairs ? options : null, inPlace).surveyed(unstated, notes);
  }

  /** A list of nonzero pairs, whose own columns always come first. */
  public static UserTable ofPairs(TextFile file, PairOptions options, Consumer<String> notes) {
    return new UserTable(Sheet.ofPairs(file), options, false)
        .surveyed(options.notation().equals(Notation.UNSTATED), notes);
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
          try {
            for (int i = 0; i < row.length; i++) {
              row[i] = sources.get(i).value(cells, pair);
            }
          } catch (IllegalArgumentException e) {
            throw Failure.environment(sheet.file().name() + " changed while it was being read");
          }
          consumer.accept(row);
        });
  }

  private UserTable surveyed(boolean mayHoldElements, Consumer<String> notes) {
    Header header = sheet.header();
    List<Integer> own =
        sheet.used(
            pairOptions != null
                ? header.others()
                : IntStream.range(0, header.cells().size()).boxed().toList());
    List<TypeEvidence> types = own.stream().map(i -> new TypeEvidence(header.separator())).toList();
    List<ElementEvidence> elements =
        own.stream().map(i -> new ElementEvidence(header, i, mayHoldElements)).toList();
    visit(
        notes,
        (cells, pair) -> {
          for (int i = 0; i < own.size(); i++) {
            types.get(i).add(cells.get(own.get(i)));
            elements.get(i).add(cells);
          }
        });
    List<String> names = distinct(own.stream().map(header::name).toList(), notes);
    boolean inCodes =
        header.isOfASearch() && elements.stream().noneMatch(ElementEvidence::isSpelled);
    if (inCodes
        && mayHoldElements
        && names.stream()
            .takeWhile(name -> !name.equals("polynomial"))
            .anyMatch(name -> !name.matches("[pnab]|size"))) {
      notes.accept(
          "codes look like integers, so only a and b are read as elements; for the others, write"
              + " the list with --elements power");
    }
    for (int i = 0; i < own.size(); i++) {
      int position = own.get(i);
      String name = names.get(i);
      ElementEvidence element = elements.get(i);
      if (element.isSpelled() || (inCodes && element.isPossible() && name.matches("[ab]"))) {
        notes.accept(
            "the column "
                + Texts.excerpt(name)
                + " is read as elements of F_{q^2}, as ppcat prints them");
        columns.add(new TableColumn(name, CellType.ELEMENT));
        sources.add(
            (cells, pair) ->
                cells.get(position).isEmpty() ? null : Long.valueOf(element.code(cells)));
      } else {
        TableColumn column = types.get(i).column(name);
        types.get(i).note(name).ifPresent(notes);
        columns.add(column);
        sources.add((cells, pair) -> TypeEvidence.value(cells.get(position), column.type()));
      }
    }
    if (pairOptions != null) {
      addPairColumns(new ArrayList<>(own));
    }
    return this;
  }

  /** The positions are those in the file of the columns so far. */
  private void addPairColumns(List<Integer> positions) {
    for (Column key : PairCells.KEYS) {
      int position =
          inPlace && sheet.header().has(key) ? sheet.header().position(key) : Integer.MAX_VALUE;
      int place = (int) positions.stream().filter(other -> other <= position).count();
      int index = PairCells.KEYS.indexOf(key);
      positions.add(position);
      columns.add(
          place,
          new TableColumn(
              key.label(),
              key.kind() == Column.Kind.ELEMENT ? CellType.ELEMENT : CellType.INTEGER));
      sources.add(place, (cells, pair) -> pair[index]);
    }
  }

  private static List<String> distinct(List<String> written, Consumer<String> notes) {
    List<String> names = Texts.distinct(written);
    for (int i = 0; i < names.size(); i++) {
      if (!names.get(i).equals(written.get(i))) {
        notes.accept(
            "another column is named %s, so one becomes %s"
                .formatted(Texts.excerpt(written.get(i)), Texts.excerpt(names.get(i))));
      }
    }
    return names;
  }

  private void visit(Consumer<String> notes, BiConsumer<List<String>, @Nullable Object[]> visitor) {
    if (pairOptions != null) {
      try (PairList pairs = new PairList(sheet, pairOptions, notes)) {
        pairs.forEachRow(inPlace, visitor);
      }
      return;
    }
    try (Records records = sheet.open(notes)) {
      for (List<String> cells = records.next(); cells != null; cells = records.next()) {
        Cancellation.poll();
        visitor.accept(cells, new Object[0]);
      }
    }
  }
}
