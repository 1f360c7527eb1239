package ppcat.catalogue.scan;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.PrimitiveIterator;
import ppcat.catalogue.census.ClassIndex;
import ppcat.field.Field;
import ppcat.trinomial.Column;
import ppcat.trinomial.PairValues;
import ppcat.trinomial.Trinomials;

/** Rows that are not stored. A column is computed only when the query reads it. */
abstract class ComputedPairs implements PairCursor {
  /** Steps round the circle that take as long as the database takes over a row. */
  private static final double STEPS_PER_ROW = 256;

  final Field field;
  final ScanBudget budget;
  long aCode;
  long aLog;
  long bCode;

  private final PrimitiveIterator.OfLong as;
  private final PairValues values;
  private boolean positioned;
  private boolean charged;

  private ComputedPairs(
      Trinomials trinomials, PairValues values, ScanBudget budget, Intervals aCodes) {
    field = trinomials.field();
    this.values = values;
    this.budget = budget;
    as = aCodes.iterator();
  }

  /** Every pair of a box, each decided on the circle. */
  static PairCursor box(
      Trinomials trinomials,
      PairValues values,
      ScanBudget budget,
      Intervals aCodes,
      Intervals bCodes) {
    return new ComputedPairs(trinomials, values, budget, aCodes) {
      private PrimitiveIterator.OfLong bs = Intervals.NONE.iterator();

      @Override
      void startA() {
        bs = bCodes.iterator();
      }

      @Override
      boolean nextB() {
        boolean found = bs.hasNext();
        bCode = found ? bs.nextLong() : 0;
        return found;
      }
    };
  }

  /** The pairs of some orbits within a box. What an orbit shares comes from its stored row. */
  static PairCursor expanded(
      Trinomials trinomials,
      PairValues values,
      ScanBudget budget,
      Intervals aCodes,
      Intervals bCodes,
      ClassIndex index) {
    return new ComputedPairs(trinomials, values, budget, aCodes) {
      private final List<Partner> partners = new ArrayList<>();
      private int current;

      @Override
      void startA() {
        partners.clear();
        index.forEachPartner(
            aLog,
            (bLog, orbit) -> {
              long code = field.code(bLog);
              if (bCodes.contains(code)) {
                partners.add(new Partner(code, orbit));
              }
            });
        partners.sort(Comparator.comparingLong(Partner::bCode));
        current = -1;
        if (partners.isEmpty()) {
          budget.passRow();
        }
      }

      @Override
      boolean nextB() {
        boolean found = ++current < partners.size();
        bCode = found ? partners.get(current).bCode() : 0;
        return found;
      }

      @Override
      public long get(Column column) {
        return column.isConstantOnOrbits()
            ? partners.get(current).orbit()[column.index()]
            : super.get(column);
      }
    };
  }

  /** Prepares the b that go with the new a. */
  abstract void startA();

  /** Sets {@link #bCode}, and says whether this a had another. */
  abstract boolean nextB();

  @Override
  public boolean next() {
    while (!nextB()) {
      if (!as.hasNext()) {
        return false;
      }
      aCode = as.nextLong();
      aLog = field.log(aCode);
      startA();
    }
    positioned = false;
    charged = false;
    return true;
  }

  @Override
  public long get(Column column) {
    switch (column) {
      case A -> {
        return aCode;
      }
      case B -> {
        return bCode;
      }
      case HAS_ROOT, DISC_NONSQUARES, DISC_ZEROS, DISC_SQUARES -> chargeOnce();
      case IS_PP -> budget.spend(Math.max(0, Math.sqrt(field.q()) / STEPS_PER_ROW - 1));
      default -> {}
    }
    if (!positioned) {
      values.at(aLog, field.log(bCode));
      positioned = true;
    }
    return values.get(column);
  }

  private void chargeOnce() {
    if (!charged) {
      charged = true;
      budget.spend(Math.max(0, field.q() / STEPS_PER_ROW - 1));
    }
  }

  @SuppressWarnings("ArrayRecordComponent") // Never compared.
  private record Partner(long bCode, long[] orbit) {}
}
