package ppcat.paper.cases;

import static ppcat.paper.claims.ClaimKind.NON_DIVISIBILITY;
import static ppcat.paper.claims.ClaimKind.REDUCTION;
import static ppcat.paper.claims.ClaimKind.RESULTANT;

import java.util.List;
import java.util.stream.Stream;
import ppcat.paper.claims.ClaimSheet;
import ppcat.paper.claims.PrintedStep;

/**
 * Case 3.1 with u² + w + w² = 0, from (6.35) to (6.48). Resultants pin v and w down to roots of
 * irreducible polynomials. Then u is one of two square roots, and h1 and h2 have no common zero.
 */
final class Case31Conic {
  private Case31Conic() {}

  static void write(ClaimSheet s) {
    s.at("6.35").defines(RESULTANT, "S", "Res(u^2 + w + w^2, M; u)");
    k1IsZero(s);
    k2IsZero(s);
  }

  private static void k1IsZero(ClaimSheet s) {
    s.at("6.36").resultant("Res(S, K1; v)");
    s.at("6.36").irreducible();
    s.at("6.37").resultant("Res(S, K1; w)");
    s.at("6.37").irreducible();
    s.at("6.38").names("P21", "6.36").irreducible();
    s.at("6.39").names("Q21", "6.37").irreducible();
    s.at("h1 at (u,w)=(1,1)").substitution("h1[u=1, w=1]");
    s.at("h1 at (u,w)=(1,1)").noOtherRootForOddN();
    s.at("M at v=-1").substitution("M[v=-1]");
    s.at("6.40").side(1).reduction("(-w - w^2)^((3^21+1)/2) mod P21(w)");
    s.at("6.41").defines(REDUCTION, "u0", "(-w - w^2)^((3^21+1)/4) mod P21(w)");

    List<String> moduli = List.of("Q21(v)");
    noCommonZero(s.at("6.42"), s.at("A8").modulo("Q21(v)"), "u0", "P21(w)", moduli);
    noCommonZero(s.at("6.42"), s.at("A9").modulo("Q21(v)"), "-u0", "P21(w)", moduli);
  }

  private static void k2IsZero(ClaimSheet s) {
    s.at("6.43").resultant("Res(S, K2; v)");
    s.at("6.44").resultant("Res(S, K2; w)");
    s.at("A10").names("Pi1", "6.43").irreducibleOfEvenDegree();
    s.at("A11").names("Pi2", "6.44").irreducibleOfEvenDegree();
    s.at("6.45").names("P15", "6.43").irreducible();
    s.at("6.46").names("Q9", "6.44").irreducible();
    s.at("6.47").names("Q15", "6.44").irreducible();
    s.at("u^2 mod P15").against("-w - w^2").reduction("(-w - w^2)^((3^15+1)/2) mod P15(w)");
    s.at("u1").defines(REDUCTION, "u1", "(-w - w^2)^((3^15+1)/4) mod P15(w)");

    List<String> moduli = List.of("Q9(v)", "Q15(v)");
    noCommonZero(s.at("6.48"), s.at("A12"), "u1", "P15(w)", moduli);
    s.at("A12").irreducible();
    noCommonZero(s.at("6.48"), s.at("A13"), "-u1", "P15(w)", moduli);
    s.at("A13").irreducible();
  }

  /**
   * At this u, no polynomial that v may satisfy divides Res(h1, h2; w). That is claimed both as the
   * text has it and with h1 and h2 first reduced by the polynomial that w satisfies.
   */
  private static void noCommonZero(
      PrintedStep text, PrintedStep appendix, String u, String ofW, List<String> ofV) {
    String written = "Res(h1[u=%s], h2[u=%s]; w)".formatted(u, u);
    String reduced = "Res(h1[u=%s] mod %s, h2[u=%s] mod %s; w)".formatted(u, ofW, u, ofW);
    text.nonzero(
        NON_DIVISIBILITY,
        "%s is nonzero mod %s".formatted(written, String.join(" and mod ", ofV)),
        ofV.stream()
            .flatMap(q -> Stream.of(written + " mod " + q, reduced + " mod " + q))
            .toList());
    appendix.resultantOrReduced(
        written, reduced, "with h1, h2 first reduced mod " + ofW, ofV.get(0));
  }
}
