package ppcat.expression.eval;

import cc.redberry.rings.poly.univar.IUnivariatePolynomial;
import cc.redberry.rings.poly.univar.UnivariatePolynomialArithmetic;
import java.util.function.Function;
import ppcat.expression.tree.Fraction;
import ppcat.expression.tree.Node;

/**
 * The one bridge from a tree in X to a polynomial of the library Rings. The tree is taken as it is
 * written, and not as a map, so X^q − X has degree q.
 *
 * @param constant gives a new polynomial for a part that has no X
 * @param notAPolynomial the error for an operation that polynomials do not have
 * @param negativePower likewise
 * @param tooHigh the error for a degree above {@link #HIGHEST_DEGREE}
 */
public record FormalPolynomial<P extends IUnivariatePolynomial<P>>(
    IntegerTerms integers,
    Function<Node, P> constant,
    String notAPolynomial,
    String negativePower,
    String tooHigh) {
  static final int HIGHEST_DEGREE = 1000;

  /** Its value where X is this polynomial. That is a new one, which the caller may change. */
  public P of(Node node, P x) {
    if (!node.usesX()) {
      return constant.apply(node);
    } else if (node instanceof Node.Unknown) {
      return x.copy();
    } else if (node instanceof Node.Named named) {
      return of(named.value(), x);
    } else if (node instanceof Node.Composition composition) {
      return of(composition.outer(), of(composition.inner(), x));
    } else if (node.isUnary(Node.Unary.Kind.NEGATION)) {
      return of(node.operands().get(0), x).negate();
    } else if (node instanceof Node.Power power) {
      P base = of(power.base(), x);
      Fraction exponent = integers.whole(power.exponent());
      if (!exponent.isDefined() || exponent.numerator().signum() < 0) {
        throw node.error(negativePower);
      }
      checkDegree(node, exponent.numerator().doubleValue() * Math.max(1, base.degree()));
      return UnivariatePolynomialArithmetic.polyPow(base, exponent.small(), true);
    } else if (!(node instanceof Node.Chain)) {
      throw node.error(notAPolynomial);
    }
    boolean isSum = node.isChain(Node.Chain.Link.SUM);
    P result = isSum ? x.createZero() : x.createOne();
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
