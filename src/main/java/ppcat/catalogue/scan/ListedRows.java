package ppcat.catalogue.scan;

import java.util.Comparator;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import ppcat.trinomial.Column;

/** The condition that some columns together equal one of a list of rows, as in (a, b) IN (…). */
public final class ListedRows implements Restriction {
  private final Map<Column, long[]> columns;
  private final int rows;

  /** For each column, the numbers of the rows that have each value. Filled on first use. */
  private final Map<Column, Map<Long, List<Integer>>> indexes = new EnumMap<>(Column.class);

  /** Each array has one value for each of the rows. */
  public ListedRows(Map<Column, long[]> columns, int rows) {
    this.columns = columns;
    this.rows = rows;
  }

  @Override
  public boolean allows(PartialRow known) {
    return matches(known).findAny().isPresent();
  }

  @Override
  public Intervals values(Column column, Intervals range, PartialRow known) {
    long[] listed = columns.get(column);
    if (listed == null || range.isEmpty()) {
      return allows(known) ? range : Intervals.NONE;
    }
    return Intervals.of(
        matches(known).mapToLong(row -> listed[row]).filter(range::contains).toArray());
  }

  @Override
  public boolean listsPairs() {
    return true;
  }

  private IntStream matches(PartialRow known) {
    List<Map.Entry<Column, long[]>> given =
        columns.entrySet().stream().filter(column -> known.has(column.getKey())).toList();
    return given.stream()
        .map(column -> index(column).getOrDefault(known.get(column.getKey()), List.of()))
        .min(Comparator.comparingInt(List::size))
        .map(fewest -> fewest.stream().mapToInt(Integer::intValue))
        .orElseGet(() -> IntStream.range(0, rows))
        .filter(
            row ->
                given.stream()
                    .allMatch(column -> column.getValue()[row] == known.get(column.getKey())));
  }

  private Map<Long, List<Integer>> index(Map.Entry<Column, long[]> column) {
    return indexes.computeIfAbsent(
        column.getKey(),
        key ->
            IntStream.range(0, rows)
                .boxed()
                .collect(Collectors.groupingBy(row -> column.getValue()[row])));
  }
}
