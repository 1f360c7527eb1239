package ppcat.paper.formula;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import ppcat.algebra.multi.F3Polynomial;
import ppcat.algebra.multi.F3RationalFunction;

/** One expression that the paper prints, read with the printed value of every name in it. */
public record PrintedFormula(String equation, Supplier<String> text, FormulaScope scope) {
  /** A factor as it is printed. One that is written as a name, such as P21(w), keeps the name. */
  public record Factor(F3Polynomial value, Optional<String> name) {}

  public F3RationalFunction value() {
    return read(formula -> scope.asPrinted().value(formula));
  }

  /** The value with 1 put for a name: the cofactor of that name in a product. */
  public F3RationalFunction cofactorOf(String name) {
    return read(formula -> scope.asPrinted().with(name, scope.constant(1)).value(formula));
  }

  public List<Factor> factors() {
    return read(formula -> formula.factors().stream().map(this::factor).toList());
  }

  private Factor factor(Formula formula) {
    return new Factor(scope.asPrinted().value(formula).numerator(), nameOf(formula));
  }

  private static Optional<String> nameOf(Formula formula) {
    if (formula instanceof Formula.Call call) {
      return nameOf(call.arguments().get(0)).map(argument -> call.name() + "(" + argument + ")");
    }
    return formula instanceof Formula.Name name ? Optional.of(name.name()) : Optional.empty();
  }

  private <T> T read(Function<Formula, T> reader) {
    try {
      return reader.apply(FormulaParser.parse(text.get()));
    } catch (Formula.Malformed malformed) {
      throw PrintedFormulas.malformed(equation, String.valueOf(malformed.getMessage()));
    }
  }
}
