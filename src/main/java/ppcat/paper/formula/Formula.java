package ppcat.paper.formula;

import java.math.BigInteger;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/**
 * A parsed formula. {@link FormulaParser} gives the notation and {@link FormulaEvaluator} the
 * meaning.
 */
public sealed interface Formula {
  record Numeral(BigInteger value) implements Formula {}

  record Name(String name) implements Formula {}

  record Negation(Formula operand) implements Formula {}

  /** The operator is one of + - * / ^. */
  record Binary(char operator, Formula left, Formula right) implements Formula {}

  record Call(String name, List<Formula> arguments) implements Formula {}

  record Substitution(Formula operand, Map<String, Formula> values) implements Formula {}

  record Reduction(Formula operand, List<Formula> moduli) implements Formula {}

  /** Text that is no formula, or a formula that means nothing where it stands. */
  final class Malformed extends IllegalArgumentException {
    public Malformed(String reason) {
      super(reason);
    }
  }

  /** The factors as they are written, above or below the line, without signs and exponents. */
  default List<Formula> factors() {
    if (this instanceof Negation negation) {
      return negation.operand().factors();
    }
    if (this instanceof Binary power && power.operator() == '^') {
      return power.left().factors();
    }
    if (this instanceof Binary both && (both.operator() == '*' || both.operator() == '/')) {
      return Stream.concat(both.left().factors().stream(), both.right().factors().stream())
          .toList();
    }
    return this instanceof Numeral ? List.of() : List.of(this);
  }
}
