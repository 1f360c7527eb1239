package ppcat.language.parse;

import java.math.BigInteger;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import ppcat.base.Texts;

/**
 * How some input was understood, to be shown to whoever typed it.
 *
 * @param lines each part, fully bracketed
 * @param notes on spellings that may not mean what was intended
 * @param field the one that X runs over, such as F_{q^2}
 * @param coefficients the positive numbers in it that are taken mod p
 * @param notesForP the notes that hold in one characteristic
 */
public record Reading(
    List<String> lines,
    List<String> notes,
    String field,
    List<BigInteger> coefficients,
    Map<Integer, String> notesForP) {
  /** The notes that hold for fields of these characteristics. */
  public List<String> notes(List<Integer> primes) {
    return Stream.concat(
            notes.stream(),
            primes.stream().distinct().flatMap(p -> Stream.ofNullable(notesForP.get(p))))
        .toList();
  }

  /** A remark on the first coefficient that is too large to be a residue for any of the primes. */
  public Optional<String> adviceOnCodes(List<Integer> primes) {
    int largestP = primes.stream().max(Integer::compare).orElse(0);
    return coefficients.stream()
        .filter(number -> number.compareTo(BigInteger.valueOf(largestP)) >= 0)
        .findFirst()
        .map(number -> Texts.excerpt(number.toString()))
        .map(
            number ->
                "the coefficient %1$s is taken mod p; for the element with that code, write code(%1$s)"
                    .formatted(number));
  }
}
