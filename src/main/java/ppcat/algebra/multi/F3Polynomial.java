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
import org.jspecify.annotations.Nullable;

/**
 * A polynomial over F₃ in numbered variables: an immutable view of Rings' type, whose operations
 * work in place. Terms are in lexicographic order, so division eliminates earlier variables first.
 * Impossible operations throw {@link ArithmeticException}.
 */
public final class F3Polynomial {
  static final IntegersZp64 F3 = new IntegersZp64(3);

  private final MultivariatePolynomialZp64 terms;

  /** Takes over {@code terms}, which nobody may change afterwards. */
  public F3Polynomial(MultivariatePolynomialZp64 terms) {
    // Rings caches the degrees on first use. Filling the caches now lets threads share the value.
    terms.degree();
    terms.degrees();
    this.terms = terms;
  }

  public static F3Polynomial zero(int variables) {
    return new F3Polynomial(MultivariatePolynomialZp64.zero(variables, F3, MonomialOrder.LEX));
  }

  public F3Polynomial constant(long value) {
    return new F3Polynomial(terms.createConstant(F3.modulus(value)));
  }

  public F3Polynomial variable(int variable) {
    return new F3Polynomial(terms.createMonomial(variable, 1));
  }

  /** {@code univariate} in the given variable of this polynomial's ring. */
  F3Polynomial lift(UnivariatePolynomialZp64 univariate, int variable) {
    return new F3Polynomial(
        MultivariatePolynomialZp64.asMultivariate(
            univariate, terms.nVariables, variable, terms.ordering));
  }

  /** A copy for Rings to work on. */
  public MultivariatePolynomialZp64 copy() {
    return terms.clone();
  }

  /** A coefficient, which is 1 or 2, and the exponent of each variable. */
  public record Term(long coefficient, List<Integer> exponents) {}

  /** The terms, from the leading one down. */
  public List<Term> terms() {
    List<Term> all = new ArrayList<>();
    terms.forEach(
        term -> all.add(new Term(term.coefficient, IntStream.of(term.exponents).boxed().toList())));
    Collections.reverse(all);
    return all;
  }

  public boolean isZero() {
    return terms.isZero();
  }

  public boolean isConstant() {
    return terms.isConstant();
  }

  public int degree() {
    return terms.degree();
  }

  public int degree(int variable) {
    return terms.degree(variable);
  }

  /** The variables that occur. */
  public int[] variables() {
    return IntStream.range(0, terms.nVariables).filter(variable -> degree(variable) > 0).toArray();
  }

  /** Whether no other variable occurs. */
  boolean isIn(int variable) {
    return Arrays.stream(variables()).allMatch(other -> other == variable);
  }

  public F3Polynomial coefficient(int variable, int exponent) {
    return new F3Polynomial(terms.coefficientOf(variable, exponent));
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
    return isConstant() ? UnivariatePolynomialZp64.constant(F3, terms.cc()) : terms.asUnivariate();
  }

  F3Polynomial plus(F3Polynomial other) {
    return new F3Polynomial(copy().add(other.terms));
  }

  public F3Polynomial negate() {
    return new F3Polynomial(copy().negate());
  }

  public F3Polynomial times(F3Polynomial other) {
    return other.terms.isOne() ? this : new F3Polynomial(copy().multiply(other.terms));
  }

  F3Polynomial power(int exponent) {
    return new F3Polynomial(PolynomialMethods.polyPow(terms, exponent, true));
  }

  /** The quotient, if the division is exact. */
  public Optional<F3Polynomial> over(F3Polynomial divisor) {
    return Optional.ofNullable(MultivariateDivision.divideOrNull(terms, divisor.terms))
        .map(F3Polynomial::new);
  }

  /** The remainder. It is canonical when the moduli are monic in different leading variables. */
  public F3Polynomial modulo(List<F3Polynomial> moduli) {
    return new F3Polynomial(
        MultivariateDivision.remainder(
            terms,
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

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof F3Polynomial polynomial && terms.equals(polynomial.terms);
  }

  @Override
  public int hashCode() {
    return terms.hashCode();
  }

  @Override
  public String toString() {
    return terms.toString();
  }
}
