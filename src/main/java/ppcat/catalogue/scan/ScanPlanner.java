package ppcat.catalogue.scan;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.LongStream;
import ppcat.catalogue.census.ClassIndex;
import ppcat.catalogue.census.Depth;
import ppcat.catalogue.census.Rows;
import ppcat.catalogue.scan.IndexedRows.VerdictIndex;
import ppcat.field.Field;
import ppcat.trinomial.Column;
import ppcat.trinomial.PairValues;

/**
 * Picks the cheapest way to one field's rows. Conditions on a and b leave a <em>box</em> of pairs,
 * which can always be read or computed in full. Where conditions on the verdicts, or on other
 * columns that an orbit shares, select few stored rows, those are used instead.
 */
final class ScanPlanner {
  /** A way to the rows, and how many it passes. */
  record Plan(double rows, Supplier<PairCursor> cursor) {
    static Plan inTurn(List<Plan> plans) {
      return new Plan(
          plans.stream().mapToDouble(Plan::rows).sum(),
          () -> ChainedPairs.of(plans.size(), i -> plans.get(i).cursor.get()));
    }
  }

  /** A box this small is not worth a look at the stored rows. */
  private static final double SMALL_BOX = 64;

  /** Bounds on what a plan lists in memory, and on the orbits read to make it. */
  private static final int MOST_ELEMENTS = 2_000_000;

  private static final int MOST_ROWS = 200_000;
  private static final long MOST_ORBITS_SEARCHED = 2_000_000;

  private final StoredField field;
  private final Restriction restriction;
  private final IndexedRows store;
  private final ScanBudget budget;
  private final Supplier<PairValues> values;
  private final long units;
  private final Intervals aCodes;
  private final Intervals bCodes;
  private final double box;

  ScanPlanner(
      StoredField field,
      Restriction restriction,
      IndexedRows store,
      ScanBudget budget,
      Supplier<PairValues> values) {
    this.field = field;
    this.restriction = restriction;
    this.store = store;
    this.budget = budget;
    this.values = values;
    units = field.id().units();
    PartialRow known = PartialRow.field(field.id());
    aCodes = codes(Column.A, Column.A_LOG, known);
    bCodes = codes(Column.B, Column.B_LOG, known);
    box = (double) aCodes.size() * (double) bCodes.size();
  }

  Plan plan() {
    if (box <= SMALL_BOX) {
      return box(aCodes, bCodes);
    }
    boolean listed =
        restriction.listsPairs()
            && aCodes.size() > 1
            && aCodes.size() <= MOST_ROWS
            && bCodes.size() > 1;
    Plan whole = listed ? boxForEachA() : box(aCodes, bCodes);
    WantedVerdicts verdicts = new WantedVerdicts(field, restriction);
    Optional<Plan> selected =
        field.depth() == Depth.PAIRS ? selectPairs(verdicts) : selectOrbits(verdicts);
    return selected.filter(plan -> plan.rows() <= whole.rows()).orElse(whole);
  }

  private Plan box(Intervals as, Intervals bs) {
    return new Plan(
        (double) as.size() * (double) bs.size(),
        () ->
            field.depth() == Depth.PAIRS
                ? StoredPairs.box(store, field.id(), as, bs)
                : ComputedPairs.box(field.trinomials(), values.get(), budget, as, bs));
  }

  /** A list of a thousand pairs spans a box of a million, so each a gets its own b. */
  private Plan boxForEachA() {
    return Plan.inTurn(aCodes.stream().mapToObj(this::boxWith).toList());
  }

  private Plan boxWith(long aCode) {
    long aLog = field.trinomials().field().log(aCode);
    PartialRow known = PartialRow.field(field.id()).with(Column.A, aCode).with(Column.A_LOG, aLog);
    return box(Intervals.range(aCode, aCode), codes(Column.B, Column.B_LOG, known));
  }

  /** The codes that a coefficient may have, from conditions on it and on its logarithm. */
  private Intervals codes(Column code, Column log, PartialRow known) {
    Intervals codes = restriction.values(code, Intervals.range(1, units), known);
    Intervals logs = restriction.values(log, Intervals.range(0, units - 1), known);
    if (logs.size() == units || logs.size() > MOST_ELEMENTS) {
      return codes;
    }
    Field arithmetic = field.trinomials().field();
    return codes.intersect(Intervals.of(logs.stream().map(arithmetic::code).toArray()));
  }

