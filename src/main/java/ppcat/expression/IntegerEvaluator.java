package ppcat.expression;

import java.math.BigInteger;
import java.util.function.BinaryOperator;
import java.util.function.Predicate;
import ppcat.field.FieldId;

/** Exact arithmetic over p, n, q and the integer parameters, with a bound on the work. */
final class IntegerEvaluator {
  private static final long MOST_BITS = 1 << 22;
  private static final long MOST_BITS_IN_ALL = 1 << 25;

  /** Fractions are kept smaller, because reducing them takes quadratic time. */
  private static final long MOST_BITS_IN_A_FRACTION = 1 << 14;

  private final FieldId id;
  private final Bindings point;
  private final Predicate<Node> test;
  private long bitsSoFar;

  /** {@code test} decides the test of an if. */
  IntegerEvaluator(FieldId id, Bindings point, Predicate<Node> test) {
    this.id = id;
    this.point = point;
    this.test = test;
  }

  Fraction value(Node node) {
    return switch (node.op()) {
      case NUMBER -> Fraction.of(node.number());
      case VARIABLE -> Fraction.of(BigInteger.valueOf(variable(node.name())));
      case PARAMETER -> Fraction.of(BigInteger.valueOf(point.get(node.number().intValue())));
      case DEFINITION -> value(node.operand(0));
      case CALL -> call(node);
      case NEGATION -> value(node.operand(0)).negate();
      case RECIPROCAL -> small(value(node.operand(0)), node).reciprocal();
      case SUM -> fold(node, Fraction::add);
      case PRODUCT -> fold(node, Fraction::multiply);
      case REMAINDER -> remainder(node);
      case POWER -> power(value(node.operand(0)), whole(node.operand(1)), node);
      case IF -> value(node.operand(test.test(node.operand(0)) ? 1 : 2));
      default -> throw new AssertionError(node.op() + " is no integer");
    };
  }

  /** The value of a node that may not be a fraction. It is undefined after a division by zero. */
  Fraction whole(Node node) {
    return requireWhole(value(node), node, id, "");
  }

  static Fraction requireWhole(Fraction value, Node node, FieldId id, String hint) {
    if (value.isDefined() && !value.isInteger()) {
      throw node.error("this must be an integer, but it is " + value + " for " + id + hint);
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

  private Fraction remainder(Node node) {
    boolean whole = node.name().equals(NodeFactory.OF_A_WHOLE_NUMBER);
    Fraction dividend = whole ? whole(node.operand(0)) : value(node.operand(0));
    Fraction modulus = whole(node.operand(1));
    spend(dividend.bits(), node);
    return dividend.mod((dividend.isInteger() ? modulus : small(modulus, node)).numerator());
  }

  private Fraction call(Node node) {
    return switch (node.name()) {
      case "floor" -> value(node.operand(0)).floor();
      case "ceil" -> value(node.operand(0)).ceiling();
      default ->
          node.operands().stream()
              .map(operand -> small(whole(operand), node))
              .reduce(
                  (x, y) ->
                      x.isDefined() && y.isDefined()
                          ? call(node.name(), small(x, node).numerator(), y.numerator())
                          : Fraction.UNDEFINED)
              .orElseThrow();
    };
  }

  private static Fraction call(String function, BigInteger x, BigInteger y) {
    return switch (function) {
      case "gcd" -> Fraction.of(x.gcd(y));
      case "lcm" -> Fraction.of(x.signum() == 0 ? x : x.divide(x.gcd(y)).multiply(y).abs());
      case "min" -> Fraction.of(x.min(y));
      case "max" -> Fraction.of(x.max(y));
      default -> valuation(x, y);
    };
  }

  /** How often the base divides the number. */
  private static Fraction valuation(BigInteger number, BigInteger base) {
    if (number.signum() == 0 || base.compareTo(BigInteger.TWO) < 0) {
      return Fraction.UNDEFINED;
    }
    long count = 0;
    for (BigInteger rest = number; rest.mod(base).signum() == 0; rest = rest.divide(base)) {
      count++;
    }
    return Fraction.of(BigInteger.valueOf(count));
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
      throw node.error("this integer is too large to work out for " + id);
    }
    bitsSoFar += bits;
  }
}
