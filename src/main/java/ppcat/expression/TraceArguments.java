package ppcat.expression;

import java.io.Serializable;

/**
 * Where the argument of each trace(…) in the input has lain, with one bit for each. One that never
 * leaves F_q was probably meant for abs_trace.
 *
 * @param inside those that have had an argument in F_q
 * @param outside those that have had one outside it
 */
public record TraceArguments(long inside, long outside) implements Serializable {
  public static final TraceArguments NONE = new TraceArguments(0, 0);

  public TraceArguments and(TraceArguments other) {
    return new TraceArguments(inside | other.inside, outside | other.outside);
  }

  boolean stayedInside(int index) {
    return (inside & ~outside & 1L << index) != 0;
  }
}
