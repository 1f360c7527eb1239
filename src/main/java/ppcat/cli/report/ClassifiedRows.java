package ppcat.cli.report;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import ppcat.base.Cancellation;
import ppcat.base.TableColumn;
import ppcat.catalogue.census.Family;
import ppcat.catalogue.census.Rows;
import ppcat.cli.options.ElementOption.Spelling;
import ppcat.field.FieldId;
import ppcat.io.input.PairList;
import ppcat.io.input.UserTable;
import ppcat.io.output.rows.RowSource;
import ppcat.trinomial.Column;
import ppcat.trinomial.PairValues;

/** The rows of classify: the user's own columns, and then the catalogue's. */
public final class ClassifiedRows {
  private static final int MOST_FIELDS_KEPT = 32;

  /** The columns with which a {@link UserTable} of pairs ends: p, n, a, b, a_log and b_log. */
  private static final int PAIR_COLUMNS = 6;

  private final Family family;
  private final Spelling spelling;
  private final Consumer<String> notes;
  private final Map<FieldId, PairValues> calculators = new HashMap<>();

  public ClassifiedRows(Family family, Spelling spelling, Consumer<String> notes) {
    this.notes = notes;
    this.family = family;
    this.spelling = spelling;
  }

  /** For printing, with the user's cells as the text that they were. */
  public RowSource streamed(PairList pairs) {
    Stream<String> own = pairs.otherNames().stream().map(ClassifiedRows::ownName);
    List<String> names = Stream.concat(own, Column.ALL.stream().map(Column::label)).toList();
    FamilyNotes said = new FamilyNotes(family, pairs.otherNames(), notes);
    return RowSource.of(names, () -> next(pairs, said));
  }

  private @Nullable Object @Nullable [] next(PairList pairs, FamilyNotes said) {
    Cancellation.poll();
    PairList.Entry entry = pairs.next();
    if (entry == null) {
      return null;
    }
    @Nullable Object[] row = new Object[entry.others().size() + Column.ALL.size()];
    for (int i = 0; i < entry.others().size(); i++) {
      row[i] = entry.others().get(i);
    }
    said.check(row, entry.field(), entry.aLog(), entry.bLog());
    return fill(row, entry.field(), entry.aLog(), entry.bLog());
  }

  /** Puts the rows into a table, in which the user's numbers are numbers. */
  public void keep(UserTable pairs, TemporaryTable table) {
    int own = pairs.columns().size() - PAIR_COLUMNS;
    List<TableColumn> headings = new ArrayList<>();
    for (TableColumn heading : pairs.columns().subList(0, own)) {
      headings.add(
          new TableColumn(
              ownName(heading.name()), heading.type(), heading.precision(), heading.scale()));
    }
    Column.ALL.forEach(column -> headings.add(new TableColumn(column.label(), content(column))));
    FamilyNotes said =
        new FamilyNotes(family, headings.stream().map(TableColumn::name).toList(), notes);
    table.keep(headings, sink -> pairs.forEachRow(read -> sink.accept(widened(read, own, said))));
  }

  /** The user's own cells, and in place of the pair's columns after them, all the catalogue's. */
  private @Nullable Object[] widened(@Nullable Object[] read, int own, FamilyNotes said) {
    FieldId id = new FieldId((int) number(read[own]), (int) number(read[own + 1]));
    @Nullable Object[] row = Arrays.copyOf(read, own + Column.ALL.size());
    said.check(row, id, number(read[own + 4]), number(read[own + 5]));
    return fill(row, id, number(read[own + 4]), number(read[own + 5]));
  }

  private @Nullable Object[] fill(@Nullable Object[] row, FieldId field, long aLog, long bLog) {
    if (calculators.size() > MOST_FIELDS_KEPT) {
      calculators.clear();
    }
    PairValues values =
        calculators.computeIfAbsent(field, id -> new PairValues(family.over(id))).at(aLog, bLog);
    int i = row.length - Column.ALL.size();
    for (Column column : Column.ALL) {
      long value = values.get(column);
      boolean element = column.kind() == Column.Kind.ELEMENT && value != Column.NULL;
      row[i++] = element ? spelling.of(field, value) : Rows.boxed(column, value);
    }
    return row;
  }

  private static String ownName(String name) {
    return Column.named(name).isPresent() ? "input_" + name : name;
  }

  private static long number(@Nullable Object cell) {
    return ((Number) Objects.requireNonNull(cell)).longValue();
  }

  private static TableColumn.CellType content(Column column) {
    return switch (column.kind()) {
      case INTEGER, LOG -> TableColumn.CellType.INTEGER;
      case ELEMENT -> TableColumn.CellType.ELEMENT;
      case BOOLEAN -> TableColumn.CellType.BOOLEAN;
      case CASE -> TableColumn.CellType.TEXT;
    };
  }
}
