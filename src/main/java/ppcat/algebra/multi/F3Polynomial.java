package ppcat.algebra.multi;

import cc.redberry.rings.IntegersZp64;
import cc.redberry.rings.poly.PolynomialMethods;
import cc.redberry.rings.poly.multivar.MonomialOrder;
import cc.redberry.rings.poly.multivar.MultivariateDivision;
import cc.redberry.rings.poly.multivar.MultivariateGCD;
import cc.redberry.rings.poly.multivar.MultivariatePolynomialZp64;
import cc.redberry.rings.poly.univar.IrreduciblePolynomials;
import cc.redberry.rings.poly.univar.UnivariateFactorization;
import cc.redberry.rings.poly.univar.UnivariatePolynomialZp64;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * A polynomial over F₃ in numbered variables: an immutable view of Rings' type, whose operations
 * work in place. Terms are in lexicographic order, so division eliminates earlier variables first.
 * Impossible operations throw {@link ArithmeticException}.
 *
 * @param rings the value in Rings' type, which is taken over: nobody may change it afterwards
 */
public record F3Polynomial(MultivariatePolynomialZp64 rings) {
  static final IntegersZp64 F3 = new IntegersZp64(3);

  public F3Polynomial {
    // Rings caches the degrees on first use. Filling the caches now lets threads share the value.
    rings.degree();
    rings.degrees();
  }

  public static F3Polynomial zero(int variables) {
    return new F3Polynomial(MultivariatePolynomialZp64.zero(variables, F3, MonomialOrder.LEX));
  }

  public F3Polynomial constant(long value) {
    return new F3Polynomial(rings.createConstant(F3.modulus(value)));
  }

  public F3Polynomial variable(int variable) {
    return new F3Polynomial(rings.createMonomial(variable, 1));
  }

  /** {@code univariate} in the given variable of this polynomial's ring. */
  F3Polynomial lift(UnivariatePolynomialZp64 univariate, int variable) {
    return new F3Polynomial(
        MultivariatePolynomialZp64.asMultivariate(
            univariate, rings.nVariables, variable, rings.ordering));
  }

  /** A copy for Rings to work on. */
  public MultivariatePolynomialZp64 copy() {
    return rings.clone();
  }

  /** A coefficient, which is 1 or 2, and the exponent of each variable. */
  public record Term(long coefficient, List<Integer> exponents) {}

  /** The terms, from the leading one down. */
  public List<Term> terms() {
    List<Term> all = new ArrayList<>();
    rings.forEach(
        term -> all.add(new Term(term.coefficient, IntStream.of(term.exponents).boxed().toList())));
    Collections.reverse(all);
    return all;
  }

  public boolean isZero() {
    return rings.isZero();
  }

  public boolean isConstant() {
    return rings.isConstant();
  }

  public int degree() {
    return rings.degree();
  }

  public int degree(int variable) {
    return rings.degree(variable);
  }

  /** The variables that occur. */
  public int[] variables() {
    return IntStream.range(0, rings.nVariables).filter(variable -> degree(variable) > 0).toArray();
  }

  /** Whether no other variable occurs. */
  boolean isIn(int variable) {
    return Arrays.stream(variables()).allMatch(other -> other == variable);
  }

  public F3Polynomial coefficient(int variable, int exponent) {
    return new F3Polynomial(rings.coefficientOf(variable, exponent));
  }

  /** The degree of a polynomial that must be in at most one variable. */
  public int univariateDegree() {
    return univariate().degree();
  }

  /** Whether a polynomial in one variable is irreducible. */
  public boolean isIrreducible() {
    // Degree 1 is settled first, because Rings' test calls the polynomial x reducible.
    return univariateDegree() <= 1
        ? univariateDegree() == 1
        : IrreduciblePolynomials.irreducibleQ(univariate());
  }

  /** The degrees of the distinct irreducible factors of a polynomial in one variable. */
  public IntStream factorDegrees() {
    return UnivariateFactorization.FactorInGF(univariate()).factors.stream()
        .mapToInt(UnivariatePolynomialZp64::degree);
  }

  UnivariatePolynomialZp64 univariate() {
    if (variables().length > 1) {
      throw new ArithmeticException("a polynomial in one variable is needed");
    }
    return isConstant() ? UnivariatePolynomialZp64.constant(F3, rings.cc()) : rings.asUnivariate();
  }

  F3Polynomial plus(F3Polynomial other) {
    return new F3Polynomial(copy().add(other.rings));
  }

  public F3Polynomial negate() {
    return new F3Polynomial(copy().negate());
  }

  public F3Polynomial times(F3Polynomial other) {
    return other.rings.isOne() ? this : new F3Polynomial(copy().multiply(other.rings));
  }

  F3Polynomial power(int exponent) {
    return new F3Polynomial(PolynomialMethods.polyPow(rings, exponent, true));
  }

  /** The quotient, if the division is exact. */
  public Optional<F3Polynomial> over(F3Polynomial divisor) {
    return Optional.ofNullable(MultivariateDivision.divideOrNull(rings, divisor.rings))
        .map(F3Polynomial::new);
  }

  /** The remainder. It is canonical when the moduli are monic in different leading variables. */
  public F3Polynomial modulo(List<F3Polynomial> moduli) {
    return new F3Polynomial(
        MultivariateDivision.remainder(
            rings,
            moduli.stream().map(F3Polynomial::copy).toArray(MultivariatePolynomialZp64[]::new)));
  }

  /** The monic greatest common divisor. */
  public F3Polynomial gcd(F3Polynomial other) {
    return new F3Polynomial(MultivariateGCD.PolynomialGCD(copy(), other.copy()).monic());
  }

  /** Divides by a factor as often as possible. Constants and zero have multiplicity 0. */
  public Stripped strip(F3Polynomial factor) {
    F3Polynomial rest = this;
    int multiplicity = 0;
    while (!rest.isConstant() && !factor.isConstant()) {
      Optional<F3Polynomial> quotient = rest.over(factor);
      if (quotient.isEmpty()) {
        break;
      }
      rest = quotient.get();
      multiplicity++;
    }
    return new Stripped(rest, multiplicity);
  }

  public record Stripped(F3Polynomial rest, int multiplicity) {}
}
