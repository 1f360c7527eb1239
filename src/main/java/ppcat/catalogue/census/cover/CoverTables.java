package ppcat.catalogue.census.cover;

import java.util.Arrays;
import ppcat.field.Field;
import ppcat.field.Subfield;

/**
 * What the {@link CoveringSieve} needs of a field: coordinates. An element is X + Y·g with X and Y
 * in F_q, and both are held as {@link Subfield} indexes. Immutable.
 */
public final class CoverTables {
  final Field field;

  /** q − 1, the modulus of indexes. */
  final int period;

  /** The index of Y(g^i), for i up to 2(q + 1). Zero is {@link #noStrike} here. */
  final int[] yOfPower;

  /** An index so large that a strike with it falls beyond the line. */
  final int noStrike;

  /** The direction of k^slope + g, for each slope. These are all lines but the two axes. */
  final int[] directionOfSlope;

  private final int[] xOfDirection;
  private final int[] yOfDirection;

  public CoverTables(Field field) {
    this.field = field;
    period = field.q() - 1;
    noStrike = 3 * period + Long.SIZE;
    int directions = field.q() + 1;
    long gMinusConjugate = field.subtract(1, field.conjugate(1));
    xOfDirection = new int[directions];
    yOfDirection = new int[directions];
    directionOfSlope = new int[period];
    for (int j = 0; j < directions; j++) {
      long y = field.divide(field.subtract(j, field.conjugate(j)), gMinusConjugate);
      long x = field.subtract(j, field.multiply(y, 1));
      xOfDirection[j] = x == Field.ZERO ? Subfield.ZERO : field.scale(x);
      yOfDirection[j] = y == Field.ZERO ? Subfield.ZERO : field.scale(y);
      if (x != Field.ZERO && y != Field.ZERO) {
        directionOfSlope[field.subfield().divide(xOfDirection[j], yOfDirection[j])] = j;
      }
    }
    yOfPower = new int[2 * directions + 1];
    Arrays.setAll(yOfPower, i -> y(i % field.units()) < 0 ? noStrike : y(i % field.units()));
  }

  int x(long log) {
    return coordinate(xOfDirection, log);
  }

  int y(long log) {
    return coordinate(yOfDirection, log);
  }

  long log(int x, int y) {
    return field.add(field.embed(x), field.multiply(field.embed(y), 1));
  }

  private int coordinate(int[] ofDirection, long log) {
    return log == Field.ZERO
        ? Subfield.ZERO
        : field.subfield().multiply(field.scale(log), ofDirection[field.direction(log)]);
  }
}
