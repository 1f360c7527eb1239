package ppcat.field;

/** Division by a fixed number through one multiplication. */
final class Divisor {
  private final long reciprocal;

  /** The divisor must be from 3 to 2²¹ + 1. */
  Divisor(int divisor) {
    reciprocal = Long.divideUnsigned(-1L, divisor) + 1;
  }

  /**
   * Exact for dividends from 0 to 2⁴²: the reciprocal is above 2⁶⁴/divisor by less than 1, so the
   * error stays below 2⁻²², which is less than 1/divisor.
   */
  long divide(long dividend) {
    return Math.multiplyHigh(dividend, reciprocal);
  }
}
