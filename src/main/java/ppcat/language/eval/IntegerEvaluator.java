package ppcat.language.eval;

import java.math.BigInteger;
import java.util.List;
import java.util.function.BinaryOperator;
import java.util.function.Function;
import ppcat.algebra.Domain;
import ppcat.field.FieldId;
import ppcat.language.tree.Builtin;
import ppcat.language.tree.Fraction;
import ppcat.language.tree.Node;

/** Exact arithmetic over p, n, q and the integer parameters, with a bound on the work. */
public final class IntegerEvaluator {
  private static final long MOST_BITS = 1 << 22;
  private static final long MOST_BITS_IN_ALL = 1 << 25;

  /** Fractions are kept smaller, because reducing them takes quadratic time. */
  private static final long MOST_BITS_IN_A_FRACTION = 1 << 14;

  private final Domain domain;
  private final Bindings point;
  private final Function<Node, Fraction> inTheField;
  private long bitsSoFar;

  /**
   * The function gives the test of an if, as 1 or 0, and the value of a binder or of a call that
   * needs the field.
   */
  public IntegerEvaluator(Domain domain, Bindings point, Function<Node, Fraction> inTheField) {
    this.domain = domain;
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

  /** The node's value mod a prime. A binomial coefficient is not worked out whole for that. */
  Fraction residue(Node node, BigInteger prime) {
    Fraction byParts = hasABinomial(node) ? residueByParts(node, prime) : Fraction.UNDEFINED;
    return (byParts.isDefined() ? byParts : value(node)).mod(prime);
  }

  /** Undefined where the parts' residues do not settle it, as when the prime divides a divisor. */
  private Fraction residueByParts(Node node, BigInteger prime) {
    List<Node> operands = node.operands();
    if (node instanceof Node.Named) {
      return residue(operands.get(0), prime);
    } else if (node instanceof Node.Unary) {
      Fraction operand = residue(operands.get(0), prime);
      return node.isUnary(Node.Unary.Kind.NEGATION) ? operand.negate() : operand.reciprocal();
    } else if (node instanceof Node.Chain) {
      return operands.stream()
          .map(each -> residue(each, prime))
          .reduce(node.isChain(Node.Chain.Link.SUM) ? Fraction::add : Fraction::multiply)
          .orElseThrow();
    } else if (node instanceof Node.Power || isABinomial(node)) {
      Fraction top =
          node instanceof Node.Power ? residue(operands.get(0), prime) : whole(operands.get(0));
      Fraction other = whole(operands.get(1));
      if (top.isDefined()
          && other.isDefined()
          && other.numerator().signum() >= 0
          && operands.size() == 2) {
        return Fraction.of(
            node instanceof Node.Power
                ? top.numerator().modPow(other.numerator(), prime)
                : Lucas.binomial(top.numerator(), other.numerator(), prime));
      }
    }
    return Fraction.UNDEFINED;
  }

  static boolean hasABinomial(Node node) {
    return isABinomial(node) || node.operands().stream().anyMatch(IntegerEvaluator::hasABinomial);
  }

  /** Whether it may be a fraction. The arguments of a binomial coefficient do not count. */
  private static boolean divides(Node node) {
    return !isABinomial(node)
        && ((node instanceof Node.Unary && !node.isUnary(Node.Unary.Kind.NEGATION))
            || node.operands().stream().anyMatch(IntegerEvaluator::divides));
  }

  private static boolean isABinomial(Node node) {
    return node instanceof Node.Call call && call.function() == Builtin.BINOM;
  }

  /** The value of a node that may not be a fraction. It is undefined after a division by zero. */
  private Fraction whole(Node node) {
    return requireWhole(value(node), node, domain, "");
  }

  static Fraction requireWhole(Fraction value, Node node, Domain domain, String hint) {
    if (value.isDefined() && !value.isInteger()) {
      throw node.error("this must be an integer, but it is " + value + " for " + domain + hint);
    }
    return value;
  }

  private long constant(Node.Constant.Kind kind) {
    return switch (kind) {
      case P -> domain.p();
      case N -> domain.n();
      case Q -> domain.q();
      case SIZE -> domain.units() + 1;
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
    Fraction modulus = whole(node.modulus());
    if (hasABinomial(node.dividend())
        && modulus.isDefined()
        && modulus.bits() <= Lucas.MOST_BITS
        && FieldId.isPrime((int) modulus.small())
        && !(node.isOfAWholeNumber() && divides(node.dividend()))) {
      return residue(node.dividend(), modulus.numerator());
    }
    Fraction dividend = node.isOfAWholeNumber() ? whole(node.dividend()) : value(node.dividend());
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
      throw node.error("this integer is too large to work out for " + domain);
    }
    bitsSoFar += bits;
  }
}
