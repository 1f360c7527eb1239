package ppcat.search;

import java.util.function.LongUnaryOperator;
import ppcat.algebra.LogField;

/** The step from h(X) to u·h(vX^d), where u and v are nonzero and d is prime to N. */
public record Substitution(long uLog, long vLog, long d) {
  /** The log of u·h(v·x^d), for an h that maps logs to logs. */
  public long apply(LogField field, LongUnaryOperator h, long xLog) {
    return field.multiply(uLog, h.applyAsLong(field.multiply(vLog, field.power(xLog, d))));
  }
}
