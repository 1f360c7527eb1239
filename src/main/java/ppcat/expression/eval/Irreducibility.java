package ppcat.expression.eval;

import cc.redberry.rings.poly.FiniteField;
import cc.redberry.rings.poly.univar.UnivariateGCD;
import cc.redberry.rings.poly.univar.UnivariatePolynomial;
import cc.redberry.rings.poly.univar.UnivariatePolynomialArithmetic;
import cc.redberry.rings.poly.univar.UnivariatePolynomialZp64;
import java.util.stream.IntStream;
import ppcat.expression.tree.Node;
import ppcat.galois.FieldSize;
import ppcat.galois.LogField;
import ppcat.support.Cancellation;

/**
 * Whether a polynomial is irreducible over a subfield. It is taken as it is written, and not as a
 * map, so X^q − X has degree q. One with a coefficient outside the subfield is undefined there.
 */
final class Irreducibility implements Term {
  private static final int HIGHEST_DEGREE = 1000;

  /** Unwinds a polynomial that has an undefined coefficient. */
  private static final class Undefined extends RuntimeException {
    Undefined() {
      super(null, null, false, false);
    }
  }

  private final Node.RootTest test;
  private final TermCompiler compiler;
  private final Term size;
  private final FiniteField<UnivariatePolynomialZp64> ring;
  private final UnivariatePolynomial<UnivariatePolynomialZp64> unknown;

  Irreducibility(Node.RootTest test, TermCompiler compiler) {
    this.test = test;
    this.compiler = compiler;
    size = compiler.subfieldSize(test.set().operands().get(0));
    FieldSize field = compiler.field().size();
    long[] modulus = IntStream.of(field.modulus()).asLongStream().toArray();
    ring = new FiniteField<>(UnivariatePolynomialZp64.create(field.p(), modulus));
    unknown = UnivariatePolynomial.one(ring).createMonomial(1);
  }

  @Override
  public long value() {
    try {
      long q = defined(size.value());
      UnivariatePolynomial<UnivariatePolynomialZp64> f = polynomial(test.polynomial(), unknown);
      if (!f.stream().allMatch(coefficient -> ring.pow(coefficient, q).equals(coefficient))) {
        throw new Undefined();
      }
      return isIrreducible(f.monic(), q) == test.isNegated() ? 0 : 1;
    } catch (Undefined undefined) {
      return compiler.point().undefinedIsFalse();
    }
  }

  /** For a monic f. X^{q^i} − X is the product of the irreducibles whose degree divides i. */
  private boolean isIrreducible(UnivariatePolynomial<UnivariatePolynomialZp64> f, long q) {
    UnivariatePolynomial<UnivariatePolynomialZp64> power = unknown;
    for (int i = 1; i <= f.degree() / 2; i++) {
      Cancellation.poll();
      power = UnivariatePolynomialArithmetic.polyPowMod(power, q, f, true);
      if (!UnivariateGCD.PolynomialGCD(f, power.clone().subtract(unknown)).isConstant()) {
        return false;
      }
    }
    return f.degree() > 0;
  }

  /** A new polynomial, which the caller may change. */
  private UnivariatePolynomial<UnivariatePolynomialZp64> polynomial(
      Node node, UnivariatePolynomial<UnivariatePolynomialZp64> x) {
    if (!node.usesX()) {
      return constant(defined(compiler.compile(node).value()));
    } else if (node instanceof Node.Unknown) {
      return x.clone();
    } else if (node instanceof Node.Named named) {
      return polynomial(named.value(), x);
    } else if (node instanceof Node.Composition composition) {
      return polynomial(composition.outer(), polynomial(composition.inner(), x));
    } else if (node instanceof Node.Unary sign && sign.kind() == Node.Unary.Kind.NEGATION) {
      return polynomial(sign.operand(), x).negate();
    } else if (node instanceof Node.Power power) {
      UnivariatePolynomial<UnivariatePolynomialZp64> base = polynomial(power.base(), x);
      long exponent = compiler.integers().member(power.exponent()).value();
      checkDegree(
          node, exponent < 0 ? Double.MAX_VALUE : (double) exponent * Math.max(1, base.degree()));
      return UnivariatePolynomialArithmetic.polyPow(base, exponent, true);
    } else if (node instanceof Node.Chain chain) {
      boolean sum = chain.link() == Node.Chain.Link.SUM;
      UnivariatePolynomial<UnivariatePolynomialZp64> result =
          constant(sum ? LogField.ZERO : LogField.ONE);
      for (Node operand : chain.operands()) {
        result = sum ? result.add(polynomial(operand, x)) : result.multiply(polynomial(operand, x));
        checkDegree(node, result.degree());
      }
      return result;
    }
    throw node.error("to be irreducible, this must be written with +, -, * and ^ alone");
  }

  private UnivariatePolynomial<UnivariatePolynomialZp64> constant(long log) {
    FieldSize field = compiler.field().size();
    long[] digits = IntStream.of(field.digits(compiler.field().code(log))).asLongStream().toArray();
    return UnivariatePolynomial.constant(ring, UnivariatePolynomialZp64.create(field.p(), digits));
  }

  private static void checkDegree(Node node, double degree) {
    if (degree > HIGHEST_DEGREE) {
      throw node.error("to be irreducible, this must have a degree from 0 to " + HIGHEST_DEGREE);
    }
  }

  private static long defined(long value) {
    if (value == UNDEFINED) {
      throw new Undefined();
    }
    return value;
  }
}
