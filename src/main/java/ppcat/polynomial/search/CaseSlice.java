package ppcat.polynomial.search;

import java.io.Serializable;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What one stretch of cases gave.
 *
 * @param cells how many cells of the box it covered
 * @param matches those cases that have the property, if the order keeps them or finds classes
 */
record CaseSlice(long cells, CaseTally tally, List<Match> matches) implements Serializable {
  /**
   * @param values those of the parameters
   * @param shown as {@link CaseJudge#shown} gives them
   * @param form the key of its canonical form, or nothing if the order finds no classes
   */
  @SuppressWarnings("ArrayRecordComponent") // Nobody compares these.
  record Match(long[] values, @Nullable Object[] shown, long[] form) implements Serializable {}
}
