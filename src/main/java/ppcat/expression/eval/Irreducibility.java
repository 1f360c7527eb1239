package ppcat.expression.eval;

import cc.redberry.rings.poly.FiniteField;
import cc.redberry.rings.poly.univar.UnivariateGCD;
import cc.redberry.rings.poly.univar.UnivariatePolynomial;
import cc.redberry.rings.poly.univar.UnivariatePolynomialArithmetic;
import cc.redberry.rings.poly.univar.UnivariatePolynomialZp64;
import java.util.stream.IntStream;
import ppcat.expression.tree.Node;
import ppcat.galois.FieldSize;
import ppcat.support.Cancellation;

/**
 * Whether a polynomial is irreducible over a subfield. It is taken as it is written. One with a
 * coefficient outside the subfield is undefined there.
 */
final class Irreducibility implements Term {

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
  private final FormalPolynomial<UnivariatePolynomial<UnivariatePolynomialZp64>> formal;

  Irreducibility(Node.RootTest test, TermCompiler compiler) {
    this.test = test;
    this.compiler = compiler;
    size = compiler.subfieldSize(test.set().operands().get(0));
    FieldSize field = compiler.field().size();
    long[] modulus = IntStream.of(field.modulus()).asLongStream().toArray();
    ring = new FiniteField<>(UnivariatePolynomialZp64.create(field.p(), modulus));
    unknown = UnivariatePolynomial.one(ring).createMonomial(1);
    String degrees =
        "to be irreducible, this must have a degree from 0 to " + FormalPolynomial.HIGHEST_DEGREE;
    String operations = "to be irreducible, this must be written with +, -, * and ^ alone";
    formal =
        new FormalPolynomial<>(compiler.integers(), this::constant, operations, degrees, degrees);
  }

  @Override
  public long value() {
    try {
      long q = defined(size.value());
      UnivariatePolynomial<UnivariatePolynomialZp64> f = formal.of(test.polynomial(), unknown);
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

  private UnivariatePolynomial<UnivariatePolynomialZp64> constant(Node node) {
    long log = defined(compiler.compile(node).value());
    FieldSize field = compiler.field().size();
    long[] digits = IntStream.of(field.digits(compiler.field().code(log))).asLongStream().toArray();
    return UnivariatePolynomial.constant(ring, UnivariatePolynomialZp64.create(field.p(), digits));
  }

  private static long defined(long value) {
    if (value == UNDEFINED) {
      throw new Undefined();
    }
    return value;
  }
}
