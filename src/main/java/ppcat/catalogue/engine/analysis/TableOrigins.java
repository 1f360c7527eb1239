package ppcat.catalogue.engine.analysis;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.function.ToLongFunction;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.h2.index.Cursor;
import org.h2.table.RangeTable;
import org.h2.table.Table;
import org.h2.table.TableFilter;
import org.h2.value.Value;
import org.h2.value.ValueNull;
import ppcat.catalogue.engine.analysis.Origin.Coordinate;
import ppcat.catalogue.engine.analysis.Origin.Role;
import ppcat.catalogue.engine.tree.LazyRow;
import ppcat.catalogue.engine.tree.QueryConditions;
import ppcat.catalogue.scan.ElementColumn;
import ppcat.catalogue.scan.Intervals;
import ppcat.catalogue.scan.Restriction;
import ppcat.catalogue.scan.StoredField;
import ppcat.field.FieldId;
import ppcat.trinomial.Column;

/** The {@link Origin} of each column of a table that is no query: the catalogue's, or a user's. */
record TableOrigins(
    QueryAsWritten written,
    List<StoredField> fields,
    Function<Table, Map<Integer, ElementColumn>> usersElements) {
  List<Origin> ofCatalogue(TableFilter filter) {
    Coordinate p = Coordinate.at(Column.P.index(), catalogued(filter, FieldId::p));
    Coordinate n = Coordinate.at(Column.N.index(), catalogued(filter, FieldId::n));
    return Stream.of(filter.getTable().getColumns())
        .map(
            stored ->
                Column.named(stored.getName())
                    .map(column -> ofColumn(column, p, n))
                    .orElse(Origin.PLAIN))
        .toList();
  }

  private static Origin ofColumn(Column column, Coordinate p, Coordinate n) {
    return switch (column) {
      case P -> Origin.integer(p.values());
      case N -> Origin.integer(n.values());
      default ->
          switch (column.kind()) {
            case ELEMENT -> Origin.inField(Role.ELEMENT, p, n);
            case LOG -> Origin.inField(Role.LOG, p, n);
            default -> Origin.PLAIN;
          };
    };
  }

  List<Origin> ofOther(Table table) {
    List<Origin> origins = new ArrayList<>();
    for (var column : table.getColumns()) {
      origins.add(
          table instanceof RangeTable
              ? Origin.PLAIN
              : Origin.integer(Origin.once(() -> storedValues(table, column.getColumnId()))));
    }
    return origins;
  }

  /**
   * A user's table has only this record to go by, and so has a gf call that H2 folded in a view.
   */
  List<Origin> withRecordedElements(Table table, List<Origin> followed) {
    List<Origin> origins = new ArrayList<>(followed);
    usersElements
        .apply(table)
        .forEach(
            (position, element) -> {
              if (followed.get(position).role() != Role.ELEMENT) {
                origins.set(
                    position,
                    Origin.inField(
                        element.mixed() ? Role.MIXED : Role.ELEMENT,
                        coordinate(element.p(), followed),
                        coordinate(element.n(), followed)));
              }
            });
    return origins;
  }

  private Supplier<Intervals> catalogued(TableFilter filter, ToLongFunction<FieldId> part) {
    return Origin.once(
        () -> {
          Restriction restriction =
              written.restriction(filter, QueryConditions.columnsByName(filter));
          return Intervals.of(
              fields.stream()
                  .map(StoredField::id)
                  .filter(restriction::allows)
                  .mapToLong(part)
                  .toArray());
        });
  }

  private static Coordinate coordinate(ElementColumn.Source source, List<Origin> columns) {
    if (source.position() >= 0) {
      return Coordinate.at(source.position(), columns.get(source.position()).values());
    }
    return Coordinate.among(
        () -> source.value() > 0 ? Intervals.range(source.value(), source.value()) : Origin.ANY);
  }

  private Intervals storedValues(Table table, int position) {
    Optional<Cursor> rows =
        LazyRow.isWhole(table.getColumn(position).getType().getValueType())
            ? written.scanIfSmall(table)
            : Optional.empty();
    if (rows.isEmpty()) {
      return Origin.ANY;
    }
    LongStream.Builder values = LongStream.builder();
    for (Cursor cursor = rows.get(); cursor.next(); ) {
      Value value = cursor.get().getValue(position);
      if (!(value instanceof ValueNull)) {
        values.add(Math.max(Origin.ANY.first(0), Math.min(Origin.ANY.last(0), value.getLong())));
      }
    }
    return Intervals.of(values.build().toArray());
  }
}
