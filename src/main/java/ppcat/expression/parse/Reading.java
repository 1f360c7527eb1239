package ppcat.expression.parse;

import java.util.List;

/**
 * How some input was understood, to be shown to whoever typed it.
 *
 * @param lines each part, fully bracketed
 * @param notes on spellings that may not mean what was intended
 * @param field the one that X runs over, such as F_{q^2}
 */
public record Reading(List<String> lines, List<String> notes, String field) {
  /** The notes, with those that hold only if no field has a larger characteristic than this. */
  public List<String> notes(int largestP) {
    return notes;
  }
}
