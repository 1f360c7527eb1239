package ppcat.algebra.multi;

import cc.redberry.rings.Ring;
import cc.redberry.rings.Rings;
import cc.redberry.rings.bigint.BigInteger;
import cc.redberry.rings.poly.multivar.Monomial;
import cc.redberry.rings.poly.multivar.MonomialOrder;
import cc.redberry.rings.poly.multivar.MultivariateFactorization;
import cc.redberry.rings.poly.multivar.MultivariatePolynomial;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Asks Rings for the factors of a polynomial in several variables. They are only proposals: a
 * factor may be reducible, and a polynomial on which Rings fails comes back whole.
 */
public final class ProposedFactors {
  private ProposedFactors() {}

  /**
   * The factors over F_p, or over the integers if p is 0, in no fixed order. A polynomial is a map
   * from its terms' exponents to their coefficients, and is not constant.
   */
  public static List<Map<List<Integer>, Integer>> of(Map<List<Integer>, Integer> terms, int p) {
    Ring<BigInteger> ring = p == 0 ? Rings.Z : Rings.Zp(p);
    MultivariatePolynomial<BigInteger> polynomial =
        MultivariatePolynomial.zero(
            terms.keySet().iterator().next().size(), ring, MonomialOrder.DEFAULT);
    terms.forEach(
        (exponents, coefficient) ->
            polynomial.add(
                new Monomial<>(
                    exponents.stream().mapToInt(Integer::intValue).toArray(),
                    ring.valueOf(coefficient))));
    return factor(polynomial)
        .flatMap(ProposedFactors::factorShifted)
        .map(ProposedFactors::termsOf)
        .toList();
  }

  /**
   * Rings calls some reducible forms irreducible, but splits them once they are not homogeneous.
   */
  private static Stream<MultivariatePolynomial<BigInteger>> factorShifted(
      MultivariatePolynomial<BigInteger> form) {
    int last = IntStream.range(0, form.nVariables).filter(i -> form.degree(i) > 0).max().orElse(0);
    return factor(form.shift(last, 1)).map(factor -> factor.shift(last, -1));
  }

  private static Stream<MultivariatePolynomial<BigInteger>> factor(
      MultivariatePolynomial<BigInteger> polynomial) {
    try {
      return MultivariateFactorization.Factor(polynomial.clone()).factors.stream();
    } catch (RuntimeException | AssertionError faultInRings) {
      return Stream.of(polynomial);
    }
  }

  private static Map<List<Integer>, Integer> termsOf(
      MultivariatePolynomial<BigInteger> polynomial) {
    return polynomial.collection().stream()
        .collect(
            Collectors.toMap(
                term -> IntStream.of(term.exponents).boxed().toList(),
                term -> term.coefficient.intValue()));
  }
}
