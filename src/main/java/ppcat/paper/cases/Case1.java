package ppcat.paper.cases;

import static ppcat.paper.cases.NormalForm.FIRST_RELATION;
import static ppcat.paper.cases.NormalForm.SECOND_RELATION;
import static ppcat.paper.claims.ClaimKind.APPENDIX;
import static ppcat.paper.claims.ClaimKind.IDENTITY;
import static ppcat.paper.claims.ClaimKind.SUBSTITUTION;

import ppcat.paper.claims.ClaimSheet;

/** Section 4, Case 1: a is a square in F_{q²}, and may be taken in F_q. */
public final class Case1 {
  private static final int SCALING_UP_TO = 4;

  private Case1() {}

  public static void write(ClaimSheet first) {
    first
        .branch("1")
        .finiteCheck(
            "a scales into F_q",
            "for every square a, n <= " + SCALING_UP_TO,
            () -> FiniteChecks.upTo(SCALING_UP_TO, FiniteChecks::squaresScaleIntoSubfield));
    bOutsideSubfield(NormalForm.CASE_1_1.openFrom(first));
    bInSubfield(NormalForm.CASE_1_2.openFrom(first));
  }

  /** Case 1.1 ends in e4 = 0, which is impossible. */
  private static void bOutsideSubfield(ClaimSheet s) {
    s.define(IDENTITY, "4.1", "A", "B", "C0", "C1", "C2", "C3");
    s.at("4.7").identity("E/k^2");
    s.define(IDENTITY, "4.8", "e0", "e1", "e2", "e3", "e4");
    s.at("4.13").factorisation(FIRST_RELATION).solveFor("h1");
    s.at("A1").defines(APPENDIX, "h1");
    s.at("4.14").factorisation(SECOND_RELATION).solveFor("h2");
    s.at("A2").defines(APPENDIX, "h2");
    s.at("4.15").resultant("Res(h1, h2; k)");
    s.at("4.16").resultant("Res(h1, h2; b1)");
    s.at("4.16").namesFactor(2, "F");
    s.at("4.17").defines(SUBSTITUTION, "k0", "solve(F; k)");
    s.at("e4 at (4.17)").side(1).substitution("e4[k=k0]");
  }

  /** Case 1.2 ends in (1.4). */
  private static void bInSubfield(ClaimSheet s) {
    s.define(IDENTITY, "4.18", "A", "B", "C0", "C1", "C2", "C3");
    s.at("4.24").identity("E/k^2");
    // E is a quadratic in Y², so it is a square only if its discriminant vanishes.
    s.at("4.25").difference().identity("e2^2 - 4*e0*e4").as("discriminant");
    s.at("b=b^2-a^2").difference().identity("discriminant/k^2");
    // Add the equations 1 + a + b = u² and 1 − a + b = u⁻².
    s.at("square root of -b").chain("-solve(e0/k^2 + e4 - u^2 - 1/u^2; b)", 2);
  }
}
