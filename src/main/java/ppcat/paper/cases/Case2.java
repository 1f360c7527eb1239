package ppcat.paper.cases;

import static ppcat.paper.cases.NormalForm.FIRST_RELATION;
import static ppcat.paper.cases.NormalForm.SECOND_RELATION;
import static ppcat.paper.claims.ClaimKind.APPENDIX;
import static ppcat.paper.claims.ClaimKind.GCD;
import static ppcat.paper.claims.ClaimKind.IDENTITY;
import static ppcat.paper.claims.ClaimKind.SUBSTITUTION;

import ppcat.paper.claims.ClaimSheet;

/** Section 5, Case 2: a is a nonsquare and n is even, so that a^q = −a may be assumed. */
public final class Case2 {
  private Case2() {}

  public static void write(ClaimSheet first) {
    first
        .branch("2")
        .finiteCheck(
            "gcd((q+1)/2,q-1)=1",
            "for even n <= " + FiniteChecks.LARGEST_N,
            () -> FiniteChecks.forEachQ(2, 2, FiniteChecks::halfCircleIsCoprime));
    bOutsideSubfield(NormalForm.CASE_2_1.openFrom(first));
    bInSubfield(NormalForm.CASE_2_2.openFrom(first));
  }

  /** Case 2.1 is impossible, whichever factor of (5.15) vanishes. */
  private static void bOutsideSubfield(ClaimSheet s) {
    s.define(IDENTITY, "5.1", "A", "B", "C0", "C1", "C2", "C3");
    s.at("C_i at (a1,b1)=(-1,-1)").against("0").substitution("cubic[a1=-1, b1=-1]");
    s.at("5.7").identity("E/k^2");
    s.define(IDENTITY, "5.8", "e0", "e1", "e2", "e3", "e4");
    s.at("5.13").factorisation(FIRST_RELATION).solveFor("h1");
    s.at("A3").defines(APPENDIX, "h1");
    s.at("5.14").factorisation(SECOND_RELATION).solveFor("h2");
    s.at("A4").defines(APPENDIX, "h2");
    s.at("h1 at a1=-1").substitution("h1[a1=-1]");
    s.at("h2 at b1=-1").substitution("h2[b1=-1]");

    s.at("5.15").resultant("Res(h1, h2; k)");
    s.at("5.15").namesFactor(3, "G");
    s.at("5.15").namesFactor(4, "F");
    s.at("5.16").resultant("Res(h1, h2; b1)");
    s.at("5.16").namesFactor(4, "L");
    s.at("5.17").chain("L", 2);
    s.at("5.18").difference().identity("L/(1 - a1*k)^2");
    lastFactorVanishes(s);
    linearFactorVanishes(s);
  }

  /** F = 1 + a1² − a1·b1 + a1·b1² is zero. Each sign in (5.20) gives a contradiction. */
  private static void lastFactorVanishes(ClaimSheet s) {
    s.at("last factor of (5.15)").side(0).identity("F");
    s.at("5.19").difference().identity("F/(1 + b1)^2");
    s.testedBy("5.20", "5.21", "5.22");
    s.at("5.21").defines(SUBSTITUTION, "k1", "solve((1+a1*k)/(1-a1*k) - (1+a1)/(1+b1); k)");
    s.at("e4 at (5.21)").side(1).substitution("e4[k=k1]");
    s.at("5.22").defines(SUBSTITUTION, "k2", "solve((1+a1*k)/(1-a1*k) + (1+a1)/(1+b1); k)");
    s.at("5.23").substitution("h1[k=k2]").solveFor("T");
    s.at("A5").defines(APPENDIX, "T");
    s.at("Res(T,F;a1)").resultant("Res(T, F; a1)");
  }

  /** G = 1 − a1 + a1·b1 is zero. Then k is in F_27, and so a square in F_q. */
  private static void linearFactorVanishes(ClaimSheet s) {
    s.at("b1=(a1-1)/a1").defines(SUBSTITUTION, "b0", "solve(G; b1)");
    s.at("5.24").substitution("h1[b1=b0]").solveFor("S1");
    s.at("5.25").substitution("h2[b1=b0]").solveFor("S2");
    s.define(IDENTITY, "5.26", "S1", "S2");
    s.at("Res(S1,L;a1)").resultant("Res(S1, L; a1)").as("R1");
    s.at("Res(S1,L;a1)").irreducible();
    s.at("Res(S2,L;a1)").resultant("Res(S2, L; a1)").as("R2");
    s.at("Res(S2,L;a1)").irreducible();
    s.at("common factor in k").side(0).is(GCD, "gcd(R1, R2)/k^8");
  }

  /** Case 2.2 ends in (1.4). */
  private static void bInSubfield(ClaimSheet s) {
    s.define(IDENTITY, "5.28", "A", "B", "C0", "C1", "C2", "C3");
    s.at("5.34").identity("E/k^2");
    s.define(IDENTITY, "5.35", "e0", "e1", "e2", "e3", "e4");
    s.at("5.40").factorisation(FIRST_RELATION);
    s.at("e4 at k=-b-b^2").substitution("e4[k=-b-b^2]");
    s.at("(1.4) in Case 2.2").modulo("a^2 + b + b^2").chain("1 - (b/a)^(q+1)", 4);
  }
}
