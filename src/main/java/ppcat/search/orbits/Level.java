package ppcat.search.orbits;

import org.jspecify.annotations.Nullable;
import ppcat.algebra.LogField;
import ppcat.algebra.Residues;

/**
 * How the translations that fix the earlier moving parameters move this one. A parameter that is 0
 * is fixed by all of them, so the levels form a tree, which is built as it is needed.
 */
public final class Level {
  /** Each orbit on this parameter's nonzero values has just one log below this divisor of N. */
  public final long modulus;

  final long units;
  private final long orbitLength;
  final int index;

  /** A translation that adds the modulus to this parameter's log. */
  private final long[] step;

  private final int parameters;
  private final Translations before;
  private final Translations after;
  private @Nullable Level afterZero;
  private @Nullable Level afterNonzero;

  Level(int index, int parameters, Translations translations, int coordinates, long units) {
    this.index = index;
    this.parameters = parameters;
    this.units = units;
    before = translations;
    after = translations.copy();
    long[] coordinate = new long[coordinates];
    coordinate[index] = 1 % units;
    step = after.constrain(coordinate);
    modulus = step[index] == 0 ? units : step[index];
    orbitLength = units / modulus;
  }

  /** The length of each orbit on this parameter's nonzero values. */
  public long orbitLength() {
    return orbitLength;
  }

  public boolean isLast() {
    return index == parameters - 1;
  }

  /** The next parameter's level, where this one has this log. */
  public Level next(long log) {
    if (log == LogField.ZERO) {
      afterZero =
          afterZero == null
              ? new Level(index + 1, parameters, before, step.length, units)
              : afterZero;
      return afterZero;
    }
    afterNonzero =
        afterNonzero == null
            ? new Level(index + 1, parameters, after, step.length, units)
            : afterNonzero;
    return afterNonzero;
  }

  /** Moves the logs from this parameter on, so that its own grows by a multiple of the modulus. */
  void move(long[] logs, long change) {
    long times = Math.floorMod(change, units) / modulus;
    for (int i = index; i < logs.length; i++) {
      if (logs[i] != LogField.ZERO) {
        logs[i] = Residues.add(logs[i], Residues.multiply(step[i], times, units), units);
      }
    }
  }
}