  private Optional<Plan> selectPairs(WantedVerdicts verdicts) {
    if (verdicts.wantsOrdinary()) {
      return Optional.empty();
    }
    return select(verdicts, VerdictIndex.PAIR_BY_VERDICT, Double.POSITIVE_INFINITY)
        .map(
            rows -> {
              rows.sort(
                  Comparator.<long[]>comparingLong(row -> row[Column.A.index()])
                      .thenComparingLong(row -> row[Column.B.index()]));
              return new Plan(rows.size(), () -> new StoredPairs(rows.iterator()));
            });
  }

  private Optional<Plan> selectOrbits(WantedVerdicts verdicts) {
    double mostPairs = Double.POSITIVE_INFINITY;
    if (field.depth() == Depth.CENSUS) {
      if (verdicts.wantsMoreThanIsPromised()) {
        return Optional.empty();
      }
    } else if (verdicts.wantsOrdinary()) {
      // Every orbit must be read, which pays only if the box is far larger and few are wanted.
      if (field.storedOrbits() > Math.min(MOST_ORBITS_SEARCHED, box / 8)) {
        return Optional.empty();
      }
      mostPairs = Math.min(box / 4, budget.limit());
    }
    return select(verdicts, VerdictIndex.ORBIT_BY_VERDICT, mostPairs).map(orbits -> expand(orbits));
  }

  /** The wanted stored rows, or nothing if there are too many to read or to keep. */
  private Optional<List<long[]>> select(
      WantedVerdicts verdicts, VerdictIndex index, double mostPairs) {
    List<long[]> selected = new ArrayList<>();
    double read = 0;
    double pairs = 0;
    for (PartialRow verdict : verdicts.wanted()) {
      for (Iterator<long[]> rows = store.find(index, verdict); rows.hasNext(); ) {
        long[] row = rows.next();
        budget.readForPlan(1);
        if (restriction.allows(PartialRow.orbit(row))) {
          selected.add(row);
          pairs += (double) Rows.weight(row);
        }
        if (++read > box || pairs > mostPairs || selected.size() > MOST_ROWS) {
          return Optional.empty();
        }
      }
    }
    return Optional.of(selected);
  }

  private Plan expand(List<long[]> orbits) {
    ClassIndex index = ClassIndex.byA(field.trinomials());
    orbits.forEach(index::add);
    Intervals candidates = candidates(orbits, index);
    double pairs = orbits.stream().mapToDouble(row -> (double) Rows.weight(row)).sum();
    double each = (double) Math.min(index.mostPartners(), bCodes.size());
    double rows =
        Math.max((double) candidates.size(), Math.min(pairs, each * (double) candidates.size()));
    return new Plan(
        rows,
        () ->
            ComputedPairs.expanded(
                field.trinomials(), values.get(), budget, candidates, bCodes, index));
  }

  /** The a worth visiting: those of the box, less those with no partner where that is quick. */
  private Intervals candidates(List<long[]> orbits, ClassIndex index) {
    Field arithmetic = field.trinomials().field();
    long most = Math.min(MOST_ELEMENTS, aCodes.size());
    LongStream.Builder logs = LongStream.builder();
    if (bCodes.size() < most) {
      ClassIndex byB = ClassIndex.byB(field.trinomials());
      orbits.forEach(byB::add);
      if ((double) bCodes.size() * (double) byB.mostPartners() <= (double) most) {
        bCodes.stream()
            .forEach(b -> byB.forEachPartner(arithmetic.log(b), (a, orbit) -> logs.add(a)));
        return aCodes.intersect(Intervals.of(logs.build().map(arithmetic::code).toArray()));
      }
    }
    if (index.residues().size() * (units / index.period()) > most) {
      return aCodes;
    }
    for (long residue : index.residues()) {
      for (long aLog = residue; aLog < units; aLog += index.period()) {
        logs.add(aLog);
      }
    }
    return aCodes.intersect(Intervals.of(logs.build().map(arithmetic::code).toArray()));
  }
}
