package ppcat.search.fields;

import java.util.List;
import java.util.function.BiFunction;
import java.util.function.IntFunction;
import ppcat.algebra.FieldSpec;

/**
 * The values of q that a command's options ask for. Each function takes the p that serves where the
 * user named none.
 *
 * @param namesN whether the user gave --n or --q
 * @param namesP whether the user gave --p or --q
 * @param primes gives the primes of --p
 * @param sizes also takes the largest q allowed, and gives each q in the order of the results
 */
public record AskedQ(
    boolean namesN,
    boolean namesP,
    IntFunction<List<Integer>> primes,
    BiFunction<Integer, Long, List<FieldSpec>> sizes) {
  public List<FieldSpec> values(int usualP, long largest) {
    return sizes.apply(usualP, largest);
  }

  /** The options as if --q had named just this q. */
  public static AskedQ only(FieldSpec q) {
    return new AskedQ(true, true, usualP -> List.of(q.p()), (usualP, largest) -> List.of(q));
  }
}
