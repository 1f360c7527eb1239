package ppcat.trinomial;

/** The check that the public classes of this package make of their arguments. */
final class Logs {
  private Logs() {}

  static void checkPair(long aLog, long bLog, long units) {
    checkNonzero("aLog", aLog, units);
    checkNonzero("bLog", bLog, units);
  }

  static void checkNonzero(String name, long log, long units) {
    if (log < 0 || log >= units) {
      throw new IllegalArgumentException(
          name
              + " must be the log of a nonzero element, from 0 to "
              + (units - 1)
              + ", not "
              + log);
    }
  }
}
