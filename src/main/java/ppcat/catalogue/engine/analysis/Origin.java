package ppcat.catalogue.engine.analysis;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import org.h2.table.TableFilter;
import org.jspecify.annotations.Nullable;
import ppcat.catalogue.scan.ElementColumn;
import ppcat.catalogue.scan.Intervals;

/**
 * Where the values of an expression come from, as far as fields go.
 *
 * @param values for an integer, those that it can take. It is worked out only if it is asked for.
 * @param p for an element or a logarithm, the p of its field
 */
record Origin(Role role, Supplier<Intervals> values, Coordinate p, Coordinate n) {
  /** Stands for "any integer". It is wide enough for every code, and has a size that fits. */
  static final Intervals ANY = Intervals.range(-(1L << 50), 1L << 50);

  static final Origin PLAIN = integer(() -> ANY);
  static final Origin NULL =
      new Origin(Role.NULL, () -> Intervals.NONE, Coordinate.NONE, Coordinate.NONE);

  enum Role {
    /** The constant NULL, which goes with anything. */
    NULL,
    PLAIN,
    LOG,
    ELEMENT,
    /** An element in some rows, and perhaps a plain integer in others. */
    MIXED
  }

  /** A column of one use of a table. */
  record Cell(TableFilter filter, int position) {
    // Every query comes here, and Java is slow to make a record's own two methods on first use.
    @Override
    public boolean equals(@Nullable Object other) {
      return other instanceof Cell cell && filter.equals(cell.filter) && position == cell.position;
    }

    @Override
    public int hashCode() {
      return 31 * filter.hashCode() + position;
    }
  }

  /**
   * What is known of the p, or the n, of an element's field.
   *
   * @param cells columns of tables that have it, in the row at hand
   * @param positions the same in the result that the element is a column of
   */
  record Coordinate(Supplier<Intervals> values, Set<Cell> cells, Set<Integer> positions) {
    static final Coordinate NONE = among(() -> Intervals.NONE);

    /** One that no column has. */
    static Coordinate among(Supplier<Intervals> values) {
      return new Coordinate(values, Set.of(), Set.of());
    }

    static Coordinate at(int position, Supplier<Intervals> values) {
      return new Coordinate(values, Set.of(), Set.of(position));
    }

    ElementColumn.Source source() {
      int position = positions.stream().min(Integer::compare).orElse(-1);
      Intervals possible = values.get();
      if (possible.isEmpty()) {
        // With no possible value there is no row, so any will do.
        return new ElementColumn.Source(position, Integer.MAX_VALUE);
      }
      boolean fixed = possible.size() == 1 && possible.first(0) == (int) possible.first(0);
      return new ElementColumn.Source(position, fixed ? (int) possible.first(0) : 0);
    }

    private static Coordinate either(List<Coordinate> all) {
      Set<Cell> cells = new HashSet<>(all.get(0).cells);
      Set<Integer> positions = new HashSet<>(all.get(0).positions);
      for (Coordinate each : all) {
        cells.retainAll(each.cells);
        positions.retainAll(each.positions);
      }
      return new Coordinate(union(all.stream().map(Coordinate::values).toList()), cells, positions);
    }
  }

  static Origin integer(Supplier<Intervals> values) {
    return new Origin(Role.PLAIN, values, Coordinate.NONE, Coordinate.NONE);
  }

  static Origin inField(Role role, Coordinate p, Coordinate n) {
    return new Origin(role, () -> ANY, p, n);
  }

  /** The origin of a value that is one of several, as in a union or a CASE. */
  static Origin either(List<Origin> alternatives) {
    List<Origin> all = alternatives.stream().filter(origin -> origin.role != Role.NULL).toList();
    if (all.size() <= 1) {
      return all.isEmpty() ? NULL : all.get(0);
    }
    List<Origin> elements = all.stream().filter(Origin::holdsElements).toList();
    if (elements.isEmpty()) {
      return integer(union(all.stream().map(Origin::values).toList()));
    }
    return inField(
        all.stream().allMatch(origin -> origin.role == Role.ELEMENT) ? Role.ELEMENT : Role.MIXED,
        Coordinate.either(elements.stream().map(Origin::p).toList()),
        Coordinate.either(elements.stream().map(Origin::n).toList()));
  }

  boolean holdsElements() {
    return role == Role.ELEMENT || role == Role.MIXED;
  }

  boolean hasField() {
    return holdsElements() || role == Role.LOG;
  }

  Origin withCoordinates(UnaryOperator<Coordinate> change) {
    return hasField() ? new Origin(role, values, change.apply(p), change.apply(n)) : this;
  }

  /** The supplier, asked at most once. */
  static Supplier<Intervals> once(Supplier<Intervals> values) {
    List<Intervals> known = new ArrayList<>(1);
    return () -> {
      if (known.isEmpty()) {
        known.add(values.get());
      }
      return known.get(0);
    };
  }

  private static Supplier<Intervals> union(List<Supplier<Intervals>> sets) {
    return once(() -> Intervals.union(sets.stream().map(Supplier::get).toList()));
  }
}
