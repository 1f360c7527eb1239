package ppcat.expression.eval;

import java.math.BigInteger;
import java.util.List;
import java.util.function.BinaryOperator;
import java.util.function.Function;
import ppcat.expression.tree.Builtin;
import ppcat.expression.tree.Fraction;
import ppcat.expression.tree.Node;
import ppcat.galois.Domain;

/** Exact arithmetic over p, n, q and the integer parameters, with a bound on the work. */
public final class IntegerEvaluator {
  private static final long MOST_BITS = 1 << 22;
  private static final long MOST_BITS_IN_ALL = 1 << 25;

  /** Fractions are kept smaller, because reducing them takes quadratic time. */
  private static final long MOST_BITS_IN_A_FRACTION = 1 << 14;

  private final Domain id;
  private final Bindings point;
  private final Function<Node, Fraction> inTheField;
  private long bitsSoFar;

  /**
   * The function gives the test of an if, as 1 or 0, and the value of a binder or of a call that
   * needs the field.
   */
  public IntegerEvaluator(Domain id, Bindings point, Function<Node, Fraction> inTheField) {
    this.id = id;
    this.point = point;
    this.inTheField = inTheField;
  }

  public Fraction value(Node node) {
    List<Node> operands = node.operands();
    return switch (node.nodeKind()) {
      case LITERAL -> Fraction.of(((Node.Literal) node).value());
      case CONSTANT -> Fraction.of(constant(((Node.Constant) node).kind()));
      case VARIABLE -> Fraction.of(point.get(((Node.Variable) node).slot()));
      case NAMED -> value(operands.get(0));
      case CALL ->
          ((Node.Call) node).needsTheField() ? inTheField.apply(node) : call((Node.Call) node);
      case UNARY ->
          node.isUnary(Node.Unary.Kind.NEGATION)
              ? value(operands.get(0)).negate()
              : small(value(operands.get(0)), node).reciprocal();
      case CHAIN ->
          fold(node, node.isChain(Node.Chain.Link.SUM) ? Fraction::add : Fraction::multiply);
      case REMAINDER -> remainder((Node.Remainder) node);
      case POWER -> power(value(operands.get(0)), whole(operands.get(1)), node);
      case CHOICE -> value(operands.get(inTheField.apply(operands.get(0)).small() == 1 ? 1 : 2));
      case BINDER -> inTheField.apply(node);
      case TRUTH,
          GENERATOR,
          UNKNOWN,
          LOOKUP,
          COMPOSITION,
          CONJUGATES,
          COMPARISON,
          MEMBERSHIP,
          ROOT_TEST,
          SET ->
          throw new AssertionError("not an integer");
    };
  }

  /** The value of a node that may not be a fraction. It is undefined after a division by zero. */
  private Fraction whole(Node node) {
    return requireWhole(value(node), node, id, "");
  }

  static Fraction requireWhole(Fraction value, Node node, Domain id, String hint) {
    if (value.isDefined() && !value.isInteger()) {
      throw node.error("this must be an integer, but it is " + value + " for " + id + hint);
    }
    return value;
  }

  private long constant(Node.Constant.Kind kind) {
    return switch (kind) {
      case P -> id.p();
      case N -> id.n();
      case Q -> id.q();
      case SIZE -> id.units() + 1;
    };
  }

  private Fraction fold(Node node, BinaryOperator<Fraction> operation) {
    Fraction result = value(node.operands().get(0));
    for (Node operand : node.operands().subList(1, node.operands().size())) {
      result = combine(result, value(operand), operation, node);
    }
    return result;
  }

  Fraction combine(Fraction x, Fraction y, BinaryOperator<Fraction> operation, Node node) {
    spend(x.bits() + y.bits(), node);
    return x.isInteger() && y.isInteger()
        ? operation.apply(x, y)
        : operation.apply(small(x, node), small(y, node));
  }

  private Fraction remainder(Node.Remainder node) {
    Fraction dividend = node.isOfAWholeNumber() ? whole(node.dividend()) : value(node.dividend());
    Fraction modulus = whole(node.modulus());
    spend(dividend.bits(), node);
    return dividend.mod((dividend.isInteger() ? modulus : small(modulus, node)).numerator());
  }

  private Fraction call(Node.Call call) {
    List<Node> arguments = call.operands();
    if (call.function().value() instanceof Builtin.OfAFraction function) {
      return function.exact().apply(value(arguments.get(0)));
    }
    Builtin.ExactOperator operator = ((Builtin.OfIntegers) call.function().value()).exact();
    Fraction result = whole(arguments.get(0));
    for (Node argument : arguments.subList(1, arguments.size())) {
      Fraction next = small(whole(argument), call);
      try {
        BigInteger value =
            result.isDefined() && next.isDefined()
                ? operator.apply(small(result, call).numerator(), next.numerator())
                : null;
        result = value == null ? Fraction.UNDEFINED : Fraction.of(value);
      } catch (ArithmeticException tooLong) {
        spend(Long.MAX_VALUE, call);
      }
    }
    return result;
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
