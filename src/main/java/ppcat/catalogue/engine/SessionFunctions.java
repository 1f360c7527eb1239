package ppcat.catalogue.engine;

import org.jspecify.annotations.Nullable;
import ppcat.base.Failure;
import ppcat.field.Field;

/**
 * The SQL functions that schema/session.sql defines each time a catalogue is opened. No file names
 * this class, so one can be added here without a migration.
 */
public final class SessionFunctions {
  private SessionFunctions() {}

  public static long residue(long x, long modulus) {
    if (modulus <= 0) {
      throw Failure.badInput("residue needs a positive modulus, not " + modulus);
    }
    return Math.floorMod(x, modulus);
  }

  public static @Nullable Long absoluteTrace(int p, int n, long x) {
    return evaluate("abs_trace(a)", p, n, x, 0);
  }

  public static @Nullable Long evaluate(@Nullable String text, int p, int n, long a, long b) {
    return text == null ? null : PairTexts.element(text, Field.of(p, n), a, b);
  }
}
