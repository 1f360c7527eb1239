package ppcat.paper.cases;

import static ppcat.paper.claims.ClaimKind.APPENDIX;
import static ppcat.paper.claims.ClaimKind.GCD;
import static ppcat.paper.claims.ClaimKind.IDENTITY;
import static ppcat.paper.claims.ClaimKind.REDUCTION;
import static ppcat.paper.claims.ClaimKind.RESULTANT;
import static ppcat.paper.claims.ClaimKind.ROOT;

import java.util.stream.IntStream;
import ppcat.paper.claims.ClaimSheet;
import ppcat.paper.claims.PrintedStep;

/**
 * Case 3.1 with L = K1 = 0, from (6.64) to (6.79). Either w = η/λ, or λ = 0 and u, v and w all lie
 * in the field of degree 11 over F₃. Both ways e4 = 0, which is impossible.
 */
final class Case31K1 {
  private static final int DEGREE = 11;

  private Case31K1() {}

  static void write(ClaimSheet s) {
    s.at("6.64").identity("alpha*K1 + beta*L").as("linear");
    s.at("6.65").names("alpha", "6.64");
    s.at("6.66").names("beta", "6.64");
    s.at("6.67").defines(IDENTITY, "lambda", "coeff(linear; w, 1)");
    s.at("6.68").defines(IDENTITY, "eta", "-coeff(linear; w, 0)");
    s.at("6.69").substitution("e4[w=eta/lambda]").solveFor("N");
    s.at("A36").defines(APPENDIX, "N");

    s.at("6.70").resultant("Res(M, lambda; u)");
    s.at("6.71").resultant("Res(M, lambda; v)");
    s.at("6.72").names("P11", "6.70", "6.71").irreducible();
    s.at("6.73").names("Q11", "6.70", "6.71").irreducible();
    Case31K2.rulesOut(s.at("Res(P11(u),M;u)"), "Res(P11(u), M; u)", "P11(v)");
    Case31K2.rulesOut(s.at("Res(Q11(u),M;u)"), "Res(Q11(u), M; u)", "Q11(v)");
    inFieldOfU(s.branch());
    inFieldOfV(s.branch());
  }

  /** P11(u) = Q11(v) = 0. */
  private static void inFieldOfU(ClaimSheet s) {
    onlyRoot(s.at("6.74"), "v", "Q11(v)", "M", "P11(u)");
    s.testedBy("6.75", "A37", "A38");
    s.at("A37").defines(REDUCTION, "hbar1", "h1[v=v0] mod P11(u)");
    s.at("A38").defines(REDUCTION, "hbar2", "h2[v=v0] mod P11(u)");
    s.testedBy("6.76", "A39", "A40");
    s.at("A39").defines(RESULTANT, "R1", "Res(hbar1, L; u)");
    s.at("A39").irreducible();
    s.at("A40").defines(RESULTANT, "R2", "Res(hbar2, L; u)");
    s.at("A40").irreducible();
    s.at("gcd(R1,R2), P11(u)=0").is(GCD, "gcd(R1, R2)");
    s.at("L at w=-1").substitution("L[w=-1]");
    s.at("L at w=-1").indivisible("L[w=-1]", "P11(u)");
    s.at("equation for w, P11(u)=0").side(0).defines(IDENTITY, "W", "gcd(R1, R2)/(1 + w)^2");
    s.at("equation for w, P11(u)=0").side(0).irreducible();
    onlyRoot(s.at("w0, P11(u)=0"), "w", "W", "L", "P11(u)");
    s.at("e4 at w0, P11(u)=0").against("0").reduction("e4[v=v0, w=w0] mod P11(u)");
  }

  /** Q11(u) = P11(v) = 0. This u0 is not that of (6.41). */
  private static void inFieldOfV(ClaimSheet s) {
    s.at("M symmetric").against("M").identity("M[u=v, v=u]");
    onlyRoot(s.at("6.77"), "u", "Q11(u)", "M", "P11(v)");
    s.testedBy("6.78", "A41", "A42");
    s.at("A41").defines(REDUCTION, "hbar1", "h1[u=u0] mod P11(v)");
    s.at("A42").defines(REDUCTION, "hbar2", "h2[u=u0] mod P11(v)");
    s.let("Lbar", "L[u=u0] mod P11(v)");
    s.testedBy("6.79", "A43", "A44");
    s.at("A43").defines(RESULTANT, "R1", "Res(hbar1, Lbar; v)");
    s.at("A43").irreducible();
    s.at("A44").defines(RESULTANT, "R2", "Res(hbar2, Lbar; v)");
    s.at("A44").irreducible();
    s.at("gcd(R1,R2), P11(v)=0").is(GCD, "gcd(R1, R2)");
    s.at("equation for w, P11(v)=0").side(0).defines(IDENTITY, "W", "gcd(R1, R2)/w");
    s.at("equation for w, P11(v)=0").side(0).irreducible();
    onlyRoot(s.at("w0, P11(v)=0"), "w", "W", "Lbar", "P11(v)");
    s.at("e4 at w0, P11(v)=0").against("0").reduction("e4[u=u0, w=w0] mod P11(v)");
  }

  /**
   * The printed x0 is a root of an irreducible polynomial in x, and the only one of its conjugates
   * at which a condition vanishes. Later steps use the x0 that is derived as their common root.
   */
  private static void onlyRoot(
      PrintedStep step, String x, String irreducible, String condition, String modulus) {
    String root = x + "0";
    String reduced = " mod " + modulus;
    step.defines(ROOT, root, "root(%s, %s; %s)%s".formatted(irreducible, condition, x, reduced));
    step.satisfies(REDUCTION, "%s[%s=%s]%s".formatted(irreducible, x, root, reduced));
    step.satisfies(REDUCTION, "%s[%s=%s]%s".formatted(condition, x, root, reduced));
    step.nonzero(
        REDUCTION,
        "%s is not 0 at the other %d conjugates of %s".formatted(condition, DEGREE - 1, root),
        IntStream.range(1, DEGREE)
            .mapToObj(
                i -> "%s[%s=%s^(3^%d)%s]%s".formatted(condition, x, root, i, reduced, reduced))
            .toList());
  }
}
