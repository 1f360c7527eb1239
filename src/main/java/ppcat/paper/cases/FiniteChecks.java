package ppcat.paper.cases;

import static java.math.BigInteger.ONE;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.function.BiPredicate;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import ppcat.field.Field;
import ppcat.paper.formula.CompiledFormula;
import ppcat.paper.formula.FormulaScope;

/** The paper's remarks about elements and integers, tried on every instance in a range. */
final class FiniteChecks {
  /** How far statements about the integer q = 3ⁿ are tried. */
  static final int LARGEST_N = 100;

  private FiniteChecks() {}

  static boolean upTo(int largestN, Predicate<Field> holds) {
    return IntStream.rangeClosed(1, largestN).allMatch(n -> holds.test(Field.of(3, n)));
  }

  /** gcd((q + 1)/2, q − 1) = 1. */
  static boolean halfCircleIsCoprime(BigInteger q) {
    return q.add(ONE).shiftRight(1).gcd(q.subtract(ONE)).equals(ONE);
  }

  /** q² − 1 ≡ 8 (mod 16). */
  static boolean unitsAreEightModSixteen(BigInteger q) {
    return q.pow(2).subtract(ONE).mod(BigInteger.valueOf(16)).intValue() == 8;
  }

  static boolean forEachQ(int firstN, int step, Predicate<BigInteger> holds) {
    return IntStream.iterate(firstN, n -> n <= LARGEST_N, n -> n + step)
        .allMatch(n -> holds.test(BigInteger.valueOf(3).pow(n)));
  }

  /** q + 3 + 2√q &lt; 2q − 5, that is 2√q &lt; q − 8. */
  static boolean hasseWeilContradiction(BigInteger q) {
    BigInteger right = q.subtract(BigInteger.valueOf(8));
    return right.signum() > 0 && q.shiftLeft(2).compareTo(right.pow(2)) < 0;
  }

  /** Proposition 2.1, with the derived A and B and with z the generator of the field. */
  static boolean proposition(Field field, FormulaScope scope) {
    List<String> variables = List.of("X", "a", "abar", "b", "bbar", "z", "zbar");
    CompiledFormula numerator = new CompiledFormula(scope, "A", variables);
    CompiledFormula denominator = new CompiledFormula(scope, "B", variables);
    long z = 1;
    long[] subfield = subfield(field);
    return decidesEveryPair(
        field,
        (a, b) -> {
          long[] valuesOfA = new long[subfield.length];
          long[] valuesOfB = new long[subfield.length];
          for (int i = 0; i < subfield.length; i++) {
            long[] point = {
              subfield[i], a, field.conjugate(a), b, field.conjugate(b), z, field.conjugate(z)
            };
            valuesOfA[i] = numerator.evaluate(field, point);
            valuesOfB[i] = denominator.evaluate(field, point);
          }
          long sum = field.onePlus(field.add(a, b));
          return Arrays.stream(valuesOfB).noneMatch(value -> value == Field.ZERO)
              && Arrays.stream(subfield)
                  .map(y -> field.multiply(sum, field.add(y, z)))
                  .allMatch(c -> solutions(field, c, valuesOfA, valuesOfB) == 1);
        });
  }

  /** Counts the x that solve (2.7), which for y in F_q reads c·A(x) = c̄·B(x). */
  private static long solutions(Field field, long c, long[] valuesOfA, long[] valuesOfB) {
    return IntStream.range(0, valuesOfA.length)
        .filter(
            x ->
                field.multiply(c, valuesOfA[x]) == field.multiply(field.conjugate(c), valuesOfB[x]))
        .count();
  }

  /** Williams' theorem as it is applied to (2.10). */
  static boolean williams(Field field) {
    long[] subfield = subfield(field);
    long[] nonzero = Arrays.copyOfRange(subfield, 1, subfield.length);
    for (long a : nonzero) {
      long[] values =
          Arrays.stream(subfield)
              .map(x -> field.add(field.power(x, 3), field.multiply(a, x)))
              .toArray();
      for (long b : nonzero) {
        long roots = Arrays.stream(values).filter(value -> value == field.negate(b)).count();
        if ((roots == 1) != (field.character(field.negate(a)) < 0)) {
          return false;
        }
      }
    }
    return true;
  }

  /** Theorem 3.1 and its converse. */
  static boolean theorem(Field field) {
    return decidesEveryPair(
        field,
        (a, b) -> {
          long right = field.multiply(a, field.subtract(field.norm(b), field.norm(a)));
          boolean first = field.conjugate(field.multiply(a, b)) == right;
          long second = field.subtract(Field.ONE, field.norm(field.divide(b, a)));
          return first && field.character(second) > 0;
        });
  }

  /** The start of Section 4: for a = γ^(2i) and β = γ^(−i), aβ^(1−q) is in F_q. */
  static boolean squaresScaleIntoSubfield(Field field) {
    return LongStream.range(0, field.units() / 2)
        .allMatch(i -> field.inSubfield(field.multiply(2 * i, field.power(i, field.q() - 1L))));
  }

  /** Whether f takes q² different values. */
  private static boolean permutes(Field field, long a, long b) {
    BitSet taken = new BitSet();
    for (long x = 0; x < field.units(); x++) {
      long onCircle = field.power(x, field.q() - 1L);
      long terms =
          field.add(
              field.multiply(a, field.conjugate(onCircle)),
              field.multiply(b, field.power(onCircle, 2)));
      long value = field.multiply(x, field.onePlus(terms));
      if (value == Field.ZERO || taken.get((int) value)) {
        return false;
      }
      taken.set((int) value);
    }
    return true;
  }

  /** The logs of the elements of F_q, with zero first. */
  private static long[] subfield(Field field) {
    return IntStream.range(-1, field.q() - 1).mapToLong(field::embed).toArray();
  }

  /** Whether a criterion on the logs of a and b holds exactly where f permutes. */
  private static boolean decidesEveryPair(Field field, BiPredicate<Long, Long> criterion) {
    return LongStream.range(0, field.units())
        .allMatch(
            a ->
                LongStream.range(0, field.units())
                    .allMatch(b -> criterion.test(a, b) == permutes(field, a, b)));
  }
}
