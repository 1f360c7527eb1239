package ppcat.expression;

import java.util.List;
import java.util.Optional;
import ppcat.expression.parse.Reading;
import ppcat.expression.parse.Scope;
import ppcat.expression.tree.Node;
import ppcat.expression.tree.NodeText;
import ppcat.expression.tree.Parameter;

/**
 * A polynomial with its parameters, the condition that picks its cases, and a condition to hold
 * against them. Immutable.
 */
public record ParsedCases(
    CaseTexts texts,
    Node polynomial,
    List<Parameter> parameters,
    Optional<Node> given,
    Optional<Node> condition,
    Reading reading) {
  /**
   * Throws {@link ExpressionException} for a fault in any of the texts.
   *
   * <p>A list such as {1, −1} may hold integers or elements, and for p = 2 that is two cases or
   * one. So the texts are read with integers first, and again if a list's parameter turns out to be
   * only a coefficient.
   */
  public static ParsedCases of(CaseTexts texts) {
    Scope first = scope(texts, 0);
    ParsedCases cases = read(texts, first);
    long coefficients = first.listsOfCoefficients();
    return coefficients == 0 ? cases : read(texts, scope(texts, coefficients));
  }

  private static Scope scope(CaseTexts texts, long coefficients) {
    return Scope.ofPolynomial(
        texts.polynomial(), texts.ranges(), texts.definitions(), coefficients);
  }

  private static ParsedCases read(CaseTexts texts, Scope scope) {
    Node polynomial = scope.polynomial(texts.polynomial());
    if (!polynomial.usesX()) {
      throw polynomial.error("this has no X; a polynomial is written in X or x");
    }
    Optional<Node> given = scope.given(texts.givens());
    Optional<Node> condition = Optional.ofNullable(texts.condition()).map(scope::condition);
    Reading reading =
        scope.reading(List.of("polynomial: " + NodeText.of(polynomial)), true, given, condition);
    return new ParsedCases(texts, polynomial, scope.parameters(), given, condition, reading);
  }
}
