package ppcat.catalogue.scan;

import ppcat.catalogue.census.Depth;
import ppcat.catalogue.census.Promise;
import ppcat.field.FieldId;
import ppcat.trinomial.Trinomials;

/**
 * A catalogued field, with what a reader needs to plan its work.
 *
 * @param method how its pairs were decided, as the file records it
 */
public record StoredField(Trinomials trinomials, Depth depth, String method, long storedOrbits) {
  public FieldId id() {
    return trinomials.id();
  }

  /** Which orbits are sure to be stored. */
  public Promise promise() {
    return Promise.recorded(depth, method);
  }
}
