package ppcat.catalogue.scan;

import java.math.BigInteger;
import java.nio.LongBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import ppcat.base.Cancellation;
import ppcat.catalogue.census.Depth;
import ppcat.catalogue.census.Rows;
import ppcat.catalogue.scan.IndexedRows.VerdictIndex;
import ppcat.catalogue.scan.ScanPlanner.Plan;
import ppcat.trinomial.Column;

/**
 * Answers a query that only counts a field's pairs, by columns that an orbit shares. All pairs that
 * agree in those columns come as one row, with their number. The numbers are sums of stored orbit
 * sizes and the tally in the table field; none comes from a formula.
 */
final class PairCounts {
  /** The pairs that agree with this row in the columns read. */
  @SuppressWarnings("ArrayRecordComponent") // Never compared.
  private record Group(long[] row, BigInteger pairs) {
    Plan plan() {
      return new Plan(1, () -> new StoredPairs(List.of(row).iterator(), pairs));
    }
  }

  private static final int PARTS_AT_ONCE = 32;

  private final StoredField field;
  private final IndexedRows store;
  private final ScanBudget budget;

  /** The columns that the query reads, less those that are the same in the whole field. */
  private final List<Column> varying;

  /** By the verdict. A join asks again for each of its outer rows. */
  private final Map<List<Long>, List<Group>> orbitGroups = new HashMap<>();

  PairCounts(StoredField field, Set<Column> read, IndexedRows store, ScanBudget budget) {
    this.field = field;
    this.store = store;
    this.budget = budget;
    varying =
        read.stream()
            .filter(
                column ->
                    column != Column.P
                        && column != Column.N
                        && column.appliesTo(field.trinomials()))
            .toList();
  }

  /** A plan for counting, if what is stored covers the pairs that the query wants. */
  Optional<Plan> plan(Restriction restriction) {
    WantedVerdicts verdicts = new WantedVerdicts(field, restriction);
    List<Group> groups = new ArrayList<>();
    if (WantedVerdicts.INDEXED.containsAll(varying)) {
      for (PartialRow verdict : verdicts.wanted()) {
        groups.add(new Group(verdict.toRow(), pairsWith(verdict, verdicts)));
      }
    } else if (verdicts.wantsMoreThanIsPromised()) {
      return Optional.empty();
    } else {
      verdicts.wanted().forEach(verdict -> groups.addAll(orbitGroups(verdict)));
    }
    groups.removeIf(
        group ->
            group.pairs().signum() <= 0
                || !restriction.allows(PartialRow.of(group.row(), field.id(), varying)));
    return Optional.of(Plan.inTurn(groups.stream().map(Group::plan).toList()));
  }

  private BigInteger pairsWith(PartialRow verdict, WantedVerdicts verdicts) {
    if (field.depth() == Depth.PAIRS) {
      return BigInteger.valueOf(store.count(VerdictIndex.PAIR_BY_VERDICT, verdict));
    }
    if (!verdicts.isOrdinary(verdict)) {
      return varying.isEmpty() ? BigInteger.ZERO : sizes(verdict);
    }
    // Every method stores all orbits that are not ordinary, so the ordinary pairs are the rest. If
    // the query reads no verdict, this one row stands for the whole field.
    BigInteger rest = store.pairsDecided(field.id());
    for (PartialRow other : verdicts.all()) {
      rest = varying.isEmpty() || verdicts.isOrdinary(other) ? rest : rest.subtract(sizes(other));
    }
    return rest;
  }

  private BigInteger sizes(PartialRow verdict) {
    return orbitGroups(verdict).stream().map(Group::pairs).reduce(BigInteger.ZERO, BigInteger::add);
  }

  private List<Group> orbitGroups(PartialRow verdict) {
    List<Long> key = WantedVerdicts.INDEXED.stream().map(verdict::get).toList();
    return orbitGroups.computeIfAbsent(key, unused -> readOrbits(verdict));
  }

  /** Sizes add up within a {@code long}: no file holds 2³⁶ orbits, each of under 2²⁷ pairs. */
  private List<Group> readOrbits(PartialRow verdict) {
    budget.readForPlan(store.count(VerdictIndex.ORBIT_BY_VERDICT, verdict));
    Map<LongBuffer, long[]> sums = new LinkedHashMap<>();
    List<Iterable<long[]>> parts = store.orbitsInParts(verdict);
    for (int from = 0; from < parts.size(); from += PARTS_AT_ONCE) {
      // The stream's threads poll nothing, so they get only a few parts at a time.
      Cancellation.poll();
      List<Map<LongBuffer, long[]>> partSums =
          parts.subList(from, Math.min(parts.size(), from + PARTS_AT_ONCE)).parallelStream()
              .map(part -> addUp(part, new LinkedHashMap<>()))
              .toList();
      partSums.forEach(part -> addUp(part.values(), sums));
    }
    return sums.values().stream()
        .map(sum -> new Group(sum, BigInteger.valueOf(sum[Rows.SIZE])))
        .toList();
  }

  /** Keeps one row for each group, with the sum of the sizes. */
  private Map<LongBuffer, long[]> addUp(Iterable<long[]> orbits, Map<LongBuffer, long[]> sums) {
    long[] key = new long[varying.size()];
    for (long[] orbit : orbits) {
      Arrays.setAll(key, i -> orbit[varying.get(i).index()]);
      long[] sum = sums.get(LongBuffer.wrap(key));
      if (sum == null) {
        sums.put(LongBuffer.wrap(key.clone()), orbit);
      } else {
        sum[Rows.SIZE] += orbit[Rows.SIZE];
      }
    }
    return sums;
  }
}
