package ppcat.algebra;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Takes vectors of one length in turn, and says how each depends on the earlier ones. */
public final class Dependencies {
  /** A vector from its first nonzero entry on, which is a 1, followed by how it was combined. */
  @SuppressWarnings("ArrayRecordComponent") // Rows are never compared.
  private record Row(int pivot, long[] entries) {}

  private final FiniteField field;
  private final int length;
  private final WorkBudget budget;
  private final List<Row> rows = new ArrayList<>();
  private int taken;

  public Dependencies(FiniteField field, int length, WorkBudget budget) {
    this.field = field;
    this.length = length;
    this.budget = budget;
  }

  /**
   * Takes the next vector. If it depends on the earlier ones, this gives a factor for each of them
   * and a last factor 1, with which they all sum to 0. Only independent ones have other factors
   * than 0.
   */
  public long @Nullable [] add(long[] vector) {
    long[] entries = reduced(vector);
    taken++;
    int pivot = pivot(entries);
    if (pivot == length) {
      return Arrays.copyOfRange(entries, length, entries.length);
    }
    long[] tail = Arrays.copyOfRange(entries, pivot, entries.length);
    long[] scaled = new long[tail.length];
    field.addMultiple(scaled, 0, tail, tail.length, field.inverse(tail[0]));
    rows.add(new Row(pivot, scaled));
    return null;
  }

  /** The factors that {@link #add} would give, without taking the vector. */
  public long @Nullable [] dependence(long[] vector) {
    long[] entries = reduced(vector);
    return pivot(entries) == length ? Arrays.copyOfRange(entries, length, entries.length) : null;
  }

  private long[] reduced(long[] vector) {
    long[] entries = Arrays.copyOf(Arrays.copyOf(vector, length), length + taken + 1);
    entries[length + taken] = 1;
    for (Row row : rows) {
      if (entries[row.pivot] != 0) {
        long factor = field.negate(entries[row.pivot]);
        field.addMultiple(entries, row.pivot, row.entries, row.entries.length, factor);
        budget.spend(row.entries.length / 2);
      }
    }
    return entries;
  }

  private int pivot(long[] entries) {
    int pivot = 0;
    while (pivot < length && entries[pivot] == 0) {
      pivot++;
    }
    return pivot;
  }
}
