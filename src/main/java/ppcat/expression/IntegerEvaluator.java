package ppcat.expression;

import java.math.BigInteger;
import java.util.function.BinaryOperator;
import java.util.function.Predicate;
import ppcat.field.FieldId;

/** Exact arithmetic over p, n and q for one expression, with a bound on the work. */
final class IntegerEvaluator {
  private static final long MOST_BITS = 1 << 22;
  private static final long MOST_BITS_IN_ALL = 1 << 25;

  /** Fractions are kept smaller, because reducing them takes quadratic time. */
  private static final long MOST_BITS_IN_A_FRACTION = 1 << 14;

  private final String text;
  private final FieldId id;
  private final Predicate<Node> constantTest;
  private long bitsSoFar;

  /** {@code constantTest} decides the test of an if that does not depend on the pair. */
  IntegerEvaluator(String text, FieldId id, Predicate<Node> constantTest) {
    this.text = text;
    this.id = id;
    this.constantTest = constantTest;
  }

  Fraction value(Node node) {
    return switch (node.op()) {
      case NUMBER -> Fraction.of(node.number());
      case VARIABLE -> Fraction.of(BigInteger.valueOf(variable(node.name())));
      case NEGATION -> value(node.operand(0)).negate();
      case RECIPROCAL -> small(value(node.operand(0)), node).reciprocal();
      case SUM -> fold(node, Fraction::add);
      case PRODUCT -> fold(node, Fraction::multiply);
      case REMAINDER -> remainder(whole(node.operand(0)), whole(node.operand(1)), node);
      case POWER -> power(value(node.operand(0)), whole(node.operand(1)), node);
      case IF -> value(node.operand(constantTest.test(node.operand(0)) ? 1 : 2));
      default -> throw new AssertionError(node.op() + " is no integer");
    };
  }

  /** The value of a node that may not be a fraction. It is undefined after a division by zero. */
  Fraction whole(Node node) {
    Fraction value = value(node);
    if (value.isDefined() && !value.isInteger()) {
      String reason = "this must be an integer, but it is " + value + " for " + id;
      throw new ExpressionException(reason, text, node.position());
    }
    return value;
  }

  private int variable(String name) {
    return name.equals("p") ? id.p() : name.equals("n") ? id.n() : id.q();
  }

  private Fraction fold(Node node, BinaryOperator<Fraction> operation) {
    Fraction result = value(node.operand(0));
    for (Node operand : node.operands().subList(1, node.operands().size())) {
      Fraction next = value(operand);
      spend(result.bits() + next.bits(), node);
      result =
          result.isInteger() && next.isInteger()
              ? operation.apply(result, next)
              : operation.apply(small(result, node), small(next, node));
    }
    return result;
  }

  private Fraction remainder(Fraction dividend, Fraction divisor, Node node) {
    spend(dividend.bits(), node);
    return dividend.isDefined() && divisor.numerator().signum() != 0
        ? Fraction.of(dividend.numerator().mod(divisor.numerator().abs()))
        : Fraction.UNDEFINED;
  }

  private Fraction power(Fraction base, Fraction exponent, Node node) {
    if (!base.isDefined() || !exponent.isDefined()) {
      return Fraction.UNDEFINED;
    }
    BigInteger size = exponent.numerator().abs();
    if (base.bits() <= 1 && size.signum() > 0) {
      // For 0, 1 and −1 only the exponent's parity matters.
      size = BigInteger.valueOf(size.testBit(0) ? 1 : 2);
    }
    spend(size.bitLength() > 30 ? Long.MAX_VALUE : base.bits() * size.longValue(), node);
    Fraction power =
        new Fraction(
            base.numerator().pow(size.intValue()), base.denominator().pow(size.intValue()));
    return exponent.numerator().signum() < 0 ? small(power, node).reciprocal() : power;
  }

  private Fraction small(Fraction value, Node node) {
    spend(
        value.bits() > MOST_BITS_IN_A_FRACTION ? Long.MAX_VALUE : value.bits() * value.bits() / 64,
        node);
    return value;
  }

  private void spend(long bits, Node node) {
    if (bits > MOST_BITS || bitsSoFar + bits > MOST_BITS_IN_ALL) {
      String reason = "this integer is too large to work out for " + id;
      throw new ExpressionException(reason, text, node.position());
    }
    bitsSoFar += bits;
  }
}
