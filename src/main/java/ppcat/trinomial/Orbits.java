package ppcat.trinomial;

import ppcat.field.Field;

/**
 * The orbits of pairs under {@link Scaling} and Frobenius, (a, b) → (aᵖ, bᵖ). Both keep PP status.
 * Immutable.
 */
public final class Orbits {
  /** Receives an orbit's representative and size. */
  public interface Visitor {
    /**
     * Called once for each orbit.
     *
     * @param aLog the log of a
     * @param bLog the log of b
     * @param size the number of pairs in the orbit
     */
    void visit(long aLog, long bLog, long size);
  }

  /** Receives a scaling class by its least pair. */
  public interface ClassVisitor {
    /**
     * Called once for each class.
     *
     * @param aLog the log of a
     * @param bLog the log of b
     */
    void visit(long aLog, long bLog);
  }

  private final Field field;
  private final Scaling scaling;

  /**
   * The orbits of these trinomials' pairs.
   *
   * @param trinomials the field and the exponents
   */
  public Orbits(Trinomials trinomials) {
    field = trinomials.field();
    scaling = new Scaling(trinomials);
  }

  /** {@return the scaling classes that the orbits are made of} */
  public Scaling scaling() {
    return scaling;
  }

  /**
   * {@return the orbit of any pair, in O(n) steps}
   *
   * @param aLog the log of a
   * @param bLog the log of b
   * @throws IllegalArgumentException if a or b is zero, or no log of the field
   */
  public Orbit of(long aLog, long bLog) {
    long[] least = {Long.MAX_VALUE, 0};
    int classes =
        forEachClass(
            aLog,
            bLog,
            (a, b) -> {
              if (a < least[0] || (a == least[0] && b < least[1])) {
                least[0] = a;
                least[1] = b;
              }
            });
    return new Orbit(least[0], least[1], classes * scaling.classSize());
  }

  /**
   * Visits the scaling classes in the orbit of a pair.
   *
   * @param aLog the log of a
   * @param bLog the log of b
   * @param visitor is called for each
   * @return how many there are
   * @throws IllegalArgumentException if a or b is zero, or no log of the field
   */
  public int forEachClass(long aLog, long bLog, ClassVisitor visitor) {
    Logs.checkPair(aLog, bLog, field.units());
    long firstA = scaling.leastALog(aLog);
    long firstB = scaling.leastBLog(aLog, bLog);
    long a = firstA;
    long b = firstB;
    int classes = 0;
    do {
      visitor.visit(a, b);
      classes++;
      long image = field.frobenius(a);
      b = scaling.leastBLog(image, field.frobenius(b));
      a = scaling.leastALog(image);
    } while (a != firstA || b != firstB);
    return classes;
  }

  /**
   * {@return the number of Frobenius steps that bring a back to its scaling class, if a is a
   * representative's; otherwise 0}
   *
   * @param aLog the log of a
   * @throws IllegalArgumentException if a is zero, or no log of the field
   */
  public int cycleLength(long aLog) {
    Logs.checkNonzero("aLog", aLog, field.units());
    long a = aLog;
    int length = 0;
    do {
      a = scaling.leastALog(field.frobenius(a));
      length++;
    } while (a > aLog);
    return a == aLog ? length : 0;
  }

  /**
   * Visits, in order, the representatives with this a and with log b in a half-open range.
   *
   * @param aLog the log of a
   * @param fromBLog the first log b in the range
   * @param toBLog the first log b past the range
   * @param visitor is called for each
   * @throws IllegalArgumentException if a is no log of a nonzero element, or the range starts below
   *     0
   */
  public void forEach(long aLog, long fromBLog, long toBLog, Visitor visitor) {
    if (fromBLog < 0) {
      throw new IllegalArgumentException("fromBLog is negative: " + fromBLog);
    }
    int cycle = cycleLength(aLog);
    if (cycle == 0) {
      return;
    }
    long power = 1;
    for (int i = 0; i < cycle; i++) {
      power *= field.id().p();
    }
    // After a whole cycle Frobenius and scaling fix a, and act on log b by an affine map.
    long offset = scaling.leastBLog(field.power(aLog, power), 0);
    long bLimit = scaling.bLimit();
    long pairsPerImage = cycle * scaling.classSize();
    for (long bLog = fromBLog; bLog < Math.min(toBLog, bLimit); bLog++) {
      long image = bLog;
      int images = 0;
      do {
        image = (field.power(image, power) + offset) % bLimit;
        images++;
      } while (image > bLog);
      if (image == bLog) {
        visitor.visit(aLog, bLog, images * pairsPerImage);
      }
    }
  }
}
