package ppcat.expression;

import java.io.Serializable;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A polynomial and its cases, as they were typed.
 *
 * @param ranges each like "t in F_q"
 * @param definitions each like "s = 1/4 mod (q+1)"
 * @param givens conditions that every case must meet
 */
public record CaseTexts(
    String polynomial,
    List<String> ranges,
    List<String> definitions,
    List<String> givens,
    @Nullable String condition)
    implements Serializable {
  public CaseTexts {
    ranges = List.copyOf(ranges);
    definitions = List.copyOf(definitions);
    givens = List.copyOf(givens);
  }
}
