package ppcat.catalogue.scan;

import java.util.List;
import ppcat.field.FieldId;
import ppcat.trinomial.Column;

/**
 * What a query's conditions say about the rows it wants. Answers may be too generous, since the
 * database tests each row again, but must never leave out a row that the query wants.
 */
public interface Restriction {
  /** False only if no row with these values can meet the conditions. */
  boolean allows(PartialRow known);

  /** False only if no row of this field can meet the conditions. */
  default boolean allows(FieldId id) {
    return allows(PartialRow.field(id));
  }

  /** The values in a range that an unknown integer column can have beside the known ones. */
  Intervals values(Column column, Intervals range, PartialRow known);

  /** Whether the b that it allows may well depend on a, as in a list of pairs. */
  default boolean listsPairs() {
    return false;
  }

  /** An AND. With no parts it allows everything. */
  static Restriction all(List<Restriction> parts) {
    return parts.size() == 1 ? parts.get(0) : new Junction(true, parts);
  }

  /** An OR. */
  static Restriction any(List<Restriction> parts) {
    return parts.size() == 1 ? parts.get(0) : new Junction(false, parts);
  }

  /** An AND or an OR of restrictions. */
  record Junction(boolean and, List<Restriction> parts) implements Restriction {
    @Override
    public boolean allows(PartialRow known) {
      for (Restriction part : parts) {
        if (part.allows(known) != and) {
          return !and;
        }
      }
      return and;
    }

    @Override
    public Intervals values(Column column, Intervals range, PartialRow known) {
      if (!and) {
        return Intervals.union(
            parts.stream().map(part -> part.values(column, range, known)).toList());
      }
      Intervals values = range;
      for (int i = 0; i < parts.size() && !values.isEmpty(); i++) {
        values = parts.get(i).values(column, values, known);
      }
      return values;
    }

    @Override
    public boolean listsPairs() {
      return !and || parts.stream().anyMatch(Restriction::listsPairs);
    }
  }
}
