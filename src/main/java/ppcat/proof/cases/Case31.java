package ppcat.proof.cases;

import static ppcat.proof.claims.ClaimKind.IDENTITY;

import ppcat.proof.claims.ClaimSheet;

/**
 * Case 3.1: v ≠ 0. The small factors of (6.15) to (6.17) are ruled out, which leaves (6.34): K1·K2
 * = 0, (u² + w + w²)·L = 0 and M = 0. Each way to satisfy that is a branch with a contradiction.
 */
final class Case31 {
  private Case31() {}

  static void write(ClaimSheet s) {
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
