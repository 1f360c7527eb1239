package ppcat.search.orbits;

import ppcat.algebra.LogField;
import ppcat.algebra.Residues;

/**
 * A power of Frobenius, followed by the translation that puts the earlier moving parameters back.
 * It takes each later log x to multiplier·x + offset.
 *
 * @param order how often it must be applied to become a translation
 */
@SuppressWarnings("ArrayRecordComponent") // Nobody compares these.
public record Twist(long multiplier, long[] offsets, int order) {
  /**
   * The length of the cycle of a log below the level's modulus, or 0 if it is not its cycle's
   * least.
   */
  public int cycleLength(Level level, long log) {
    if (order == 1 || log == LogField.ZERO) {
      return 1;
    }
    long modulus = level.modulus;
    long offset = offsetMod(level);
    long image = log;
    for (int length = 1; ; length++) {
      // Doubling is the usual case for p = 2, and needs no division.
      image =
          multiplier == 2
              ? Residues.add(image, image, modulus)
              : Residues.multiply(image, multiplier, modulus);
      image = Residues.add(image, offset, modulus);
      if (image <= log) {
        return image == log ? length : 0;
      }
    }
  }

  /** What is left of it once this parameter is fixed at a log that has such a cycle. */
  public Twist fixing(Level level, long log, int cycleLength) {
    if (order == 1 || log == LogField.ZERO) {
      return this;
    }
    long units = level.units;
    long power = 1;
    long[] moved = new long[offsets.length];
    for (int i = 0; i < cycleLength && cycleLength < order; i++) {
      power = Residues.multiply(power, multiplier, units);
      moved = Translations.times(moved, multiplier, units);
      Translations.addMultiple(moved, offsets, 1, units);
    }
    level.move(moved, log - Residues.multiply(log, power, units) - moved[level.index]);
    return new Twist(power, moved, order / cycleLength);
  }

  private long offsetMod(Level level) {
    long offset = offsets[level.index];
    return offset < level.modulus ? offset : offset % level.modulus;
  }
}
