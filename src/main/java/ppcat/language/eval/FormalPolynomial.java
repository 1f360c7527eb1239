package ppcat.language.eval;

import java.util.function.ToLongFunction;
import ppcat.algebra.ConwayField;
import ppcat.algebra.Univariate;
import ppcat.language.tree.Fraction;
import ppcat.language.tree.Node;

/**
 * Turns a tree in X into a polynomial. The tree is taken as it is written, and not as a map, so X^q
 * − X has degree q.
 *
 * @param constantLog gives the value of a part that has no X
 * @param notAPolynomial the error for an operation that polynomials do not have
 * @param negativePower the error for a power that is negative or undefined
 * @param tooHigh the error for a degree above {@link #HIGHEST_DEGREE}
 */
public record FormalPolynomial(
    IntegerTerms integers,
    ToLongFunction<Node> constantLog,
    String notAPolynomial,
    String negativePower,
    String tooHigh) {
  static final int HIGHEST_DEGREE = 1000;

  /** A tree's value where X is this polynomial, over a {@link ConwayField}. */
  public Univariate of(Node node, Univariate x) {
    if (!node.usesX()) {
      return new Univariate(x.field(), ConwayField.ofLog(constantLog.applyAsLong(node)));
    } else if (node instanceof Node.Unknown) {
      return x;
    } else if (node instanceof Node.Named named) {
      return of(named.value(), x);
    } else if (node instanceof Node.Composition composition) {
      return of(composition.outer(), of(composition.inner(), x));
    } else if (node.isUnary(Node.Unary.Kind.NEGATION)) {
      return new Univariate(x.field()).subtract(of(node.operands().get(0), x));
    } else if (node instanceof Node.Power power) {
      Univariate base = of(power.base(), x);
      Fraction exponent = integers.whole(power.exponent());
      if (!exponent.isDefined() || exponent.numerator().signum() < 0) {
        throw node.error(negativePower);
      }
      checkDegree(node, exponent.numerator().doubleValue() * Math.max(1, base.degree()));
      return base.power(exponent.numerator(), null);
    } else if (!(node instanceof Node.Chain)) {
      throw node.error(notAPolynomial);
    }
    boolean isSum = node.isChain(Node.Chain.Link.SUM);
    Univariate result = new Univariate(x.field(), isSum ? 0 : 1);
    for (Node operand : node.operands()) {
      result = isSum ? result.add(of(operand, x)) : result.multiply(of(operand, x));
      checkDegree(node, result.degree());
    }
    return result;
  }

  private void checkDegree(Node node, double degree) {
    if (degree > HIGHEST_DEGREE) {
      throw node.error(tooHigh);
    }
  }
}
