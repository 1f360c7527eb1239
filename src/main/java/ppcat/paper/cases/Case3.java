package ppcat.paper.cases;

import static ppcat.paper.cases.NormalForm.FIRST_RELATION;
import static ppcat.paper.cases.NormalForm.SECOND_RELATION;
import static ppcat.paper.claims.ClaimKind.APPENDIX;
import static ppcat.paper.claims.ClaimKind.IDENTITY;

import ppcat.paper.claims.ClaimSheet;

/** Section 6, Case 3: a is a nonsquare and n is odd, so that a = u(1 + z) and b = v + wz. */
public final class Case3 {
  private Case3() {}

  public static void write(ClaimSheet first) {
    ClaimSheet s = NormalForm.CASE_3.openFrom(first);
    s.at("o(1+z)=8").against("-1").identity("(1 + z)^4 mod (z^2 + 1)");
    s.finiteCheck(
        "q^2-1=8 mod 16",
        "for odd n <= " + FiniteChecks.LARGEST_N,
        () -> FiniteChecks.forEachQ(1, 2, FiniteChecks::unitsAreEightModSixteen));
    s.define(IDENTITY, "6.1", "A", "B", "C0", "C1", "C2", "C3");
    s.at("6.7").identity("E");
    s.define(IDENTITY, "6.8", "e0", "e1", "e2", "e3", "e4");
    s.at("6.13").factorisation(FIRST_RELATION).solveFor("h1");
    s.at("A6").defines(APPENDIX, "h1");
    s.at("6.14").factorisation(SECOND_RELATION).solveFor("h2");
    s.at("A7").defines(APPENDIX, "h2");
    s.at("6.15").resultant("Res(h1, h2; u)");
    s.at("6.16").resultant("Res(h1, h2; v)");
    s.at("6.17").resultant("Res(h1, h2; w)");
    s.at("6.18").names("K1", "6.15");
    s.at("6.19").names("K2", "6.15");
    s.at("6.20").names("L", "6.16");
    s.at("6.21").names("M", "6.17");
    vIsNotZero(s.branch("3.1"));
    vIsZero(s.branch("3.2"));
  }

  /** Case 3.2 ends in (1.4). */
  private static void vIsZero(ClaimSheet s) {
    String condition = "u^2 + w + w^2";
    s.at("6.80").factorisation("h1[v=0]");
    s.at("(1.4) in Case 3.2").modulo("z^2 + 1", condition).chain("(1 - (b/a)^(q+1))[v=0]", 2);
    s.at("e4 at v=0").side(1).substitution("e4[v=0]");
    s.at("e4 at v=0").modulo(condition).reduction("e4[v=0]");
    s.at("(u+w)^2=-w(1+u)").modulo(condition).chain("(u + w)^2", 3);
  }

  /**
   * Case 3.1: v ≠ 0. The small factors of (6.15) to (6.17) are ruled out, which leaves (6.34):
   * K1·K2 = 0, (u² + w + w²)·L = 0 and M = 0. Each way to satisfy that is a branch with a
   * contradiction.
   */
  private static void vIsNotZero(ClaimSheet s) {
    uIsNotMinusOne(s);
    otherSmallFactors(s);
    Case31Conic.write(s.branch());
    s.at("6.49").resultant("Res(L, M; u)").solveFor("Q");
    s.at("6.50").defines(IDENTITY, "Q");
    Case31K2.write(s.branch());
    Case31K1.write(s.branch());
  }

  private static void uIsNotMinusOne(ClaimSheet s) {
    s.at("6.22").substitution("h1[u=-1]").solveFor("H1");
    s.at("6.23").substitution("h2[u=-1]").solveFor("H2");
    s.define(IDENTITY, "6.24", "H1", "H2");
    s.at("6.26").resultant("Res(H1, H2; v)");
    s.at("6.27").resultant("Res(H1, H2; w)");
    s.at("h1 at (u,w)=(-1,1)").substitution("h1[u=-1, w=1]");
    s.at("h1 at (u,w)=(-1,-1)").substitution("h1[u=-1, w=-1]");
    s.at("h1 at (u,w)=(-1,-1)").noOtherRootForOddN();
    s.at("e4 at (-1,-1,-1)").substitution("e4[u=-1, v=-1, w=-1]");
  }

  /** None of −1 − u + u² + w + w², u + w, w and 1 + v − w is zero. */
  private static void otherSmallFactors(ClaimSheet s) {
    s.at("6.16").namesFactor(4, "F");
    s.at("factor of (6.16)").chain("F", 1);
    s.at("h1 at w=-u").substitution("h1[w=-u]");
    s.at("6.30").resultant("Res(h1[w=0], h2[w=0]; v)");
    s.at("6.30").noOtherRootForOddN();
    s.at("6.31").substitution("h1[w=1+v]").as("G1");
    s.at("6.32").substitution("h2[w=1+v]").as("G2");
    s.at("Res at w=1+v").resultant("Res(G1/(1+u+v)^6, -G2/(v*(1+u+v)^6); v)");
  }
}
