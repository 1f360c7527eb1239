package ppcat.proof.claims;

import cc.redberry.rings.poly.univar.UnivariateFactorization;
import cc.redberry.rings.poly.univar.UnivariatePolynomialZp64;
import java.util.List;
import java.util.stream.Collectors;
import ppcat.proof.algebra.ResidueField;
import ppcat.proof.formula.PrintedFormula;

/** Decides claims about printed factors, which are polynomials in one variable. */
public final class FactorClaims {
  private FactorClaims() {}

  static ClaimDecision irreducible(List<PrintedFormula.Factor> factors, boolean ofEvenDegree) {
    List<UnivariatePolynomialZp64> all = univariate(factors);
    for (UnivariatePolynomialZp64 factor : all) {
      if (!ResidueField.isIrreducible(factor)) {
        return ClaimDecision.fact(
            false, "a printed factor of degree " + factor.degree() + " is not irreducible");
      }
      if (ofEvenDegree && factor.degree() % 2 != 0) {
        return ClaimDecision.fact(false, "a printed factor has the odd degree " + factor.degree());
      }
    }
    return ClaimDecision.fact(!all.isEmpty(), "irreducible, of " + degrees(all));
  }

  /** An irreducible polynomial of degree d has a root in F_{3ⁿ} exactly when d divides n. */
  static ClaimDecision noOtherRootForOddN(List<PrintedFormula.Factor> factors) {
    List<UnivariatePolynomialZp64> irreducible =
        univariate(factors).stream()
            .filter(factor -> factor.degree() > 1)
            .flatMap(factor -> UnivariateFactorization.FactorInGF(factor).factors.stream())
            .toList();
    return ClaimDecision.fact(
        irreducible.stream().allMatch(factor -> factor.degree() % 2 == 0),
        "the nonlinear factors split into irreducibles of " + degrees(irreducible));
  }

  private static List<UnivariatePolynomialZp64> univariate(List<PrintedFormula.Factor> factors) {
    return factors.stream().map(factor -> factor.value().univariate()).toList();
  }

  private static String degrees(List<UnivariatePolynomialZp64> factors) {
    return factors.stream()
        .map(UnivariatePolynomialZp64::degree)
        .sorted()
        .map(String::valueOf)
        .collect(Collectors.joining(", ", factors.size() == 1 ? "degree " : "degrees ", ""));
  }
}
