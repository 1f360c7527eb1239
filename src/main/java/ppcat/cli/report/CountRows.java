package ppcat.cli.report;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Queue;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import ppcat.algebra.Domain;
import ppcat.base.TableColumn;
import ppcat.base.TableColumn.CellType;
import ppcat.io.output.rows.RowSource;
import ppcat.search.cases.CaseTally.Counts;
import ppcat.search.cases.FieldSearch;
import ppcat.search.cases.SearchRequest;
import ppcat.search.fields.ChosenFields;

/** The counts of a search: for each field, or with --by for each choice of some integers in it. */
public record CountRows(ChosenFields chosen, SearchRequest request) {
  private static final Comparator<List<Long>> IN_ORDER =
      Comparator.comparing(
          group -> group.stream().mapToLong(Long::longValue).toArray(), Arrays::compare);

  /** The rows of one field after another. It asks for a field once the last one's are all read. */
  public RowSource fieldByField(Supplier<Optional<FieldSearch>> searches) {
    List<TableColumn> columns =
        new ArrayList<>(TableColumn.all(field().names(List.of("q")), CellType.INTEGER));
    columns.addAll(TableColumn.all(byNames(), CellType.INTEGER));
    columns.addAll(TableColumn.ofCounts("cases", counted()));
    if (request.classes()) {
      columns.add(new TableColumn("classes", CellType.INTEGER));
    }
    Queue<@Nullable Object[]> waiting = new ArrayDeque<>();
    return RowSource.typed(
        columns,
        () -> {
          while (waiting.isEmpty()) {
            Optional<FieldSearch> next = searches.get();
            if (next.isEmpty()) {
              break;
            }
            addRows(next.get(), waiting);
          }
          return waiting.poll();
        });
  }

  /** A row for each choice, with its matches in each field; or NULL where it has no case. */
  public RowSource sideBySide(List<FieldSearch> searches) {
    List<String> names = new ArrayList<>(byNames());
    searches.forEach(search -> names.add(heading(search.domain())));
    return RowSource.of(
        names,
        searches.stream()
            .flatMap(search -> search.tally().groups().keySet().stream())
            .distinct()
            .sorted(IN_ORDER)
            .toList(),
        group -> {
          List<@Nullable Object> row = new ArrayList<>(group);
          for (FieldSearch search : searches) {
            Counts counts = search.tally().groups().get(group);
            row.add(counts == null ? null : FieldColumns.narrowed(counts.matches()));
          }
          return row.toArray();
        });
  }

  /** The word for what is counted. */
  public String counted() {
    return chosen.cases().property().isEmpty() ? "permutations" : "matches";
  }

  private void addRows(FieldSearch search, Queue<@Nullable Object[]> rows) {
    if (request.bySlots().isEmpty()) {
      rows.add(row(search, List.of(), search.tally().total()));
    }
    search.tally().groups().entrySet().stream()
        .sorted(Map.Entry.comparingByKey(IN_ORDER))
        .forEach(group -> rows.add(row(search, group.getKey(), group.getValue())));
  }

  private @Nullable Object[] row(FieldSearch search, List<Long> group, Counts counts) {
    List<Object> cells = new ArrayList<>(List.of(search.domain().q()));
    cells.addAll(group);
    cells.addAll(List.of(counts.cases(), counts.matches()));
    if (request.classes()) {
      cells.add(search.classes());
    }
    return field().row(search.domain(), cells);
  }

  private String heading(Domain domain) {
    long size = domain.spec().size();
    return "q=" + domain.q() + (chosen.hasSizes() && size != domain.q() ? ", size=" + size : "");
  }

  private List<String> byNames() {
    return request.bySlots().stream()
        .map(slot -> field().nameOf(chosen.cases().parameters().get(slot).name()))
        .toList();
  }

  private FieldColumns field() {
    return new FieldColumns(chosen.hasSizes());
  }
}
