package ppcat.language;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import ppcat.language.parse.Echo;
import ppcat.language.parse.Reading;
import ppcat.language.parse.Scope;
import ppcat.language.tree.Builtin;
import ppcat.language.tree.Node;
import ppcat.language.tree.Parameter;
import ppcat.language.tree.Rewriter;

/**
 * A polynomial with its parameters, the condition that picks its cases, and a condition to hold
 * against them. Immutable.
 *
 * @param property what is asked of each case, unless that is whether it permutes
 * @param shown the further columns of a list
 * @param size the size of the field that X runs over, unless it is the usual F_{q²}
 * @param q the paper's own, or ppcat's
 */
public record ParsedCases(
    CaseTexts texts,
    Node polynomial,
    List<Parameter> parameters,
    Optional<Node> given,
    Optional<Node> condition,
    Optional<Node> property,
    List<Node.Named> shown,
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

  /** A copy over other sets and with another --given. */
  public ParsedCases with(List<Parameter> narrowed, Optional<Node> stricter) {
    return new ParsedCases(
        texts, polynomial, narrowed, stricter, condition, property, shown, size, q, reading);
  }

  /**
   * The texts of --for, with those over subfields and groups last unless a set uses one of them.
   * The counts are the same in any order, and only the last parameters go by orbits.
   */
  public List<String> rangesForCounting() {
    List<Parameter> moving =
        parameters.stream().filter(each -> each.extent() instanceof Node.Subgroup).toList();
    boolean isUsed =
        parameters.stream()
            .anyMatch(other -> moving.stream().anyMatch(each -> other.set().uses(each.slot())));
    List<String> last = moving.stream().map(each -> each.set().place().text()).toList();
    return isUsed
        ? texts.ranges()
        : texts.ranges().stream().sorted(Comparator.comparing(last::contains)).toList();
  }

  /** Whether the field changes with p, n or q, as F_{q^3} does and GF(256) does not. */
  public boolean growsWithQ() {
    return size.map(tree -> !Rewriter.parts(tree, Node.Constant.class).isEmpty()).orElse(true);
  }

  /** Whether the field is F_{q²} by its very form. */
  public boolean isAlwaysQuadratic() {
    return size.map(
            tree ->
                tree instanceof Node.Power power
                    && power.base() instanceof Node.Constant letter
                    && letter.isLetter("q")
                    && power.exponent().isLiteral(2))
        .orElse(true);
  }

  /** Whether a collision settles the verdict, so that no more of the property is evaluated. */
  public boolean asksFirstForAPermutation() {
    Node first = property.orElse(null);
    while (first != null && first.isChain(Node.Chain.Link.AND)) {
      first = first.operands().get(0);
    }
    return first == null || saysItPermutes(first, polynomial);
  }

  /** Whether a test is permutes(f) for this very polynomial, and not for an f of the user's. */
  @SuppressWarnings("ReferenceEquality") // See Node.
  private static boolean saysItPermutes(Node test, Node polynomial) {
    return test instanceof Node.Call call
        && call.function() == Builtin.PERMUTES
        && call.operands().size() == 1
        && call.operands().get(0) instanceof Node.Named f
        && f.value() == polynomial;
  }

  /** The polynomial, the property, the condition and the shown columns. */
  public List<Node> trees() {
    return Stream.of(Stream.of(polynomial), property.stream(), condition.stream(), shown.stream())
        .<Node>flatMap(trees -> trees)
        .toList();
  }

  private static Scope scope(CaseTexts texts, long coefficients) {
    return Scope.ofPolynomial(
        texts.polynomial(), texts.ranges(), texts.definitions(), texts.context(), coefficients);
  }

  private static ParsedCases read(CaseTexts texts, Scope scope) {
    Optional<Node> size = Optional.ofNullable(texts.context().over()).map(scope::size);
    Node polynomial = scope.polynomial(texts.polynomial());
    if (!polynomial.usesX() && texts.context().allowsParameters()) {
      throw polynomial.error("this has no X; a polynomial is written in X or x");
    }
    Optional<Node> given = scope.given(texts.givens());
    Optional<Node> condition = Optional.ofNullable(texts.condition()).map(scope::condition);
    Optional<Node> asked = Optional.ofNullable(texts.property()).map(scope::property);
    List<Node.Named> shown = texts.shown().stream().map(scope::shown).toList();
    Echo echo =
        new Echo(scope)
            .with("polynomial", Optional.of(polynomial))
            .withNames(true)
            .with("given", given)
            .with("property", asked)
            .with("condition", condition);
    shown.forEach(column -> echo.with("show " + column.name(), Optional.of(column.value())));
    Optional<Node> property = asked.filter(tree -> !saysItPermutes(tree, polynomial));
    Node q = scope.q(polynomial.place());
    return new ParsedCases(
        texts,
        polynomial,
        scope.parameters(),
        given,
        condition,
        property,
        shown,
        size,
        q,
        echo.reading());
  }
}
