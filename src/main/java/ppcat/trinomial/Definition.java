package ppcat.trinomial;

import java.util.BitSet;
import ppcat.field.Field;

/** Evaluates f, and decides by the definition whether it permutes F_{q²}. Immutable. */
public final class Definition {
  private final Field field;
  private final long firstExponent;
  private final long secondExponent;

  /**
   * Prepares to decide these trinomials by the definition.
   *
   * @param trinomials the field and the exponents
   */
  public Definition(Trinomials trinomials) {
    field = trinomials.field();
    firstExponent = (long) trinomials.s1() * (field.q() - 1);
    secondExponent = (long) trinomials.s2() * (field.q() - 1);
  }

  /**
   * {@return f(x)}
   *
   * @param aLog the log of a
   * @param bLog the log of b
   * @param xLog the log of x
   * @throws IllegalArgumentException if an argument is no log of the field
   */
  public long value(long aLog, long bLog, long xLog) {
    long first = field.multiply(aLog, field.power(xLog, firstExponent));
    long second = field.multiply(bLog, field.power(xLog, secondExponent));
    return field.multiply(xLog, field.onePlus(field.add(first, second)));
  }

  /**
   * {@return whether f takes q² different values} It needs a bit for each, so q² must be below 2³¹.
   *
   * @param aLog the log of a
   * @param bLog the log of b
   * @throws IllegalArgumentException if an argument is no log of the field
   */
  public boolean permutes(long aLog, long bLog) {
    BitSet seen = new BitSet(Math.toIntExact(field.units() + 1));
    for (long x = Field.ZERO; x < field.units(); x++) {
      int value = (int) (value(aLog, bLog, x) - Field.ZERO);
      if (seen.get(value)) {
        return false;
      }
      seen.set(value);
    }
    return true;
  }
}
