package ppcat.proof.cases;

import static ppcat.proof.cases.NormalForm.FIRST_RELATION;
import static ppcat.proof.cases.NormalForm.SECOND_RELATION;
import static ppcat.proof.claims.ClaimKind.APPENDIX;
import static ppcat.proof.claims.ClaimKind.IDENTITY;

import ppcat.proof.claims.ClaimSheet;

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
    Case31.write(s.branch("3.1"));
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
}
