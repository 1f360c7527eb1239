package ppcat.catalogue.census;

import java.util.Optional;
import ppcat.field.Field;
import ppcat.trinomial.Scaling;
import ppcat.trinomial.Trinomials;

/**
 * Conjugation, followed by the scaling that brings a back. It keeps PP status, and reflects the
 * plane of b in a line.
 *
 * @param offset what that scaling adds to log b
 */
public record Mirror(Field field, long offset, long bLimit) {
  /**
   * The mirror of an a that is the least of its scaling class; empty if no scaling takes ā to a.
   */
  public static Optional<Mirror> of(Trinomials trinomials, long aLog) {
    Field field = trinomials.field();
    Scaling scaling = new Scaling(trinomials);
    long conjugate = field.conjugate(aLog);
    return scaling.leastALog(conjugate) == aLog
        ? Optional.of(new Mirror(field, scaling.leastBLog(conjugate, 0), scaling.bLimit()))
        : Optional.empty();
  }

  /** The least log among the scalings of b's image. */
  long image(long bLog) {
    long image = field.multiply(field.conjugate(bLog), offset);
    return image < bLimit ? image : image % bLimit;
  }

  /** The direction of the line that stays in place, where (q − 1)·log b + offset = 0. */
  public int axis() {
    return Math.floorMod(-offset / (field.q() - 1), field.q() + 1);
  }
}
