package ppcat.catalogue.query;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import ppcat.algebra.FieldNames;
import ppcat.catalogue.census.Depth;
import ppcat.catalogue.engine.PlannedStatement;
import ppcat.catalogue.engine.analysis.TableByField;
import ppcat.catalogue.engine.analysis.TableUse;
import ppcat.catalogue.file.Catalogue;
import ppcat.catalogue.scan.Intervals;
import ppcat.catalogue.scan.PartialRow;
import ppcat.catalogue.scan.Restriction;
import ppcat.catalogue.scan.StoredField;
import ppcat.catalogue.scan.WantedVerdicts;
import ppcat.field.FieldId;
import ppcat.trinomial.Column;

/** Works out which fields a query reads, and says where its answer will be partial. */
final class Coverage {
  /** A condition that allows this value has no upper bound, so it names no field. */
  private static final int UNBOUNDED = Integer.MAX_VALUE - 1;

  private final Catalogue catalogue;
  private final Set<String> notes = new LinkedHashSet<>();
  private final Set<FieldId> read = new TreeSet<>();

  Coverage(Catalogue catalogue, PlannedStatement statement) {
    this.catalogue = catalogue;
    statement.tableUses().forEach(this::examine);
    statement.keptUses().forEach(use -> KeptCoverage.note(catalogue, use).ifPresent(notes::add));
    notes.addAll(statement.strayConstants());
  }

  List<String> notes() {
    return List.copyOf(notes);
  }

  /** The catalogued fields whose rows may reach the result. */
  List<FieldId> fieldsRead() {
    return List.copyOf(read);
  }

  private void examine(TableUse use) {
    if (catalogue.fields().isEmpty()) {
      notes.add(
          "the catalogue is empty; fill it with `" + catalogue.path().generateCommand("") + "`");
      return;
    }
    List<FieldId> uncovered = new ArrayList<>();
    for (StoredField field : catalogue.fields()) {
      if (use.reads().allows(field.id())) {
        if (use.table() != TableByField.FIELD) {
          read.add(field.id());
        }
        if (!covers(use, field)) {
          uncovered.add(field.id());
        }
      }
    }
    if (!uncovered.isEmpty()) {
      String gap =
          use.table() == TableByField.PAIR
              ? "pair has no rows for %s, at its depth"
              : "at depth census (%s) orbit has only the orbits that permute, survive the sieve or"
                  + " meet cond1";
      notes.add(gap.formatted(FieldNames.describe(uncovered)) + "; trinomial covers every pair");
    }
    noteMissing(use.names());
  }

  private static boolean covers(TableUse use, StoredField field) {
    return switch (use.table()) {
      case PAIR -> field.depth() == Depth.PAIRS;
      case ORBIT -> !new WantedVerdicts(field, use.reads()).wantsMoreThanIsPromised();
      default -> true;
    };
  }

  /** Notes the missing fields that the query names, or says that it matches none at all. */
  private void noteMissing(Restriction restriction) {
    Intervals all = Intervals.range(-UNBOUNDED, UNBOUNDED);
    Intervals primes = restriction.values(Column.P, all, PartialRow.NOTHING);
    Intervals degrees = restriction.values(Column.N, all, PartialRow.NOTHING);
    if (primes.isEmpty() || degrees.isEmpty()) {
      // No field could meet these conditions, so the answer would be the same with every one.
      return;
    }
    List<FieldId> have = catalogue.fields().stream().map(StoredField::id).toList();
    boolean matchesNone = have.stream().noneMatch(restriction::allows);
    // A query names a field when it puts an upper bound on n, on p, or on both.
    boolean namesP = !primes.contains(UNBOUNDED);
    boolean namesN = !degrees.contains(UNBOUNDED);
    if (!namesP && !namesN && !matchesNone) {
      return;
    }
    long usualP =
        primes.contains(FieldNames.usualP(have))
            ? FieldNames.usualP(have)
            : FieldId.all().stream()
                .mapToInt(FieldId::p)
                .filter(primes::contains)
                .findFirst()
                .orElse(0);
    List<FieldId> matching =
        FieldId.all().stream()
            .filter(
                id ->
                    primes.contains(id.p())
                        && degrees.contains(id.n())
                        && (namesP || id.p() == usualP))
            .filter(restriction::allows)
            .toList();
    List<FieldId> missing = new ArrayList<>();
    for (FieldId id : matching) {
      // A query that bounds only n is content with any p that has this n, and the other way round.
      boolean served =
          have.stream()
              .anyMatch(own -> (!namesP || own.p() == id.p()) && (!namesN || own.n() == id.n()));
      // A query such as n > 9 matches many fields, of which the note asks for each p's smallest.
      boolean least =
          matching.stream().noneMatch(other -> other.p() == id.p() && other.n() < id.n());
      if ((matchesNone || !served) && (namesN || least)) {
        missing.add(id);
      }
    }
    if (!missing.isEmpty()) {
      notes.add(
          (matchesNone && !namesN ? "no catalogued field meets the conditions on p and n: " : "")
              + FieldNames.lacking(missing, catalogue.path()::generateCommand));
    } else if (matchesNone) {
      notes.add("the catalogue has no such field; it has " + FieldNames.describe(have));
    }
  }
}
