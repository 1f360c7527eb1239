package ppcat.prove;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import ppcat.algebra.FieldSpec;
import ppcat.algebra.NumberTheory;
import ppcat.language.tree.ExpressionException;
import ppcat.language.tree.Fraction;
import ppcat.language.tree.Node;

/**
 * An integer in closed form, as a polynomial in q. A term may also have a factor that is a
 * fraction's residue mod q + 1. Immutable.
 *
 * <p>On F_{q²} an exponent e acts as r + i(q − 1), where r is its value at q = 1, and r − 2i is its
 * value at q = −1.
 */
public record QExponent(Map<QExponent.Monomial, Fraction> terms, Node source) {
  private static final int HIGHEST_POWER = 64;
  private static final int MOST_BITS = 40;
  private static final int LARGEST_BOUND_FOR_ANY_P = 1 << 20;
  private static final Fraction ZERO = Fraction.of(0);
  private static final Fraction ONE = Fraction.of(1);
  private static final Monomial CONSTANT = new Monomial(0, null);

  /** A power of q, times the residue of a fraction if there is one. */
  record Monomial(int power, @Nullable Fraction residue) {}

  /** With p = 0 it must hold for every characteristic. */
  public static QExponent of(Node node, int p) {
    return read(node, p, Node.Constant.Kind.Q);
  }

  public static QExponent constant(Fraction value, Node source) {
    return term(CONSTANT, value, source);
  }

  /** Reads a polynomial in one letter, which is q, or n inside a power of p. */
  public static QExponent read(Node node, int p, Node.Constant.Kind letter) {
    List<Node> operands = node.operands();
    if (node instanceof Node.Literal literal) {
      return constant(Fraction.of(literal.value()), node);
    } else if (node instanceof Node.Constant constant && constant.kind() == letter) {
      return term(new Monomial(1, null), ONE, node);
    } else if (node.isUnary(Node.Unary.Kind.NEGATION)) {
      return constant(Fraction.of(-1), node).multiply(read(operands.get(0), p, letter));
    } else if (node.isChain(Node.Chain.Link.SUM)) {
      return operands.stream()
          .map(each -> read(each, p, letter))
          .reduce(constant(ZERO, node), QExponent::add);
    } else if (node instanceof Node.Chain || node instanceof Node.Unary) {
      return product(node instanceof Node.Chain ? operands : List.of(node), node, p, letter);
    } else if (node instanceof Node.Power power) {
      return power(read(power.base(), p, letter), power, p, letter);
    } else if (node instanceof Node.Remainder remainder && letter == Node.Constant.Kind.Q) {
      return residue(remainder, p);
    }
    throw notAPolynomial(node);
  }

  private static QExponent product(
      List<Node> factors, Node node, int p, Node.Constant.Kind letter) {
    QExponent dividend = constant(ONE, node);
    QExponent divisor = dividend;
    for (Node factor : factors) {
      if (factor.isUnary(Node.Unary.Kind.RECIPROCAL)) {
        divisor = divisor.multiply(read(factor.operands().get(0), p, letter));
      } else {
        dividend = dividend.multiply(read(factor, p, letter));
      }
    }
    if (divisor.isZero()) {
      throw new NoValue();
    } else if (divisor.isConstant()) {
      return dividend.multiply(constant(divisor.get(0).reciprocal(), node));
    } else if (divisor.hasResidues()
        || dividend.hasResidues()
        || letter != Node.Constant.Kind.Q
        || (p == 0 ? divisor.lastIrregular(false) > 0 : !divisor.irregular(p, false).isEmpty())) {
      throw notAPolynomial(node);
    }
    QExponent quotient = constant(ZERO, node);
    while (!dividend.isZero() && dividend.degree() >= divisor.degree()) {
      Fraction lead =
          dividend.get(dividend.degree()).multiply(divisor.get(divisor.degree()).reciprocal());
      Monomial shift = new Monomial(dividend.degree() - divisor.degree(), null);
      quotient = quotient.add(term(shift, lead, node));
      dividend = dividend.add(term(shift, lead.negate(), node).multiply(divisor));
    }
    if (!dividend.isZero()) {
      throw notAPolynomial(node);
    }
    return quotient;
  }

