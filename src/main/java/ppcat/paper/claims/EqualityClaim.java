package ppcat.paper.claims;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import ppcat.algebra.multi.F3Polynomial;
import ppcat.algebra.multi.F3RationalFunction;
import ppcat.paper.formula.FormulaWriter;
import ppcat.paper.formula.Lazy;
import ppcat.paper.formula.PrintedFormula;
import ppcat.paper.formula.PrintedFormulas;

/** The claim that a derived value is a printed one. */
public final class EqualityClaim {
  private final PrintedStep step;
  private final String subject;
  private final Lazy<F3RationalFunction> derived;
  private final Lazy<F3RationalFunction> printed;
  private final Lazy<PrintMatch> match;

  EqualityClaim(PrintedStep step, String subject, Supplier<F3RationalFunction> derivation) {
    this.step = step;
    this.subject = subject;
    derived = new Lazy<>(derivation);
    printed = new Lazy<>(step.printed()::value);
    match = new Lazy<>(() -> step.sheet().match(derived.get(), printed.get(), step.relations()));
  }

  /**
   * Derives a name that is a factor of the printed side, as the exact quotient of the derived side
   * by the other printed factors.
   */
  public void solveFor(String name) {
    step.scope().let(name, () -> quotient(name));
  }

  /** Gives the derived side a name, so that later claims need not compute it again. */
  public void as(String name) {
    step.scope().bind(name, derived, printed);
  }

  /**
   * Makes the two sides the values of a name. Where they differ by a sign or a unit, the derived
   * one goes on in the paper's scale, so that the difference is reported once, where it arises.
   */
  void bind(String name) {
    step.scope().bind(name, new Lazy<>(() -> derived.get().over(match.get().factor())), printed);
  }

  boolean holds() {
    return match.get().verdict() != ClaimVerdict.FAILS;
  }

  ClaimDecision decision() {
    return new ClaimDecision(match.get().verdict(), detail(), this::lines);
  }

  /** The decision, given that the derived side needed a reduction to get this far. */
  ClaimDecision decisionAfter(String reduction) {
    ClaimVerdict verdict = holds() ? ClaimVerdict.AFTER_REDUCTION : ClaimVerdict.FAILS;
    return new ClaimDecision(
        verdict, detail() + (holds() ? ", only " : ", even ") + reduction, this::lines);
  }

  private F3RationalFunction quotient(String name) {
    F3RationalFunction cofactor = step.printed().cofactorOf(name);
    return derived
        .get()
        .numerator()
        .times(cofactor.denominator())
        .over(cofactor.numerator().times(derived.get().denominator()))
        .map(F3RationalFunction::of)
        .orElseThrow(
            () ->
                new ArithmeticException(
                    "the printed cofactor of %s in %s does not divide"
                        .formatted(name, PrintedFormulas.cite(step.equation()))));
  }

  private String detail() {
    String stated =
        step.relations().isEmpty()
            ? subject
            : subject + " modulo " + String.join(", ", step.relations());
    return switch (match.get().verdict()) {
      case UP_TO_SIGN -> stated + ": printed with the opposite sign";
      case UP_TO_UNIT ->
          stated + ": print lacks the factor " + writer().write(match.get().factor());
      case FAILS -> stated + ": differs from print";
      case EXACT, AFTER_REDUCTION -> stated;
    };
  }

  private List<ClaimDecision.Line> lines() {
    List<ClaimDecision.Line> lines = new ArrayList<>();
    lines.add(new ClaimDecision.Line("derived", reduced(derived.get(), step.printed().factors())));
    lines.add(new ClaimDecision.Line("printed", step.printed().text().get()));
    if (!holds()) {
      lines.add(
          new ClaimDecision.Line(
              "difference", reduced(derived.get().plus(printed.get().negate()), List.of())));
    }
    return lines;
  }

  /** A value as text, modulo the step's relations. */
  private String reduced(F3RationalFunction value, List<PrintedFormula.Factor> factors) {
    List<F3Polynomial> relations = step.sheet().polynomials(step.relations());
    return writer()
        .write(value.numerator().modulo(relations), value.denominator().modulo(relations), factors);
  }

  private FormulaWriter writer() {
    return new FormulaWriter(step.scope().variables());
  }
}
