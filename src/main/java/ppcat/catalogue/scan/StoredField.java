package ppcat.catalogue.scan;

import ppcat.census.Depth;
import ppcat.field.FieldId;
import ppcat.trinomial.Trinomials;

/** A catalogued field, with what a reader needs to plan its work. */
public record StoredField(Trinomials trinomials, Depth depth, long storedOrbits) {
  public FieldId id() {
    return trinomials.id();
  }
}