  /** A whole power of a polynomial; or p^{an+b}, which is p^b·q^a. */
  private static QExponent power(
      QExponent base, Node.Power node, int p, Node.Constant.Kind letter) {
    QExponent exponent = read(node.exponent(), p, Node.Constant.Kind.N);
    long a = exponent.get(1).small();
    long b = exponent.get(0).small();
    Optional<FieldSpec> primePower =
        FieldSpec.of(base.isConstant() ? base.get(0).small() : 0).filter(size -> size.p() == p);
    if (exponent.degree() > 1
        || a < 0
        || a > HIGHEST_POWER
        || b < -HIGHEST_POWER
        || b > HIGHEST_POWER) {
      throw notAPolynomial(node);
    } else if (a == 0 && b >= 0) {
      return Collections.nCopies((int) b, base).stream()
          .reduce(constant(ONE, node), QExponent::multiply);
    } else if (primePower.isEmpty() || letter != Node.Constant.Kind.Q) {
      throw notAPolynomial(node);
    }
    Fraction factor = Fraction.of(base.get(0).numerator().pow((int) Math.abs(b)));
    return term(
        new Monomial((int) a * primePower.get().degree(), null),
        b < 0 ? factor.reciprocal() : factor,
        node);
  }

  private static QExponent residue(Node.Remainder node, int p) {
    QExponent dividend = of(node.dividend(), p);
    if (!of(node.modulus(), p).is(1, 1)
        || dividend.hasResidues()
        || !(dividend.isConstant() || dividend.isWhole())) {
      throw node.error("the only residues that prove takes are those of fractions mod q + 1");
    }
    Fraction value = dividend.at(Fraction.of(-1), residue -> residue);
    return term(new Monomial(0, value), value.equals(ZERO) ? ZERO : ONE, node);
  }

  private static QExponent term(Monomial monomial, Fraction coefficient, Node source) {
    if (monomial.power > HIGHEST_POWER || coefficient.bits() > MOST_BITS) {
      throw source.error("this integer is too large for prove");
    }
    return new QExponent(
        coefficient.equals(ZERO) ? Map.of() : Map.of(monomial, coefficient), source);
  }

  private static ExpressionException notAPolynomial(Node node) {
    return node.error(
        "an exponent must be a polynomial in q with whole coefficients, and this is none");
  }

  private QExponent add(QExponent other) {
    Map<Monomial, Fraction> sum = new HashMap<>(terms);
    other.terms.forEach((monomial, coefficient) -> sum.merge(monomial, coefficient, Fraction::add));
    sum.values().removeIf(ZERO::equals);
    return new QExponent(sum, source);
  }

  private QExponent multiply(QExponent other) {
    if (hasResidues() && other.hasResidues()) {
      throw source.error("prove takes no product of residues; reduce the product itself mod q + 1");
    }
    List<QExponent> products = new ArrayList<>();
    terms.forEach(
        (left, x) ->
            other.terms.forEach(
                (right, y) -> {
                  Fraction residue = left.residue == null ? right.residue : left.residue;
                  products.add(
                      term(new Monomial(left.power + right.power, residue), x.multiply(y), source));
                }));
    return products.stream().reduce(constant(ZERO, source), QExponent::add);
  }

  /** Whether the polynomial has just these coefficients, from the constant term up. */
  public boolean is(long... coefficients) {
    return !hasResidues()
        && degree() == coefficients.length - 1
        && IntStream.rangeClosed(0, degree()).allMatch(i -> get(i).small() == coefficients[i]);
  }

  public boolean isZero() {
    return terms.isEmpty();
  }

  public boolean isConstant() {
    return terms.keySet().stream().allMatch(CONSTANT::equals);
  }

  public QExponent requireWhole() {
    if (!isWhole()) {
      throw notAPolynomial(source);
    }
    return this;
  }

  /** The common denominator of the residues, which must be prime to q + 1. */
  public long denominator() {
    return terms.keySet().stream()
        .map(Monomial::residue)
        .filter(Objects::nonNull)
        .mapToLong(residue -> residue.denominator().longValueExact())
        .reduce(1, NumberTheory::lcm);
  }

  /** The value mod p, for every n. */
  public long asCoefficient(int p) {
    BigInteger prime = BigInteger.valueOf(p);
    if (!hasResidues() && terms.values().stream().allMatch(each -> each.mod(prime).isDefined())) {
      return get(0).mod(prime).small();
    }
    throw isConstant() ? new NoValue() : source.error("this coefficient depends on n");
  }

  /** The value mod q − 1, which is unknown unless each residue has a factor q − 1. */
  public long atOne() {
    if (!isKnownAtOne()) {
      throw source.error("a residue mod q + 1 must be multiplied by q - 1, as in X^{s(q-1)+1}");
    }
    return at(ONE, residue -> ZERO).small();
  }

