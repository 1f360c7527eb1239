package ppcat.algebra.multi;

import cc.redberry.rings.Rings;
import cc.redberry.rings.poly.FiniteField;
import cc.redberry.rings.poly.univar.UnivariateGCD;
import cc.redberry.rings.poly.univar.UnivariatePolynomial;
import cc.redberry.rings.poly.univar.UnivariatePolynomialZp64;
import cc.redberry.rings.poly.univar.UnivariateResultants;
import java.math.BigInteger;
import java.util.List;

/** The field F₃[x]/(P) of an irreducible P, such as the paper's F₃(u) with P₁₁(u) = 0. */
public final class F3ResidueField {
  private final F3Polynomial modulus;
  private final int generator;
  private final FiniteField<UnivariatePolynomialZp64> field;

  /** Throws {@link ArithmeticException} unless the modulus is irreducible and in one variable. */
  public F3ResidueField(F3Polynomial modulus) {
    if (!modulus.isIrreducible()) {
      throw new ArithmeticException("the modulus is not irreducible");
    }
    this.modulus = modulus;
    generator = modulus.variables()[0];
    field = Rings.GF(modulus.univariate().monic());
  }

  public F3Polynomial power(F3Polynomial base, BigInteger exponent) {
    return lift(field.pow(element(base), new cc.redberry.rings.bigint.BigInteger(exponent)));
  }

  public F3Polynomial inverse(F3Polynomial polynomial) {
    UnivariatePolynomialZp64 element = element(polynomial);
    if (element.isZero()) {
      throw new ArithmeticException("division by zero");
    }
    return lift(field.reciprocal(element));
  }

  /** Res(f, g; variable) modulo P. It can be taken in the field unless a degree drops there. */
  public F3Polynomial resultant(F3Polynomial f, F3Polynomial g, int variable) {
    UnivariatePolynomial<UnivariatePolynomialZp64> first = overField(f, variable);
    UnivariatePolynomial<UnivariatePolynomialZp64> second = overField(g, variable);
    if (first.isZero()
        || second.isZero()
        || first.degree() < f.degree(variable)
        || second.degree() < g.degree(variable)) {
      return F3Resultant.of(f, g, variable).modulo(List.of(modulus));
    }
    return lift(UnivariateResultants.Resultant(first, second));
  }

  /** The value of the variable at which f and g both vanish. Their gcd must be linear. */
  public F3Polynomial commonRoot(F3Polynomial f, F3Polynomial g, int variable) {
    UnivariatePolynomial<UnivariatePolynomialZp64> gcd =
        UnivariateGCD.EuclidGCD(overField(f, variable), overField(g, variable));
    if (gcd.degree() != 1) {
      throw new ArithmeticException(gcd.degree() + " common roots where there should be one");
    }
    return lift(field.negate(field.divideExact(gcd.cc(), gcd.lc())));
  }

  private UnivariatePolynomial<UnivariatePolynomialZp64> overField(F3Polynomial f, int variable) {
    return f.copy()
        .asUnivariate(variable)
        .mapCoefficients(field, c -> element(new F3Polynomial(c)));
  }

  private UnivariatePolynomialZp64 element(F3Polynomial polynomial) {
    if (!polynomial.isIn(generator)) {
      throw new ArithmeticException("a polynomial has a variable that the modulus lacks");
    }
    return field.valueOf(polynomial.univariate());
  }

  private F3Polynomial lift(UnivariatePolynomialZp64 element) {
    return modulus.lift(element, generator);
  }
}
