package ppcat.expression.parse;

import java.math.BigInteger;
import java.util.List;
import java.util.stream.Stream;
import ppcat.support.Texts;

/**
 * How some input was understood, to be shown to whoever typed it.
 *
 * @param lines each part, fully bracketed
 * @param notes on spellings that may not mean what was intended
 * @param field the one that X runs over, such as F_{q^2}
 * @param coefficients the positive numbers in it that are taken mod p
 */
public record Reading(
    List<String> lines, List<String> notes, String field, List<BigInteger> coefficients) {
  /** The notes, with one that holds only if no field has a larger characteristic than this. */
  public List<String> notes(int largestP) {
    Stream<String> onCodes =
        coefficients.stream()
            .filter(number -> number.compareTo(BigInteger.valueOf(largestP)) >= 0)
            .limit(1)
            .map(number -> Texts.excerpt(number.toString()))
            .map(
                number ->
                    "the coefficient %1$s is taken mod p; for the element with that code, write code(%1$s)"
                        .formatted(number));
    return Stream.concat(notes.stream(), onCodes).toList();
  }
}
