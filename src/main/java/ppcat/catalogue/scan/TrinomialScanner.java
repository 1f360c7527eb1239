package ppcat.catalogue.scan;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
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

  public TrinomialScanner(List<StoredField> fields, IndexedRows store, ScanBudget budget) {
    this.fields = fields;
    this.store = store;
    this.budget = budget;
  }

  /** Starts a scan, or refuses it. The restriction is not used once this returns. */
  public PairCursor scan(Restriction restriction) {
    List<ScanPlanner.Plan> plans = new ArrayList<>();
    double rows = 0;
    for (StoredField field : fields) {
      if (restriction.allows(PartialRow.field(field.id()))) {
        ScanPlanner.Plan plan =
            new ScanPlanner(field, restriction, store, budget).plan(() -> values(field));
        plans.add(plan);
        rows += plan.rows();
      }
    }
    budget.plan(rows);
    return new Concatenation(plans.iterator());
  }

  private PairValues values(StoredField field) {
    return calculators.computeIfAbsent(field.id(), id -> new PairValues(field.trinomials()));
  }

  private final class Concatenation implements PairCursor {
    private final Iterator<ScanPlanner.Plan> plans;
    private PairCursor current = StoredPairs.none();

    Concatenation(Iterator<ScanPlanner.Plan> plans) {
      this.plans = plans;
    }

    @Override
    public boolean next() {
      while (!current.next()) {
        if (!plans.hasNext()) {
          return false;
        }
        current = plans.next().cursor().get();
      }
      budget.passRow();
      return true;
    }

    @Override
    public long get(Column column) {
      return current.get(column);
    }
  }
}
