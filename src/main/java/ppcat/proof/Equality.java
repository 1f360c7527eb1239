package ppcat.proof;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;

/** The claim that a derived value is a printed one. */
final class Equality {
  private final Step step;
  private final String subject;
  private final Lazy<Fraction> derived;
  private final Lazy<Fraction> printed;
  private final Lazy<Match> match;

  Equality(Step step, String subject, Supplier<Fraction> derivation) {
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
  void solveFor(String name) {
    Lazy<Fraction> quotient = new Lazy<>(() -> quotient(name));
    step.scope().bind(name, quotient, quotient);
  }

  /** Gives the derived side a name, so that later claims need not compute it again. */
  void as(String name) {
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
    return match.get().verdict() != Verdict.FAILS;
  }

  Finding finding() {
    return new Finding(match.get().verdict(), detail(), this::lines);
  }

  /** The finding, given that the derived side needed a reduction to get this far. */
  Finding findingAfter(String reduction) {
    Verdict verdict = holds() ? Verdict.AFTER_REDUCTION : Verdict.FAILS;
    return new Finding(
        verdict, detail() + (holds() ? ", only " : ", even ") + reduction, this::lines);
  }

  private Fraction quotient(String name) {
    Fraction cofactor = step.printed().cofactorOf(name);
    return derived
        .get()
        .numerator()
        .times(cofactor.denominator())
        .over(cofactor.numerator().times(derived.get().denominator()))
        .map(Fraction::of)
        .orElseThrow(
            () ->
                new ArithmeticException(
                    "the printed cofactor of %s in %s does not divide"
                        .formatted(name, Paper.cite(step.equation()))));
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

  private List<Finding.Line> lines() {
    List<Finding.Line> lines = new ArrayList<>();
    lines.add(new Finding.Line("derived", reduced(derived.get(), step.printed().factors())));
    lines.add(new Finding.Line("printed", step.printed().text().get()));
    if (!holds()) {
      lines.add(
          new Finding.Line(
              "difference", reduced(derived.get().plus(printed.get().negate()), List.of())));
    }
    return lines;
  }

  /** A value as text, modulo the step's relations. */
  private String reduced(Fraction value, List<Printed.Factor> factors) {
    List<Polynomial> relations = step.sheet().polynomials(step.relations());
    return writer()
        .write(value.numerator().modulo(relations), value.denominator().modulo(relations), factors);
  }

  private FormulaWriter writer() {
    return new FormulaWriter(step.scope().variables());
  }
}
