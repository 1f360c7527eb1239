package ppcat.catalogue.scan;

import java.util.ArrayList;
import java.util.List;
import ppcat.catalogue.census.Promise;
import ppcat.trinomial.Column;
import ppcat.trinomial.Trinomials;

/**
 * Which combinations of is_pp, predicted and cond1 a query wants from a field. Nearly all pairs are
 * <em>ordinary</em>, with none of the three true; the few others are found through an index.
 */
public final class WantedVerdicts {
  static final List<Column> INDEXED = List.of(Column.IS_PP, Column.PREDICTED, Column.COND1);

  private final Trinomials trinomials;
  private final Promise promise;
  private final Restriction restriction;
  private final PartialRow ordinary;
  private final List<PartialRow> all = new ArrayList<>();
  private final List<PartialRow> wanted = new ArrayList<>();

  public WantedVerdicts(StoredField stored, Restriction restriction) {
    trinomials = stored.trinomials();
    promise = stored.promise();
    this.restriction = restriction;
    PartialRow field = shared(trinomials);
    ordinary = combination(field, 0);
    for (int bits = 0; bits < (trinomials.ofPaper() ? 8 : 2); bits++) {
      PartialRow combination = combination(field, bits);
      all.add(combination);
      if (restriction.allows(combination)) {
        wanted.add(combination);
      }
    }
  }

  /** What every row of the field has: p, n, and NULL in the columns that do not apply. */
  private static PartialRow shared(Trinomials trinomials) {
    PartialRow known = PartialRow.field(trinomials.id());
    for (Column column : Column.ALL) {
      known = column.appliesTo(trinomials) ? known : known.with(column, Column.NULL);
    }
    return known;
  }

  List<PartialRow> wanted() {
    return wanted;
  }

  List<PartialRow> all() {
    return all;
  }

  boolean isOrdinary(PartialRow verdict) {
    return INDEXED.stream().noneMatch(column -> verdict.get(column) == 1);
  }

  boolean wantsOrdinary() {
    return restriction.allows(ordinary);
  }

  /** Whether the query may want a pair whose orbit the field's method did not promise to keep. */
  public boolean wantsMoreThanIsPromised() {
    if (promise == Promise.EVERY_ORBIT) {
      return false;
    }
    PartialRow unstored =
        ordinary.has(Column.ALT_COND1) ? ordinary : ordinary.with(Column.ALT_COND1, 0);
    if (promise == Promise.PERMUTATIONS) {
      return restriction.allows(unstored);
    }
    Intervals sievedOut = Intervals.range(1, trinomials.id().q() + 1);
    return !restriction.values(Column.DISC_SQUARES, sievedOut, unstored).isEmpty();
  }

  private static PartialRow combination(PartialRow field, int bits) {
    PartialRow known = field;
    for (int i = 0; i < INDEXED.size(); i++) {
      known = field.has(INDEXED.get(i)) ? known : known.with(INDEXED.get(i), bits >> i & 1);
    }
    return known;
  }
}
