package ppcat.prove.free.read;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.List;
import java.util.stream.LongStream;
import ppcat.algebra.Univariate;
import ppcat.algebra.multi.Monomial;
import ppcat.algebra.multi.Polynomial;
import ppcat.prove.free.system.PointSystem;

/**
 * An element that every field of a class has in its algebraic closure, with a known q-th power. It
 * tells a system what the class is, as ω² + ω + 1 = 0 and ω^q = ω say that q ≡ 1 (mod 3).
 *
 * @param equation the coefficients of its monic equation, from the constant term up
 * @param power those of its q-th power, as a polynomial in itself
 */
public record FieldConstant(List<Long> equation, List<Long> power) {
  /** A root of an irreducible polynomial over F_p. */
  static FieldConstant generator(Univariate irreducible, int n) {
    BigInteger q = BigInteger.valueOf(irreducible.field().p()).pow(n % irreducible.degree());
    return new FieldConstant(
        list(irreducible), list(Univariate.x(irreducible.field()).power(q, irreducible)));
  }

  /**
   * A primitive root of unity whose order is a power of a prime, where q is the exponent mod that.
   */
  static FieldConstant rootOfUnity(int order, int prime, int exponent) {
    int step = order / prime;
    return new FieldConstant(
        LongStream.rangeClosed(0, order - step).map(i -> i % step == 0 ? 1 : 0).boxed().toList(),
        LongStream.rangeClosed(0, exponent).map(i -> i == exponent ? 1 : 0).boxed().toList());
  }

  /** The system with this constant as its next variable. */
  public PointSystem addTo(PointSystem system, Polynomial zero) {
    int variable = system.variables();
    return system
        .withVariables(List.of(in(variable, power, zero)))
        .withConstant(in(variable, equation, zero));
  }

  static List<Long> list(Univariate f) {
    return Arrays.stream(f.toArray(f.degree() + 1)).boxed().toList();
  }

  static Polynomial in(int variable, List<Long> coefficients, Polynomial zero) {
    Polynomial sum = zero;
    for (int i = 0; i < coefficients.size(); i++) {
      sum = sum.add(zero.term(BigInteger.valueOf(coefficients.get(i)), Monomial.of(variable, i)));
    }
    return sum;
  }
}
