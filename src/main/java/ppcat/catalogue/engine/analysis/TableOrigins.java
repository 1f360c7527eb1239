package ppcat.catalogue.engine.analysis;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.function.ToLongFunction;
import java.util.stream.LongStream;
import org.h2.index.Cursor;
import org.h2.table.RangeTable;
import org.h2.table.Table;
import org.h2.table.TableFilter;
import org.h2.value.Value;
import org.h2.value.ValueNull;
import ppcat.catalogue.engine.analysis.Origin.Coordinate;
import ppcat.catalogue.engine.analysis.Origin.Role;
import ppcat.catalogue.engine.tree.Joins;
import ppcat.catalogue.engine.tree.LazyRow;
import ppcat.catalogue.engine.tree.QueryConditions;
import ppcat.catalogue.scan.ElementColumn;
import ppcat.catalogue.scan.Intervals;
import ppcat.catalogue.scan.PartialRow;
import ppcat.catalogue.scan.Restriction;
import ppcat.catalogue.scan.StoredField;
import ppcat.field.FieldId;
import ppcat.trinomial.Column;

/** The {@link Origin} of each column of a table that is no query: the catalogue's, or a user's. */
final class TableOrigins {
  private static final Set<String> BY_FIELD =
      Set.of("trinomial", "pair", "orbit", "disagreement", "field");

  private final QueryAsWritten written;
  private final List<StoredField> fields;
  private final Function<Table, Map<Integer, ElementColumn>> usersElements;

  TableOrigins(
      QueryAsWritten written,
      List<StoredField> fields,
      Function<Table, Map<Integer, ElementColumn>> usersElements) {
    this.written = written;
    this.fields = fields;
    this.usersElements = usersElements;
  }

  static boolean hasRowsByField(Table table) {
    return BY_FIELD.contains(Joins.catalogueName(table));
  }

  List<Origin> ofCatalogue(TableFilter filter) {
    Map<Integer, Column> columns = QueryConditions.columnsByName(filter);
    Coordinate p =
        new Coordinate(catalogued(filter, FieldId::p), Set.of(), Set.of(Column.P.index()));
    Coordinate n =
        new Coordinate(catalogued(filter, FieldId::n), Set.of(), Set.of(Column.N.index()));
    List<Origin> origins =
        new ArrayList<>(Collections.nCopies(filter.getTable().getColumns().length, Origin.PLAIN));
    columns.forEach(
        (position, column) ->
            origins.set(
                position,
                switch (column.kind()) {
                  case ELEMENT -> Origin.inField(Role.ELEMENT, p, n);
                  case LOG -> Origin.inField(Role.LOG, p, n);
                  default ->
                      column == Column.P
                          ? Origin.integer(p.values())
                          : column == Column.N ? Origin.integer(n.values()) : Origin.PLAIN;
                }));
    return origins;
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
                  .filter(id -> restriction.allows(PartialRow.field(id)))
                  .mapToLong(part)
                  .toArray());
        });
  }

  private static Coordinate coordinate(ElementColumn.Source source, List<Origin> columns) {
    if (source.position() >= 0) {
      return new Coordinate(
          columns.get(source.position()).values(), Set.of(), Set.of(source.position()));
    }
    return new Coordinate(
        () -> source.value() > 0 ? Intervals.range(source.value(), source.value()) : Origin.ANY,
        Set.of(),
        Set.of());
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
