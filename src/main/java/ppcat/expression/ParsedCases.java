package ppcat.expression;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import ppcat.expression.parse.Echo;
import ppcat.expression.parse.Reading;
import ppcat.expression.parse.Scope;
import ppcat.expression.tree.Node;
import ppcat.expression.tree.Parameter;

/**
 * A polynomial with its parameters, the condition that picks its cases, and a condition to hold
 * against them. Immutable.
 *
 * @param size that of the field that X runs over, unless it is the usual F_{q²}
 * @param q the paper's own, or ppcat's
 */
public record ParsedCases(
    CaseTexts texts,
    Node polynomial,
    List<Parameter> parameters,
    Optional<Node> given,
    Optional<Node> condition,
    Optional<Node> size,
    Node q,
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

  /** The same, over other sets and with another --given. */
  public ParsedCases with(List<Parameter> narrowed, Optional<Node> stricter) {
    return new ParsedCases(texts, polynomial, narrowed, stricter, condition, size, q, reading);
  }

  /** The polynomial and the condition. */
  public List<Node> trees() {
    return Stream.concat(Stream.of(polynomial), condition.stream()).toList();
  }

  private static Scope scope(CaseTexts texts, long coefficients) {
    return Scope.ofPolynomial(
        texts.polynomial(), texts.ranges(), texts.definitions(), texts.setting(), coefficients);
  }

  private static ParsedCases read(CaseTexts texts, Scope scope) {
    Optional<Node> size = Optional.ofNullable(texts.setting().over()).map(scope::size);
    Node polynomial = scope.polynomial(texts.polynomial());
    if (!polynomial.usesX() && texts.setting().allowsParameters()) {
      throw polynomial.error("this has no X; a polynomial is written in X or x");
    }
    Optional<Node> given = scope.given(texts.givens());
    Optional<Node> condition = Optional.ofNullable(texts.condition()).map(scope::condition);
    Reading reading =
        new Echo(scope)
            .with("polynomial", Optional.of(polynomial))
            .withNames(true)
            .with("given", given)
            .with("condition", condition)
            .reading();
    Node q = scope.q(polynomial.place());
    return new ParsedCases(
        texts, polynomial, scope.parameters(), given, condition, size, q, reading);
  }
}
