package ppcat.proof;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BooleanSupplier;
import java.util.function.Supplier;

/** Where one case, or one branch of a case, writes down its claims in the paper's order. */
final class Sheet {
  private final Paper paper;
  private final List<Claim> claims;
  private final Map<String, List<String>> tests;
  private final String proofCase;
  private final Scope scope;
  private final List<String> units;

  private Sheet(
      Paper paper,
      List<Claim> claims,
      Map<String, List<String>> tests,
      String proofCase,
      Scope scope,
      List<String> units) {
    this.paper = paper;
    this.claims = claims;
    this.tests = tests;
    this.proofCase = proofCase;
    this.scope = scope;
    this.units = units;
  }

  /** The first sheet. It also lists the claims of every sheet that is opened from it. */
  static Sheet first(Paper paper, String proofCase, Scope scope) {
    return new Sheet(paper, new ArrayList<>(), new HashMap<>(), proofCase, scope, List.of());
  }

  /** A sheet for a case, with A, B, C0 to C3, E and e0 to e4 derived from f. */
  Sheet open(NormalForm form) {
    return new Sheet(paper, claims, tests, form.proofCase(), form.derive(), form.units());
  }

  /** A sheet that sees this one's names, and keeps its own to itself. */
  Sheet branch(String subCase) {
    return new Sheet(paper, claims, tests, subCase, scope.branch(), units);
  }

  Sheet branch() {
    return branch(proofCase);
  }

  /** The printed equation with this number, or the unnumbered formula with this name. */
  Step at(String equation) {
    return new Step(
        this,
        equation,
        0,
        -1,
        new Printed(equation, () -> paper.side(equation, 0, -1), scope),
        List.of());
  }

  /** Compares derived names, in turn, with the equations numbered from {@code first} on. */
  void define(Kind kind, String first, String... names) {
    for (int i = 0; i < names.length; i++) {
      at(Paper.after(first, i)).defines(kind, names[i]);
    }
  }

  /** Gives a name to the derived value of a formula. */
  void let(String name, String formula) {
    scope.let(name, formula);
  }

  /** Claims something that is decided by trying every instance in a range. */
  void finiteCheck(String name, String statement, BooleanSupplier holds) {
    add(name, Kind.FINITE_CHECK, () -> Finding.fact(holds.getAsBoolean(), statement));
  }

  void add(String equation, Kind kind, Supplier<Finding> computation) {
    claims.add(new Claim(equation, proofCase, kind, computation));
  }

  /** Notes that an equation with no claim of its own is put to the test by other equations. */
  void testedBy(String equation, String... others) {
    tests.put(equation, List.of(others));
  }

  List<String> testsOf(String equation) {
    return tests.getOrDefault(equation, List.of());
  }

  List<Claim> claims() {
    return List.copyOf(claims);
  }

  Paper paper() {
    return paper;
  }

  Scope scope() {
    return scope;
  }

  /** Compares, knowing this case's units and any relations that the paper states. */
  Match match(Fraction derived, Fraction printed, List<String> relations) {
    return Match.of(derived, printed, polynomials(units), polynomials(relations));
  }

  List<Polynomial> polynomials(List<String> formulas) {
    return formulas.stream().map(formula -> scope.derive(formula).polynomial()).toList();
  }
}
