package ppcat.expression;

import java.util.IdentityHashMap;
import java.util.List;
import java.util.function.Function;
import java.util.function.LongBinaryOperator;
import ppcat.expression.Node.Op;
import ppcat.expression.TermCompiler.Term;
import ppcat.support.Residues;

/**
 * Compiles integer expressions to arithmetic on {@code long}. A term gives the exact value or
 * {@link #NOT_SMALL}, which only means that {@link IntegerEvaluator} must answer instead.
 */
final class SmallIntegers {
  static final long NOT_SMALL = Long.MIN_VALUE;

  /** A small value has at most this many bits, so no sum of two overflows. */
  static final int MOST_BITS = 61;

  private static final long LARGEST_MODULUS = 1L << 42;

  private final Function<Node, Term> constants;
  private final Function<Node, Term> tests;
  private final IdentityHashMap<Node, Term> definitions = new IdentityHashMap<>();

  /** The two functions compile an integer that has no parameter, and the test of an if. */
  SmallIntegers(Function<Node, Term> constants, Function<Node, Term> tests) {
    this.constants = constants;
    this.tests = tests;
  }

  Term compile(Node node) {
    if (node.uses() == 0) {
      return new RememberedTerm(constants.apply(node), 0);
    }
    return switch (node.op()) {
      case PARAMETER -> parameter(node.number().intValue());
      case DEFINITION -> definition(node.operand(0));
      case NEGATION -> both(point -> -1, compile(node.operand(0)), SmallIntegers::multiply);
      case SUM -> fold(node.operands(), (x, y) -> small(x + y));
      case PRODUCT ->
          both(
              numerator(node),
              denominator(node),
              (x, y) -> y != 0 && x % y == 0 ? x / y : NOT_SMALL);
      case REMAINDER -> remainder(node);
      case POWER -> fold(node.operands(), SmallIntegers::power);
      case CALL -> call(node);
      case IF -> choice(node);
      default -> point -> NOT_SMALL;
    };
  }

  private Term definition(Node value) {
    Term term = definitions.get(value);
    if (term == null) {
      term = new RememberedTerm(compile(value), value.uses());
      definitions.put(value, term);
    }
    return term;
  }

  private Term call(Node node) {
    return switch (node.name()) {
      case "gcd" -> fold(node.operands(), SmallIntegers::gcd);
      case "lcm" ->
          fold(node.operands(), (x, y) -> x == 0 ? 0 : Math.abs(multiply(x / gcd(x, y), y)));
      case "min" -> fold(node.operands(), Math::min);
      case "max" -> fold(node.operands(), Math::max);
      case "valuation" -> fold(node.operands(), SmallIntegers::valuation);
      case "floor" -> rounded(node.operand(0), Math::floorDiv);
      default -> rounded(node.operand(0), (x, y) -> -Math.floorDiv(-x, y));
    };
  }

  private Term rounded(Node node, LongBinaryOperator division) {
    return both(
        numerator(node),
        denominator(node),
        (x, y) -> y == 0 ? NOT_SMALL : division.applyAsLong(x, y));
  }

  private Term remainder(Node node) {
    boolean whole = node.name().equals(NodeFactory.OF_A_WHOLE_NUMBER);
    Term numerator = whole ? compile(node.operand(0)) : numerator(node.operand(0));
    Term denominator = whole ? point -> 1 : denominator(node.operand(0));
    Term modulus = compile(node.operand(1));
    return point -> {
      long x = numerator.at(point);
      long y = denominator.at(point);
      long m = Math.abs(modulus.at(point));
      if (x == NOT_SMALL || y == NOT_SMALL || y == 0 || m <= 0 || m > LARGEST_MODULUS) {
        return NOT_SMALL;
      }
      long inverse = y == 1 ? 1 : Residues.inverse(y, m);
      return inverse < 0 ? NOT_SMALL : Residues.multiply(Math.floorMod(x, m), inverse, m);
    };
  }

  private Term choice(Node node) {
    Term test = tests.apply(node.operand(0));
    Term yes = compile(node.operand(1));
    Term no = compile(node.operand(2));
    return point -> (test.at(point) == 1 ? yes : no).at(point);
  }

  /** The product of the factors that are not divisors. */
  private Term numerator(Node node) {
    return node.op() != Op.PRODUCT
        ? compile(node)
        : fold(
            node.operands().stream().filter(factor -> factor.op() != Op.RECIPROCAL).toList(),
            SmallIntegers::multiply);
  }

  private Term denominator(Node node) {
    List<Node> divisors =
        node.operands().stream()
            .filter(factor -> node.op() == Op.PRODUCT && factor.op() == Op.RECIPROCAL)
            .map(factor -> factor.operand(0))
            .toList();
    return divisors.isEmpty() ? point -> 1 : fold(divisors, SmallIntegers::multiply);
  }

  private Term fold(List<Node> operands, LongBinaryOperator operation) {
    Term[] terms = operands.stream().map(this::compile).toArray(Term[]::new);
    return point -> {
      long result = terms[0].at(point);
      for (int i = 1; i < terms.length; i++) {
        result = apply(operation, result, terms[i].at(point));
      }
      return result;
    };
  }

  private static Term both(Term left, Term right, LongBinaryOperator operation) {
    return point -> apply(operation, left.at(point), right.at(point));
  }

  private static long apply(LongBinaryOperator operation, long x, long y) {
    return x == NOT_SMALL || y == NOT_SMALL ? NOT_SMALL : operation.applyAsLong(x, y);
  }

  private static Term parameter(int slot) {
    return point -> point.get(slot);
  }

  private static long small(long value) {
    return Math.abs(value) >> MOST_BITS == 0 ? value : NOT_SMALL;
  }

  private static long multiply(long x, long y) {
    return Math.multiplyHigh(x, y) == (x * y) >> 63 ? small(x * y) : NOT_SMALL;
  }

  private static long gcd(long x, long y) {
    return Residues.gcd(Math.abs(x), Math.abs(y));
  }

  private static long power(long base, long exponent) {
    if (exponent < 0 || (exponent > MOST_BITS && base != -1)) {
      return NOT_SMALL;
    }
    long result = 1;
    for (long i = base == -1 ? exponent % 2 : exponent; i > 0 && result != NOT_SMALL; i--) {
      result = multiply(result, base);
    }
    return result;
  }

  private static long valuation(long number, long base) {
    if (number == 0 || base < 2) {
      return NOT_SMALL;
    }
    long count = 0;
    for (long rest = number; rest % base == 0; rest /= base) {
      count++;
    }
    return count;
  }
}
