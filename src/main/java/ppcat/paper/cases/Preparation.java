package ppcat.paper.cases;

import static ppcat.paper.claims.ClaimKind.IDENTITY;

import java.util.List;
import java.util.Map;
import ppcat.paper.claims.ClaimSheet;
import ppcat.paper.formula.FormulaScope;
import ppcat.paper.formula.PrintedFormulas;

/** Sections 2 and 3: from f to the cubic (2.8), and the conditions for E to be a square. */
public final class Preparation {
  /** The ranges of the exhaustive checks, as the largest n. */
  private static final int PAIRS_UP_TO = 2;

  private static final int CUBICS_UP_TO = 4;

  private Preparation() {}

  public static ClaimSheet write(PrintedFormulas paper) {
    // Here a, b and z are any elements of F_{q²}, so their conjugates are variables too.
    FormulaScope scope =
        FormulaScope.of(
            List.of("X Y x x1 x2 a abar b bbar z zbar c0 c1 c2 c3 D0 D1 D2".split(" ")),
            Map.of("X", "1/X", "x", "1/x", "a", "abar", "b", "bbar", "z", "zbar"));
    NormalForm.deriveG(scope);
    ClaimSheet s = ClaimSheet.first(paper, "prep", scope);
    s.at("2.1").side(2).identity("g(x)");
    s.at("2.2").defines(IDENTITY, "g");
    s.let("A", "numerator");
    s.let("B", "denominator");
    s.at("2.4").identity("g((X + z^q)/(X + z))");
    s.define(IDENTITY, "2.5", "A", "B");
    s.finiteCheck(
        "Proposition 2.1",
        "agrees with the definition for all pairs, n <= " + PAIRS_UP_TO + ", with one z",
        () -> FiniteChecks.upTo(PAIRS_UP_TO, field -> FiniteChecks.proposition(field, scope)));

    s.let("cubic", "c3*x^3 + c2*x^2 + c1*x + c0");
    s.at("2.9").side(0).identity("cubic[x=x1+c1/c2]/c2").as("shifted");
    s.let("reversed", "x2^3*shifted[x1=1/x2]");
    s.at("2.10").side(0).identity("reversed/shifted[x1=0]");
    s.finiteCheck(
        "Williams criterion",
        "x^3 + ax + b has one root iff -a is a nonsquare, for all ab != 0, n <= " + CUBICS_UP_TO,
        () -> FiniteChecks.upTo(CUBICS_UP_TO, FiniteChecks::williams));
    s.finiteCheck(
        "q+3+2sqrt(q)<2q-5",
        "for 3 <= n <= " + FiniteChecks.LARGEST_N,
        () -> FiniteChecks.forEachQ(3, 1, FiniteChecks::hasseWeilContradiction));

    s.at("2.15").names("D", "2.16");
    for (int i = 0; i <= 4; i++) {
      s.at("2.16").row(i).defines(IDENTITY, "e" + i, "coeff(D^2; Y, " + i + ")");
    }
    s.at("2.17").row(0).difference().vanishes(IDENTITY, "the first relation holds at (2.16)");
    s.at("2.17").row(1).difference().vanishes(IDENTITY, "the second relation holds at (2.16)");

    s.finiteCheck(
        "Theorem 3.1 for n<=2",
        "f permutes iff (1.4) holds, for all pairs",
        () -> FiniteChecks.upTo(PAIRS_UP_TO, FiniteChecks::theorem));
    return s;
  }
}
