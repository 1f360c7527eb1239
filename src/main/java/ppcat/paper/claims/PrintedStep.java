package ppcat.paper.claims;

import java.util.List;
import java.util.function.BooleanSupplier;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import ppcat.algebra.multi.F3Polynomial;
import ppcat.algebra.multi.F3RationalFunction;
import ppcat.paper.formula.FormulaScope;
import ppcat.paper.formula.PrintedFormula;
import ppcat.paper.formula.PrintedFormulas;

/**
 * A printed expression, and the claims that can be made about it. By default it is the last side of
 * the equation. A formula passed to a method is evaluated with derived values, unless said
 * otherwise.
 *
 * @param relations polynomials modulo which the two sides are compared
 */
public record PrintedStep(
    ClaimSheet sheet,
    String equation,
    int row,
    int side,
    PrintedFormula printed,
    List<String> relations) {
  static PrintedStep of(
      ClaimSheet sheet, String equation, int row, int side, List<String> relations) {
    PrintedFormula printed =
        new PrintedFormula(equation, () -> sheet.paper().side(equation, row, side), sheet.scope());
    return new PrintedStep(sheet, equation, row, side, printed, relations);
  }

  /** Another side of the chain of equalities, counted from 0. */
  public PrintedStep side(int index) {
    return of(sheet, equation, row, index, relations);
  }

  /** Another row of a system of equations, counted from 0. */
  public PrintedStep row(int index) {
    return of(sheet, equation, index, side, relations);
  }

  /** The left side minus the right side. */
  public PrintedStep difference() {
    return reading(() -> "%s - (%s)".formatted(text(row, 0), text(row, 1)));
  }

  /** A formula to compare with, where the paper states the result in words or by an earlier one. */
  public PrintedStep against(String formula) {
    return reading(() -> formula);
  }

  public PrintedStep modulo(String... polynomials) {
    return new PrintedStep(sheet, equation, row, side, printed, List.of(polynomials));
  }

  public EqualityClaim identity(String formula) {
    return is(ClaimKind.IDENTITY, formula);
  }

  public EqualityClaim factorisation(String formula) {
    return is(ClaimKind.FACTORISATION, formula);
  }

  public EqualityClaim resultant(String formula) {
    return is(ClaimKind.RESULTANT, formula);
  }

  public EqualityClaim substitution(String formula) {
    return is(ClaimKind.SUBSTITUTION, formula);
  }

  public EqualityClaim reduction(String formula) {
    return is(ClaimKind.REDUCTION, formula);
  }

  /** Claims that the formula equals what is printed. */
  public EqualityClaim is(ClaimKind kind, String formula) {
    return claim(kind, new EqualityClaim(this, formula, () -> scope().derive(formula)));
  }

  /** Claims that the formula equals each of the {@code forms} sides after the first. */
  public void chain(String formula, int forms) {
    for (int form = 1; form <= forms; form++) {
      side(form).identity(formula);
    }
  }

  /** Names a formula's value, and claims that the paper prints that value for the name. */
  public void defines(ClaimKind kind, String name, String formula) {
    EqualityClaim equality =
        new EqualityClaim(this, name + " = " + formula, () -> scope().derive(formula));
    claim(kind, equality).bind(name);
  }

  /** Claims that a name that has been derived is what the paper prints for it. */
  public void defines(ClaimKind kind, String name) {
    claim(kind, new EqualityClaim(this, name, scope().binding(name).derived())).bind(name);
  }

  /** Takes a polynomial from print, for other equations to test: a factor of a resultant, say. */
  public PrintedStep names(String name, String... testedBy) {
    scope().let(name, printed::value);
    sheet.testedBy(equation, testedBy);
    return this;
  }

  /** Names one of the printed factors, counted from 0. */
  public void namesFactor(int index, String name) {
    scope().let(name, () -> F3RationalFunction.of(factor(index)));
  }

  /**
   * Claims a resultant as it is written, or failing that after a reduction.
   *
   * @param screen an irreducible polynomial. The resultant as written is large, so it is computed
   *     in full only if it agrees with print modulo this.
   */
  public void resultantOrReduced(String written, String reduced, String reduction, String screen) {
    String stated = relations.isEmpty() ? "" : " mod (" + String.join(", ", relations) + ")";
    EqualityClaim asWritten =
        new EqualityClaim(this, written, () -> scope().derive(written + stated));
    EqualityClaim afterwards =
        new EqualityClaim(this, written, () -> scope().derive(reduced + stated));
    sheet.add(
        equation,
        ClaimKind.RESULTANT,
        () -> {
          F3RationalFunction residue = scope().derive(written + " mod " + screen);
          boolean possible =
              sheet.match(residue, printed.value(), List.of(screen)).verdict()
                  != ClaimVerdict.FAILS;
          return possible && asWritten.holds()
              ? asWritten.decision()
              : afterwards.decisionAfter(reduction);
        });
  }

  /** Claims that a formula is zero when its names have their printed values. */
  public void satisfies(ClaimKind kind, String formula) {
    against(formula).vanishes(kind, formula + " is 0");
  }

  /** Claims that what is printed comes to zero. */
  public void vanishes(ClaimKind kind, String statement) {
    fact(kind, statement, () -> printed.value().numerator().isZero());
  }

  /** Claims that none of the formulas is zero. */
  public void nonzero(ClaimKind kind, String statement, List<String> formulas) {
    fact(
        kind,
        statement,
        () -> formulas.stream().noneMatch(formula -> scope().derive(formula).numerator().isZero()));
  }

  /** Claims that a polynomial does not divide a formula. */
  public void indivisible(String formula, String divisor) {
    nonzero(
        ClaimKind.NON_DIVISIBILITY,
        divisor + " does not divide " + formula,
        List.of(formula + " mod " + divisor));
  }

  /** Claims that every printed factor is irreducible over F₃. */
  public void irreducible() {
    sheet.add(equation, ClaimKind.IRREDUCIBILITY, () -> areIrreducible(false));
  }

  /** Claims that every printed factor is irreducible over F₃ and has even degree. */
  public void irreducibleOfEvenDegree() {
    sheet.add(equation, ClaimKind.IRREDUCIBILITY, () -> areIrreducible(true));
  }

  /** Claims that for odd n only the linear ones among the printed factors have roots in F_q. */
  public void noOtherRootForOddN() {
    sheet.add(equation, ClaimKind.NO_ROOT, this::splitIntoEvenDegrees);
  }

  FormulaScope scope() {
    return sheet.scope();
  }

  private void fact(ClaimKind kind, String statement, BooleanSupplier holds) {
    sheet.add(equation, kind, () -> ClaimDecision.fact(holds.getAsBoolean(), statement));
  }

  private EqualityClaim claim(ClaimKind kind, EqualityClaim equality) {
    sheet.add(equation, kind, equality::decision);
    return equality;
  }

  private F3Polynomial factor(int index) {
    List<PrintedFormula.Factor> factors = printed.factors();
    if (index >= factors.size()) {
      throw new ArithmeticException(PrintedFormulas.cite(equation) + " has too few factors");
    }
    return factors.get(index).value();
  }

  private PrintedStep reading(Supplier<String> text) {
    return new PrintedStep(
        sheet, equation, row, side, new PrintedFormula(equation, text, scope()), relations);
  }

  private String text(int ofRow, int ofSide) {
    return sheet.paper().side(equation, ofRow, ofSide);
  }

  private ClaimDecision areIrreducible(boolean ofEvenDegree) {
    List<Integer> degrees = factors().map(F3Polynomial::univariateDegree).toList();
    for (int i = 0; i < degrees.size(); i++) {
      int degree = degrees.get(i);
      if (!factor(i).isIrreducible()) {
        return ClaimDecision.fact(
            false, "a printed factor of degree " + degree + " is not irreducible");
      }
      if (ofEvenDegree && degree % 2 != 0) {
        return ClaimDecision.fact(false, "a printed factor has the odd degree " + degree);
      }
    }
    return ClaimDecision.fact(!degrees.isEmpty(), "irreducible, of " + describe(degrees));
  }

  /** An irreducible polynomial of degree d has a root in F_{3ⁿ} exactly when d divides n. */
  private ClaimDecision splitIntoEvenDegrees() {
    List<Integer> degrees =
        factors()
            .filter(factor -> factor.univariateDegree() > 1)
            .flatMap(factor -> factor.factorDegrees().boxed())
            .toList();
    return ClaimDecision.fact(
        degrees.stream().allMatch(degree -> degree % 2 == 0),
        "the nonlinear factors split into irreducibles of " + describe(degrees));
  }

  private Stream<F3Polynomial> factors() {
    return printed.factors().stream().map(PrintedFormula.Factor::value);
  }

  private static String describe(List<Integer> degrees) {
    return degrees.stream()
        .sorted()
        .map(String::valueOf)
        .collect(Collectors.joining(", ", degrees.size() == 1 ? "degree " : "degrees ", ""));
  }
}
