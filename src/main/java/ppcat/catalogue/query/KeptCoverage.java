package ppcat.catalogue.query;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import ppcat.algebra.Domain;
import ppcat.algebra.FieldNames;
import ppcat.algebra.FieldSpec;
import ppcat.base.Texts;
import ppcat.catalogue.engine.analysis.KeptUse;
import ppcat.catalogue.file.Catalogue;
import ppcat.catalogue.scan.Intervals;
import ppcat.catalogue.scan.PartialRow;
import ppcat.field.FieldId;
import ppcat.trinomial.Column;

/** Says when a query asks a kept table about a field that was never searched. */
final class KeptCoverage {
  private final KeptUse use;

  /** The columns on which the query puts an upper bound. Their values name fields. */
  private final List<Column> naming;

  private KeptCoverage(KeptUse use) {
    this.use = use;
    naming =
        use.headings().keySet().stream()
            .filter(column -> column != KeptUse.LETTER && isBounded(column))
            .toList();
  }

  /** A table that was kept from a query has no record of its fields, and so gets no note. */
  static Optional<String> note(Catalogue catalogue, KeptUse use) {
    KeptTable table = new KeptTable(use.table());
    Set<KeptRun.Scope> searched = table.scopes(catalogue);
    if (searched.isEmpty() || searched.contains(KeptRun.Scope.NONE)) {
      return Optional.empty();
    }
    KeptCoverage coverage = new KeptCoverage(use);
    return coverage
        .unsearched(searched)
        .or(() -> coverage.absentValue(catalogue, table))
        .map(
            gap ->
                "%s %s; it was searched for %s".formatted(table.name(), gap, describe(searched)));
  }

  private Optional<String> unsearched(Set<KeptRun.Scope> searched) {
    List<String> served = names(searched.stream().map(KeptCoverage::row));
    List<String> missing = new ArrayList<>(naming.isEmpty() ? List.of() : names(everyField()));
    missing.removeAll(served);
    if (!missing.isEmpty()) {
      return Optional.of("was never searched for " + Texts.excerpt(String.join(" or ", missing)));
    }
    return served.isEmpty() && !asked(Column.P).isEmpty()
        ? Optional.of("has no such field")
        : Optional.empty();
  }

  /** Only the rows tell which values the parameter in the field's size has had. */
  private Optional<String> absentValue(Catalogue catalogue, KeptTable table) {
    String heading = use.headings().get(KeptUse.LETTER);
    if (heading == null || asked(KeptUse.LETTER).size() == far(KeptUse.LETTER)) {
      return Optional.empty();
    }
    Intervals asked = asked(KeptUse.LETTER);
    List<Long> present = table.values(catalogue, heading);
    return isBounded(KeptUse.LETTER) || present.stream().noneMatch(asked::contains)
        ? asked.stream()
            .filter(value -> !present.contains(value))
            .boxed()
            .findFirst()
            .map(value -> "has no row with %s = %s".formatted(SqlWords.asTyped(heading), value))
        : Optional.empty();
  }

  /** The names, such as "p = 2, n = 5", of those of the fields that the query allows. */
  private List<String> names(Stream<PartialRow> fields) {
    return fields
        .filter(use.names()::allows)
        .map(
            field ->
                naming.stream()
                    .filter(field::has)
                    .map(
                        column ->
                            SqlWords.asTyped(Objects.requireNonNull(use.headings().get(column)))
                                + " = "
                                + field.get(column))
                    .collect(joining(", ")))
        .distinct()
        .toList();
  }

  /** Each q, and if the query names sizes each power of q as the size. */
  private Stream<PartialRow> everyField() {
    List<PartialRow> fields = new ArrayList<>();
    for (FieldId id : FieldId.all()) {
      PartialRow field = PartialRow.field(id).with(KeptUse.Q, id.q());
      if (!naming.contains(KeptUse.SIZE)) {
        fields.add(field);
        continue;
      }
      for (double size = id.q(); size <= (double) FieldSpec.LARGEST; size *= id.q()) {
        fields.add(field.with(KeptUse.SIZE, (long) size));
      }
    }
    return fields.stream();
  }

  private boolean isBounded(Column column) {
    return !asked(column).contains(far(column));
  }

  private Intervals asked(Column column) {
    return use.names().values(column, Intervals.range(1, far(column)), PartialRow.NOTHING);
  }

  /** A value beyond that of any field, which the column's type can hold. */
  private static long far(Column column) {
    return column.kind() == Column.Kind.INTEGER ? Integer.MAX_VALUE - 1 : 2 * FieldSpec.LARGEST;
  }

  private static PartialRow row(KeptRun.Scope scope) {
    PartialRow row = PartialRow.NOTHING.with(Column.P, Objects.requireNonNull(scope.p()));
    return scope
        .domain()
        .map(
            field ->
                row.with(Column.N, field.n())
                    .with(KeptUse.Q, field.q())
                    .with(KeptUse.SIZE, field.spec().size()))
        .orElse(row);
  }

  private static String describe(Set<KeptRun.Scope> searched) {
    List<Domain> fields = searched.stream().flatMap(scope -> scope.domain().stream()).toList();
    return fields.isEmpty()
        ? searched.stream()
            .map(scope -> String.valueOf(scope.p()))
            .collect(joining(",", "p = ", ""))
        : FieldNames.describeDomains(fields);
  }
}
