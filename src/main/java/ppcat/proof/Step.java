package ppcat.proof;

import java.util.List;
import java.util.function.Supplier;

/**
 * A printed expression, and the claims that can be made about it. By default it is the last side of
 * the equation. A formula passed to a method is evaluated with derived values, unless said
 * otherwise.
 *
 * @param relations polynomials modulo which the two sides are compared
 */
record Step(
    Sheet sheet, String equation, int row, int side, Printed printed, List<String> relations) {
  /** Another side of the chain of equalities, counted from 0. */
  Step side(int index) {
    return select(row, index);
  }

  /** Another row of a system of equations, counted from 0. */
  Step row(int index) {
    return select(index, side);
  }

  /** The left side minus the right side. */
  Step difference() {
    return reading(() -> "%s - (%s)".formatted(text(row, 0), text(row, 1)));
  }

  /** A formula to compare with, where the paper states the result in words or by an earlier one. */
  Step against(String formula) {
    return reading(() -> formula);
  }

  Step modulo(String... polynomials) {
    return new Step(sheet, equation, row, side, printed, List.of(polynomials));
  }

  Equality identity(String formula) {
    return is(Kind.IDENTITY, formula);
  }

  Equality factorisation(String formula) {
    return is(Kind.FACTORISATION, formula);
  }

  Equality resultant(String formula) {
    return is(Kind.RESULTANT, formula);
  }

  Equality substitution(String formula) {
    return is(Kind.SUBSTITUTION, formula);
  }

  Equality reduction(String formula) {
    return is(Kind.REDUCTION, formula);
  }

  /** Claims that the formula equals what is printed. */
  Equality is(Kind kind, String formula) {
    return claim(kind, new Equality(this, formula, () -> scope().derive(formula)));
  }

  /** Claims that the formula equals each of the {@code forms} sides after the first. */
  void chain(String formula, int forms) {
    for (int form = 1; form <= forms; form++) {
      side(form).identity(formula);
    }
  }

  /** Names a formula's value, and claims that the paper prints that value for the name. */
  void defines(Kind kind, String name, String formula) {
    Equality equality = new Equality(this, name + " = " + formula, () -> scope().derive(formula));
    claim(kind, equality).bind(name);
  }

  /** Claims that a name that has been derived is what the paper prints for it. */
  void defines(Kind kind, String name) {
    claim(kind, new Equality(this, name, scope().binding(name).derived())).bind(name);
  }

  /** Takes a polynomial from print, for other equations to test: a factor of a resultant, say. */
  Step names(String name, String... testedBy) {
    Lazy<Fraction> value = new Lazy<>(printed::value);
    scope().bind(name, value, value);
    sheet.testedBy(equation, testedBy);
    return this;
  }

  /** Names one of the printed factors, counted from 0. */
  void namesFactor(int index, String name) {
    Lazy<Fraction> value = new Lazy<>(() -> Fraction.of(factor(index)));
    scope().bind(name, value, value);
  }

  /**
   * Claims a resultant as it is written, or failing that after a reduction.
   *
   * @param screen an irreducible polynomial. The resultant as written is large, so it is computed
   *     in full only if it agrees with print modulo this.
   */
  void resultantOrReduced(String written, String reduced, String reduction, String screen) {
    String stated = relations.isEmpty() ? "" : " mod (" + String.join(", ", relations) + ")";
    Equality asWritten = new Equality(this, written, () -> scope().derive(written + stated));
    Equality afterwards = new Equality(this, written, () -> scope().derive(reduced + stated));
    sheet.add(
        equation,
        Kind.RESULTANT,
        () -> {
          Fraction residue = scope().derive(written + " mod " + screen);
          boolean possible =
              sheet.match(residue, printed.value(), List.of(screen)).verdict() != Verdict.FAILS;
          return possible && asWritten.holds()
              ? asWritten.finding()
              : afterwards.findingAfter(reduction);
        });
  }

  /** Claims that a formula is zero when its names have their printed values. */
  void satisfies(Kind kind, String formula) {
    against(formula).vanishes(kind, formula + " is 0");
  }

  /** Claims that what is printed comes to zero. */
  void vanishes(Kind kind, String statement) {
    sheet.add(equation, kind, () -> Finding.fact(printed.value().numerator().isZero(), statement));
  }

  /** Claims that none of the formulas is zero. */
  void nonzero(Kind kind, String statement, List<String> formulas) {
    sheet.add(
        equation,
        kind,
        () ->
            Finding.fact(
                formulas.stream()
                    .noneMatch(formula -> scope().derive(formula).numerator().isZero()),
                statement));
  }

  /** Claims that a polynomial does not divide a formula. */
  void indivisible(String formula, String divisor) {
    nonzero(
        Kind.NON_DIVISIBILITY,
        divisor + " does not divide " + formula,
        List.of(formula + " mod " + divisor));
  }

  /** Claims that every printed factor is irreducible over F₃. */
  void irreducible() {
    sheet.add(equation, Kind.IRREDUCIBILITY, () -> Factors.irreducible(printed.factors(), false));
  }

  /** Claims that every printed factor is irreducible over F₃ and has even degree. */
  void irreducibleOfEvenDegree() {
    sheet.add(equation, Kind.IRREDUCIBILITY, () -> Factors.irreducible(printed.factors(), true));
  }

  /** Claims that for odd n only the linear ones among the printed factors have roots in F_q. */
  void noOtherRootForOddN() {
    sheet.add(equation, Kind.NO_ROOT, () -> Factors.noOtherRootForOddN(printed.factors()));
  }

  Scope scope() {
    return sheet.scope();
  }

  private Equality claim(Kind kind, Equality equality) {
    sheet.add(equation, kind, equality::finding);
    return equality;
  }

  private Polynomial factor(int index) {
    List<Printed.Factor> factors = printed.factors();
    if (index >= factors.size()) {
      throw new ArithmeticException(Paper.cite(equation) + " has too few factors");
    }
    return factors.get(index).value();
  }

  private Step select(int newRow, int newSide) {
    Printed expression = new Printed(equation, () -> text(newRow, newSide), scope());
    return new Step(sheet, equation, newRow, newSide, expression, relations);
  }

  private Step reading(Supplier<String> text) {
    return new Step(sheet, equation, row, side, new Printed(equation, text, scope()), relations);
  }

  private String text(int ofRow, int ofSide) {
    return sheet.paper().side(equation, ofRow, ofSide);
  }
}
