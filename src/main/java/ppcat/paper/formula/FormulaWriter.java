package ppcat.paper.formula;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import ppcat.algebra.multi.F3Polynomial;
import ppcat.algebra.multi.F3RationalFunction;

/** Writes values in the notation that {@link FormulaParser} reads, with coefficients 1 and −1. */
public record FormulaWriter(List<String> variables) {
  public String write(F3RationalFunction value) {
    return write(value.numerator(), value.denominator(), List.of());
  }

  /** Writes a quotient of products, taking out each of the factors as often as it divides. */
  public String write(
      F3Polynomial numerator, F3Polynomial denominator, List<PrintedFormula.Factor> factors) {
    String above = product(numerator, factors);
    return denominator.equals(denominator.constant(1))
        ? above
        : enclosed(above) + "/" + enclosed(product(denominator, factors));
  }

  private String product(F3Polynomial polynomial, List<PrintedFormula.Factor> factors) {
    List<String> parts = new ArrayList<>();
    F3Polynomial rest = polynomial;
    boolean inBrackets = false;
    for (PrintedFormula.Factor factor : factors) {
      F3Polynomial.Stripped stripped = rest.strip(factor.value());
      rest = stripped.rest();
      if (stripped.multiplicity() > 0) {
        String base = factor.name().orElseGet(() -> enclosed(sum(factor.value())));
        parts.add(power(base, stripped.multiplicity()));
        inBrackets |= stripped.multiplicity() == 1 && base.startsWith("(");
      }
    }
    if (parts.isEmpty() || (parts.size() == 1 && inBrackets && rest.isConstant())) {
      return sum(polynomial);
    }
    if (!rest.isConstant()) {
      parts.add(enclosed(sum(rest)));
    }
    return (rest.equals(rest.constant(-1)) ? "-" : "") + String.join("*", parts);
  }

  private String sum(F3Polynomial polynomial) {
    StringBuilder text = new StringBuilder();
    for (F3Polynomial.Term term : polynomial.terms()) {
      boolean negative = term.coefficient() != 1;
      if (text.isEmpty()) {
        text.append(negative ? "-" : "");
      } else {
        text.append(negative ? " - " : " + ");
      }
      String monomial = monomial(term.exponents());
      text.append(monomial.isEmpty() ? "1" : monomial);
    }
    return text.isEmpty() ? "0" : text.toString();
  }

  private String monomial(List<Integer> exponents) {
    return IntStream.range(0, exponents.size())
        .filter(i -> exponents.get(i) > 0)
        .mapToObj(i -> power(variables.get(i), exponents.get(i)))
        .collect(Collectors.joining("*"));
  }

  private static String power(String base, int exponent) {
    return exponent == 1 ? base : base + "^" + exponent;
  }

  private static String enclosed(String text) {
    return text.matches("\\w+(\\^\\d+)?") ? text : "(" + text + ")";
  }
}
