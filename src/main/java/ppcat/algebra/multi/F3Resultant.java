package ppcat.algebra.multi;

import cc.redberry.rings.Rings;
import cc.redberry.rings.poly.UnivariateRing;
import cc.redberry.rings.poly.multivar.MonomialZp64;
import cc.redberry.rings.poly.multivar.MultivariatePolynomialZp64;
import cc.redberry.rings.poly.univar.UnivariatePolynomial;
import cc.redberry.rings.poly.univar.UnivariatePolynomialZp64;
import cc.redberry.rings.poly.univar.UnivariateResultants;

/**
 * The determinant of the Sylvester matrix, by Rings' subresultant sequence.
 *
 * <p>The other variables are first packed into one, as powers of t so far apart that the
 * resultant's terms cannot collide (Kronecker's substitution). Rings' dense univariate arithmetic
 * is several times quicker on (6.15) to (6.17) than its multivariate resultant.
 */
public final class F3Resultant {
  private static final UnivariateRing<UnivariatePolynomialZp64> PACKED =
      Rings.UnivariateRingZp64(F3Polynomial.F3);

  private final int eliminated;

  /** Variable i becomes t^strides[i]. The last entry bounds the degree in t. */
  private final int[] strides;

  private F3Resultant(F3Polynomial f, F3Polynomial g, int eliminated) {
    this.eliminated = eliminated;
    int variables = f.copy().nVariables;
    strides = new int[variables + 1];
    strides[0] = 1;
    for (int i = 0; i < variables; i++) {
      int sylvester = f.degree(i) * g.degree(eliminated) + g.degree(i) * f.degree(eliminated);
      int bezout = f.degree() * g.degree();
      int bound = Math.max(Math.min(sylvester, bezout), Math.max(f.degree(i), g.degree(i)));
      strides[i + 1] = Math.multiplyExact(strides[i], i == eliminated ? 1 : bound + 1);
    }
  }

  /** Res(f, g; variable). */
  public static F3Polynomial of(F3Polynomial f, F3Polynomial g, int variable) {
    if (f.isZero() || g.isZero()) {
      return f.constant(0);
    }
    F3Resultant packing = new F3Resultant(f, g, variable);
    return packing.unpack(
        UnivariateResultants.SubresultantPRS(packing.pack(f), packing.pack(g)).resultant(), f);
  }

  private UnivariatePolynomial<UnivariatePolynomialZp64> pack(F3Polynomial polynomial) {
    return polynomial.copy().asUnivariate(eliminated).mapCoefficients(PACKED, this::pack);
  }

  private UnivariatePolynomialZp64 pack(MultivariatePolynomialZp64 coefficient) {
    UnivariatePolynomialZp64 packed = PACKED.getZero();
    for (MonomialZp64 term : coefficient) {
      int exponent = 0;
      for (int i = 0; i < term.exponents.length; i++) {
        exponent += term.exponents[i] * strides[i];
      }
      packed.addMonomial(term.coefficient, exponent);
    }
    return packed;
  }

  private F3Polynomial unpack(UnivariatePolynomialZp64 packed, F3Polynomial sample) {
    MultivariatePolynomialZp64 result = sample.copy().toZero();
    for (int exponent = 0; exponent <= packed.degree(); exponent++) {
      if (packed.get(exponent) != 0) {
        int[] exponents = new int[strides.length - 1];
        for (int i = 0; i < exponents.length; i++) {
          exponents[i] = exponent % strides[i + 1] / strides[i];
        }
        result.add(new MonomialZp64(exponents, packed.get(exponent)));
      }
    }
    return new F3Polynomial(result);
  }
}