  /** The value mod q + 1. */
  public Fraction atMinusOne() {
    return at(Fraction.of(-1), residue -> residue);
  }

  /** Whether the value is negative for large q. */
  public boolean isNegative() {
    if (hasResidues()) {
      throw source.error("the sign of this exponent is not known, and its base may be 0");
    }
    return get(degree()).numerator().signum() < 0;
  }

  /**
   * The n for which the value is 0, and if wanted those where it has another sign than for large q.
   */
  public List<Integer> irregular(int p, boolean withSigns) {
    List<Integer> found = new ArrayList<>();
    for (int n = 1; Math.pow(p, n) <= bound(); n++) {
      if (isIrregularAt(BigInteger.valueOf(p).pow(n), withSigns)) {
        found.add(n);
      }
    }
    return found;
  }

  /**
   * The greatest number that would be an {@link #irregular} q, for any p; or 0 if there is none.
   */
  public long lastIrregular(boolean withSigns) {
    if (bound() > LARGEST_BOUND_FOR_ANY_P) {
      throw source.error("this integer is too large for prove");
    }
    long q = (long) bound();
    while (q > 1 && !isIrregularAt(BigInteger.valueOf(q), withSigns)) {
      q--;
    }
    return q > 1 ? q : 0;
  }

  /**
   * Beyond this the value is never 0, and keeps its sign. Without residues it is Cauchy's bound.
   * With them a zero needs q ∓ 1 to divide the value at ±1.
   */
  private double bound() {
    if (isConstant()) {
      return 0;
    } else if (hasResidues() && atMinusOne().equals(ZERO) && (!isKnownAtOne() || atOne() == 0)) {
      throw source.error("prove cannot tell for which n this exponent is 0");
    }
    double bound = 1 + Math.abs(atMinusOne().numerator().doubleValue());
    for (Fraction coefficient : terms.values()) {
      bound += Math.abs(coefficient.numerator().doubleValue());
    }
    return bound * get(degree()).denominator().doubleValue();
  }

  private boolean isIrregularAt(BigInteger q, boolean withSigns) {
    Fraction value = at(Fraction.of(q), residue -> residue.mod(q.add(BigInteger.ONE)));
    return value.equals(ZERO)
        || (withSigns && !hasResidues() && (value.numerator().signum() < 0) != isNegative());
  }

  /** The common denominator of the coefficients. */
  public long scale() {
    return terms.values().stream()
        .mapToLong(each -> each.denominator().longValueExact())
        .reduce(1, NumberTheory::lcm);
  }

  public QExponent times(long factor) {
    return multiply(constant(Fraction.of(factor), source));
  }

  /** The i for which a whole exponent acts on F_{q²} as iq + j, where i + j is {@link #atOne}. */
  public Fraction multiplesOfQ() {
    return Fraction.of(atOne()).add(atMinusOne().negate()).multiply(Fraction.of(2).reciprocal());
  }

  /** For an odd q, whether a whole exponent is iq + j plus an odd multiple of q² − 1. */
  public boolean wrapsOddly() {
    return IntStream.rangeClosed(0, degree()).mapToLong(k -> k / 2 * get(k).small()).sum() % 2 != 0;
  }

  private boolean isKnownAtOne() {
    Map<Fraction, Fraction> factors = new HashMap<>();
    terms.forEach(
        (term, coefficient) ->
            factors.merge(
                Objects.requireNonNullElse(term.residue, ZERO), coefficient, Fraction::add));
    factors.remove(ZERO);
    return factors.values().stream().allMatch(ZERO::equals);
  }

  private Fraction at(Fraction q, UnaryOperator<Fraction> residues) {
    Fraction sum = ZERO;
    for (Map.Entry<Monomial, Fraction> term : terms.entrySet()) {
      Fraction residue = term.getKey().residue;
      Fraction power = Fraction.of(q.numerator().pow(term.getKey().power));
      sum =
          sum.add(
              term.getValue()
                  .multiply(power)
                  .multiply(residue == null ? ONE : residues.apply(residue)));
    }
    return sum;
  }

  private boolean isWhole() {
    return terms.values().stream().allMatch(Fraction::isInteger);
  }

  public boolean hasResidues() {
    return terms.keySet().stream().anyMatch(term -> term.residue != null);
  }

  private int degree() {
    return terms.keySet().stream().mapToInt(Monomial::power).max().orElse(0);
  }

  /** The coefficient of a power of q. */
  public Fraction get(int power) {
    return terms.getOrDefault(new Monomial(power, null), ZERO);
  }
}
