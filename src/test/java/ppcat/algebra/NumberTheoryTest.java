package ppcat.algebra;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigInteger;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;

/** {@link NumberTheory} and {@link Residues}, against PARI/GP and against trying every value. */
class NumberTheoryTest {
  @Test
  void largeNumbersAgreeWithPari() {
    SplittableRandom random = new SplittableRandom(5);
    Map<String, Object> results = new LinkedHashMap<>();
    for (int trial = 0; trial < 200; trial++) {
      long common = 1 + random.nextInt(60);
      long x = common * (1 + random.nextLong(1L << trial % 36));
      long y = common * (1 + random.nextLong(1L << 20));
      long m = (1L << 42) - random.nextLong(1L << trial % 42);
      results.put("gcd(%s, %s)".formatted(x, y), NumberTheory.gcd(x, y));
      results.put("lcm(%s, %s)".formatted(x, y), NumberTheory.lcm(x, y));
      results.put(
          "lcm(-%s, %s)".formatted(x, m),
          NumberTheory.lcm(BigInteger.valueOf(-x), BigInteger.valueOf(m)));
      results.put("primeFactors(%s)".formatted(y), NumberTheory.primeFactors(y).boxed().toList());
      results.put("%s * %s %% %s".formatted(x, m - y, m), Residues.multiply(x, m - y, m));
      results.put("iferr(lift(1 / Mod(%s, %s)), none, -1)".formatted(x, m), Residues.inverse(x, m));
    }
    for (int p : new int[] {2, 3, 41, 1009, 110_881, 16_777_213}) {
      results.put("lift(znprimroot(%s))".formatted(p), NumberTheory.leastPrimitiveRoot(p));
    }
    String primeFactors =
        "primeFactors(k) = my(f = factor(k)); concat([vector(f[i, 2], j, f[i, 1]) | i <- [1 .."
            + " #f~]]);";
    assertThat(Pari.values(primeFactors, List.copyOf(results.keySet())))
        .containsExactlyElementsOf(results.values().stream().map(String::valueOf).toList());
  }

  @Test
  void aCongruenceHasItsLeastSolutionOrNone() {
    for (long m = 1; m <= 24; m++) {
      for (long a = -m; a <= m; a++) {
        for (long b = -2; b < m; b++) {
          assertThat(Residues.solve(a, b, m))
              .as("%sx = %s mod %s", a, b, m)
              .isEqualTo(solveByTrial(a, b, m));
        }
      }
    }
  }

  @Test
  void zeroOneAndSquaresComeOutRight() {
    assertThat(NumberTheory.gcd(0, 0)).isZero();
    assertThat(NumberTheory.gcd(0, 6)).isEqualTo(6);
    assertThat(NumberTheory.lcm(BigInteger.ZERO, BigInteger.ZERO)).isZero();
    assertThat(NumberTheory.primeFactors(1)).isEmpty();
    assertThat(NumberTheory.leastFactor(49)).isEqualTo(7);
  }

  private static long solveByTrial(long a, long b, long m) {
    return LongStream.range(0, m).filter(x -> (a * x - b) % m == 0).findFirst().orElse(-1);
  }
}
