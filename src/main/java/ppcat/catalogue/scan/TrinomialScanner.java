package ppcat.catalogue.scan;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import ppcat.catalogue.scan.ScanPlanner.Plan;
import ppcat.field.FieldId;
import ppcat.trinomial.Column;
import ppcat.trinomial.PairValues;

/** Produces the rows of trinomial that a query may want, field by field. Not thread-safe. */
public final class TrinomialScanner {
  private final List<StoredField> fields;
  private final IndexedRows store;
  private final ScanBudget budget;

  /** Kept from scan to scan, since a join starts one for each of its outer rows. */
  private final Map<FieldId, PairValues> calculators = new HashMap<>();

  private final Map<FieldId, PairCounts> counts = new HashMap<>();
  private final Optional<Set<Column>> countedBy;

  /** With {@code countedBy}, the query only counts rows, and reads no columns but those. */
  public TrinomialScanner(
      List<StoredField> fields,
      IndexedRows store,
      ScanBudget budget,
      Optional<Set<Column>> countedBy) {
    this.countedBy = countedBy;
    this.fields = fields;
    this.store = store;
    this.budget = budget;
  }

  /**
   * Starts a scan, or refuses it. The restriction is not used once this returns. The caller tells
   * the budget of each row.
   */
  public PairCursor scan(Restriction restriction) {
    Plan plan =
        Plan.inTurn(
            fields.stream()
                .filter(field -> restriction.allows(field.id()))
                .map(field -> plan(field, restriction))
                .toList());
    budget.plan(plan.rows());
    return plan.cursor().get();
  }

  private Plan plan(StoredField field, Restriction restriction) {
    return countedBy
        .map(
            read ->
                counts.computeIfAbsent(
                    field.id(), id -> new PairCounts(field, read, store, budget)))
        .flatMap(groups -> groups.plan(restriction))
        .orElseGet(
            () -> new ScanPlanner(field, restriction, store, budget, () -> values(field)).plan());
  }

  private PairValues values(StoredField field) {
    return calculators.computeIfAbsent(field.id(), id -> new PairValues(field.trinomials()));
  }
}
