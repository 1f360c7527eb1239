package ppcat.search.cases;

import java.io.Serializable;
import java.math.BigInteger;
import org.jspecify.annotations.Nullable;

/**
 * A case that has the property; or where every verdict is wanted, any case.
 *
 * @param rank cases are in the lexicographic order of these
 * @param values the parameters' values: logs for elements, and integers as they are
 * @param orbitSize the number of cases that it stands for
 * @param shown as {@link CaseJudge#shown} gives them
 * @param form the key of its canonical form, or nothing if classes are not wanted
 */
@SuppressWarnings("ArrayRecordComponent") // Nobody compares these.
public record DecidedCase(
    long[] rank,
    long[] values,
    BigInteger orbitSize,
    @Nullable Object[] shown,
    long[] form,
    boolean hasProperty)
    implements Serializable {
  /** Another case of its orbit, in which the last parameters have these logs. */
  DecidedCase movedTo(long[] logs) {
    return new DecidedCase(
        withEnd(rank, logs), withEnd(values, logs), orbitSize, shown, form, hasProperty);
  }

  DecidedCase showing(@Nullable Object[] own) {
    return new DecidedCase(rank, values, orbitSize, own, form, hasProperty);
  }

  static long[] withEnd(long[] all, long[] end) {
    long[] changed = all.clone();
    System.arraycopy(end, 0, changed, all.length - end.length, end.length);
    return changed;
  }
}
