package ppcat.catalogue.scan;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.NoSuchElementException;
import java.util.PrimitiveIterator;
import java.util.stream.LongStream;

/** A set of integers, held as sorted ranges that include both ends. Immutable. */
public final class Intervals {
  public static final Intervals NONE = new Intervals(new long[0]);

  /** First, last, first, last, …. */
  private final long[] ends;

  private Intervals(long[] ends) {
    this.ends = ends;
  }

  public static Intervals range(long first, long last) {
    return first > last ? NONE : new Intervals(new long[] {first, last});
  }

  /** The set of these values, which it sorts in place. */
  public static Intervals of(long[] values) {
    Arrays.sort(values);
    Builder builder = new Builder();
    for (long value : values) {
      builder.add(value, value);
    }
    return builder.build();
  }

  public static Intervals union(List<Intervals> sets) {
    List<long[]> ranges = new ArrayList<>();
    for (Intervals set : sets) {
      for (int i = 0; i < set.ranges(); i++) {
        ranges.add(new long[] {set.first(i), set.last(i)});
      }
    }
    ranges.sort(Comparator.comparingLong(range -> range[0]));
    Builder builder = new Builder();
    ranges.forEach(range -> builder.add(range[0], range[1]));
    return builder.build();
  }

  public Intervals intersect(Intervals other) {
    Builder builder = new Builder();
    int i = 0;
    int j = 0;
    while (i < ranges() && j < other.ranges()) {
      builder.add(Math.max(first(i), other.first(j)), Math.min(last(i), other.last(j)));
      if (last(i) < other.last(j)) {
        i++;
      } else {
        j++;
      }
    }
    return builder.build();
  }

  public int ranges() {
    return ends.length / 2;
  }

  public long first(int range) {
    return ends[2 * range];
  }

  public long last(int range) {
    return ends[2 * range + 1];
  }

  public boolean isEmpty() {
    return ends.length == 0;
  }

  public long size() {
    long size = 0;
    for (int i = 0; i < ranges(); i++) {
      size += last(i) - first(i) + 1;
    }
    return size;
  }

  /** The members, which must be few enough to go through. */
  public LongStream stream() {
    PrimitiveIterator.OfLong members = iterator();
    return LongStream.generate(members::nextLong).limit(size());
  }

  public boolean contains(long value) {
    int found = Arrays.binarySearch(ends, value);
    // A miss gives the number of ends below the value, which is odd inside a range.
    return found >= 0 || (-found - 1) % 2 == 1;
  }

  /** The members in ascending order. */
  public PrimitiveIterator.OfLong iterator() {
    return new PrimitiveIterator.OfLong() {
      private int range;
      private long offset;

      @Override
      public boolean hasNext() {
        return range < ranges();
      }

      @Override
      public long nextLong() {
        if (!hasNext()) {
          throw new NoSuchElementException();
        }
        long value = first(range) + offset++;
        if (value == last(range)) {
          range++;
          offset = 0;
        }
        return value;
      }
    };
  }

  /** Collects ranges in the order of their first members. */
  public static final class Builder {
    private long[] ends = new long[4];
    private int length;

    public void add(long first, long last) {
      if (first > last) {
        return;
      }
      if (length > 0 && first <= ends[length - 1] + 1) {
        ends[length - 1] = Math.max(ends[length - 1], last);
        return;
      }
      if (length == ends.length) {
        ends = Arrays.copyOf(ends, 2 * length);
      }
      ends[length++] = first;
      ends[length++] = last;
    }

    public Intervals build() {
      return new Intervals(Arrays.copyOf(ends, length));
    }
  }
}
