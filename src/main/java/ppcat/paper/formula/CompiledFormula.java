package ppcat.paper.formula;

import java.util.List;
import ppcat.algebra.multi.F3Polynomial;
import ppcat.field.Field;

/** A polynomial over F₃ made ready for evaluation in a field of characteristic 3. Immutable. */
public final class CompiledFormula {
  private final long[] coefficients;
  private final int[][] exponents;

  /** The derived value of a formula, as a function of these variables and no others. */
  public CompiledFormula(FormulaScope scope, String formula, List<String> variables) {
    F3Polynomial polynomial = scope.derive(formula).polynomial();
    for (int variable : polynomial.variables()) {
      if (!variables.contains(scope.variables().get(variable))) {
        throw new IllegalArgumentException(formula + " depends on more than " + variables);
      }
    }
    List<F3Polynomial.Term> terms = polynomial.terms();
    coefficients = terms.stream().mapToLong(F3Polynomial.Term::coefficient).toArray();
    exponents =
        terms.stream()
            .map(
                term ->
                    variables.stream()
                        .mapToInt(name -> term.exponents().get(scope.variable(name)))
                        .toArray())
            .toArray(int[][]::new);
  }

  /** The log of the value. */
  public long evaluate(Field field, long... logsOfVariables) {
    long sum = Field.ZERO;
    for (int term = 0; term < coefficients.length; term++) {
      long product = field.constant(coefficients[term]);
      for (int i = 0; i < logsOfVariables.length; i++) {
        product = field.multiply(product, field.power(logsOfVariables[i], exponents[term][i]));
      }
      sum = field.add(sum, product);
    }
    return sum;
  }
}
