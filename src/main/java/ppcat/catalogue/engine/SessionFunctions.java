package ppcat.catalogue.engine;

import ppcat.support.Failure;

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
}
