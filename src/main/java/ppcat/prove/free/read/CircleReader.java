package ppcat.prove.free.read;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.jspecify.annotations.Nullable;
import ppcat.algebra.NumberTheory;
import ppcat.algebra.multi.Monomial;
import ppcat.algebra.multi.Polynomial;
import ppcat.language.tree.Fraction;
import ppcat.language.tree.Node;
import ppcat.language.tree.Rewriter;
import ppcat.prove.QExponent;

/**
 * Reads a polynomial as f(0) + x^r·h(z), for a nonzero x with x^{q−1} = z^v, and gives its {@link
 * CircleMap}. While it reads, x, z and 1/z are variables.
 */
final class CircleReader extends Unknown {
  private static final int X = Variables.FIRST_FOR_X;
  private static final int Z = X + 1;
  private static final int INVERSE_OF_Z = X + 2;
  private static final int ALL_THREE = 7 << X;

  private final Node polynomial;
  private final long v;

  /** The divisors in z that are being taken as nonzero. */
  private final List<Polynomial> divisors = new ArrayList<>();

  /** How many divisors in z are being taken as 0. */
  private int vanishing;

  CircleReader(Setting setting, Node polynomial) {
    super(setting);
    this.polynomial = polynomial;
    v =
        Rewriter.parts(polynomial, Node.Power.class).stream()
            .flatMap(power -> Rewriter.parts(power.exponent(), Node.Remainder.class).stream())
            .mapToLong(residue -> setting.exponent(residue).denominator())
            .reduce(1, NumberTheory::lcm);
  }

  /** A polynomial that is constant gives "no". */
  Decision read(ValueReader values, Function<CircleMap, Decision> then) {
    Quotient x = Quotient.of(setting.variables.zero.variable(X));
    return values.read(
        polynomial,
        atZero ->
            values
                .at(this, x)
                .read(
                    polynomial,
                    value -> map(value.subtract(atZero), !atZero.numerator().isZero(), then)));
  }

  @Override
  Polynomial conjugate(Polynomial g) {
    return g.substitute(
        variable ->
            switch (variable) {
              case X -> g.variable(X).multiply(g.variable(Z).power(v));
              case Z -> g.variable(INVERSE_OF_Z);
              case INVERSE_OF_Z -> g.variable(Z);
              default -> setting.variables.sigma().get(variable);
            });
  }

  /**
   * A divisor in z is taken only if f = f(0) wherever it vanishes, and it divides Q. Then a root of
   * it rules a permutation out, as any root of Q does.
   */
  @Override
  Decision ifZero(Polynomial g, Supplier<Decision> yes, Supplier<Decision> no) {
    if (!usesX(g)) {
      return super.ifZero(g, yes, no);
    } else if (setting.variables.isKnownNonzero(g, ALL_THREE)) {
      return no.get();
    } else if (g.size() == 1) {
      return super.ifZero(g.over(ofXAndZ(g.monomial(0))), yes, no);
    }
    vanishing++;
    if (yes.get() != Decision.End.NO) {
      throw otherShape("prove cannot take the value of this where a divisor vanishes");
    }
    vanishing--;
    degreeInX(g);
    divisors.add(g.over(ofXAndZ(g.commonMonomial())));
    Decision rest = no.get();
    divisors.remove(divisors.size() - 1);
    return rest;
  }

  /** A power of a product of x and z. Only here may the exponent keep a fraction mod q + 1. */
  @Override
  @Nullable Quotient power(Quotient base, QExponent e) {
    Polynomial top = base.numerator();
    Polynomial bottom = base.denominator();
    if (!isAPowerOfXAndZ(top) || !isAPowerOfXAndZ(bottom) || e.scale() > 1) {
      return null;
    }
    long r = (long) top.monomial(0).exponent(X) - bottom.monomial(0).exponent(X);
    Fraction ofZ =
        e.atMinusOne()
            .multiply(Fraction.of(powerOfZ(top.monomial(0)) - powerOfZ(bottom.monomial(0))));
    ofZ = r == 0 ? ofZ : ofZ.add(e.multiplesOfQ().multiply(Fraction.of(r * v)));
    if (!ofZ.isInteger()) {
      throw e.source().error("a fraction mod q + 1 may be an exponent only of X");
    }
    long power = ofZ.small();
    Quotient z = Quotient.of(top.variable(power < 0 ? INVERSE_OF_Z : Z).power(Math.abs(power)));
    return r == 0 ? z : z.multiply(Quotient.of(top.variable(X)).power(r * e.atOne()));
  }

  private Decision map(
      Quotient value, boolean hasConstantTerm, Function<CircleMap, Decision> then) {
    // Dividing by d is multiplying by its conjugate, up to the factor N(d) in F_q^*.
    Polynomial bottom = value.denominator();
    Monomial plain = ofXAndZ(bottom.commonMonomial());
    Polynomial rest = bottom.over(plain);
    Polynomial product =
        rest.equals(conjugate(rest))
            ? value.numerator()
            : value.numerator().multiply(conjugate(rest));
    TreeMap<Long, Polynomial> h = new TreeMap<>();
    for (int i = 0; i < product.size(); i++) {
      Monomial m = product.monomial(i);
      Polynomial term = product.term(product.coefficient(i), m.over(ofXAndZ(m)));
      h.merge(powerOfZ(m) - powerOfZ(plain), term, Polynomial::add);
    }
    long r = product.isZero() ? 0 : degreeInX(product) - plain.exponent(X);
    h.values().removeIf(Polynomial::isZero);
    if (h.isEmpty()) {
      return Decision.End.NO;
    } else if (vanishing > 0
        || degreeInX(rest) != 0
        || divisors.stream()
            .anyMatch(g -> product.over(g) == null && product.over(conjugate(g)) == null)) {
      throw otherShape("prove cannot take the value of this where a divisor vanishes");
    }
    List<Polynomial> coefficients =
        LongStream.rangeClosed(h.firstKey(), h.lastKey())
            .mapToObj(i -> h.getOrDefault(i, setting.variables.zero))
            .toList();
    return then.apply(CircleMap.of(r, v, hasConstantTerm, h.firstKey(), coefficients, setting));
  }

  private long degreeInX(Polynomial g) {
    int highest = g.coefficients(X).size() - 1;
    if (g.commonMonomial().exponent(X) != highest) {
      throw otherShape("this is not of the form X^r*h(X^{q-1})");
    }
    return highest;
  }

  private OtherShape otherShape(String reason) {
    return new OtherShape(polynomial.error(reason));
  }

  /** The part of a monomial that is in x and z. */
  private static Monomial ofXAndZ(Monomial m) {
    return IntStream.of(X, Z, INVERSE_OF_Z)
        .mapToObj(variable -> Monomial.of(variable, m.exponent(variable)))
        .reduce(Monomial.ONE, Monomial::times);
  }

  private static boolean isAPowerOfXAndZ(Polynomial g) {
    return g.size() == 1
        && (g.variables() & ~ALL_THREE) == 0
        && g.coefficient(0).equals(BigInteger.ONE);
  }

  private static long powerOfZ(Monomial monomial) {
    return (long) monomial.exponent(Z) - monomial.exponent(INVERSE_OF_Z);
  }
}
