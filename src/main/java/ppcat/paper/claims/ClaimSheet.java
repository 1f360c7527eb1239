package ppcat.paper.claims;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BooleanSupplier;
import java.util.function.Supplier;
import ppcat.algebra.multi.F3Polynomial;
import ppcat.algebra.multi.F3RationalFunction;
import ppcat.paper.formula.FormulaScope;
import ppcat.paper.formula.PrintedFormulas;

/** Where one case, or one branch of a case, writes down its claims in the paper's order. */
public record ClaimSheet(
    PrintedFormulas paper,
    List<PaperClaim> claims,
    Map<String, List<String>> tests,
    String proofCase,
    FormulaScope scope,
    List<String> units) {
  /** The first sheet. It also lists the claims of every sheet that is opened from it. */
  public static ClaimSheet first(PrintedFormulas paper, String proofCase, FormulaScope scope) {
    return new ClaimSheet(paper, new ArrayList<>(), new HashMap<>(), proofCase, scope, List.of());
  }

  /** A sheet for a case, with its own names and the expressions that it assumes to be nonzero. */
  public ClaimSheet open(String newCase, FormulaScope names, List<String> nonzero) {
    return new ClaimSheet(paper, claims, tests, newCase, names, nonzero);
  }

  /** A sheet that sees this one's names, and keeps its own to itself. */
  public ClaimSheet branch(String subCase) {
    return new ClaimSheet(paper, claims, tests, subCase, scope.branch(), units);
  }

  public ClaimSheet branch() {
    return branch(proofCase);
  }

  /** The printed equation with this number, or the unnumbered formula with this name. */
  public PrintedStep at(String equation) {
    return PrintedStep.of(this, equation, 0, -1, List.of());
  }

  /** Compares derived names, in turn, with the equations numbered from {@code first} on. */
  public void define(ClaimKind kind, String first, String... names) {
    for (int i = 0; i < names.length; i++) {
      at(PrintedFormulas.after(first, i)).defines(kind, names[i]);
    }
  }

  /** Gives a name to the derived value of a formula. */
  public void let(String name, String formula) {
    scope.let(name, formula);
  }

  /** Claims something that is decided by trying every instance in a range. */
  public void finiteCheck(String name, String statement, BooleanSupplier holds) {
    add(name, ClaimKind.FINITE_CHECK, () -> ClaimDecision.fact(holds.getAsBoolean(), statement));
  }

  void add(String equation, ClaimKind kind, Supplier<ClaimDecision> computation) {
    claims.add(new PaperClaim(equation, proofCase, kind, computation));
  }

  /** Notes that an equation with no claim of its own is put to the test by other equations. */
  public void testedBy(String equation, String... others) {
    tests.put(equation, List.of(others));
  }

  public List<String> testsOf(String equation) {
    return tests.getOrDefault(equation, List.of());
  }

  @Override
  public List<PaperClaim> claims() {
    return List.copyOf(claims);
  }

  /** Compares, knowing this case's units and any relations that the paper states. */
  PrintMatch match(F3RationalFunction derived, F3RationalFunction printed, List<String> relations) {
    return PrintMatch.of(derived, printed, polynomials(units), polynomials(relations));
  }

  List<F3Polynomial> polynomials(List<String> formulas) {
    return formulas.stream().map(formula -> scope.derive(formula).polynomial()).toList();
  }
}
