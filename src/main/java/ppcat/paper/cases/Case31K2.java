package ppcat.paper.cases;

import static ppcat.paper.claims.ClaimKind.REDUCTION;

import java.util.ArrayList;
import java.util.List;
import ppcat.paper.claims.ClaimSheet;
import ppcat.paper.claims.PrintedStep;
import ppcat.paper.formula.PrintedFormulas;

/**
 * Case 3.1 with L = 0 and K1 ≠ 0, so that K2 = Q = 0, from (6.51) to (6.63). Then v and w both have
 * degree 7 or both degree 21 over F₃. Its P21 and Q21 are not those of (6.38) and (6.39).
 */
final class Case31K2 {
  private Case31K2() {}

  static void write(ClaimSheet s) {
    s.at("6.51").resultant("Res(Q, K2; v)");
    s.at("6.52").resultant("Res(Q, K2; w)");
    s.at("A14").names("Gamma1", "6.51").irreducibleOfEvenDegree();
    s.at("A15").names("Gamma2", "6.52").irreducibleOfEvenDegree();
    s.at("6.53").names("P7", "6.51").irreducible();
    s.at("6.54").names("P21", "6.51").irreducible();
    s.at("6.55").names("Q7", "6.52").irreducible();
    s.at("6.56").names("Q21", "6.52").irreducible();
    rulesOut(s.at("Res(P7(w),K2;w)"), "Res(P7(w), K2; w)", "Q21(v)");
    rulesOut(s.at("Res(Q7(v),K2;v)"), "Res(Q7(v), K2; v)", "P21(w)");
    eliminateU(s.branch(), 7, "6.57", "6.58", "A16");
    eliminateU(s.branch(), 21, "v^-2 M mod Q21", "6.61", "A26");
  }

  /** A resultant is the printed product of irreducibles, and one polynomial is not among them. */
  static void rulesOut(PrintedStep step, String resultant, String polynomial) {
    step.resultant(resultant);
    step.irreducible();
    step.indivisible(resultant, polynomial);
  }

  /**
   * With P(w) = Q(v) = 0, M makes h1 and h2 quadratics in u. They give u = −A0/A1, and there h1 is
   * U/V, which is not zero.
   *
   * @param degree the degree of P and Q
   * @param monic the equation that prints v⁻²M
   * @param text the first of three equations: the h_ij, then A0 and A1, then U/V
   * @param appendix the first of the ten equations that print those polynomials
   */
  private static void eliminateU(
      ClaimSheet s, int degree, String monic, String text, String appendix) {
    String p = "P" + degree + "(w)";
    String q = "Q" + degree + "(v)";
    String reduced = " mod (" + p + ", " + q + ")";
    s.at("v^-2 mod Q" + degree).reduction("v^(-2) mod " + q);
    s.at(monic).defines(REDUCTION, "M1", "v^(-2)*M mod " + q);

    List<String> coefficients = new ArrayList<>();
    for (int i = 1; i <= 2; i++) {
      s.let("reduced" + i, "h%d mod (M1, %s, %s)".formatted(i, p, q));
      for (int j = 0; j <= 2; j++) {
        String equation = PrintedFormulas.after(appendix, coefficients.size());
        s.at(equation).defines(REDUCTION, "h" + i + j, "coeff(reduced%d; u, %d)".formatted(i, j));
        coefficients.add(equation);
      }
    }
    s.testedBy(text, coefficients.toArray(String[]::new));

    s.at(PrintedFormulas.after(text, 1))
        .reduction("h22*reduced1 - h12*reduced2" + reduced)
        .as("linear");
    s.at(PrintedFormulas.after(appendix, 6)).defines(REDUCTION, "A0", "coeff(linear; u, 0)");
    s.at(PrintedFormulas.after(appendix, 7)).defines(REDUCTION, "A1", "coeff(linear; u, 1)");
    s.at("Res(K2,A1;v) mod P" + degree).resultant("Res(K2, A1; v) mod " + p);

    s.at(PrintedFormulas.after(text, 2)).modulo(p, q).reduction("reduced1[u=-A0/A1]");
    s.at(PrintedFormulas.after(appendix, 8))
        .defines(REDUCTION, "U", "h10*A1^2 - h11*A0*A1 + h12*A0^2" + reduced);
    s.at(PrintedFormulas.after(appendix, 9)).defines(REDUCTION, "V", "A1^2" + reduced);
    s.at("Res(K2,U;v) mod P" + degree).resultant("Res(K2, U; v) mod " + p);
  }
}
