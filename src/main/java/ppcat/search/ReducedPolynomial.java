package ppcat.search;

import java.util.Map;
import java.util.TreeMap;
import ppcat.algebra.LogField;

/**
 * A map from a field to itself, as the one polynomial of degree at most N that gives it. Its terms
 * are in ascending order of exponent, and no coefficient is zero. Immutable.
 */
public final class ReducedPolynomial {
  private final LogField field;
  private final long[] exponents;
  private final long[] coefficientLogs;

  /** The map takes each exponent, 0 to N, to the log of its coefficient. Zero terms are dropped. */
  public ReducedPolynomial(LogField field, Map<Long, Long> terms) {
    this.field = field;
    TreeMap<Long, Long> sorted = new TreeMap<>(terms);
    sorted.values().removeIf(log -> log == LogField.ZERO);
    exponents = sorted.keySet().stream().mapToLong(Long::longValue).toArray();
    coefficientLogs = sorted.values().stream().mapToLong(Long::longValue).toArray();
  }

  public LogField field() {
    return field;
  }

  public int terms() {
    return exponents.length;
  }

  public long exponent(int term) {
    return exponents[term];
  }

  public long coefficientLog(int term) {
    return coefficientLogs[term];
  }
}
