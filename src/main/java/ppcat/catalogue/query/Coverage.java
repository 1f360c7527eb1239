package ppcat.catalogue.query;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import ppcat.catalogue.engine.TableUse;
import ppcat.catalogue.file.Catalogue;
import ppcat.catalogue.scan.Intervals;
import ppcat.catalogue.scan.PartialRow;
import ppcat.catalogue.scan.Restriction;
import ppcat.catalogue.scan.StoredField;
import ppcat.catalogue.scan.WantedVerdicts;
import ppcat.census.Depth;
import ppcat.census.FieldNames;
import ppcat.field.FieldId;
import ppcat.trinomial.Column;

/** Works out which fields a query reads, and says where its answer will be partial. */
final class Coverage {
  private static final Set<String> BY_FIELD =
      Set.of("trinomial", "pair", "orbit", "disagreement", "field");

  /** A condition that allows this value has no upper bound, so it names no field. */
  private static final int UNBOUNDED = Integer.MAX_VALUE - 1;

  private final Catalogue catalogue;
  private final Set<String> notes = new LinkedHashSet<>();
  private final Set<FieldId> read = new TreeSet<>();
  private boolean joined;

  Coverage(Catalogue catalogue, List<TableUse> uses) {
    this.catalogue = catalogue;
    for (TableUse use : uses) {
      if (BY_FIELD.contains(use.table())) {
        examine(use);
      }
    }
  }

  List<String> notes() {
    return List.copyOf(notes);
  }

  /** The catalogued fields whose rows may reach the result. */
  List<FieldId> fieldsRead() {
    return List.copyOf(read);
  }

  /** Whether one row of the result may hold elements of two fields. */
  boolean mixesFields() {
    return joined && read.size() > 1;
  }

  private void examine(TableUse use) {
    joined |= use.joined();
    if (catalogue.fields().isEmpty()) {
      notes.add(
          "the catalogue is empty; fill it with `" + catalogue.path().generateCommand("") + "`");
      return;
    }
    List<FieldId> uncovered = new ArrayList<>();
    for (StoredField field : catalogue.fields()) {
      if (use.restriction().allows(PartialRow.field(field.id()))) {
        if (!use.table().equals("field")) {
          read.add(field.id());
        }
        if (!covers(use, field)) {
          uncovered.add(field.id());
        }
      }
    }
    if (!uncovered.isEmpty()) {
      String gap =
          use.table().equals("pair")
              ? "pair has no rows for %s, at its depth"
              : "at depth census (%s) orbit has only the orbits that permute, survive the sieve or"
                  + " meet cond1";
      notes.add(gap.formatted(FieldNames.describe(uncovered)) + "; trinomial covers every pair");
    }
    noteMissing(use.restriction());
  }

  private static boolean covers(TableUse use, StoredField field) {
    return switch (use.table()) {
      case "pair" -> field.depth() == Depth.PAIRS;
      case "orbit" -> !new WantedVerdicts(field, use.restriction()).wantsMoreThanIsPromised();
      default -> true;
    };
  }

  /** A query names a field when it puts an upper bound on n, on p, or on both. */
  private void noteMissing(Restriction restriction) {
    Intervals all = Intervals.range(1, UNBOUNDED);
    Intervals primes = restriction.values(Column.P, all, PartialRow.NOTHING);
    Intervals degrees = restriction.values(Column.N, all, PartialRow.NOTHING);
    boolean namesP = !primes.contains(UNBOUNDED);
    boolean namesN = !degrees.contains(UNBOUNDED);
    if (!namesP && !namesN) {
      return;
    }
    List<FieldId> have = catalogue.fields().stream().map(StoredField::id).toList();
    int usualP = FieldNames.usualP(have);
    List<FieldId> missing = new ArrayList<>();
    boolean namesAny = false;
    for (FieldId id : FieldId.all()) {
      if (!primes.contains(id.p())
          || !degrees.contains(id.n())
          || !restriction.allows(PartialRow.field(id))) {
        continue;
      }
      namesAny |= namesP || id.p() == usualP || have.contains(id);
      boolean standIn =
          have.stream()
              .anyMatch(own -> (!namesP || own.p() == id.p()) && (!namesN || own.n() == id.n()));
      if (!standIn && (namesP || id.p() == usualP) && (namesN || id.n() == degrees.first(0))) {
        missing.add(id);
      }
    }
    if (!missing.isEmpty()) {
      notes.add(FieldNames.lacking(missing, catalogue.path()::generateCommand));
    } else if (!namesAny && !primes.isEmpty() && !degrees.isEmpty()) {
      notes.add("the catalogue has no such field; it has " + FieldNames.describe(have));
    }
  }
}
